; The gate lets code run from the unused room in ROM 0, the boot ROM.
;
; The switch itself is in RAM, which both ROMs see. Port 7FFD cannot be read, so
; each crossing also selects RAM page 0, as printing a character does. That is
; why only forms that the original ROM rejects are far code.

pagingPort	equ 7FFDh
bootPaged	equ 08h
basicPaged	equ 18h

	replace 44BEh, 44D7h
; Returns to the address on the stack with ROM 1 paged in.
PageBasic:
	push af
	ld a,basicPaged
	jr Page
JumpToFar:
	ex (sp),hl
	push af
	ld a,(hl)
	inc hl
	ld h,(hl)
	ld l,a
	pop af
	ex (sp),hl
PageFar:
	push af
	ld a,bootPaged
Page:	push bc
	ld bc,pagingPort
	out (c),a
	pop bc
	pop af
	ret

; These two restarts take the place of a drawing that nothing shows.
	replaceFar 0030h, 0033h
	jp CallBasicInline

; The divMMC takes over after the first byte of an interrupt, and comes back at the second.
	replaceFar 0038h, 003Dh
	nop
	callBasic 0038h
	ret

	far
; Stacks the routine, with PageFar as its return address, above the caller's.
CallBasicInline:
	push hl
	push hl
	push hl
	push de
	push af
	ld hl,10
	add hl,sp
	ld e,(hl)
	inc hl
	ld d,(hl)
	inc de
	inc de
	ld (hl),d
	dec hl
	ld (hl),e
	dec hl
	ld (hl),high PageFar
	dec hl
	ld (hl),low PageFar
	rept 2
	dec hl
	dec de
	ld a,(de)
	ld (hl),a
	endm
	pop af
	pop de
	pop hl
	jp PageBasic

JumpToBasic:
	ex (sp),hl
	push af
	ld a,(hl)
	inc hl
	ld h,(hl)
	ld l,a
	pop af
	ex (sp),hl
; Ends far code, as RET would.
ReturnToBasic:
	ei			; ROM 0 answers an NMI with a plain RET, which leaves interrupts off
	jp PageBasic
