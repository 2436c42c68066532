; PRINT "A" "B" and PRINT TAB(5)"A" need no semicolon.
;
; The ROM ends the line after any item that no separator follows.

IsPrintEnd	equ 1FF0h
PrintItems	equ 1F84h
EndPrintLine	equ 1F94h

	replace 1F91h, 1F94h
	jp MoreItems

	spare
MoreItems:
	call IsPrintEnd
	jp nz,PrintItems
	cp ')'
	ret z
	jp EndPrintLine
