; The ZX-Uno's DMA in every mode.
;
; It moves a byte in 4 steps. A step is one cycle of 28 MHz from memory to
; memory, and eight when either end is a port. Timed modes move a byte every
; prescaler + 1 steps. The palette and an AY register serve as ports to look at.

        include "lib/dma.inc"

RAMP            equ 0xC000      ; 1, 2, 3 ... 255, 0, 1 ...
COPY            equ 0xD000
DMA_AREA        equ 0x1000
NOWHERE         equ 0xFFFF

dma_checks:
        GROUP 'DMA'
        call make_ramp
        call burst_checks
        call timed_checks
        call probe_checks
        SET_UNO DMA_CONTROL, 0
        jp end_check

burst_checks:
        CHECK 'registers read back, low byte first'
        DMA_PLAN 0x0201, 0x0403, 0x0605, 0x0807, 0x0A09
        ld de, DMA_SOURCE * 256 + 1
_next:  call read_uno
        call expect_e
        inc e
        in a, (c)
        call expect_e
        inc e
        inc d
        ld a, d
        cp DMA_STATUS
        jr c, _next
        SET_UNO DMA_CONTROL, 0xFC
        in a, (c)
        EXPECT 0x1C

        CHECK 'a burst from memory to memory'
        call clear_copy
        DMA_PLAN RAMP, COPY, 0, 200, NOWHERE
        SET_UNO DMA_CONTROL, DMA_BURST
        call count_copied
        EXPECT_NEAR 200, 0
        EXPECT_AT COPY, 1
        EXPECT_AT COPY + 199, 200

        CHECK 'a burst turns itself off and keeps its registers'
        GET_UNO DMA_CONTROL
        EXPECT 0
        GET_UNO DMA_SOURCE
        EXPECT LOW RAMP
        GET_UNO DMA_LENGTH
        EXPECT 200

        CHECK 'a length of 0 moves nothing'
        call clear_copy
        DMA_PLAN RAMP, COPY, 0, 0, NOWHERE
        SET_UNO DMA_CONTROL, DMA_BURST
        EXPECT_AT COPY, 0

        CHECK 'an overlapping burst fills memory'
        DMA_PLAN COPY, COPY + 1, 0, 99, NOWHERE
        ld a, 0x77
        ld (COPY), a
        SET_UNO DMA_CONTROL, DMA_BURST
        EXPECT_AT COPY + 99, 0x77

        CHECK 'a burst from memory to a port'
        SET_PLUS 0, 0
        DMA_PLAN RAMP, PLUS_DATA, 0, 9, NOWHERE
        SET_UNO DMA_CONTROL, DMA_BURST + DMA_TO_PORT
        IN16 PLUS_DATA
        EXPECT 9

        CHECK 'a burst from a port to memory'
        call clear_copy
        DMA_PLAN PLUS_DATA, COPY, 0, 30, NOWHERE
        SET_UNO DMA_CONTROL, DMA_BURST + DMA_FROM_PORT
        call count_copied
        EXPECT_NEAR 30, 0
        EXPECT_AT COPY + 29, 9

        CHECK 'a burst from a port to a port'
        SET_AY 0, 0
        DMA_PLAN PLUS_DATA, AY_WRITE, 0, 3, NOWHERE
        SET_UNO DMA_CONTROL, DMA_BURST + DMA_FROM_PORT + DMA_TO_PORT
        IN16 AY_SELECT
        EXPECT 9

        CHECK 'a burst holds the CPU for 4 steps a byte'
        DMA_PLAN RAMP, COPY, 0, 4000, NOWHERE
        ld l, DMA_BURST
        call time_lost_to_dma
        EXPECT_NEAR 4000 * 4 / 32, 3
        DMA_PLAN RAMP, PLUS_DATA, 0, 4000, NOWHERE
        ld l, DMA_BURST + DMA_TO_PORT
        call time_lost_to_dma
        EXPECT_NEAR 4000, 3
        ret

timed_checks:
        CHECK 'timed, from memory to memory, every 2000 cycles'
        call clear_copy
        DMA_PLAN RAMP, COPY, 1999, 1000, NOWHERE
        ld l, DMA_TIMED
        call run_dma_for_a_frame
        call count_copied
        EXPECT_NEAR 234, 1              ; a frame is 469,504 cycles

        CHECK 'timed, from memory to a port, every 320 T'
        DMA_PLAN RAMP, PLUS_DATA, 319, 1000, NOWHERE
        ld l, DMA_TIMED + DMA_TO_PORT
        call run_dma_for_a_frame
        IN16 PLUS_DATA
        ld l, a
        ld h, 0
        EXPECT_NEAR 183, 1              ; or 58,688 T

        CHECK 'timed, from a port to memory, every 100 T'
        call clear_copy
        DMA_PLAN PLUS_DATA, COPY, 99, 1000, NOWHERE
        ld l, DMA_TIMED + DMA_FROM_PORT
        call run_dma_for_a_frame
        call count_copied
        EXPECT_NEAR 586, 1

        CHECK 'timed, from a port to a port'
        SET_PLUS 0, 0x42
        DMA_PLAN PLUS_DATA, AY_WRITE, 99, 1000, NOWHERE
        ld l, DMA_TIMED + DMA_FROM_PORT + DMA_TO_PORT
        call run_dma_for_a_frame
        IN16 AY_SELECT
        EXPECT 0x42

        CHECK 'a timed transfer stops at its end'
        call clear_copy
        DMA_PLAN RAMP, COPY, 999, 50, NOWHERE
        SET_UNO DMA_CONTROL, DMA_TIMED
        in a, (c)
        EXPECT DMA_TIMED
        call time_frame
        GET_UNO DMA_CONTROL
        EXPECT 0
        call count_copied
        EXPECT_NEAR 50, 0

        CHECK 'a looping transfer starts again until it is stopped'
        SET_UNO DMA_CONTROL, DMA_LOOPING
        call time_frame
        call clear_copy
        call time_frame
        call count_copied
        EXPECT_NEAR 50, 0
        GET_UNO DMA_CONTROL
        EXPECT DMA_LOOPING
        SET_UNO DMA_CONTROL, 0
        call clear_copy
        call time_frame
        EXPECT_AT COPY, 0
        ret

; Runs a burst of ten bytes with a probe address, and checks the status twice.
PROBE_GIVES MACRO probe, side, status
        DMA_PLAN RAMP, COPY, 0, 10, probe
        SET_UNO DMA_CONTROL, DMA_BURST + side
        GET_UNO DMA_STATUS
        EXPECT status
        in a, (c)
        EXPECT 0
        ENDM

probe_checks:
        CHECK 'the probe watches the source, until it is read'
        PROBE_GIVES RAMP + 9, 0, 0x80
        PROBE_GIVES RAMP + 10, 0, 0
        PROBE_GIVES COPY, 0, 0
        CHECK 'the probe watches the destination'
        PROBE_GIVES COPY, DMA_PROBE_DEST, 0x80
        PROBE_GIVES RAMP, DMA_PROBE_DEST, 0
        ret

make_ramp:
        ld hl, RAMP
_next:  ld (hl), l
        inc (hl)
        inc hl
        ld a, h
        cp HIGH (RAMP + DMA_AREA)
        jr c, _next
        ret

clear_copy:
        ld hl, COPY
        ld bc, DMA_AREA
        xor a
        jp fill

; Leaves in HL the number of bytes at COPY before the first 0.
count_copied:
        ld hl, COPY
        ld bc, DMA_AREA
        xor a
        cpir
        ld de, -(COPY + 1)
        add hl, de
        ret

; Runs the DMA with control L for one frame. Leaves in HL the time that the CPU had.
run_dma_for_a_frame:
        call wait_interrupt
        ld e, l
        ld d, DMA_CONTROL
        call write_uno
        call wait_interrupt
        ex de, hl
        SET_UNO DMA_CONTROL, 0
        ret

; Leaves in HL the time that the CPU loses in a frame to control L.
time_lost_to_dma:
        call run_dma_for_a_frame
        push hl
        ld l, 0
        call run_dma_for_a_frame
        pop de
        or a
        sbc hl, de
        ret
