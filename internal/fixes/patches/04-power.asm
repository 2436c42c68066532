; x^y works when y is a fraction, or a whole number that came from a division.
;
; The test for x=0 uses NOT, which became bitwise, so that nearly every x counts
; as zero and is returned unchanged. Whole exponents now go to the routine that
; multiplies, which is exact and accepts a negative x.

WholePower	equ 3BC5h

	replace 3BFBh, 3C0Dh
	rst Calculator
	defb opCopy, opCopy, opTruncate, opSubtract, opAbs, opIsPositive
	defb opJumpIfTrue, _real-$-1
	defb opTruncate, opEnd
	jp WholeOrHuge
_real:	defb opEnd
	jp RealPower

	spare
WholeOrHuge:
	ld a,(hl)
	and a
	jp z,WholePower
RealPower:
	rst Calculator
	defb opSwap, opCopy, opAbs, opIsPositive
	defb opJumpIfTrue, _nonzero-$-1
	defb opSwap, opIsPositive
	defb opJumpIfTrue, _done-$-1
	defb opCopy, opDivide	; Overflow, as for 1/0
_nonzero:
	defb opLog, opMultiply, opExp
_done:	defb opEnd
	ret
