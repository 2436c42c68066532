; SAVE, BSAVE and OPEN with mode "O" replace a file that exists.
;
; They open it without truncating, so the end of a longer file survives.

	replace 156Ch, 156Dh
	defb modeWrite+modeReplace
	replace 4BDDh, 4BDEh
	defb modeWrite+modeReplace
	replace 515Ch, 515Dh
	defb modeWrite+modeReplace
