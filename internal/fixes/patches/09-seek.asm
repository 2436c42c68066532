; SEEK moves to the position that it is given.
;
; It splits the position with MOD, whose extra result is then taken for the stream
; number. With MOD mended it would still accept streams that are not files, and ignore errors.

	rewrite 5172h, 5192h
	jumpFar Seek

; Moves the file with handle A to position BCDE.
FileSeek:
	ld ix,0			; from the start
	rst Dos
	defb dosSeek
	ret nc
	jp BadDevice

	rewrite 3135h, 314Bh
; Leaves the top value's quotient and remainder by 65536.
SplitWords:
	rst Calculator
	defb opHalf, opEnd
	ld (hl),80h+17
	rst Calculator
	defb opMod, opRecall+0, opEnd
	ret

	far
Seek:	callBasic SplitWords
	callBasic PopWord
	push bc
	callBasic PopWord
	push bc
	call PopFileHandle
	pop de
	pop bc
	jumpBasic FileSeek

; Pops a stream's number, and gives the handle of its file in A.
PopFileHandle:
	callBasic PopByte
FileHandle:
	cp 16
	jr nc,_none
	callBasic StreamOffset
	jr z,_none
	ld hl,(Chans)
	add hl,bc
	ld bc,3
	add hl,bc
	ld a,(hl)
	cp 'F'
	inc hl
	ld a,(hl)
	ret z
_none:	jumpBasic UndefinedStream
