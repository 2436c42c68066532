; INT rounds negative numbers down, which also mends EXP, SIN and COS of them.
;
; Its test for a fraction uses NOT, which became bitwise, so INT(-3.4) is -3. The
; \ operator and the printing of small numbers have come to rely on that, and now
; truncate in so many words.

	replace 3A18h, 3A1Fh	; the whole part and the fraction are stacked
	defb opIsNegative, opAdd, opEnd
	ret

	replace 3C14h, 3C15h
	defb opTruncate
	replace 315Dh, 315Eh
	defb opTruncate
