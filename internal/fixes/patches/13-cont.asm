; CONT goes on from the statement after STOP, END or Esc.
;
; Every report stores the statement that raised it, so CONT meets the same STOP,
; or repeats the statement that had just finished when Esc was seen. END stores
; nothing. A report in a direct line stores that line, which CONT then replaces,
; so that CONT jumps to itself for ever; so does CONT in a program that never stopped.

EndProgram	equ 1B2Eh
Continue	equ 1DCEh

	replace 44B0h, 44B2h
	defw BreakAfter
	replace 1AF9h, 1AFCh
	jp BreakAfter
	spare
BreakAfter:
	inc (iy+SubPpc-ErrNr)
	jp Break

	replace 4429h, 442Bh
	defw EndStatement
	spare
EndStatement:
	jumpFar RememberEnd
	far
RememberEnd:
	ld hl,(Ppc)
	bit 7,h
	jr nz,_direct
	ld (OldPpc),hl
	ld a,(SubPpc)
	inc a
	ld (OsPpc),a
_direct:
	jumpBasic EndProgram

	replace 13F8h, 13FCh
	call KeepsPlace
	spare
; Z if the report is to leave CONT's place alone.
KeepsPlace:
	ld a,(ErrNr)
	inc a
	ret z
IsDirect:
	ld a,(Ppc+1)
	inc a
	ret

	replace 4409h, 440Bh
	defw ContStatement
	spare
ContStatement:
	call IsDirect
	jr z,_go
	ld hl,(OldPpc)
	ld a,h
	or l
	jp z,StatementMissing
_go:	jp Continue
