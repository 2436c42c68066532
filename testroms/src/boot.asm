; ROM 0: starts the program in ROM 1, and holds the ROM's side of each trap.

        include "lib/chloe.inc"

LOADER  equ 0x7F80

        org 0x0000
        ld a, ROM0_MARK
        jp boot

        org 0x0008
        ROM_SITE ROM0_MARK
        org 0x0010                      ; not a trap
        ROM_SITE ROM0_MARK
        org 0x0038
        ROM_SITE ROM0_MARK
        org 0x0066
        ROM_SITE ROM0_MARK

        org ROM0_READ_DOCK
        READ_DOCK
        org ROM0_WRITE_DOCK
        WRITE_DOCK

; dos.asm comes back here. A, which shows how address 0 trapped, goes on to the program.
        org ROM0_BOOT
boot:   ld hl, loader
        ld de, LOADER
        ld bc, loader_end - loader
        ldir
        jp LOADER

; Runs in RAM, because it pages this ROM out.
loader: ld bc, PAGING
        ld e, PAGING_ROM1
        out (c), e
        ld hl, 0
        ld de, PROGRAM
        ld bc, 0x4000
        ldir
        ld bc, PAGING
        out (c), l
        jp PROGRAM
loader_end:

        org 0x04C6
        ROM_SITE ROM0_MARK
        org 0x0562
        ROM_SITE ROM0_MARK

        org UNMAP_SITE
        ld b, ROM0_MARK
        ret

        org 0x3D00
        ROM_SITE ROM0_MARK
        org 0x3DFB
        ROM_SITE ROM0_MARK
