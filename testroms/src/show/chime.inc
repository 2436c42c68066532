; A chord of six notes: three on the first AY, then three on the second.

CHIME_FRAMES equ 150

NOTE MACRO frame, chip, channel, period
        db frame, chip, channel
        dw period
        ENDM

chime:  NOTE 1, FIRST_AY, 0, 418        ; C4
        NOTE 11, FIRST_AY, 2, 332       ; E4
        NOTE 21, FIRST_AY, 1, 279       ; G4
        NOTE 51, SECOND_AY, 0, 221      ; B4
        NOTE 61, SECOND_AY, 2, 186      ; D5
        NOTE 71, SECOND_AY, 1, 140      ; G5
        db 0

; Plays the chime, keeping the picture up.
play_chime:
        IRP chip, FIRST_AY, SECOND_AY
        OUT16 AY_SELECT, chip
        SET_AY 7, 0x38                  ; tones, no noise
        SET_AY 8, 0
        SET_AY 9, 0
        SET_AY 10, 0
        SET_AY 12, 0x20                 ; an envelope of 1.2 s
        ENDM
        ld ix, chime
        xor a
_frame: inc a
        push af
        cp (ix + 0)
        call z, play_note
        call show_frame
        pop af
        cp CHIME_FRAMES
        jr c, _frame
        ret

play_note:
        OUT16 AY_SELECT, (ix + 1)
        ld d, (ix + 2)
        sla d
        ld e, (ix + 3)
        call write_ay
        inc d
        ld e, (ix + 4)
        call write_ay
        ld d, (ix + 2)
        set 3, d                        ; its volume follows the envelope
        ld e, 0x10
        call write_ay
        SET_AY 13, 0                    ; which dies away
        ld de, 5
        add ix, de
        ret
