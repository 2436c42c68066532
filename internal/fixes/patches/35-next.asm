; NEXT takes no variable, or a list of them.
;
; The ROM keeps each loop in its variable and has no stack of loops. A bare NEXT
; therefore finds its FOR in the text: it belongs to the loop whose body, with the
; loops nested in it, ends there.

LoopVariable	equ 1C0Ch	; parses one, and leaves its address in Dest
StepLoop	equ 1D1Ah
SearchForNext	equ 1CD3h	; for loop B, from HL; D counts statements down
SkipPastNext	equ 1CECh
LastLoop	equ 5C38h	; a system variable that the ROM leaves unused
loopRecord	equ 0E0h	; plus the letter
loopStart	equ 16		; where in the record its line and statement are

	replace 4465h, 4469h
	defb ownParser
	defw NextStatement

	spare
NextStatement:
	call IsStatementEnd
	jr z,_bare
	call LoopVariable
	call IsRunning
	jr z,MoreLoops
	call StepLoop
	bit 7,(iy+NsPpc-ErrNr)
	ret z			; it is going round again
	jr MoreLoops
_bare:	call EndIfChecking
	jumpFar BareNext
MoreLoops:
	rst ThisChar
	cp ','
	jr z,_comma
	call EndIfChecking
	ret
_comma:	rst NextChar
	call IsStatementEnd
	jr nz,NextStatement
	jp SyntaxError

; A loop that runs no times is looking for its end, and has found a NEXT.
	replace 1CE2h, 1CEBh
	rst NextChar
	call IsStatementEnd
	jp IsThisTheEnd

	spare
IsThisTheEnd:
	jr z,_far
	or 20h
	ld c,a
	rst NextChar
	cp ','
	jr z,_far
	ld a,c
	cp b
	jp z,SkipPastNext
	jp SearchForNext
_far:	jumpFar SkipToItem

	far
BareNext:
	ld a,(LastLoop)		; most often it is the same loop again
	ld c,a
	ld b,0FFh
	call _search
	ld bc,loopRecord*101h
	call nc,_search
	jr nc,_none
	ld (Dest),hl
	ld a,(hl)
	ld (LastLoop),a
	res 1,(iy+FlagX-ErrNr)	; the variable exists
	jumpBasic StepLoop
_none:	jumpBasic NextWithoutFor

; Tries the loops whose first byte, masked with B, is C. Carry if HL's ends here.
_search:
	ld hl,(Vars)
_record:
	ld a,(hl)
	cp 80h
	ret z
	push bc
	cp loopRecord
	jr c,_skip
	and b
	cp c
	jr nz,_skip
	push hl
	call LoopEnd
	ld de,(ChAdd)
	sbc hl,de
	pop hl
	jr nz,_skip
	pop bc
	scf
	ret
_skip:	callBasic FollowingRecord
	ex de,hl
	pop bc
	jr _record

; The NEXT at HL is bare or has a list. If the loop ends in it, go on from there.
SkipToItem:
	ld a,(hl)
	callBasic IsStatementEnd
	inc hl
	jr nz,SkipToItem
	dec hl
	ld (ChAdd),hl
	push bc
	push de
	ld hl,(Mem)
	dec hl
	call LoopEnd
	ex de,hl
	ld hl,(ChAdd)
	sbc hl,de
	ex de,hl
	pop de
	pop bc
	jr nc,_here
	ld hl,(ChAdd)
	jumpBasic SearchForNext
_here:	ld (ChAdd),hl
	xor a
	sub d
	ld (SubPpc),a
	ld hl,(NewPpc)
	ld (Ppc),hl
	bit 7,h
	jr nz,_direct
	callBasic FindLine
	callBasic FollowingRecord
	ld (NxtLin),de
_direct:
	jumpBasic MoreLoops

; Finds what closes the loop whose variable is at HL. Returns, with no carry, the
; address after that name or bare NEXT, or FFFF if there is none.
LoopEnd:
	ld a,(hl)
	and 7Fh
	ld b,a
	ld c,0			; the depth of nesting
	push bc
	call LoopBody
	pop bc
	jr nz,_none
_text:	ld a,(hl)
	inc hl
	cp tokenNext
	jr z,_item
	cp tokenFor
	jr z,_nest
	cp hiddenNumber
	jr z,_number
	cp quote
	jr z,_until
	cp tokenRem
	jr z,_remark
	cp cr
	jr nz,_text
	ld a,(hl)
	cp 40h			; no line's number starts so high
	jr nc,_none
	dec hl
_number:
	ld de,5
	add hl,de
	jr _text
_nest:	inc c
	jr _text
_remark:
	ld a,cr
_until:	ld e,a
_inside:
	ld a,(hl)
	cp cr
	jr z,_text
	inc hl
	cp e
	jr nz,_inside
	jr _text

_item:	call _spaces
	callBasic IsLetter
	jr nc,_bare
	inc hl
	or 20h
	cp b
	jr _closes
_bare:	ld a,c
	and a
_closes:
	ret z
	ld a,c
	and a
	jr z,_outer
	dec c
_outer:	call _spaces
	cp ','
	jr nz,_text
	inc hl
	jr _item
_none:	ld hl,0FFFFh
	and a
	ret
_space:	inc hl
_spaces:
	ld a,(hl)
	cp ' '
	jr z,_space
	ret

; The text after the FOR of the variable at HL, to HL. NZ if that is gone.
LoopBody:
	ld de,loopStart
	add hl,de
	ld e,(hl)
	inc hl
	ld d,(hl)
	inc hl
	ld a,(hl)
	ld hl,(ELine)
	dec hl
	bit 7,d
	jr nz,_line
	ex de,hl
	push af
	callBasic FindLine
	pop de
	ret nz
	ld a,d
	inc hl
	inc hl
	inc hl
_line:	ld d,a
	ld e,0
	ld bc,(ChAdd)
	push bc
	callBasic FindStatement
	pop bc
	ld (ChAdd),bc
	ret
