package ay

import (
	"math"
	"math/bits"
)

// Never is what [Chip.UntilChange] returns when only a write can change the outputs.
const Never = math.MaxInt64

// ultrasonic is the longest tone period that is given as its mean level: 27 kHz
// with the Spectrum's clock. Sample players leave such tones running, and their
// edges would cost much and add nothing that a listener can hear.
const ultrasonic = 4

// levels is the output for each volume. Matthew Westcott measured the voltages
// of a real chip and posted them to comp.sys.sinclair in December 2001; these
// are his figures as the Fuse project scales them, with volume 0 at zero.
var levels = [rampLength]uint16{
	0, 901, 1341, 1904, 2775, 4053, 5552, 8972,
	11084, 17345, 23115, 29487, 37380, 45041, 55585, 65535,
}

// Output returns the levels of channels A, B and C, linear from 0 to 65535.
// A tone with a period of 4 or less, too high to hear, gives its mean level.
func (c *Chip) Output() (out [3]uint16) {
	for channel := range out {
		volume := c.Registers[RegVolume+channel]
		if volume&useEnvelope != 0 {
			volume = c.envelopeVolume()
		}
		level := levels[volume&maxVolume]
		switch {
		case c.noiseOn(channel) && c.noise()&1 == 0:
			level = 0
		case !c.toneOn(channel):
		case c.tonePeriod(channel) <= ultrasonic:
			level /= 2
		case !c.ToneHigh[channel]:
			level = 0
		}
		out[channel] = level
	}
	return out
}

// UntilChange returns a number of steps, at least 1, before which Output stays
// as it is unless a register is written.
func (c *Chip) UntilChange() int64 {
	steps := int64(Never)
	for channel := range c.ToneCount {
		volume := c.Registers[RegVolume+channel]
		if volume&useEnvelope != 0 {
			if c.envelopeHolds() {
				volume = c.envelopeVolume()
			} else {
				steps = min(steps, remaining(c.EnvelopeCount, c.envelopePeriod()))
			}
		}
		if volume == 0 {
			continue
		}
		if period := c.tonePeriod(channel); c.toneOn(channel) && period > ultrasonic {
			steps = min(steps, remaining(c.ToneCount[channel], period))
		}
		if c.noiseOn(channel) {
			steps = min(steps, c.untilNoiseChange())
		}
	}
	return steps
}

// untilNoiseChange looks along the shift register for the next different bit.
func (c *Chip) untilNoiseChange() int64 {
	noise, period := c.noise(), c.noisePeriod()
	same := min(bits.TrailingZeros32(noise^noise>>1), noiseBits-1)
	return remaining(c.NoiseCount, period) + int64(same)*int64(period)
}

func (c *Chip) toneOn(channel int) bool {
	return c.Registers[RegEnable]&(0x01<<channel) == 0
}

func (c *Chip) noiseOn(channel int) bool {
	return c.Registers[RegEnable]&(0x08<<channel) == 0
}
