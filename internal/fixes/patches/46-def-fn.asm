; DEF FNA(X) needs no space after FN.
;
; The tokenizer turns the FN of FNA( into a token before it has looked for DEF FN.
; After DEF, the patch puts in the space instead.

Rewritten	equ 05C0h
RemoveBefore	equ 100Eh	; the character before HL
tokenFn		equ 81h

	replace 0605h, 060Ch
	jumpFar JoinedFn

	far
JoinedFn:
	ld hl,(WordStart)
_space:	dec hl
	ld a,(hl)
	cp ' '
	jr z,_space
	push de
	ld de,_def
_letter:
	ld a,(de)
	and a
	jr z,_defines
	xor (hl)
	dec hl
	inc de
	and 0DFh		; in either case
	jr z,_letter
	pop de
	ld hl,(WordStart)
	inc hl
	ld (hl),tokenFn
	jumpBasic RemoveBefore
_defines:
	ld hl,(WordStart)
	inc hl
	inc hl
	ld bc,1
	callBasic MakeRoom
	ld a,' '
	ld (de),a
	pop de
	jumpBasic Rewritten
_def:	defb "FED", 0
