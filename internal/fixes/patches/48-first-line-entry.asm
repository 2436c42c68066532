; Entering RUN 10 or SAVE "P","T" on a fresh machine no longer wrecks the program.
;
; A few statements end their check by way of the code that follows a statement's run,
; and that takes any pending jump. Until the first report, NSPPC's zero looks like one,
; so the program is checked again, and each of its numbers gets a second hidden value.

	replace 1A89h, 1A8Ch
	call StartCheck

	spare
; A is FF.
StartCheck:
	ld (ErrNr),a
	ld (NsPpc),a
	ret
