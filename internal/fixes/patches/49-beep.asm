; BEEP and the error bell can be heard.
;
; The tone's period goes to its high register, which keeps only four bits of it: zero.

WriteSoundRegister equ 2022h	; A to register L
mixerRegister	equ 7
onlyToneC	equ 0FBh

	replace 2001h, 2005h
	call SetLowPeriod

	spare
SetLowPeriod:
	dec l
	call WriteSoundRegister
	ld l,mixerRegister
	ld a,onlyToneC
	ret
