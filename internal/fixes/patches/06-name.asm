; NAME renames a file.
;
; The kernel is called with no drive in A, so it finds no file.

	replace 5045h, 5050h
	call PopTwoPaths
	call FileRename
	ret nc
	jp FileError
