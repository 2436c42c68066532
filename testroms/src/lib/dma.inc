; Setting up the DMA.

; Sets the registers for a transfer, and leaves the DMA off.
DMA_PLAN MACRO source, dest, prescaler, length, probe
        call plan_dma
        dw source, dest, prescaler, length, probe
        ENDM

plan_dma:
        SET_UNO DMA_CONTROL, 0
        pop hl
        ld d, DMA_SOURCE
_next:  ld e, (hl)
        inc hl
        call write_uno
        ld e, (hl)
        inc hl
        out (c), e
        inc d
        ld a, d
        cp DMA_STATUS
        jr c, _next
        call read_uno                   ; forget any earlier probe
        jp (hl)
