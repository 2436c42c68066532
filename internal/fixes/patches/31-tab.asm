; TAB starts a new line to reach a column that it has passed, and works in SCREEN 1.
;
; It sets the print position for 80 columns, unchecked, whatever the channel. TAB 0
; and TAB 100 leave the row; in a file it moves the screen's cursor.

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
	ld a,c
	cp e
	jr nc,_ahead
	ld a,cr
	callBasic Print
	callBasic PrintPosition
_ahead:	ld c,e
	jumpBasic SetPosition
