; Reading the SD card. Nothing here writes to it.

        include "lib/card.inc"

card_checks:
        GROUP 'SD card'

        CHECK 'the second slot is empty'
        OUT8 CARD_SELECT, SECOND_SLOT
        COMMAND 0, 0, 0, 0x95
        EXPECT 0xFF

        CHECK 'a card answers'
        call reset_card
        cp 0xFF
        jp z, skip_check
        EXPECT CARD_IDLE

        CHECK 'it starts, and says so in its OCR'
        call start_card
        COMMAND 58, 0, 0, 0xFD
        EXPECT 0
        in a, (CARD_DATA)
        and 0x80
        EXPECT 0x80
        REPT 3
        in a, (CARD_DATA)
        ENDM

        CHECK 'it gives its CSD, with 512-byte blocks or more'
        COMMAND 9, 0, 0, 0xAF
        ld hl, 16
        call read_block
        ld a, (SECTOR + 5)
        and 0x0F
        ld l, a
        EXPECT_NEAR 10, 1

        CHECK 'its first sector ends with 55 AA'
        call read_first_sector
        EXPECT_AT SECTOR + 510, 0x55
        EXPECT_AT SECTOR + 511, 0xAA
        OUT8 CARD_SELECT, CARD_OFF
        jp end_check
