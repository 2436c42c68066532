; Small numbers print as 2.5E-12, not 0.25E-11.
;
; The power of ten that scales such a number is rounded towards zero, so the first
; digit can come out as 0. Numbers that print without an E are left as they are.

DecimalExponent	equ 314Bh	; of 2^A, without its sign

	replace 31B5h, 31B8h
	call ScaleOfSmall

	spare
ScaleOfSmall:
	call DecimalExponent
	cp 5
	ret c
	inc a
	ret
