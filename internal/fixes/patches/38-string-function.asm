; STRING$ takes a string for its character, as well as a code.
;
; The ROM parses both arguments as numbers.

	replace 2528h, 252Bh
	call StringArguments

	spare
StringArguments:
	call SkipThenNumber
	cp ','
	jp nz,SyntaxError
	rst NextChar
	call Expression
	bit bitNumeric,(iy+iyFlags)
	ret nz
	jumpFar FirstCode

	far
FirstCode:
	callBasic IsRunning
	jr z,_done
	callBasic PopString
	ld a,b
	or c
	jr z,_empty
	ld a,(de)
	callBasic PushByte
_done:	jumpBasic ThisChar
_empty:	jumpBasic IllegalCall
