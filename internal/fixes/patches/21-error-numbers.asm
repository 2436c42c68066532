; ERROR with a number that has no report gives Illegal function call.
;
; The number indexes the list of messages unchecked, and prints what lies beyond.
; ERROR 255 still ends a program with Ok.

	replace 00D1h, 00D4h
	jp RaiseChecked

	spare
RaiseChecked:
	ld l,a
	dec a
	cp errLast
	jr c,_raise
	cp errOk-1
	jp nz,IllegalCall
_raise:	jp RaiseL
