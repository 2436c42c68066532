; What any reset leaves behind. This group runs first, before usual_setup.

reset_checks:
        GROUP 'Reset'

        CHECK 'HOME memory and the standard screen'
        in a, (DOCK_SLOTS)
        EXPECT 0
        in a, (TIMEX)
        EXPECT 0

        CHECK 'register 00 is selected'
        IN16 UNO_SELECT
        EXPECT 0

        CHECK 'the raster interrupt is off, at line 511'
        GET_UNO RASTER_LINE
        EXPECT 0xFF
        GET_UNO RASTER_CONTROL
        EXPECT 0x01

        CHECK 'ULAplus and DMA are off'
        ld d, PLUS_MODE
        call read_plus
        EXPECT 0
        GET_UNO DMA_CONTROL
        EXPECT 0

        CHECK 'the first AY is chosen, and silent'
        ld d, 8
        call read_ay
        EXPECT 0
        SET_AY 0, 0x5A
        OUT16 AY_SELECT, FIRST_AY
        call read_ay
        EXPECT 0x5A
        jp end_check
