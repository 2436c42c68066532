; INSTR works.
;
; Its token comes just before the range that the table of functions covers, so its
; routine is never reached. The routine is replaced too: it checks no types while
; running, and any start.

OtherOperand	equ 2708h
childAddress	equ Scratch
childLength	equ Scratch+2

	replace 2659h, 265Ch
	jp nc,MaybeInstr

	rewrite 3033h, 30C6h
MaybeInstr:
	cp tokenInstr
	jp nz,OtherOperand
	rst NextChar
	cp '('
	jr nz,_bad
	rst NextChar
	call Expression
	ld bc,1
	bit bitNumeric,(iy+iyFlags)
	jr z,_child
	call IsRunning
	call nz,_start
	call _string
_child:	call _string
	cp ')'
_bad:	jp nz,SyntaxError
	rst NextChar
	call IsRunning
	call nz,_search
	jp HaveNumber

_string:
	rst ThisChar
	cp ','
	jr nz,_bad
	rst NextChar
	push bc
	call StringExpression
	pop bc
	ret

_start:	call PopCount
	ld a,b
	or c
	ret nz
	inc c
	ret

; Searches from position BC.
_search:
	push bc
	call PopString
	ld (childAddress),de
	ld (childLength),bc
	call PopString
	pop hl
	jumpFar SearchString

	far
; Looks from position HL in the BC characters at DE.
SearchString:
	ld a,h
	and a
	jr z,_valid
	push hl			; past 255, a start has to be within the string or at its end
	dec hl
	scf
	sbc hl,bc
	pop hl
	jr c,_valid
	ld b,h
	jumpBasic NotAByte
_valid:	push hl
	ld hl,(childLength)
	ld a,h
	or l
	jr z,_found
	dec de
_try:	pop hl
	push hl
	push de
	ld de,(childLength)
	add hl,de
	pop de
	dec hl
	scf
	sbc hl,bc
	jr nc,_absent
	pop hl
	push hl
	add hl,de
	call _compare
	jr z,_found
	pop hl
	inc hl
	push hl
	jr _try
_absent:
	ld hl,0
	ex (sp),hl
_found:	pop bc
	jumpBasic PushWord

; Z if the child is at HL.
_compare:
	push bc
	push de
	ld de,(childAddress)
	ld bc,(childLength)
_same:	ld a,(de)
	inc de
	cpi
	jr nz,_known
	jp pe,_same
_known:	pop de
	pop bc
	ret
