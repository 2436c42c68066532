; Changes the picture behind the beam, frame after frame, for a test to look at.
; Every byte of the bitmap is F0, so each cell is half ink and half paper.
;
;   line  24  halfway along, the ink turns from red to green
;   line  48  the ink turns blue
;   line  96  hi-colour mode, where the attributes choose a yellow ink
;   line 144  hi-res mode, with ULAplus off

        include "lib/program.inc"

PLUS_BLACK      equ 0x00
PLUS_BLUE       equ 0x03
PLUS_RED        equ 0x1C
PLUS_GREEN      equ 0xE0
PLUS_YELLOW     equ 0xFC

FILL_WITH MACRO address, length, value
        ld hl, address
        ld bc, length
        ld a, value
        call fill
        ENDM

main:   call usual_setup
        OUT8 ULA, 0
        FILL_WITH SCREEN, 0x1800, 0xF0
        FILL_WITH ATTRIBUTES, 0x300, 0
        FILL_WITH SCREEN + SECOND_HALF, 0x1800, 1
        SET_PLUS 1, PLUS_YELLOW
        SET_PLUS 8, PLUS_BLACK
        SET_UNO RASTER_CONTROL, RASTER_ON + FRAME_OFF
        call say_done

_frame: ld e, 200
        call wait_line
        OUT8 TIMEX, MODE_STANDARD
        SET_PLUS 0, PLUS_RED
        SET_PLUS PLUS_MODE, 1

        ; The interrupt comes 96 T before the line, whose middle is 6 + 64 T in:
        ; 1328 clocks, of which the interrupt and SET_PLUS take about 130.
        ld e, 24
        call wait_line
        ld b, 92
_pause: djnz _pause
        SET_PLUS 0, PLUS_GREEN

        ld e, 48
        call wait_line
        SET_PLUS 0, PLUS_BLUE

        ld e, 96
        call wait_line
        OUT8 TIMEX, MODE_HI_COLOUR

        ld e, 144
        call wait_line
        OUT8 TIMEX, MODE_HI_RES
        SET_PLUS PLUS_MODE, 0
        jp _frame

        END_PROGRAM
