; PEEK, POKE, DEEK, DOKE, BLOAD and BSAVE take negative addresses, as two's complement.
;
; The ROM gives Overflow for them.

	replace 3769h, 376Ch
	call PopAddress
	replace 3770h, 3773h
	call PopAddress
	replace 1DFCh, 1DFFh
	call PopAddress
	replace 4D55h, 4D58h
	call PopAddress
	replace 4D75h, 4D78h
	call PopAddress
	replace 4D7Ch, 4D7Fh
	call PopAddress
	replace 1DF3h, 1DF6h
	call PopPoke

	spare
PopAddress:
	call PopMagnitude
	jr c,_huge
	ret z
	sbc hl,hl
	sbc hl,bc
	ld b,h
	ld c,l
	ret m
_huge:	jp Overflow

	spare
; The value to A and the address to BC.
PopPoke:
	call PopSignedByte
	jr z,_value
	neg
_value:	push af
	call PopAddress
	pop af
	ret
