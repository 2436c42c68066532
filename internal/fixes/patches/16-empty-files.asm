; Deleting an empty file, as KILL or a second NEW does, no longer wrecks a FAT32 card.
;
; This fault is the kernel's. An empty file has cluster 0, which the kernel reads as
; the root folder's, so deleting or truncating one frees the root, and the next file
; is written over it. The patch first gives such a file a byte, and so a cluster.
; se280's own cards are guarded against it; a real one is not.

ReadByte	equ 4BE8h
WriteByte	equ 4BEFh

	replace 4BDEh, 4BE1h
	call BeforeOpen
	replace 4C0Eh, 4C11h
	call BeforeDelete

	spare
BeforeOpen:
	bit 2,b
	jr z,CurrentDrive
	bit 3,b
	jr z,CurrentDrive	; both bits together ask to truncate
BeforeDelete:
	push bc
	push ix
	ld b,modeRead+modeWrite
	call FileOpen
	jr c,_done
	push af
	ld ix,Scratch
	call ReadByte
	dec c
	pop bc
	push bc
	ld a,b
	ld ix,Scratch
	call nz,WriteByte
	pop af
	call FileClose
_done:	pop ix
	pop bc
CurrentDrive:
	ld a,'*'
	and a
	ret
