; Keys, joystick, mouse and the NMI button, worked by the host.

KEY_NEW         equ 0x01
KEY_EXTENDED    equ 0x02
KEY_RELEASED    equ 0x04

; Reads the half-rows whose bits in the high byte are low.
KEYS_ARE MACRO rows, keys
        ld a, rows
        in a, (ULA)
        and 0x1F
        EXPECT keys
        ENDM

SCANCODE_IS MACRO code, status
        GET_UNO KEY_STATUS
        EXPECT status
        in a, (c)
        and KEY_NEW
        EXPECT 0
        GET_UNO SCANCODE
        EXPECT code
        ENDM

input_checks:
        GROUP 'Input'

        CHECK 'at rest nothing is pressed'
        KEYS_ARE 0x00, 0x1F
        in a, (JOYSTICK)
        EXPECT 0
        IN16 MOUSE_BUTTONS
        EXPECT 0xFF

        CHECK 'each key shows in its own half-row'
        ASK 'hold Z, T and M'
        KEYS_ARE 0xFE, 0x1D
        KEYS_ARE 0xFB, 0x0F
        KEYS_ARE 0x7F, 0x1B
        KEYS_ARE 0x85, 0x1F
        CHECK 'half-rows read together are merged'
        KEYS_ARE 0x00, 0x09
        ASK 'release the keys'
        KEYS_ARE 0x00, 0x1F

        CHECK 'a scancode is new until its status is read'
        ASK 'press F1'
        SCANCODE_IS 0x05, KEY_NEW
        CHECK 'a release is marked'
        ASK 'release F1'
        SCANCODE_IS 0x05, KEY_NEW + KEY_RELEASED

        CHECK 'the joystick'
        ASK 'push up, left and fire'
        in a, (JOYSTICK)
        EXPECT 0x1A

        CHECK 'the mouse counts to the right and upwards'
        IN16 MOUSE_X
        push af
        IN16 MOUSE_Y
        push af
        ASK 'drag 5 right and 3 up with the left button'
        IN16 MOUSE_Y
        pop de
        sub d
        EXPECT 3
        IN16 MOUSE_X
        pop de
        sub d
        EXPECT 5
        CHECK 'the left button is bit 1'
        IN16 MOUSE_BUTTONS
        EXPECT 0xFD

        CHECK 'NMI goes to the ROM when its trap is off'
        call await_nmi
        EXPECT ROM0_MARK
        CHECK 'NMI goes to the divMMC when its trap is on'
        SET_UNO CONFIG, CONFIG_USUAL - NO_NMI_TRAP
        call await_nmi
        EXPECT DOS_MARK
        SET_UNO CONFIG, CONFIG_USUAL
        jp end_check

; Leaves in A the mark of the ROM that took the NMI, or 0 if none came.
await_nmi:
        SAY 'HOST press NMI'
        call end_line
        xor a
        ld de, 0
_wait:  dec e
        jr nz, _wait
        dec d
        jr nz, _wait
        ret
