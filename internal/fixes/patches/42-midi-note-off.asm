; PLAY ends the MIDI notes that it starts, and sends nothing unless it plays to MIDI.
;
; A note starts with its octave added and ends without, so the synthesizer holds it
; for ever. Only the start looks at which device was asked for.

PlayDevice	equ 5BF6h	; 1 for MIDI
; A channel's record is at IX.
channelNote	equ 0
channelMidi	equ 1		; negative for none
channelOctave	equ 3
channelFlags	equ 10
bitOctaveUp	equ 1

	replace 584Ch, 584Fh
	call MidiChannel
	replace 5856h, 5859h
	call MidiPitch

	spare
MidiChannel:
	ld a,(PlayDevice)
	dec a
	ld a,0FFh
	ret nz
	and (ix+channelMidi)
	ret

	spare
MidiPitch:
	ld a,(ix+channelNote)
	dec a
	bit bitOctaveUp,(ix+channelFlags)
	ld b,12
	jr z,_octave
	add a,b
_octave:
	add a,(ix+channelOctave)
	djnz _octave
	and 7Fh			; a rest has no pitch, and must not pass for a command
	ret
