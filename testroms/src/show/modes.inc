; The title and a band of each video mode. The modes keep a band's bytes in
; different places, so all are in memory at once, and show_frame changes mode as
; the beam reaches each.

MODES_ROW       equ 14
MARGIN          equ 1
BAR_WIDTH       equ 30

; The first line of each band, its Timex mode, and whether ULAplus is on.
bands:  db 0, MODE_HI_COLOUR, 1
        db 3 * 8, MODE_STANDARD, 0
        db (MODES_ROW + 2) * 8, MODE_SECOND, 0
        db (MODES_ROW + 4) * 8, MODE_HI_COLOUR, 0
        db (MODES_ROW + 6) * 8, MODE_HI_RES, 0
        db (MODES_ROW + 8) * 8, MODE_STANDARD, 1
BAND_COUNT equ ($ - bands) / 3

; 32 colours round the colour wheel, as GGGRRRBB.
rainbow:
        db 0x1C, 0x3C, 0x5C, 0x7C, 0x9C, 0xBC, 0xDC, 0xFC, 0xF8, 0xF4, 0xF0, 0xEC, 0xE8, 0xE0, 0xE1, 0xE2
        db 0xE3, 0xC3, 0xA3, 0x83, 0x63, 0x43, 0x47, 0x2B, 0x2F, 0x13, 0x17, 0x1B, 0x1F, 0x1E, 0x3D, 0x1D

frames: dw 0

show_frame:
        ld hl, bands
        ld b, BAND_COUNT
_band:  push bc
        ld e, (hl)
        inc hl
        call wait_line
        OUT8 TIMEX, (hl)
        inc hl
        ld e, (hl)
        inc hl
        ld d, PLUS_MODE
        call write_plus
        pop bc
        djnz _band
        ld e, 193
        call wait_line
        ld hl, (frames)
        inc hl
        ld (frames), hl
        ld a, l
        rrca
        rrca
; Gives the 32 inks the rainbow, turned by A places, and makes every paper black.
turn_rainbow:
        ld d, 0
_entry: push af
        ld e, 0
        bit 3, d
        jr nz, _write
        and 31
        ld hl, rainbow
        ld c, a
        ld b, 0
        add hl, bc
        ld e, (hl)
        pop af
        inc a
        push af
_write: call write_plus
        pop af
        inc d
        bit 6, d
        jr z, _entry
        ret

; Turns A into the ULAplus attribute for that place in the rainbow.
rainbow_attribute:
        ld c, a
        REPT 3
        add a, a
        ENDM
        and 0xC0
        xor c
        and 0xF8
        xor c
        and 0xC7
        ret

draw_title:
        AT 0, 5
        ld hl, _name
        call print_large
        ld hl, ATTRIBUTES               ; for the time before the bands start
        ld bc, 3 * 32
        ld a, WHITE
        call fill
        AT 3, 7
        PRINT GREY, 'Hardware self-test'
        ld hl, SCREEN + SECOND_HALF
        ld d, 0
_line:  push hl
        ld a, d
        srl a
        ld e, a
        ld b, 32
_cell:  ld a, e
        call rainbow_attribute
        ld (hl), a
        inc hl
        inc e
        djnz _cell
        pop hl
        call line_below
        inc d
        ld a, d
        cp 3 * 8
        jr c, _line
        ret
_name:  db 'Chloe 280SE', 0

draw_modes:
        AT MODES_ROW, MARGIN
        PRINT GREY, 'Standard, 8x8 colour'
        AT MODES_ROW + 1, MARGIN
        ld ix, stepped_colour
        call draw_attribute_bar

        AT MODES_ROW + 2, MARGIN + SECOND_HALF
        PRINT GREY, 'Second screen'
        AT MODES_ROW + 3, MARGIN + SECOND_HALF
        ld ix, cycled_colour
        call draw_attribute_bar

        call draw_hi_colour
        call draw_hi_res

        AT MODES_ROW + 8, MARGIN
        PRINT 7, 'ULAplus palette'
        AT MODES_ROW + 9, MARGIN
        ld ix, rainbow_attribute
; Draws a bar at the cursor. IX turns each column number in A into an attribute.
draw_attribute_bar:
        push de
        ld a, 0xFF
        call draw_bar
        pop de
        call to_attribute
        ld b, BAR_WIDTH
_cell:  ld a, BAR_WIDTH
        sub b
        call _colour
        ld (de), a
        inc e
        djnz _cell
        ret
_colour: jp (ix)

; Seven colours, each plain and then bright.
stepped_colour:
        srl a
        srl a
        ld c, 0
        jr nc, _plain
        ld c, BRIGHT
_plain: inc a
        cp 8
        jr c, _join
        ld a, 7
_join:  or c
        ret

; The seven bright colours, over and over.
cycled_colour:
        sub 7
        jr nc, cycled_colour
        add a, BRIGHT + 8
        ret

; Fills six lines of a bar at the cursor with A.
draw_bar:
        ex de, hl
        ld c, 6
_line:  push hl
        ld b, BAR_WIDTH
_cell:  ld (hl), a
        inc l
        djnz _cell
        pop hl
        inc h
        dec c
        jr nz, _line
        ret

draw_hi_colour:
        AT MODES_ROW + 4, MARGIN
        PRINT 0, 'Hi-colour, 8x1 colour'
        AT MODES_ROW + 4, MARGIN + SECOND_HALF
        ld a, GREY
        call draw_bar
        AT MODES_ROW + 4, MARGIN + SECOND_HALF + 0x100  ; letters are a line taller than bars
        ld a, GREY
        call draw_bar
        AT MODES_ROW + 5, MARGIN
        ld a, 0xFF
        call draw_bar
        AT MODES_ROW + 5, SECOND_HALF
_line:  ld b, 32
        push de
_cell:  ld a, d
        add a, b
        call cycled_colour
        ld (de), a
        inc e
        djnz _cell
        pop de
        inc d
        ld a, d
        and 7
        jr nz, _line
        ret

draw_hi_res:
        AT MODES_ROW + 6, MARGIN
        ld hl, _label
        call print_hi_res
        AT MODES_ROW + 7, MARGIN
        ld a, 0xAA
        call draw_bar
        AT MODES_ROW + 7, MARGIN + SECOND_HALF
        ld a, 0xCC
        jp draw_bar
_label: db 'Hi-res, 512 pixels across', 0
