; A small driver for an SD card on the divMMC's SPI port.

CARD_ON         equ 0xF6
SECOND_SLOT     equ 0xF5
CARD_OFF        equ 0xFF
CARD_IDLE       equ 0x01        ; the reply of a card that has not been started
DATA_TOKEN      equ 0xFE
SECTOR          equ 0xC000      ; where read_block puts its data

; Sends a command, and gets the first byte of its reply into A; FF if none came.
COMMAND MACRO number, upper, lower, crc
        call send_command
        db 0x40 + number, HIGH upper, LOW upper, HIGH lower, LOW lower, crc
        ENDM

send_command:
        pop hl
        in a, (CARD_DATA)
        ld bc, 6 * 256 + CARD_DATA
        otir
        push hl
; Gets the first byte that is not FF into A, or gives up with FF.
await_byte:
        ld de, 4000
_poll:  in a, (CARD_DATA)
        cp 0xFF
        ret nz
        dec de
        ld a, d
        or e
        jr nz, _poll
        dec a
        ret

; Selects the card and resets it. Leaves its reply in A.
reset_card:
        OUT8 CARD_SELECT, CARD_OFF
        ld b, 10
_clock: in a, (CARD_DATA)
        djnz _clock
        OUT8 CARD_SELECT, CARD_ON
        COMMAND 0, 0, 0, 0x95
        ret

; Takes a card that has been reset through to the ready state, checking each reply.
start_card:
        COMMAND 8, 0, 0x01AA, 0x87
        EXPECT CARD_IDLE
        IRP echo, 0x00, 0x00, 0x01, 0xAA
        in a, (CARD_DATA)
        EXPECT echo
        ENDM
        ld b, 0
_again: push bc
        COMMAND 55, 0, 0, 0x65
        COMMAND 41, 0x4000, 0, 0x77
        pop bc
        or a
        ret z
        djnz _again
        EXPECT 0
        ret

; Reads a block of HL bytes to SECTOR, after a command whose reply is in A.
read_block:
        EXPECT 0
        call await_byte
        EXPECT DATA_TOKEN
        ld de, SECTOR
        inc hl                          ; and the CRC
        inc hl
_byte:  in a, (CARD_DATA)
        ld (de), a
        inc de
        dec hl
        ld a, h
        or l
        jr nz, _byte
        ret

read_first_sector:
        COMMAND 17, 0, 0, 0x55
        ld hl, 512
        jr read_block
