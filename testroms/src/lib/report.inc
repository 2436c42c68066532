; Named checks, and the lines that report them (see report.go).
;
;       GROUP 'Name'
;       CHECK 'what must hold'
;       ...
;       EXPECT 3                ; any number of these; the first to fail is reported
;       CHECK 'the next thing'
;       ...
;       jp end_check

PASSED  equ 0                   ; the outcomes, from best to worst
SKIPPED equ 1
FAILED  equ 2

GROUP MACRO name
        call begin_group
        db name, 0
        ENDM

CHECK MACRO name
        call begin_check
        db name, 0
        ENDM

SAY MACRO text
        call say_inline
        db text, 0
        ENDM

; A must be this. Keeps every register.
EXPECT MACRO value
        push de
        ld e, value
        call expect_e
        pop de
        ENDM

EXPECT_AT MACRO address, value
        ld a, (address)
        EXPECT value
        ENDM

; HL must be within slack of value.
EXPECT_NEAR MACRO value, slack
        ld de, value
        ld bc, slack
        call expect_near
        ENDM

group_name:     dw 0
group_outcome:  db PASSED
check_name:     dw 0            ; 0 between checks
outcome:        db PASSED
got:            dw 0
wanted:         dw 0
totals:         db 0, 0, 0      ; for each outcome

begin_group:
        pop hl
        ld (group_name), hl
        xor a
        ld (group_outcome), a
        jr resume_after_text

begin_check:
        call end_check
        pop hl
        ld (check_name), hl
resume_after_text:
        ld a, (hl)
        inc hl
        or a
        jr nz, resume_after_text
        jp (hl)

; A must equal E. Keeps every register.
expect_e:
        cp e
        ret z
        push af
        push de
        push hl
        ld l, a
        ld h, 0
        ld d, h
        call fail
        pop hl
        pop de
        pop af
        ret

; HL must be within BC of DE.
expect_near:
        push hl
        add hl, bc
        or a
        sbc hl, de                      ; now 0 to twice BC, if it is
        sla c
        rl b
        scf
        sbc hl, bc
        pop hl
        ret c
; Fails the check, which got HL and wanted DE.
fail:   ld a, (outcome)
        cp FAILED
        ret z
        ld (got), hl
        ld (wanted), de
        ld a, FAILED
        ld (outcome), a
        ret

skip_check:
        ld a, SKIPPED
        ld (outcome), a
; Reports the check in progress, if there is one.
end_check:
        ld hl, (check_name)
        ld a, h
        or l
        ret z
        call count_outcome
        call say_outcome
        ld hl, 0
        ld (check_name), hl
        xor a
        ld (outcome), a
        ret

count_outcome:
        ld a, (outcome)
        ld e, a
        ld d, 0
        ld hl, totals
        add hl, de
        inc (hl)
        ld hl, group_outcome
        cp (hl)
        ret c
        ld (hl), a
        ret

say_outcome:
        ld a, (outcome)
        ld hl, _pass
        cp SKIPPED
        jr c, _say
        ld hl, _skip
        jr z, _say
        ld hl, _fail
_say:   call say
        ld hl, (group_name)
        call say
        SAY ': '
        ld hl, (check_name)
        call say
        ld a, (outcome)
        cp FAILED
        jr nz, end_line
        SAY ': got '
        ld hl, (got)
        call say_word
        SAY ', want '
        ld hl, (wanted)
        call say_word
        jr end_line
_pass:  db 'PASS ', 0
_skip:  db 'SKIP ', 0
_fail:  db 'FAIL ', 0

say_done:
        SAY 'DONE'
end_line:
        OUT8 REPORT, 10
        ret

say_inline:
        pop hl
        call say
        jp (hl)

; Reports the text at HL, and leaves HL after its closing 0.
say:    ld a, (hl)
        inc hl
        or a
        ret z
        out (REPORT), a
        jr say

say_word:
        ld a, h
        call _byte
        ld a, l
_byte:  push af
        REPT 4
        rrca
        ENDM
        call _digit
        pop af
_digit: and 0x0F
        cp 10
        jr c, _out
        add a, 'A' - '0' - 10
_out:   add a, '0'
        out (REPORT), a
        ret
