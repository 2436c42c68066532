; MOD gives the remainder, with the sign of its left operand.
;
; The routine leaves both the remainder and the quotient on the stack, with the
; quotient on top. The new one rounds its operands, as Microsoft BASIC does, and
; leaves the quotient in memory 0, where STR$ with a base expects it.

	replace Operations+2*opMod, Operations+2*opMod+2
	defw Remainder

	replace 39FBh, 3A0Ah
WholeRemainder:
	rst Calculator
	defb opStore+1, opDrop, opCopy, opRecall+1, opDivide, opTruncate
	defb opStore+0, opRecall+1, opMultiply, opSubtract, opTruncate, opEnd
	ret

	spare
Remainder:
	call _swap
	call _swap
	jp WholeRemainder
_swap:	rst Calculator
	defb opSwap, opEnd

; Rounds the top value, which is at HL. From 2^32 on, a number has no units digit.
RoundWhole:
	ld a,(hl)
	and a
	ret z
	cp 80h+32
	ret z
	jp nc,Overflow
	rst Calculator
	defb opHalf, opAdd, opFloor, opEnd
	ret
