; The Chloe's ports and registers, and what the three ROMs know of each other.

ULA             equ 0xFE
DOCK_SLOTS      equ 0xF4
TIMEX           equ 0xFF
MODE_STANDARD   equ 0x00
MODE_SECOND     equ 0x01
MODE_HI_COLOUR  equ 0x02
MODE_HI_RES     equ 0x3E        ; white on black
USE_EX          equ 0x80

PAGING          equ 0x7FFD
PAGING_ROM1     equ 0x10
PAGING_LOCK     equ 0x20

DIVMMC          equ 0xE3
CONMEM          equ 0x80
MAPRAM          equ 0x40
CARD_SELECT     equ 0xE7
CARD_DATA       equ 0xEB

PLUS_SELECT     equ 0xBF3B
PLUS_DATA       equ 0xFF3B
PLUS_MODE       equ 0x40

AY_SELECT       equ 0xFFFD
AY_WRITE        equ 0xBFFD
FIRST_AY        equ 0xFF
SECOND_AY       equ 0xFE
MIXER           equ 0xF7
MIXER_USUAL     equ 0x9F
DAC             equ 0xDF

JOYSTICK        equ 0x1F
MOUSE_BUTTONS   equ 0xFADF
MOUSE_X         equ 0xFBDF
MOUSE_Y         equ 0xFFDF

REPORT          equ 0xAB        ; no hardware decodes this; the host listens

UNO_SELECT      equ 0xFC3B
UNO_DATA        equ 0xFD3B

CONFIG          equ 0x00
DIVMMC_ON       equ 0x02
NO_NMI_TRAP     equ 0x04
NO_CONTENTION   equ 0x20
TIMING_48K      equ 0x00
TIMING_128K     equ 0x10
TIMING_PENTAGON equ 0x40
TIMING_NTSC     equ 0x50
CONFIG_BASE     equ DIVMMC_ON + NO_NMI_TRAP + NO_CONTENTION
CONFIG_USUAL    equ CONFIG_BASE + TIMING_NTSC

SCANCODE        equ 0x04
KEY_STATUS      equ 0x05
SPEED           equ 0x0B
MHZ_3           equ 0x00
MHZ_7           equ 0x40
MHZ_14          equ 0x80
MHZ_28          equ 0xC0
RASTER_LINE     equ 0x0C
RASTER_CONTROL  equ 0x0D
RASTER_ON       equ 0x02
FRAME_OFF       equ 0x04
DEVICES         equ 0x0E
MORE_DEVICES    equ 0x0F
SCRATCH         equ 0xFE

DMA_CONTROL     equ 0xA0
DMA_BURST       equ 0x01
DMA_TIMED       equ 0x02
DMA_LOOPING     equ 0x03
DMA_TO_PORT     equ 0x04
DMA_FROM_PORT   equ 0x08
DMA_PROBE_DEST  equ 0x10
DMA_SOURCE      equ 0xA1
DMA_DEST        equ 0xA2
DMA_PRESCALER   equ 0xA3
DMA_LENGTH      equ 0xA4
DMA_PROBE       equ 0xA5
DMA_STATUS      equ 0xA6

SCREEN          equ 0x4000
ATTRIBUTES      equ 0x5800
SECOND_HALF     equ 0x2000      ; from either of those to its twin

; Each ROM has its own mark at this address, so one read shows which is mapped.
WHICH_ROM       equ 0x0001
ROM0_MARK       equ 0x10
ROM1_MARK       equ 0x11
DOS_MARK        equ 0xD0

PROGRAM         equ 0x8000      ; HOME page 2, which is never contended
ROM0_READ_DOCK  equ 0x0100
ROM0_WRITE_DOCK equ 0x0110
ROM0_BOOT       equ 0x0200
DOS_RETURN      equ 0x1FF8      ; unmaps the divMMC and returns
DOS_JUMP        equ 0x1FF9      ; unmaps it and jumps to HL
UNMAP_SITE      equ 0x1FFC

; The two sides of a trap address differ in opcode and in operand, so the
; register that changes shows where each was fetched from:
;   A = this mark   no trap
;   A = DOS_MARK    mapped after the opcode fetch
;   B = DOS_MARK    mapped before it
ROM_SITE MACRO mark
        ld a, mark
        ret
        ENDM

DOS_SITE MACRO
        ld b, DOS_MARK
        jp DOS_RETURN
        ENDM

; Each maps the slots in A for one access to (HL), with the byte in E. They use
; no stack meanwhile, but cannot reach the slot that they themselves are in.
READ_DOCK MACRO
        out (DOCK_SLOTS), a
        ld e, (hl)
        xor a
        out (DOCK_SLOTS), a
        ret
        ENDM

WRITE_DOCK MACRO
        out (DOCK_SLOTS), a
        ld (hl), e
        xor a
        out (DOCK_SLOTS), a
        ret
        ENDM

OUT16 MACRO port, value
        ld bc, port
        ld a, value
        out (c), a
        ENDM

IN16 MACRO port
        ld bc, port
        in a, (c)
        ENDM

OUT8 MACRO port, value
        ld a, value
        out (port), a
        ENDM
