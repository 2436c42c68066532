; SPC 0 prints nothing, and so does SPC with a negative count.
;
; The loop that prints the spaces tests its count after each one, so 0 means 256.

PrintSpaces	equ 0A7Ah	; D of them
ScreenWidth	equ 1177h	; to B

	replace 1FA7h, 1FAEh
	jumpFar Spaces

	far
Spaces:	call PopColumns
	inc h
	dec h
	call nz,WrapColumns
	ld d,l
	inc l
	dec l
	jp z,ReturnToBasic
	jumpBasic PrintSpaces

; To HL, with 0 for a negative number.
PopColumns:
	callBasic PopMagnitude
	jr c,_huge
	ld h,b
	ld l,c
	ret z
	sbc hl,hl
	ret
_huge:	jumpBasic Overflow

; Takes whole rows off HL until it fits in one. The width is left in B.
WrapColumns:
	callBasic ScreenWidth
	ld d,0
	ld e,b
_row:	scf
	sbc hl,de
	inc hl
	jr nc,_row
	add hl,de
	ret
