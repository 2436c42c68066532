; Assigning to a string variable that holds 7 or more characters no longer crashes.
;
; LET takes a new string for a long-named one when BC is 7 or more, since BC then
; measures the name. It makes the same test when the variable exists already, and
; there BC is the old length. The patch fetches the value with no such test.

	replace 2CC5h, 2CC8h
	call PopString
