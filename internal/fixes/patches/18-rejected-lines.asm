; A line that failed its check when it was loaded cannot run wild.
;
; LOAD keeps such lines, but the check is also what stores each number's value in
; the line. Running one searches for the value through the lines that follow. The
; patch reads the digits instead. A bracket after a number is taken for an operator
; of whatever priority is in B, so USR0(1) calls address 0; it is now a syntax error.

ReadDigits	equ 2DF1h
UseHiddenNumber	equ 26E5h

	replace 26DFh, 26E5h
	jp FindHiddenNumber

	spare
FindHiddenNumber:
	inc hl
	ld a,(hl)
	cp hiddenNumber
	jp z,UseHiddenNumber
	cp cr
	jr nz,FindHiddenNumber
	rst ThisChar
	call ReadDigits
	jp HaveNumber

	replace 2737h, 2739h
	jr nz,2716h		; a JP NC to the syntax error, within reach
