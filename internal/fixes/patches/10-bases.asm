; HEX$, OCT$ and STR$ with a base give the right digits, whatever the argument.
;
; The digits were MOD's quotients, which that patch cures. Three faults remain.
; HEX$(x), OCT$(x) and SPACE$(x) are rewritten with a second argument put before
; the first closing bracket, which may belong to something inside x. Adding a half
; to round x is out by one from 2^31 on. And the last quotient stays on the stack,
; where "&"+HEX$(x) takes it for the left operand.

GiveUpRewriting	equ 05BFh
SelectChannel	equ 1615h

	replace 05AFh, 05BAh
	ld hl,(WordStart)
	ld bc,0			; B counts brackets and C quotes
	jumpFar MatchingBracket

	far
MatchingBracket:
	inc hl
	ld a,(hl)
	cp cr
	jr z,_none
	cp quote
	jr nz,_plain
	inc c
_plain:	bit 0,c
	jr nz,MatchingBracket
	cp '('
	jr nz,_other
	inc b
_other:	cp ')'
	jr nz,MatchingBracket
	djnz MatchingBracket
	jp ReturnToBasic
_none:	jumpBasic GiveUpRewriting

	replace 2FECh, 2FF0h
	defb opEnd
	call RoundWhole

	replace 3015h, 3018h
	call DigitsDone
	spare
DigitsDone:
	call SelectChannel
	jp PopString		; any value is five bytes
