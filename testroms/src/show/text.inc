; Text on the screen. DE is the cursor: the address of a cell's top byte.

        include "show/font.inc"

BRIGHT  equ 0x40
RED     equ BRIGHT + 2
GREEN   equ BRIGHT + 4
CYAN    equ BRIGHT + 5
YELLOW  equ BRIGHT + 6
WHITE   equ BRIGHT + 7
GREY    equ 7

AT MACRO row, column
        ld de, SCREEN + ((row) AND 0x18) * 256 + ((row) AND 7) * 32 + (column)
        ENDM

PRINT MACRO colour, text
        ld c, colour
        call print_inline
        db text, 0
        ENDM

print_inline:
        pop hl
        call print
        jp (hl)

; Prints the text at HL with attribute C, and leaves HL after its closing 0.
print:  ld a, (hl)
        inc hl
        or a
        ret z
        call print_character
        jr print

; Prints character A with attribute C, on either screen. Keeps C and HL.
print_character:
        call draw_character
        push de
        call to_attribute
        ld a, c
        ld (de), a
        pop de
        inc e
        ret

; Turns the cursor into the address of its cell's attribute.
to_attribute:
        ld a, d
        and 0x18
        REPT 3
        rrca
        ENDM
        ld b, a
        ld a, d
        or 0x18
        or b
        ld d, a
        ret

; Draws character A at the cursor, which stays. Keeps C and HL.
draw_character:
        push de
        push hl
        call find_glyph
        ld b, 7
_row:   ld a, (hl)
        ld (de), a
        inc hl
        inc d
        djnz _row
        pop hl
        pop de
        ret

; Prints A, which is below 100, with attribute C.
print_number:
        ld h, '0' - 1
_tens:  inc h
        sub 10
        jr nc, _tens
        add a, '0' + 10
        ld l, a
        ld a, h
        cp '0'
        call nz, print_character
        ld a, l
        jr print_character

; Prints the text at HL in the hi-res mode, where cells alternate between the halves.
print_hi_res:
        ld a, (hl)
        inc hl
        or a
        ret z
        call draw_character
        ld a, d
        xor HIGH SECOND_HALF
        ld d, a
        and HIGH SECOND_HALF
        jr nz, print_hi_res
        inc e
        jr print_hi_res

; Prints the text at HL twice as wide and three times as high, in the top third.
print_large:
        ld a, (hl)
        inc hl
        or a
        ret z
        push hl
        push de
        call find_glyph
        ld b, 7
_row:   push bc
        ld a, (hl)
        inc hl
        push hl
        call widen
        ex de, hl
        REPT 3
        ld (hl), d
        inc l
        ld (hl), e
        dec l
        call line_below
        ENDM
        ex de, hl
        pop hl
        pop bc
        djnz _row
        pop de
        pop hl
        inc e
        inc e
        jr print_large

; Doubles each bit of A into HL.
widen:  ld b, 8
_bit:   rlca
        adc hl, hl
        rrca
        rlca
        adc hl, hl
        djnz _bit
        ret

; Moves HL down a line, within a third of the screen.
line_below:
        inc h
        ld a, h
        and 7
        ret nz
        push de
        ld de, 32 - 0x800
        add hl, de
        pop de
        ret
