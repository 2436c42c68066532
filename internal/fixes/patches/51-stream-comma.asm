; A comma may follow the stream in PRINT #4,A$ and INPUT #4,A$.
;
; The ROM takes it for the separator that moves to the next column, and writes a tab to the file.

SelectStream	equ 2070h	; carry if there is no #
PrintValue	equ 1FD7h
PassSeparator	equ 2067h

	replace 1FD3h, 1FD7h
	jp StreamOrValue

	spare
StreamOrValue:
	call SelectStream
	jp c,PrintValue
	rst ThisChar
	cp ','
	ret nz
	pop hl			; both callers go on to a CALL that handles separators
	inc hl
	inc hl
	inc hl
	push hl
	jp PassSeparator
