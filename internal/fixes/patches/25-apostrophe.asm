; Keywords are still read after an apostrophe in a string, or between PRINT's items.
;
; The tokenizer takes any apostrophe for the start of a remark, so the GOTO in
; PRINT "it's": GOTO 10 is a syntax error.

EndOfPass	equ 0252h
NotAnApostrophe	equ 01DAh
NotARemark	equ 01DEh

	replace 0186h, 0189h
	jp nz,NotARemark

	replace 01D6h, 01DAh
	jp MaybeRemark

	spare
MaybeRemark:
	cp "'"
	jp nz,NotAnApostrophe
	jumpFar Apostrophe

	far
; One at HL starts a remark if it starts a statement, or has a space before it and no string after.
Apostrophe:
	push hl
	push de
	call _isRemark
	pop de
	pop hl
	ld a,(hl)
	jr z,_remark
	jumpBasic NotARemark
_remark:
	jumpBasic EndOfPass

_isRemark:
	dec hl
	ld a,(hl)
	cp ':'
	ret z
	cp ' '
	jr z,_spaced
	ld de,(ELine)
_number:			; is there only a line number before it?
	and a
	sbc hl,de
	jr c,_yes
	add hl,de
	ld a,(hl)
	dec hl
	sub '0'
	cp 10
	jr c,_number
	and a
	ret
_spaced:
	dec hl
	ld a,(hl)
	cp ':'
	ret z
	inc hl
	inc hl
_after:	inc hl
	ld a,(hl)
	cp ' '
	jr z,_after
	cp quote
	jr nz,_yes
	and a
	ret
_yes:	xor a
	ret
