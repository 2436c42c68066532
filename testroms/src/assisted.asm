; Checks that need a hand on the keyboard or the reset button, or that leave
; their mark on the card. A line "HOST something" asks the test to do something.
;
; RAM need not outlive a reset, so the host holds a joystick direction to say
; which reset has just happened.

        include "lib/program.inc"
        include "lib/card.inc"
        include "lib/dma.inc"
        include "checks/reset.inc"

AFTER_WARM      equ 0x01
AFTER_COLD      equ 0x02
MAPRAM_MARK     equ 0xD3
KEEPSAKE        equ 0x7000

; Asks the host, and gives it two whole frames to act.
ASK MACRO request
        call ask
        db request, 0
        ENDM

ask:    SAY 'HOST '
        pop hl
        call say
        push hl
        call end_line
        call wait_interrupt
        jp time_frame

        include "checks/input.inc"

main:   in a, (JOYSTICK)
        cp AFTER_WARM
        jp z, after_warm_reset
        cp AFTER_COLD
        jp z, after_cold_reset
        call usual_setup
        call input_checks
        call card_write_checks
        call play_dac
        call one_way_checks
        call disturb_everything
        SAY 'HOST warm reset'
await_reset:
        call end_line
_wait:  jr _wait

; The card has byte addresses or block addresses; sector 0 is at 0 either way.
card_write_checks:
        GROUP 'SD card'
        CHECK 'a sector is written'
        call reset_card
        EXPECT CARD_IDLE
        call start_card
        COMMAND 24, 0, 0, 0x6F
        EXPECT 0
        OUT8 CARD_DATA, 0xFF
        OUT8 CARD_DATA, DATA_TOKEN
        ld hl, 512 + 2                  ; any CRC will do
_byte:  OUT8 CARD_DATA, l               ; 2, 1, 0, 255 ...
        dec hl
        ld a, h
        or l
        jr nz, _byte
        call await_byte
        and 0x1F
        EXPECT 0x05
        ld b, 0
_busy:  in a, (CARD_DATA)
        inc a
        jr z, _ready
        djnz _busy
_ready: EXPECT 0

        CHECK 'it reads back'
        call read_first_sector
        ld hl, SECTOR
        ld e, 2
_same:  ld a, (hl)
        call expect_e
        dec e
        inc hl
        bit 1, h
        jr z, _same
        OUT8 CARD_SELECT, CARD_OFF
        jp end_check

; Plays as the video demos do: a looping DMA feeds the DAC at 15,351 Hz, and the
; probe says when it has come round. The wave is 16 samples long, so 959 Hz.
play_dac:
        GROUP 'DMA'
        CHECK 'a loop to the DAC comes round every 16 x 228 T'
        DMA_PLAN sine_wave, DAC, 227, 16, sine_wave + 8
        SET_UNO DMA_CONTROL, DMA_LOOPING + DMA_TO_PORT
        ASK 'start listening'
        ld b, 20
_play:  push bc
        call wait_interrupt
        pop bc
        djnz _play
        ASK 'stop listening'
        call count_probes
        EXPECT_NEAR 16, 1               ; in a frame of 58,688 T
        SET_UNO DMA_CONTROL, 0
        jp end_check
sine_wave:
        db 128, 177, 218, 245, 255, 245, 218, 177, 128, 79, 38, 11, 1, 11, 38, 79

; Counts in HL how often the probe fires before the next interrupt.
count_probes:
        GET_UNO DMA_STATUS
        ld hl, 0
        ld e, 32
_pause: dec e
        jr nz, _pause
        ei
_poll:  in a, (c)
        jp p, _poll
        inc hl
        jr _poll

; Only a reset undoes these.
one_way_checks:
        GROUP 'divMMC'
        CHECK 'MAPRAM puts page 3, read-only, in place of the ROM'
        OUT8 DIVMMC, CONMEM + 3
        ld hl, 0
        ld de, 0x2000
        ld bc, 0x2000
        ldir
        ld a, MAPRAM_MARK
        ld (0x2000 + WHICH_ROM), a
        ld a, 0xC9                      ; a ret, to come back from a trap still mapped
        ld (0x3D00), a
        OUT8 DIVMMC, MAPRAM + 3
        call 0x3D00
        xor a
        ld (WHICH_ROM), a
        ld (0x2000 + WHICH_ROM), a
        EXPECT_AT WHICH_ROM, MAPRAM_MARK

        CHECK 'CONMEM overrides MAPRAM'
        OUT8 DIVMMC, CONMEM + MAPRAM
        EXPECT_AT WHICH_ROM, DOS_MARK

        CHECK 'MAPRAM cannot be cleared'
        OUT8 DIVMMC, 0
        EXPECT_AT WHICH_ROM, MAPRAM_MARK
        call DOS_RETURN
        call end_check

        GROUP 'HOME memory'
        CHECK 'bit 5 locks port 7FFD'
        OUT16 PAGING, PAGING_LOCK + PAGING_ROM1
        OUT16 PAGING, 0
        EXPECT_AT WHICH_ROM, ROM1_MARK
        jp end_check

; Changes all that reset_checks looks at.
disturb_everything:
        ld a, 0x99
        ld (KEEPSAKE), a
        SET_UNO SCRATCH, 0x99
        SET_AY 8, 15
        OUT16 AY_SELECT, SECOND_AY
        SET_PLUS PLUS_MODE, 1
        DMA_PLAN 0xC000, 0xD000, 1000, 10, 0
        SET_UNO DMA_CONTROL, DMA_LOOPING
        SET_UNO RASTER_CONTROL, RASTER_ON
        SET_UNO RASTER_LINE, 10
        OUT8 TIMEX, USE_EX + MODE_HI_RES
        OUT8 DOCK_SLOTS, 0xC3
        ret

after_warm_reset:
        call reset_checks
        CHECK 'a warm reset keeps RAM, the scratch register and MAPRAM'
        GET_UNO SCRATCH
        EXPECT 0x99
        EXPECT_AT KEEPSAKE, 0x99
        EXPECT_AT boot_mark, MAPRAM_MARK
        call end_check
        call disturb_everything
        SAY 'HOST cold reset'
        jp await_reset

after_cold_reset:
        call reset_checks
        CHECK 'a cold reset clears the scratch register and MAPRAM'
        GET_UNO SCRATCH
        EXPECT 0
        EXPECT_AT boot_mark, DOS_MARK
        CHECK 'it returns to 3.5 MHz and 48K timing'
        call time_frame
        EXPECT_NEAR 312 * (224 / 32), 2
        call end_check
        call say_done
_idle:  jr _idle

        END_PROGRAM
