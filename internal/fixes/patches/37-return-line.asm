; RETURN 40 returns to line 40.
;
; The ROM's RETURN takes no argument. The patch changes the address that GOSUB stacked.

Return		equ 1EC3h
noGosub		equ 3Eh		; marks the bottom of the stack, in place of a line's high byte

	replace 4499h, 449Ch
	defb ownParser
	defw ReturnStatement

	spare
ReturnStatement:
	call IsStatementEnd
	jr nz,_line
	call EndIfChecking
	jp Return
_line:	call NumberExpression
	call EndIfChecking
	jumpFar ReturnToLine

	far
ReturnToLine:
	callBasic PopLineNumber
	ld hl,5			; past two return addresses
	add hl,sp
	ld a,(hl)
	cp noGosub
	jr z,_return
	ld (hl),b
	dec hl
	ld (hl),c
	inc hl
	inc hl
	ld (hl),0
_return:
	jumpBasic Return
