; A = 1 works with a space before the =, and so does a space after the ' of a remark.
;
; To look at a statement that starts with no keyword, the ROM steps forward over
; spaces and then back by one byte, which lands on a space and loses the first character.

firstCommand	equ 0BFh
Dispatch	equ 1ABFh

	replace 1AA8h, 1AB7h
	sub firstCommand
	jr c,_plain
	ld c,a
	rst NextChar
	ld a,c
	jr Dispatch
_plain:	rst ThisChar
