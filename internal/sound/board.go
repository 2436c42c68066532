// Package sound turns what a machine does to its AY chips, speaker and DAC into
// 48 kHz stereo samples, and decodes the MIDI that it sends from an AY port.
//
// Nothing runs sample by sample. Each change of a source's level adds one
// band-limited step to a buffer at its exact time, and [Board.Flush] sums the
// buffer. All arithmetic is in integers, so every host gives the same samples.
//
// Times are machine ticks, eight to a T-state of the base clock.
package sound

import "se280/ay"

// SampleRate is the number of stereo samples in a second.
const SampleRate = 48000

const (
	maxChips     = 2
	ticksPerStep = 16 * ay.ClocksPerStep

	selectFirstChip  = 0xFF
	selectSecondChip = 0xFE

	// maxGapSeconds bounds the sound that one call can make. A clock that jumps
	// further, or goes back by a second, has been replaced, and starts afresh.
	maxGapSeconds = 10
)

// Config says what sound hardware a model has.
type Config struct {
	TicksPerSecond int64
	Chips          int  // 0, 1 or 2
	Mixer          bool // the ZX-Uno's stereo mixer; otherwise mono
}

// State is all that a Board remembers. Every value of it is safe to run.
type State struct {
	Chips      [maxChips]ay.Chip
	ChipSteps  [maxChips]int64 // the step of the clock that each chip has reached
	SecondChip bool            // the AY ports lead to the second chip

	Speaker, Mic, Tape bool
	DAC, Mixer         byte

	MIDI Receiver

	Listening bool
	Levels    [maxChips + 1]Stereo // as last sent to Buffer: each chip, then speaker and DAC
	Buffer    Buffer
}

// Board is the sound hardware of one machine.
type Board struct {
	State

	// OnMIDI, if set, gets each byte sent on bit 2 of AY register 14, whether or
	// not anyone listens. It is called by the next write there, or by Flush.
	OnMIDI func(now int64, b byte)

	config Config
	share  int32   // the output for one AY channel at full volume
	spill  []int16 // samples that Buffer had no room to keep until Flush
}

// New returns a board at tick 0, just reset, with nobody listening.
func New(config Config) *Board {
	b := &Board{config: config, share: fullScale / int32(3*config.Chips+speakerShares+dacShares)}
	b.Reset(0)
	return b
}

// Reset silences every source and restores the mixer's first setting.
func (b *Board) Reset(now int64) {
	now = b.catchUp(now)
	b.Chips, b.SecondChip = [maxChips]ay.Chip{}, false
	if b.config.Mixer {
		// The ZX-Uno's chips start with every channel off; a real one with all on.
		for i := range b.Chips {
			b.Chips[i].Registers[ay.RegEnable] = 0xFF
		}
	}
	b.Speaker, b.Mic, b.DAC, b.Mixer = false, false, 0, mixerAtReset
	b.MIDI = Receiver{}
	b.emitAll(now)
}

// SelectRegister is a write to port FFFD. With two chips, FF and FE pick one.
func (b *Board) SelectRegister(v byte) {
	b.Chips[b.chip()].Select(v)
	if b.config.Chips == maxChips && (v == selectFirstChip || v == selectSecondChip) {
		// The switch happens during the write, so both chips latch the value.
		b.SecondChip = v == selectSecondChip
		b.Chips[b.chip()].Select(v)
	}
}

// WriteRegister is a write to port BFFD.
func (b *Board) WriteRegister(now int64, v byte) {
	if b.config.Chips == 0 {
		return
	}
	i := b.chip()
	if b.Chips[i].Selected == ay.RegPortA {
		b.receiveMIDI(now)
		b.MIDI.set(now, v&midiPin != 0)
	}
	now = b.makeRoom(now)
	b.runChip(i, now)
	b.Chips[i].Write(v)
	b.emit(i, now)
}

// ReadRegister is a read of port FFFD.
func (b *Board) ReadRegister() byte {
	if b.config.Chips == 0 {
		return 0xFF
	}
	return b.Chips[b.chip()].Read()
}

// Registers shows chip 0 or 1 to debuggers and snapshots.
func (b *Board) Registers(chip int) (regs [16]byte, selected byte) {
	return b.Chips[chip].Registers, b.Chips[chip].Selected
}

// SetSpeaker takes bits 4 and 3 of a write to port FE.
func (b *Board) SetSpeaker(now int64, speaker, mic bool) {
	if speaker != b.Speaker || mic != b.Mic {
		b.Speaker, b.Mic = speaker, mic
		b.emitDirect(now)
	}
}

// SetTapeLevel takes the signal at the tape input.
func (b *Board) SetTapeLevel(now int64, high bool) {
	b.Tape = high
	b.emitDirect(now)
}

// SetDAC takes an unsigned 8-bit sample.
func (b *Board) SetDAC(now int64, v byte) {
	b.DAC = v
	b.emitDirect(now)
}

// SetMixer is a write to port F7.
func (b *Board) SetMixer(now int64, v byte) {
	now = b.catchUp(now)
	b.Mixer = v
	b.emitAll(now)
}

// MixerSetting is a read of port F7.
func (b *Board) MixerSetting() byte {
	return b.Mixer
}

// SetListening starts or stops the making of samples. Stopping drops those that
// have not been flushed.
func (b *Board) SetListening(now int64, on bool) {
	if on != b.Listening {
		b.restart(now)
		b.Listening = on
	}
}

// Flush appends the samples up to now to dst, left then right.
func (b *Board) Flush(now int64, dst []int16) []int16 {
	b.receiveMIDI(now)
	if !b.Listening {
		return dst
	}
	now = b.catchUp(now)
	dst = append(dst, b.spill...)
	b.spill = b.spill[:0]
	return b.Buffer.drain(now, b.config.TicksPerSecond, dst)
}

func (b *Board) chip() int {
	if b.SecondChip && b.config.Chips == maxChips {
		return 1
	}
	return 0
}
