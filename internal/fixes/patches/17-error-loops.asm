; An error in a handler is reported, and ON ERROR CONT skips the failed statement.
;
; A handler that fails is entered again, for ever. With no RESUME to mark its end,
; the patch takes a handler to last until its first jump, INPUT or ON ERROR, so
; that programs which go back and rely on the trap still work.
;
; ON ERROR CONT goes on from wherever the error struck. In the middle of a statement
; that is a syntax error, which it traps in turn, and not even Esc gets out. An error
; inside VAL or FN also left the interpreter checking, or inside the function.

bitInHandler	equ 1		; of Flags, where the ROM leaves it unused
ShowReport	equ 13ADh
InputItems	equ 20C8h

; A is the report's number. Returning shows it.
	replace 2BC8h, 2BF1h
	ld hl,Flags
	ld c,(hl)
	res bitInHandler,(hl)
	ld b,a
	inc a
	cp 2
	ret c			; Ok or Break
	bit bitInHandler,c
	ret nz
	ld de,(OnErr)
	ld a,d
	inc a
	ret z
	set bitRunning,(hl)
	inc a
	jp z,SkipStatement
	set bitInHandler,(hl)
	xor a
	jp ResumeAt

	spare
SkipStatement:
	ld de,(Ppc)
	ld a,b
	sub errStatement
	cpl
	jr z,ResumeAt		; no jump: the statement to skip does not exist
	ld a,(SubPpc)
	inc a
; Goes on at statement A of line DE.
ResumeAt:
	ld (NewPpc),de
	ld (NsPpc),a
	xor a
	ld (DefAdd+1),a
	ld (FlagX),a
	dec a
	ld (ErrNr),a
	ld hl,ShowReport
	ex (sp),hl
	jp AfterStatement

	replace 1DE9h, 1DECh
	jp JumpEndsHandler
	replace 209Ah, 209Dh
	call InputEndsHandler
	replace 2B99h, 2B9Ch
	call OnErrorEndsHandler

	spare
JumpEndsHandler:
	ld (iy+NsPpc-ErrNr),d
EndHandler:
	res bitInHandler,(iy+iyFlags)
	ret
	spare
InputEndsHandler:
	call EndHandler
	jp InputItems
	spare
OnErrorEndsHandler:
	rst NextChar
	cp tokenGoto
	jp EndHandler
