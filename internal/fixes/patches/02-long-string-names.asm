; String variables may have long names.
;
; The ROM stores ABC$ as a long name followed by a string, but whatever steps
; over it assumes the five bytes of a number, and so loses all later variables.
; The patch stores two records that are each valid: a number named ABC$, then a
; string with no letter. It also reads the $ along with the name, so that such a
; variable can be sliced, read, input and checked like A$.

nameless	equ 40h		; the first byte of a string with no letter
lastDollar	equ '$'+80h	; the end of a stored name
SearchVariables	equ 2946h	; for C; the kind to report if it is missing is in B
NewNumber	equ 2C23h
NewShortString	equ 2CBEh
AppendString	equ 2CC4h	; the top value, with first byte A
AppendFetched	equ 2CC9h	; the same for the string in DE and BC
FillString	equ 2CD6h

	replace 292Ah, 2934h
	jp ReadLongName

; Two attempts to notice the $ after the search, which is too late.
	replace 1BBFh, 1BC2h
	call FindVariable
	replace 276Ah, 276Ch
	jr z,2773h

	replace 273Fh, 275Fh
ReadLongName:
	res 6,c
_char:	rst NextChar
	call IsNameChar
	jr c,_char
	ld b,c
	cp '$'
	jr nz,_search
	rst NextChar
	res bitNumeric,(iy+iyFlags)
	ld b,nameless
	call IsRunning
	jr nz,_search
	ld c,b			; a check treats it as any other string
_search:
	jp SearchVariables

; The search has found a name, which ends at HL.
	replace 2997h, 29A4h
	ld a,(hl)
	cp lastDollar
	jr nz,_found
	ld de,6
	add hl,de
_found:	push hl
	rst ThisChar

; NewNumber leaves early on meeting a $.
	replace 2C4Eh, 2C51h

	replace 2C20h, 2C23h
	jp z,NewString
	replace 2CB3h, 2CB6h
	call ReplaceString

	rewrite 2CFBh, 2D59h
; BC is the length of the name plus five.
NewString:
	ld hl,-7
	add hl,bc
	jp nc,NewShortString
	inc bc
	push bc
	call PeekString
	ld (KCur),de		; so that it follows the string when memory moves
	pop hl
	push bc
	push hl
	add hl,bc
	ld bc,16		; for the string's header and the calls below
	add hl,bc
	ld b,h
	ld c,l
	call NeedRoom		; both records or neither
	pop bc
	call NewNumber
	pop bc
	ld de,(KCur)
	ld a,nameless
	jp AppendFetched

; The old string starts with A at HL and holds BC characters. The caller removes it.
ReplaceString:
	cp nameless
	jp nz,AppendString
	add hl,bc		; a nameless string has to stay next to its name
	ld bc,3
	add hl,bc
	push hl
	call PopString
	ex de,hl
	add hl,bc
	dec hl
	ld (Dest),hl
	pop hl
	push bc
	inc bc
	inc bc
	inc bc
	push bc
	call MakeRoom
	pop bc
	ld a,nameless
	jp FillString

; DIM would take a nameless string for an array's old value. NZ is a syntax error.
	replace 2D59h, 2D5Ch
	call FindArray
	rewrite 2400h, 2418h
FindArray:
	call FindVariable
	ret nz
	bit 5,c
	ret
