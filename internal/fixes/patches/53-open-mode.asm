; Only the first letter of OPEN's mode counts, so "INPUT" is as good as "I".
;
; The ROM refuses a mode of more than one character.

	replace 15CBh, 15D0h
