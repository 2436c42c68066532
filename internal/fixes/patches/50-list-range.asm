; LIST prints nothing for a range that holds no line.
;
; It prints the first line at or after the start before it looks at the end.

CompareLine	equ 1980h	; the number of the line at HL with BC
ListEnd		equ 5C74h

	replace 17CAh, 17CDh
	call FirstToList

	spare
FirstToList:
	call FindLine
	ld bc,(ListEnd)
	call CompareLine
	ret c
	ret z
	pop bc			; LIST is done
	ret
