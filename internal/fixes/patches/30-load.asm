; LOAD ends with Ok, also with "T" in a program or when the file's last line is bad.
;
; With "T" the ROM goes back to the statement after the LOAD, in a program that is
; gone. A text file's bad lines are kept, but the last one's report is never cleared.

LoadTokenized	equ 4F81h

	replace 4F7Eh, 4F81h
	call LoadAndEnd

	spare
LoadAndEnd:
	call PopPath
	call IsDirect
	ret z
	call LoadTokenized
EndWithOk:
	ld l,errOk
	jp RaiseL

	replace 5019h, 501Dh
	jp TextLoaded
	spare
TextLoaded:
	jp nc,EndWithOk
	jp BadDevice		; the file would not close
