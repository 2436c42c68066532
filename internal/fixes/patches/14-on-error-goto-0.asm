; ON ERROR GOTO 0 turns trapping off.
;
; Zero is stored like any other line number, so an error restarts the program.

	replace 2BAFh, 2BB2h
	call PopHandlerLine

	spare
PopHandlerLine:
	call PopLineNumber
	or c
	ret nz
	dec b			; a high byte of FF means no handler
	ret
