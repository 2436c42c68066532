; CHR$(256), POKE a,256 and the like give Illegal function call.
;
; The ROM says Overflow for any argument that is not a byte. The reference keeps
; that for numbers beyond 16 bits.

	replace 1E15h, 1E1Ah
	jp PopStrictByte
	replace 1E06h, 1E09h
	call PopSignedByte
	replace 3930h, 3939h
	call PopByte

	spare
; To A, and NZ if it is negative.
PopSignedByte:
	call PopMagnitude
	jp c,Overflow
	push af
	inc b
	dec b
	jr nz,NotAByte
	pop af
	ret
PopStrictByte:
	call PopSignedByte
	ret z
; B is the high byte of the magnitude.
NotAByte:
	bit 7,b
	jp z,IllegalCall
	jp Overflow
