; IF x GOTO 30 and ELSE 30 are accepted.
;
; The ROM insists on THEN, and supplies the GOTO before a number only after THEN.

IfStatement	equ 1C45h
GotoAfterThen	equ 0678h
GotoAfterWord	equ 067Fh	; the word at DE; it pops DE
ElseText	equ 4294h

	replace 443Fh, 4444h
	defb oneNumber, ownParser
	defw ThenOrGoto

	spare
ThenOrGoto:
	cp tokenGoto
	jr z,_goto
	cp tokenThen
	jp nz,SyntaxError
	rst NextChar
	jp IfStatement
_goto:	dec (iy+SubPpc-ErrNr)	; only THEN starts a new statement
	jp IfStatement

	replace 01C4h, 01C7h
	call GotoAfterEither

	spare
GotoAfterEither:
	or 20h
	cp 'e'
	jp nz,GotoAfterThen
	push de
	ld de,ElseText
	jp GotoAfterWord
