; DELETE stays within its range, and ends a program that has deleted its running line.
;
; When the last line of the range does not exist, the ROM takes the one after it,
; or the first variable. It then goes on with whatever has moved into the running line's place.

	replace 1956h, 1959h
	call EndOfRange
	replace 1966h, 1969h
	jp DeleteRange

	spare
; The line at HL is the last to go if Z, and otherwise the first to stay.
EndOfRange:
	jp z,FollowingRecord
	ex de,hl
	ret

	spare
DeleteRange:
	call Reclaim
	call IsDirect
	ret z
	ld hl,(Ppc)
	call FindLine
	ret z
	jp EndWithOk
