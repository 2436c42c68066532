// Package ay is the General Instrument AY-3-8912 sound chip: three square
// waves, one noise source and one envelope, behind sixteen registers.
//
// The CPU's side is [Chip.Select], [Chip.Write] and [Chip.Read]. The sound side
// jumps from one change of the outputs to the next, so a silent chip costs
// nothing:
//
//	for {
//		chip.Advance(chip.UntilChange())
//		play(chip.Output())
//	}
//
// Time is counted in steps of [ClocksPerStep] cycles of the chip's clock, the
// shortest time in which anything inside it moves.
package ay

// ClocksPerStep is the number of cycles of the chip's clock in one step.
const ClocksPerStep = 8

// The registers. A tone period is a pair, low byte first, as is the envelope's.
const (
	RegTone           = 0 // 12 bits for each of A, B and C
	RegNoise          = 6
	RegEnable         = 7 // bits 2-0 tone off, 5-3 noise off, 7-6 port is an output
	RegVolume         = 8 // one for each of A, B and C
	RegEnvelopePeriod = 11
	RegEnvelopeShape  = 13
	RegPortA          = 14

	registerCount = 16
)

const (
	enablePortA = 0x40
	useEnvelope = 0x10 // in a volume register
	undriven    = 0xFF // what pins read as when only their pull-ups hold them
)

// registerBits has a one for each bit that the chip stores.
var registerBits = [registerCount]byte{
	0xFF, 0x0F, 0xFF, 0x0F, 0xFF, 0x0F, 0x1F, 0xFF,
	0x1F, 0x1F, 0x1F, 0xFF, 0xFF, 0x0F, 0xFF, 0xFF,
}

// State is all that a chip remembers. Every value of it is safe to run, and the
// zero value is a chip just after reset.
type State struct {
	Registers [registerCount]byte
	Selected  byte // above 15, the chip ignores reads and writes

	// Each count is the steps since its generator last moved.
	ToneCount     [3]uint32
	NoiseCount    uint32
	EnvelopeCount uint32

	ToneHigh         [3]bool
	Noise            uint32 // a 17-bit shift register; zero stands for its seed
	EnvelopePosition byte   // 0-15 on the first ramp, then 16-47 round and round
}

// Chip is one AY-3-8912. The zero value is ready to use.
type Chip struct {
	State
}

// Select latches the number of the register that Read and Write act on.
func (c *Chip) Select(register byte) {
	c.Selected = register
}

// Write stores v in the selected register. Advance the chip to the moment of
// the write first.
func (c *Chip) Write(v byte) {
	if c.Selected >= registerCount {
		return
	}
	c.Registers[c.Selected] = v & registerBits[c.Selected]
	if c.Selected == RegEnvelopeShape {
		c.EnvelopeCount, c.EnvelopePosition = 0, 0
	}
}

// Read returns the selected register. Nothing is wired to the I/O ports, so one
// that is set as an input reads as FF.
func (c *Chip) Read() byte {
	if c.Selected >= registerCount {
		return undriven
	}
	if c.Selected >= RegPortA && c.Registers[RegEnable]&(enablePortA<<(c.Selected-RegPortA)) == 0 {
		return undriven
	}
	return c.Registers[c.Selected]
}
