; COPY copies a file, of any size.
;
; Opening the target overwrites the stored handle of the source, so the ROM reads
; from a file that is open for writing. It also counts the size in 16 bits.

copyBlock	equ 512
copySource	equ Scratch+20	; clear of what FileSize uses
copyTarget	equ Scratch+21
copyBuffer	equ Scratch+22

	rewrite 4DA2h, 4E11h
	jumpFar Copy

	far
Copy:	ld bc,copyBlock
	callBasic Workspace
	ld (copyBuffer),de
	callBasic PopTwoPaths
	push de
	ld b,modeRead
	callBasic FileOpen
	pop ix
	jr c,_failed
	ld (copySource),a
	call OpenTarget
	jr c,_source
	ld (copyTarget),a
	call CopyContents
	push af
	ld a,(copyTarget)
	callBasic FileClose
	pop bc
	jr c,_source
	push bc
	pop af
_source:
	push af
	ld a,(copySource)
	callBasic FileClose
	pop af
	jp nc,ReturnToBasic
_failed:
	jumpBasic FileError

; Opens IX. It may be the source under another name, so it is emptied only if its size differs.
OpenTarget:
	push ix
	ld b,modeWrite+modeCreate
	callBasic FileOpen
	jr c,_done
	push af
	callBasic FileSize
	push bc
	push de
	ld a,(copySource)
	callBasic FileSize
	pop hl
	and a
	sbc hl,de
	pop hl
	jr nz,_differs
	sbc hl,bc
	jr nz,_differs
	pop af
_done:	pop ix
	ret
_differs:
	pop af
	callBasic FileClose
	pop ix
	ld b,modeWrite+modeReplace
	callBasic FileOpen
	ret

; Returns with carry on an error. The kernel may take a read past the end for one, so this counts.
CopyContents:
	ld a,(copySource)
	callBasic FileSize
	ex de,hl
_more:	ld de,copyBlock
	and a
	sbc hl,de
	jr nc,_whole
	ld a,b
	or c
	jr z,_rest
	dec bc
_whole:	push bc
	push hl
	call _block
	pop hl
	pop bc
	jr nc,_more
	ret
_rest:	add hl,de
	ex de,hl
	ld a,d
	or e
	ret z
_block:	ld b,d
	ld c,e
	push bc
	ld a,(copySource)
	ld ix,(copyBuffer)
	callBasic FileRead
	pop bc
	ret c
	ld a,(copyTarget)
	ld ix,(copyBuffer)
	callBasic FileWrite
	ret
