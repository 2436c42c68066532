; READ works after OPEN.
;
; Until the first READ, the DATA pointer rests on the byte before the program. OPEN
; makes room for its channel at that very byte, and the pointer is left behind.

	replace 4C72h, 4C75h
	call MakeChannelRoom

	spare
MakeChannelRoom:
	push hl
	call MakeRoom
	pop bc
	ld hl,(DatAdd)
	and a
	sbc hl,bc
	ret nz
	inc de
	ld (DatAdd),de
	dec de
	ret
