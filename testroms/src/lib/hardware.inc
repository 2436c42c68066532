; Access to the ZX-Uno's registers, the palette and the AYs; waiting and timing.

SET_UNO MACRO register, value
        ld de, 256 * (register) + (value)
        call write_uno
        ENDM

GET_UNO MACRO register
        ld d, register
        call read_uno
        ENDM

SET_PLUS MACRO register, value
        ld de, 256 * (register) + (value)
        call write_plus
        ENDM

SET_AY MACRO register, value
        ld de, 256 * (register) + (value)
        call write_ay
        ENDM

; Each write_ puts E in register D, and each read_ gets register D into A.
; They leave BC holding the data port, and keep DE and HL.
write_uno:
        ld bc, UNO_SELECT
        out (c), d
        inc b
        out (c), e
        ret

read_uno:
        ld bc, UNO_SELECT
        out (c), d
        inc b
        in a, (c)
        ret

write_plus:
        ld bc, PLUS_SELECT
        out (c), d
        ld b, HIGH PLUS_DATA
        out (c), e
        ret

read_plus:
        ld bc, PLUS_SELECT
        out (c), d
        ld b, HIGH PLUS_DATA
        in a, (c)
        ret

write_ay:
        ld bc, AY_SELECT
        out (c), d
        ld b, HIGH AY_WRITE
        out (c), e
        ret

read_ay:
        ld bc, AY_SELECT
        out (c), d
        in a, (c)
        ret

; Sets the machine as the firmware does, 28 MHz and NTSC, but with the frame
; interrupt. Every group of checks starts from here and comes back here.
usual_setup:
        SET_UNO SPEED, MHZ_28
        SET_UNO DEVICES, 0x68
        SET_UNO MORE_DEVICES, 0x04
        SET_UNO RASTER_CONTROL, 0
        ld e, CONFIG_USUAL
; Writes E to CONFIG, and waits for the next frame, when a new timing takes hold.
set_config:
        ld d, CONFIG
        call write_uno
        call wait_interrupt
        jp wait_interrupt

; Waits for the next interrupt, and keeps HL. Called straight after another wait,
; it leaves the time between the two in DE, in units of 32 CPU clocks. DE is 0
; if no interrupt came.
wait_interrupt:
        ld b, 32                        ; outlast the pulse that ended the last wait
_pause: djnz _pause
        ld de, 16                       ; that pause, the interrupt and the calls
        call _count
        di
        ret
_count: ei
_again: inc de                          ; 32 clocks a turn
        inc bc
        ld a, d
        or e
        jr nz, _again
        ret

; Leaves the length of a frame in HL, in units of 32 CPU clocks.
time_frame:
        call wait_interrupt
        call wait_interrupt
        ex de, hl
        ret

; Waits for the raster interrupt that comes just before line E.
wait_line:
        ld d, RASTER_LINE
        call write_uno
        jr wait_interrupt
