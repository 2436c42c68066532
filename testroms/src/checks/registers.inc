; What the ZX-Uno's registers, ULAplus and the AYs read back.

uno_checks:
        GROUP 'ZX-Uno ports'

        CHECK 'the register number reads back'
        OUT16 UNO_SELECT, 0xA5
        in a, (c)
        EXPECT 0xA5

        CHECK 'registers keep their own values'
        SET_UNO SCRATCH, 0x96
        SET_UNO RASTER_LINE, 0x69
        GET_UNO SCRATCH
        EXPECT 0x96
        GET_UNO RASTER_LINE
        EXPECT 0x69
        GET_UNO CONFIG
        and 0x7E
        EXPECT CONFIG_USUAL
        GET_UNO SPEED
        EXPECT MHZ_28

        CHECK 'register 0D keeps three bits'
        SET_UNO RASTER_CONTROL, 0xFD
        in a, (c)
        EXPECT 0x05
        SET_UNO RASTER_CONTROL, 0
        jp end_check

ulaplus_checks:
        GROUP 'ULAplus'

        CHECK '64 palette entries read back'
        ld de, 0x3F07
_write: call write_plus
        ld a, e
        add a, 37
        ld e, a
        dec d
        jp p, _write
        ld de, 0x3F07
_read:  call read_plus
        call expect_e
        ld a, e
        add a, 37
        ld e, a
        dec d
        jp p, _read

        CHECK 'the mode reads back, apart from the palette'
        SET_PLUS 0, 0xE4
        SET_PLUS PLUS_MODE, 1
        in a, (c)
        EXPECT 1
        SET_PLUS PLUS_MODE, 0
        in a, (c)
        EXPECT 0
        ld d, 0
        call read_plus
        EXPECT 0xE4
        jp end_check

ay_checks:
        GROUP 'AY chips'

        CHECK 'the mixer reads back'
        OUT8 MIXER, 0x66
        in a, (MIXER)
        EXPECT 0x66
        OUT8 MIXER, 0                   ; the next checks would click

        CHECK 'registers keep only their own bits'
        IRP chip, SECOND_AY, FIRST_AY
        OUT16 AY_SELECT, chip
        call check_ay_bits
        ENDM

        CHECK 'the two chips are separate'
        SET_AY 0, 0x11
        OUT16 AY_SELECT, SECOND_AY
        SET_AY 0, 0x22
        OUT16 AY_SELECT, FIRST_AY
        call read_ay
        EXPECT 0x11
        OUT16 AY_SELECT, SECOND_AY
        call read_ay
        EXPECT 0x22
        OUT16 AY_SELECT, FIRST_AY

        CHECK 'there is no register 16'
        SET_AY 16, 0x33
        ld d, 0
        call read_ay
        EXPECT 0x11
        OUT8 MIXER, MIXER_USUAL
        jp end_check

check_ay_bits:
        ld hl, _bits
        ld d, 0
_next:  ld e, 0xFF
        call write_ay
        call read_ay
        ld e, (hl)
        call expect_e
        ld e, 0
        call write_ay
        inc hl
        inc d
        ld a, d
        cp 14
        jr c, _next
        ret
_bits:  db 0xFF, 0x0F, 0xFF, 0x0F, 0xFF, 0x0F, 0x1F, 0xFF, 0x1F, 0x1F, 0x1F, 0xFF, 0xFF, 0x0F
