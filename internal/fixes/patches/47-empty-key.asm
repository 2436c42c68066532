; KEY 1,"" removes a function key's macro.
;
; The ROM clears the macro, and then calls the empty string a syntax error.

DropAndReturn	equ 2418h

	replace 2467h, 2469h
	jr z,DropAndReturn
