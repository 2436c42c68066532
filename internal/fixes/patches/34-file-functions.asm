; EOF, LOC and LOF work, written either as EOF #4 or as EOF(4).
;
; They have tokens and no code. Each becomes a prefix operator. The calculator's
; table is full, so they share INP's entry, and are told apart by their priorities,
; which are above every other and stay on the stack while an operator works.

StackOperator	equ 2729h	; priority B, operation C
ReadPort	equ 3762h
RewriteAtn	equ 0700h
numberToNumber	equ 0C0h
eofPriority	equ 11h

	replace 2711h, 2714h
	jp c,MaybeFileFunction
	spare
; A is the token less that of ABS.
MaybeFileFunction:
	jumpFar StackFileFunction

	far
StackFileFunction:
	add a,tokenAbs
	cp tokenEof
	jr z,_known
	cp tokenLoc
	jr z,_known
	cp tokenLof
	jr z,_known
	jumpBasic SyntaxError
_known:	add a,low (eofPriority-tokenEof)
	ld b,a
	ld c,numberToNumber+opInp
	jumpBasic StackOperator

	replace Operations+2*opInp, Operations+2*opInp+2
	defw PortOrFile
	spare
PortOrFile:
	ld hl,5
	add hl,sp
	ld a,(hl)
	sub eofPriority
	jp c,ReadPort
	jumpFar FileFunction
	spare
; That of the file with handle A, in BCDE.
FilePosition:
	rst Dos
	defb dosPosition
	ret

	far
; A is the token less that of EOF.
FileFunction:
	exx
	push hl			; the calculator's place in its program
	exx
	call _evaluate
	exx
	pop hl
	exx
	jumpBasic PointAtTop

_evaluate:
	and a
	jr z,_eof
	push af
	call PopFileHandle
	pop de
	bit 0,d
	jr z,_lof
	callBasic FilePosition
	jr _push
_lof:	callBasic FileSize
_push:	ld a,b
	or c
	jr nz,_float
	ld b,d
	ld c,e
	callBasic PushWord
	ret
_float:	ld a,80h+33
	ex de,hl
_shift:	dec a
	add hl,hl
	rl c
	rl b
	jr nc,_shift
	srl b			; the leading one makes way for the sign
	rr c
	rr h
	rr l
	ld e,b
	ld d,c
	ld c,h
	ld b,l
	callBasic PushAEDCB
	ret

_eof:	callBasic PopByte
	and a
	jr z,_truth		; the keyboard never ends
	call FileHandle
	push af
	callBasic FileSize
	pop af
	push bc
	push de
	callBasic FilePosition
	pop hl
	ex de,hl
	and a
	sbc hl,de
	ld h,b
	ld l,c
	pop de
	sbc hl,de
	ccf
_truth:	sbc a,a
	ld e,a
	ld d,a
	ld c,a
	xor a
	ld b,a
	callBasic PushAEDCB
	ret

; The keywords end in #, so the tokenizer puts one before the bracket.
	replace 01ACh, 01AFh
	call RewriteBrackets
	spare
RewriteBrackets:
	cp '('
	call z,_far
	jp RewriteAtn
_far:	jumpFar InsertHash

	far
InsertHash:
	push bc
	push de
	push hl
	dec hl
	ld a,(hl)
	or 20h
	ld c,a
	dec hl
	ld a,(hl)
	or 20h
	cp 'o'
	jr nz,_done
	dec hl
	ld a,(hl)
	or 20h
	ld b,a
	dec hl
	ld a,(hl)
	callBasic IsLetter
	jr c,_done
	ld hl,_names
_name:	ld a,(hl)
	inc hl
	and a
	jr z,_done
	sub b
	ld e,a
	ld a,(hl)
	inc hl
	sub c
	or e
	jr nz,_name
	ld hl,(WordStart)
	ld bc,1
	callBasic MakeRoom
	ld a,'#'
	ld (de),a
_done:	pop hl
	pop de
	pop bc
	jp ReturnToBasic
_names:	defb "ef", "lc", "lf", 0	; first and last letters
