; The start of every program: it sets up a stack and interrupts, and jumps to main.
; A program ends with END_PROGRAM.

        include "lib/chloe.inc"

STACK           equ 0xBD00
ON_INTERRUPT    equ 0xBDBD
VECTORS         equ 0xBE00

        org PROGRAM
        ld c, ROM1_MARK
        jp start

        org PROGRAM + 8                 ; a trap address, while this is seen as ROM 1
        ROM_SITE ROM1_MARK

boot_mark: db 0                         ; A after the trap at address 0

start:  ld (boot_mark), a
        ld sp, STACK
        ld hl, VECTORS
        ld bc, 257
        ld a, HIGH ON_INTERRUPT
        call fill
        ld a, HIGH VECTORS
        ld i, a
        im 2
        ld hl, 0xC9F1                   ; pop af, ret: an interrupt ends the routine that waits for it
        ld (ON_INTERRUPT), hl
        jp main

END_PROGRAM MACRO
        IF $ > STACK - 256
        .ERROR The program runs into its stack
        ENDIF
        ENDM

; Sets BC bytes from HL to A. BC is at least 2.
fill:   ld (hl), a
        ld d, h
        ld e, l
        inc de
        dec bc
        ldir
        ret

        include "lib/hardware.inc"
        include "lib/report.inc"
