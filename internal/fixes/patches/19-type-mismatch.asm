; A string in place of a number, or the reverse, gives Type mismatch.
;
; Operators check types only when a line is entered. A loaded line that failed then
; does arithmetic on a string's address, or reads a number as one. MOD, \ and XOR
; after a string even pass the check. Statements notice, but say Syntax error.

AfterLet	equ 1BF2h	; where LET, and not READ or INPUT, goes on
opConcatenate	equ 17h

	replace 277Eh, 2781h
	call CheckOperand
	spare
; Bit 6 of E is set if the operator takes a number.
CheckOperand:
	ld a,(Flags)
	xor e
	and 1 shl bitNumeric
	jp z,IsRunning
	jp TypeMismatch

	replace 2792h, 2795h
	jp nz,TypeMismatch

	replace 27C3h, 27C9h
	call StringOperator
	spare
StringOperator:
	cp opConcatenate
	ret z
	jp nc,TypeMismatch
	set 7,c			; a comparison gives a number
	ret

	replace 1C25h, 1C2Ah
	jp RequireNumber
Mismatch:
	rst Raise
	defb 13
	replace 1C34h, 1C36h
	jr Mismatch
	spare
RequireNumber:
	bit bitNumeric,(iy+iyFlags)
	ret nz
	jp TypeMismatch

; The first argument of LEFT$, MID$ and RIGHT$.
	replace 2EF0h, 2EF3h
	call StringExpression

	replace 1C02h, 1C06h
	call CheckAssignment
	spare
CheckAssignment:
	and 1 shl bitNumeric
	ret z
	pop hl
	pop hl
	ld a,l
	cp low AfterLet
	jp z,TypeMismatch
	jp SyntaxError
