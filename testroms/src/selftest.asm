; The self-test: runs every check that needs no help from outside, lists the
; outcomes, shows all the video modes at once and plays both AYs.

        include "lib/program.inc"
        include "checks/reset.inc"
        include "checks/memory.inc"
        include "checks/divmmc.inc"
        include "checks/card.inc"
        include "checks/registers.inc"
        include "checks/timing.inc"
        include "checks/dma.inc"
        include "show/text.inc"
        include "show/modes.inc"
        include "show/chime.inc"

LIST_ROW equ 5

RUN_GROUP MACRO checks, row, column
        call checks
        AT LIST_ROW + row, column
        call show_outcome
        ENDM

main:   OUT8 ULA, 0
        call reset_checks
        call usual_setup
        ld hl, SCREEN
        ld bc, 0x4000
        xor a
        call fill
        call draw_title
        AT LIST_ROW, 1
        call show_outcome

        RUN_GROUP home_checks, 1, 1
        RUN_GROUP dock_checks, 2, 1
        RUN_GROUP divmmc_checks, 3, 1
        RUN_GROUP card_checks, 4, 1
        RUN_GROUP uno_checks, 5, 1
        RUN_GROUP speed_checks, 0, 17
        RUN_GROUP frame_checks, 1, 17
        RUN_GROUP raster_checks, 2, 17
        RUN_GROUP ulaplus_checks, 3, 17
        RUN_GROUP ay_checks, 4, 17
        RUN_GROUP dma_checks, 5, 17
        call show_totals

        call draw_modes
        call turn_rainbow
        SET_UNO RASTER_CONTROL, RASTER_ON + FRAME_OFF
        call play_chime
        call say_done
_idle:  call show_frame
        xor a                           ; any key plays it again
        in a, (ULA)
        or 0xE0
        inc a
        call nz, play_chime
        jr _idle

; Prints a sign for the last group's outcome, and its name.
show_outcome:
        ld a, (group_outcome)
        cp SKIPPED
        ld bc, TICK * 256 + GREEN
        jr c, _sign
        ld bc, '-' * 256 + YELLOW
        jr z, _sign
        ld bc, CROSS * 256 + RED
_sign:  ld a, b
        call print_character
        inc e
        ld hl, (group_name)
        ld c, WHITE
        jp print

show_totals:
        AT LIST_ROW + 7, 1
        ld a, (totals + PASSED)
        ld c, GREEN
        call print_number
        PRINT GREEN, ' checks passed  '
        ld a, (totals + FAILED)
        or a
        jr z, _card
        ld c, RED
        call print_number
        PRINT RED, ' failed'
        ret
_card:  ld a, (totals + SKIPPED)
        or a
        ret z
        PRINT YELLOW, 'No card'
        ret

        END_PROGRAM
