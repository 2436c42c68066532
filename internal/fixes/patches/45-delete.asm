; DELETE stays within its range, and takes one line, 20-30, -30, 20- or nothing as well as 20,30.
;
; When the last line of the range does not exist, the ROM takes the one after it,
; or the first variable. A program that deletes its running line goes on with whatever
; has moved there; it now ends.

DeleteLines	equ 1953h	; the first and the last are stacked
TwoNumbers	equ 1C1Ah
ReadWhole	equ 2ED6h	; stacks the digits that start with A
EndStatementCheck equ 1BF2h
IsNotDigit	equ 2EBAh	; carry if so
lastLine	equ 16383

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

	replace 4416h, 4419h
	defb ownParser
	defw DeleteStatement
	spare
DeleteStatement:
	jumpFar DeleteArguments

	far
DeleteArguments:
	callBasic ThisChar
_ahead:	callBasic IsStatementEnd
	jr z,_range
	cp ','
	jr z,_pair
	inc hl
	ld a,(hl)
	cp hiddenNumber		; only a pair has them
	jr nz,_ahead
_pair:	callBasic TwoNumbers
	jr _parsed

_range:	ld bc,0
	call _line
	push af
	push bc
	callBasic PushWord
	callBasic ThisChar
	pop bc
	pop de
	cp '-'
	jr z,_dash
	bit 0,e			; the carry of _line
	jr z,_last
	ld bc,lastLine
	jr _last
_dash:	callBasic NextChar
	ld bc,lastLine
	call _line
_last:	callBasic PushWord
_parsed:
	callBasic ThisChar
	callBasic IsStatementEnd
	jr z,_whole
	jumpBasic SyntaxError	; before anything goes: LOAD keeps a line such as DELETE A
_whole:	callBasic IsRunning
	jr z,_checked
	jumpBasic DeleteLines
_checked:
	jumpBasic EndStatementCheck

; Reads a line number to BC, or leaves BC alone and sets the carry.
_line:	callBasic ThisChar
	callBasic IsNotDigit
	ret c
	callBasic ReadWhole
	callBasic PopWord
	ret
