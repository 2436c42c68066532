; The divMMC ROM: the other side of each trap in boot.asm.

        include "lib/chloe.inc"

        org 0x0000
        ld b, DOS_MARK
        ld hl, ROM0_BOOT
        jp DOS_JUMP

        org 0x0008
        DOS_SITE
        org 0x0010
        DOS_SITE
        org 0x0038
        DOS_SITE
        org 0x0066
        DOS_SITE
        org 0x04C6
        DOS_SITE
        org 0x0562
        DOS_SITE

        org DOS_RETURN - 1              ; the last address that leaves it mapped
        ret
        ret
        jp (hl)

        org UNMAP_SITE
        ld a, DOS_MARK
        ret
        ret
