; CPU speeds, frame lengths and interrupts, timed with wait_interrupt.
; At 28 MHz its unit is 4 T-states of the 3.5 MHz clock.

LINE            equ 224 / 4
NTSC_FRAME      equ 262 * LINE

speed_checks:
        GROUP 'CPU speeds'
        CHECK '3.5 MHz'
        SET_UNO SPEED, MHZ_3
        call time_frame
        EXPECT_NEAR NTSC_FRAME / 8, 2
        CHECK '7 MHz'
        SET_UNO SPEED, MHZ_7
        call time_frame
        EXPECT_NEAR NTSC_FRAME / 4, 2
        CHECK '14 MHz'
        SET_UNO SPEED, MHZ_14
        call time_frame
        EXPECT_NEAR NTSC_FRAME / 2, 2
        CHECK '28 MHz'
        SET_UNO SPEED, MHZ_28
        call time_frame
        EXPECT_NEAR NTSC_FRAME, 2
        jp end_check

; Checks the length of a frame, and the T-states from the start of line 100's
; raster interrupt to the frame interrupt.
FRAME_IS MACRO timing, lines, tstates, interrupt_line, interrupt_t
        ld e, CONFIG_BASE + timing
        call set_config
        call time_frame
        EXPECT_NEAR lines * (tstates / 4), 2
        ld de, RASTER_ON * 256 + 100
        call time_from_raster
        EXPECT_NEAR tstates / 4 * (interrupt_line - 99) + interrupt_t / 4 - 128 / 4, 2
        ENDM

frame_checks:
        GROUP 'Frame timing'
        CHECK '48K: 312 lines of 224 T'
        FRAME_IS TIMING_48K, 312, 224, 248, 2
        CHECK '128K: 311 lines of 228 T'
        FRAME_IS TIMING_128K, 311, 228, 248, 3
        CHECK 'Pentagon: 320 lines of 224 T'
        FRAME_IS TIMING_PENTAGON, 320, 224, 239, 163
        CHECK 'NTSC: 262 lines of 224 T'
        FRAME_IS TIMING_NTSC, 262, 224, 216, 2

        CHECK 'contention slows page 5 at 3.5 MHz, unless it is off'
        SET_UNO SPEED, MHZ_3
        ld e, CONFIG_BASE + TIMING_48K
        call time_screen_reads
        push hl
        ld e, CONFIG_BASE + TIMING_48K - NO_CONTENTION
        call time_screen_reads
        ex de, hl
        pop hl
        or a
        sbc hl, de
        ; On each of 192 lines, five or six reads are held from 21 T apart to 24.
        EXPECT_NEAR 192 * 16 / 32, 24
        call usual_setup
        jp end_check

; With E in CONFIG, reads the screen for most of a frame. Leaves the time that remains in HL.
time_screen_reads:
        call set_config
        ld hl, SCREEN
        ld de, 0xC000
        ld bc, 2900
        ldir
        call wait_interrupt
        ex de, hl
        ret

raster_checks:
        GROUP 'Raster line'

        CHECK 'line 0 follows the last line'
        ld de, RASTER_ON * 256 + 0
        call time_from_raster
        EXPECT_NEAR 217 * LINE - 128 / 4, 2

        CHECK 'the line number has nine bits'
        ld de, 256 * (RASTER_ON + 1) + 2
        call time_from_raster
        EXPECT_NEAR LINE * (262 - 257 + 216) - 128 / 4, 2

        CHECK 'the frame interrupt can be turned off'
        SET_UNO RASTER_CONTROL, RASTER_ON + FRAME_OFF
        call time_frame
        EXPECT_NEAR NTSC_FRAME, 2

        CHECK 'bit 7 of register 0D is set for 32 T'
        call time_raster_flag
        EXPECT_NEAR 32 * 8 / 26, 1

        CHECK 'a line past the end never comes'
        SET_UNO RASTER_LINE, 263 - 256
        SET_UNO RASTER_CONTROL, RASTER_ON + FRAME_OFF + 1
        call wait_interrupt
        ex de, hl
        EXPECT_NEAR 0, 0
        SET_UNO RASTER_CONTROL, 0
        jp end_check

; With D in RASTER_CONTROL and E in RASTER_LINE, leaves in HL the time from the
; raster interrupt to the frame interrupt.
time_from_raster:
        push de
        call wait_interrupt
        pop de
        ld h, d
        ld d, RASTER_LINE
        call write_uno
        ld e, h
        ld d, RASTER_CONTROL
        call write_uno
        call time_frame
        SET_UNO RASTER_CONTROL, 0
        ret

; Counts in HL the polls, 26 clocks apart, that see the flag set.
time_raster_flag:
        call wait_interrupt
        ld b, 0
_pause: djnz _pause
        GET_UNO RASTER_CONTROL
        ld hl, 0
_clear: in a, (c)
        jp m, _start
        inc l
        jp nz, _clear
        inc h
        jr nz, _clear
        ret
_start: ld hl, 0
_set:   inc l
        in a, (c)
        jp m, _set
        ret
