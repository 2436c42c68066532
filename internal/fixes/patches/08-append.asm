; OPEN with mode "A" adds to the end of a file.
;
; The ROM means to rename the file and copy it back, but calls the kernel with no
; drive in A. The patch opens the file and moves to its end.

OpenChannel	equ 4C68h	; file IX in mode B; the channel's offset is in DE
openedHandle	equ Scratch+1

	rewrite 4CF0h, 4D1Ch
	ld b,modeWrite
	call OpenChannel
	push de
	ld a,(openedHandle)
	push af
	call FileSize
	pop af
	call FileSeek
	pop de
	pop hl			; the stream's entry, which OPEN fills in
	ret

; The size of the file with handle A, in BCDE.
FileSize:
	ld ix,Scratch+2
	rst Dos
	defb dosStatus
	ld de,(Scratch+9)
	ld bc,(Scratch+11)
	ret
