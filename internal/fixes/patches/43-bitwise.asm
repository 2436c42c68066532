; AND, OR and NOT round an operand that is held as a fraction.
;
; AND and OR look at the left operand to decide whether the right one needs rounding,
; so 1 AND 4/2 gives Overflow. NOT never rounds, so NOT 2.6 is -3.6.

PopBits		equ 384Fh	; rounds first, unless HL is at a small integer
Complement	equ 3830h
opNot		equ 30h

	replace 386Ah, 386Dh
	call PopRightBits
	spare
PopRightBits:
	call PointAtTop
	jp PopBits

	replace Operations+2*opNot, Operations+2*opNot+2
	defw RoundedNot
	spare
RoundedNot:
	call RoundWhole
	jp Complement
