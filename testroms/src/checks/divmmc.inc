; The divMMC's memory and traps. ROM_SITE in chloe.inc says how a trap shows.

DIV_RAM equ 0x2000

divmmc_checks:
        GROUP 'divMMC'

        CHECK 'a reset traps at 0000'
        EXPECT_AT boot_mark, DOS_MARK

        CHECK 'CONMEM maps a ROM that ignores writes, above DOCK'
        OUT8 DOCK_SLOTS, 0x03
        OUT8 DIVMMC, CONMEM
        ld (WHICH_ROM), a
        EXPECT_AT WHICH_ROM, DOS_MARK
        OUT8 DOCK_SLOTS, 0
        out (DIVMMC), a
        EXPECT_AT WHICH_ROM, ROM0_MARK

        CHECK 'sixteen separate RAM pages'
        ld c, DIVMMC
        ld e, CONMEM + 15
_write: out (c), e
        ld a, e
        ld (DIV_RAM + 0x1000), a
        dec e
        jp m, _write
        ld e, CONMEM + 15
_read:  out (c), e
        ld a, (DIV_RAM + 0x1000)
        call expect_e
        dec e
        jp m, _read
        OUT8 DIVMMC, 0

        CHECK '0008, 0038, 04C6 and 0562 map after the fetch'
        IRP site, 0x0008, 0x0038, 0x04C6, 0x0562
        ld hl, site
        call expect_late_trap
        ENDM

        CHECK 'traps work in ROM 1 too'
        OUT16 PAGING, PAGING_ROM1
        ld hl, 0x0008
        call expect_late_trap
        OUT16 PAGING, 0

        CHECK 'a mode 1 interrupt traps'
        call wait_interrupt
        ld b, 0
_pause: djnz _pause
        xor a
        im 1
        ei
        halt
        im 2
        EXPECT DOS_MARK

        CHECK '0066 traps unless register 00 forbids it'
        call 0x0066
        EXPECT ROM0_MARK
        SET_UNO CONFIG, CONFIG_USUAL - NO_NMI_TRAP
        ld hl, 0x0066
        call expect_late_trap
        SET_UNO CONFIG, CONFIG_USUAL

        CHECK 'other addresses and data reads do not trap'
        call 0x0010
        EXPECT ROM0_MARK
        ld a, (0x0008)
        ld a, (0x3D00)
        EXPECT_AT WHICH_ROM, ROM0_MARK

        CHECK '3Dxx maps before the fetch'
        IRP site, 0x3D00, 0x3DFB
        ld de, site
        ld hl, dos_site
        call call_in_div_ram
        ld a, b
        EXPECT DOS_MARK
        ENDM

        CHECK '1FF8 to 1FFF unmap after the fetch'
        ld de, 0x3D00
        ld hl, to_unmap_site
        call call_in_div_ram
        EXPECT ROM0_MARK
        ld a, b
        EXPECT 0
        ld de, 0x3D00
        ld hl, to_last_mapped
        call call_in_div_ram
        EXPECT_AT WHICH_ROM, DOS_MARK
        call 0x1FFF
        EXPECT_AT WHICH_ROM, ROM0_MARK
        jp end_check

expect_late_trap:
        call call_site
        EXPECT DOS_MARK
        ld a, b
        EXPECT 0
        ret

; Copies five bytes of code from HL to DE in page 0 of the divMMC, and calls them.
call_in_div_ram:
        OUT8 DIVMMC, CONMEM
        push de
        ld bc, 5
        ldir
        pop hl
        OUT8 DIVMMC, 0
call_site:
        xor a
        ld b, a
        jp (hl)

dos_site:       DOS_SITE
to_unmap_site:  jp UNMAP_SITE
to_last_mapped: jp DOS_RETURN - 1
