; TAB stays within the row, and works in SCREEN 1.
;
; It sets the print position for 80 columns, unchecked, whatever the channel. TAB 0
; and TAB 100 leave the row; in a file it moves the screen's cursor. TAB still goes
; back to a column that it has passed, where the reference starts a new line, because
; the LOCALE demo relies on that.

PrintPosition	equ 0ADFh	; to BC, where C counts down from the width plus one
SetPosition	equ 0DC6h

	replace 1FB9h, 1FC7h
	jumpFar Tab

	far
Tab:	call PopColumns
	call WrapColumns
	ld a,l
	cp 1
	adc a,0
	cpl
	add a,b
	add a,3
	ld e,a
	callBasic ChannelLetter
	cp 'F'
	jp z,ReturnToBasic
	callBasic PrintPosition
	ld c,e
	jumpBasic SetPosition
