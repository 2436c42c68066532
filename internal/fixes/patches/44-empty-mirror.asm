; An empty string times a negative number no longer crashes.
;
; To mirror a string the ROM first copies it, and a count of 0 copies all of memory.

CopyAndMirror	equ 37ADh
Repeated	equ 37C4h

	replace 37AAh, 37ADh
	jp MirrorIfAny

	spare
MirrorIfAny:
	pop af			; NZ if the number was negative
	jr z,_done
	ld a,b
	or c
	jp nz,CopyAndMirror
_done:	jp Repeated
