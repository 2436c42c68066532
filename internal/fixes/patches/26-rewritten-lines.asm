; HEX$, OCT$ and THEN 10 do not garble the rest of their line.
;
; Making room for what it inserts, the tokenizer loses its pointer to the keyword
; that it is looking for, and goes on comparing the line with itself. It then misses
; a REM, whose text it changes, and can lose track of strings. IX still has the pointer.

	replace 01F4h, 01F7h
	cp (ix+0)
	replace 01FDh, 0200h
	call StartKeyword

	spare
StartKeyword:
	ld (WordStart),hl
	push ix
	pop de
	ret
