; RND takes any argument: 0 repeats the last number, and a negative one is a new seed.
;
; The tokenizer deletes the three characters after RND, which suits RND(1) and little else.

RndChecked	equ 26A0h
RndNext		equ 26A8h
RndFromSeed	equ 26CAh	; in HL

	replace 01BEh, 01C1h

	replace 26A3h, 26A8h
	jp RndArgument

	replace 063Dh, 0651h	; the deleting
RndArgument:
	rst NextChar
	cp '('
	jp z,RndBracket
	dec hl
	ld (ChAdd),hl
	call IsRunning
	jp nz,RndNext
	jp RndChecked

	spare
RndBracket:
	call SkipThenNumber
	cp ')'
	jp nz,SyntaxError
	call IsRunning
	jp z,RndChecked
	rst Calculator
	defb opAsFloat, opDrop, opEnd
	ld a,(de)
	and a
	ld hl,(Seed)
	jp z,RndFromSeed
	ex de,hl
	inc hl
	bit 7,(hl)
	jr z,_next
	ld d,(hl)		; the top of the mantissa
	inc hl
	ld e,(hl)
	ld (Seed),de
_next:	jp RndNext
