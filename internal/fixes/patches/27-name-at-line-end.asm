; A long name at the end of a line is not mistaken for a longer one.
;
; The search skips every control code in a name, the end of the line included, and
; reads on into the next line's number: AB before line 67 finds a variable ABC.

	replace 296Bh, 296Fh
	cp ' '
	jr z,2969h
