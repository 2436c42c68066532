; CLS takes 0, 1 or 2.
;
; The ROM's CLS takes no argument. With no view regions, all three clear the screen.

ClearScreen	equ 0D60h

	replace 4401h, 4404h
	defb optionalNumber
	defw ClsStatement

	spare
ClsStatement:
	call PopByte
	cp 3
	jp c,ClearScreen
	jp IllegalCall
