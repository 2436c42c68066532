; MID$ gives an empty string when it starts past the end.
;
; The position is cut down to the length before one is taken off it, so it lands
; on the last character, or on none at all in an empty string. Counts below zero
; and position 0 now give Illegal function call.

LimitToLength	equ 2F11h	; BC, to that of the top string

	replace 2F5Ch, 2F65h
	call PopOffset
	call LimitToLength

	replace 2F0Eh, 2F11h
	call PopCount
	replace 2F40h, 2F43h
	call PopCount

	spare
; A count from 0 to 65535, in BC.
PopCount:
	call PopMagnitude
	jp c,Overflow
	ret z
	jp NotAByte

; A position from 1 on, less one.
PopOffset:
	call PopCount
	ld a,b
	or c
	dec bc
	ret nz
	jp IllegalCall
