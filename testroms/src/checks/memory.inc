; HOME, DOCK and EX memory, and the ports that page them.

PROBE   equ 0x1F40              ; a spare offset in every 8K slot
PROBE16 equ 0x2000 + PROBE      ; and in every 16K page

home_checks:
        GROUP 'HOME memory'

        CHECK 'eight separate pages at C000'
        ld bc, PAGING
        ld hl, 0xC000 + PROBE16
        ld e, 7
_write: out (c), e
        ld (hl), e
        dec e
        jp p, _write
        ld e, 7
_read:  out (c), e
        ld a, (hl)
        call expect_e
        dec e
        jp p, _read

        CHECK 'page 5 at 4000 and page 2 at 8000'
        EXPECT_AT 0x4000 + PROBE16, 5
        EXPECT_AT 0x8000 + PROBE16, 2

        CHECK 'two ROMs, which ignore writes'
        OUT16 PAGING, PAGING_ROM1
        ld (WHICH_ROM), a
        EXPECT_AT WHICH_ROM, ROM1_MARK
        OUT16 PAGING, 0
        ld (WHICH_ROM), a
        EXPECT_AT WHICH_ROM, ROM0_MARK

        CHECK 'port 00FD, which SE Basic writes to, does not page'
        OUT16 0x00FD, 3
        EXPECT_AT 0xC000 + PROBE16, 0

        CHECK 'port F4 does not reach 7FFD'
        OUT16 0x7F00 + DOCK_SLOTS, 0x04
        ld a, (0xC000 + PROBE16)
        ld e, 0
        out (c), e
        EXPECT 0
        jp end_check

dock_checks:
        GROUP 'DOCK and EX'

        CHECK 'sixteen separate 8K banks'
        ld ix, write_mark
        call each_bank
        ld ix, expect_mark
        call each_bank

        CHECK 'HOME is left as it was'
        EXPECT_AT 0x4000 + PROBE16, 5
        EXPECT_AT 0x8000 + PROBE16, 2
        EXPECT_AT 0xC000 + PROBE16, 0

        CHECK 'a bit of F4 maps only its own slot'
        OUT16 PAGING, 1                 ; an odd page, which some emulators treat apart
        ld hl, 0xC000 + PROBE16
        ld a, 0x4E                      ; all but this slot, the ROM routine and the program
        call read_dock
        ld a, e
        EXPECT 1
        OUT16 PAGING, 0

        CHECK 'F4 and FF read back'
        OUT8 DOCK_SLOTS, 0xC5
        in a, (DOCK_SLOTS)
        EXPECT 0xC5
        OUT8 DOCK_SLOTS, 0
        OUT8 TIMEX, USE_EX + 0x28
        in a, (TIMEX)
        EXPECT USE_EX + 0x28
        OUT8 TIMEX, 0
        jp end_check

; Calls IX for each slot of EX and of DOCK, with HL in the slot, its bit of F4
; in A, and in E a number that no other bank has.
each_bank:
        ld c, USE_EX
        call _half
        ld c, 0
_half:  OUT8 TIMEX, c
        ld hl, PROBE
        ld b, 1
_slot:  ld a, c
        rlca
        add a, h
        ld e, a
        ld a, b
        call _visit
        ld de, 0x2000
        add hl, de
        sla b
        jr nc, _slot
        ret
_visit: jp (ix)

write_mark:
        bit 7, h
        jp nz, ROM0_WRITE_DOCK
        WRITE_DOCK

expect_mark:
        ld d, e
        call read_dock
        ld a, e
        ld e, d
        jp expect_e

read_dock:
        bit 7, h
        jp nz, ROM0_READ_DOCK
        READ_DOCK
