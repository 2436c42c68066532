; Probes of contention, the floating bus, the interrupt, paging and port decoding.
;
; The program knows no model and expects no result. It runs each probe at many
; places in the frame, adds the registers to a checksum each time, and often
; passes `checkpoint`, where the test notes the clock and the registers. At the
; end all of RAM goes into the checksum. IY is the address of the probe under way.
;
; All of it, with its stack, keeps to 8000-9EFF, which is never contended. The
; test fills the rest of memory with noise.

PORT_LIST       equ 0x9000      ; put there by the test; ends with port 0
VECTORS         equ 0x9C00
HANDLER         equ 0x9D9D
STACK           equ 0x9F00
SLOW_CODE       equ 0x6000
SLOW_DATA       equ 0x7000
SPARE           equ 0x1F00      ; an offset in each 8K that is free whatever is paged in

ROUNDS          equ 400         ; more than a frame of the shortest probe

        org 0x8000
        jp start
checkpoint:                     ; 8003
        ret
finished:                       ; 8004
        jr finished
lock_bit:                       ; 8006, set by the test
        db 0

OUT16   macro port
        ld bc, port
        out (c), a
        endm

; Runs the code from here to `last`, which must not depend on its address, in
; uncontended and then in contended memory.
BOTH    macro last
        ld hl, last
        call in_both
        endm

; Runs the code from here to `last` in place, `count` times.
REPEAT  macro count, last
        ld hl, last
        ld bc, count
        call in_place
        endm

start:  di
        ld sp, STACK
        ld hl, VECTORS
        ld de, VECTORS + 1
        ld bc, 256
        ld (hl), HANDLER / 256
        ldir
        ld hl, plain_handler
        call set_handler
        ld a, VECTORS / 256
        ld i, a
        im 2
        ei

; Memory cycles, and internal cycles with each register on the address bus.

        BOTH after_read
        ld a, (hl)
        ret
after_read:
        BOTH after_write
        ld (de), a
        ld (SLOW_DATA + 0x0FFF), hl     ; across the edge, and over the first jump, which is spent
        ret
after_write:
        BOTH after_indexed
        inc (ix + 5)
        ld (ix + 6), 0x55
        set 3, (ix + 7)
        rld
        ret
after_indexed:
        BOTH after_jumps
        ld b, 2
        djnz $
        rra
        jr c, $ + 3
        inc c
        ret
after_jumps:
        BOTH after_stack
        ld (saved_sp), sp
        ld sp, SLOW_DATA + 0x800
        push bc
        ex (sp), ix
        call just_return
        pop de
        ld sp, (saved_sp)
        ret
after_stack:
        BOTH after_blocks
        ld bc, 2
        ldir
        ld c, 2
        cpdr
        ret
after_blocks:
        BOTH after_refresh
        di
        ld a, SLOW_DATA / 256
        ld i, a
        add hl, de
        inc bc
        ld a, VECTORS / 256
        ld i, a
        ei
        ret
after_refresh:

; Port cycles: the video chip's port or not, with a contended high byte or not.
; The odd ports show the floating bus.

        BOTH after_fe
        and 0x1F
        out (0xFE), a
        in a, (0xFE)
        ld bc, 0x40FE
        in d, (c)
        ret
after_fe:
        BOTH after_floating
        ld bc, 0x80E3
        in d, (c)
        ld b, 0x40
        in e, (c)
        ret
after_floating:
        BOTH after_block_ports
        ld bc, 0x41E3
        ini
        outi
        outd
        ret
after_block_ports:

; The interrupt. A handler is entered again if the pulse outlasts its second instruction.

        ld hl, handler_30
        call set_handler
        REPEAT 16, after_short_pulse
        halt
        ret
after_short_pulse:
        ld hl, handler_34
        call set_handler
        REPEAT 16, after_long_pulse
        halt
        ret
after_long_pulse:
        ld hl, plain_handler
        call set_handler
        ld hl, 0xC976           ; halt, ret
        ld (SLOW_CODE), hl
        REPEAT 8, after_slow_halt
        jp SLOW_CODE
after_slow_halt:

; Paging. Models that lack a port take the writes as they will.

        REPEAT 2 * ROUNDS, after_128
        and 0x1F
        OUT16 0x7FFD
        call random
        and 0x04
        OUT16 0x1FFD
        jp touch_all
after_128:
        REPEAT 2 * ROUNDS, after_timex
        and 0xCF
        out (0xF4), a
        call random
        and 0xC7
        out (0xFF), a
        call random
        and 0x0F
        OUT16 0x7FFD
        jp touch_all
after_timex:
        xor a
        out (0xF4), a
        out (0xFF), a

        di                      ; three of the +3's all-RAM modes have bank 6 here
        ld a, 6
        OUT16 0x7FFD
        ld hl, 0x8000
        ld de, 0xC000
        ld bc, PORT_LIST - 0x8000
        ldir
        REPEAT ROUNDS, after_all_ram
        and 0x06
        inc a
        OUT16 0x1FFD
        ld hl, (0x0000 + SPARE)
        ld de, (0x4000 + SPARE)
        ld ix, (0xC000 + SPARE)
        xor a
        out (c), a
        ret
after_all_ram:

; Decoding: write to each port of the list and see what changed; then read each.

        ld a, 8                 ; Fuse has taken register numbers above 15, which an AY ignores
clear_ay:
        dec a
        OUT16 0xFFFD
        OUT16 0xBFFD
        jr nz, clear_ay
        ld iy, write_ports
        ld ix, PORT_LIST
write_ports:
        call next_port
        jr z, wrote_ports
        call random
        and 0x06
        out (c), a
        push bc
        call touch_all
        ld bc, 0xFFFD
        in a, (c)
        pop bc
        call note
        jr write_ports
wrote_ports:
        xor a
        out (0xF4), a

        ld iy, read_ports
        ld ix, PORT_LIST
read_ports:
        call next_port
        jr z, lock
        in a, (c)
        call note
        jr read_ports

; The paging lock. On a 128K, the reads have already set it.

lock:   ld a, (lock_bit)
        OUT16 0x7FFD
        REPEAT 8, after_lock
        and 0x17
        OUT16 0x7FFD
        and 0x04
        OUT16 0x1FFD
        jp touch_all
after_lock:

show_memory:
        ld iy, show_memory
        ld hl, 0x4000
show_next:
        ld sp, hl
        pop af
        pop bc
        pop de
        pop ix
        ld hl, 0
        add hl, sp
        ld sp, STACK
        call note
        ld a, h
        or l
        jr nz, show_next
        call checkpoint
        jp finished

; Adds the registers to the checksum in HL' and DE'. Only every 16th call passes
; the checkpoint, because Fuse redraws its whole screen at each.
note:   push af
        push ix
        push hl
        push de
        push bc
        push af
        exx
        ld a, 5
note_next:
        pop bc
        add hl, bc
        ex de, hl
        adc hl, de
        ex de, hl
        dec a
        jr nz, note_next
        exx
        ld a, (notes)
        add a, 256 / 16
        ld (notes), a
        jr c, note_aloud
        pop af
        ret
note_aloud:
        pop af
        jp checkpoint

; Reads and changes a byte in each 8K. E gets their sum, and D the floating bus.
touch_all:
        ld hl, SPARE
        ld de, 0
touch_next:
        ld a, (hl)
        inc (hl)
        add a, e
        rlca
        ld e, a
        ld a, h
        add a, 0x20
        ld h, a
        jr nc, touch_next
        ld bc, 0x80E3
        in d, (c)
        ret

; Gives the next port in BC, or sets Z.
next_port:
        ld c, (ix + 0)
        ld b, (ix + 1)
        inc ix
        inc ix
        ld a, b
        or c
        ret

in_both:
        pop iy
        push hl
        push iy
        pop de
        or a
        sbc hl, de
        ld b, h
        ld c, l
        ex de, hl
        ld de, SLOW_CODE
        ldir
        push iy
        pop hl
        ld bc, ROUNDS
        call run_rounds
        ld hl, SLOW_CODE
        ld bc, ROUNDS
        jr run_rounds

in_place:
        ex (sp), hl
        push hl
        pop iy

; Calls HL, BC times, with a random byte in A, and HL, DE and IX in contended memory.
run_rounds:
        ld (probe + 1), hl
round:  push bc
        call random
        rra                     ; a random wait, so that every phase comes up
        jr c, $ + 2
        rra
        jr c, $ + 2
        rra
        jr c, $ + 2
        rra
        jr c, $ + 2
        call random
        ld h, SLOW_DATA / 256 + 1
        ld l, a
        ld d, SLOW_DATA / 256 + 3
        ld e, a
        ld ix, SLOW_DATA
probe:  call 0
        call note
        pop bc
        dec bc
        ld a, b
        or c
        jr nz, round
just_return:
        ret

; A 16-bit linear congruential generator; its high byte goes to A.
random: push hl
        push de
        ld hl, (seed)
        ld d, l
        ld e, 0
        add hl, de
        ld de, (seed)
        add hl, de
        add hl, de
        add hl, de
        add hl, de
        inc hl
        ld (seed), hl
        ld a, h
        pop de
        pop hl
        ret

; Copies the 8 bytes at HL to where the interrupt goes.
set_handler:
        ld de, HANDLER
        ld bc, 8
        ldir
        ret

plain_handler:
        ei
        ret

handler_30:                     ; open to an interrupt 30 to 33 T-states into the pulse
        ei
        ld c, 0
        inc e
        ret

handler_34:                     ; 34 to 37
        ei
        add hl, hl
        inc e
        ret

seed:           dw 1
notes:          db 0
saved_sp:       dw 0
