package ay

const (
	noiseBits   = 17
	noiseTap    = 3 // bit 0 XOR this bit enters at the top
	noiseLength = 1<<noiseBits - 1
	noiseSeed   = 1

	rampLength = 16
	maxVolume  = rampLength - 1
)

// The bits of the envelope shape.
const (
	shapeHold = 1 << iota
	shapeAlternate
	shapeAttack
	shapeContinue
)

// Advance runs the chip for a number of steps. Its cost is bounded, however
// many there are.
func (c *Chip) Advance(steps int64) {
	if steps <= 0 {
		return
	}
	for channel := range c.ToneCount {
		if run(&c.ToneCount[channel], c.tonePeriod(channel), steps)%2 == 1 {
			c.ToneHigh[channel] = !c.ToneHigh[channel]
		}
	}
	if shifts := run(&c.NoiseCount, c.noisePeriod(), steps); shifts > 0 {
		c.shiftNoise(shifts)
	}
	if moves := run(&c.EnvelopeCount, c.envelopePeriod(), steps); moves > 0 {
		position := uint64(c.EnvelopePosition) + moves
		if position >= rampLength {
			position = rampLength + (position-rampLength)%(2*rampLength)
		}
		c.EnvelopePosition = byte(position)
	}
}

// run adds steps to a counter and returns how many times it reached its period.
func run(count *uint32, period uint32, steps int64) uint64 {
	first := remaining(*count, period)
	if steps < first {
		*count += uint32(steps)
		return 0
	}
	rest := uint64(steps - first)
	if rest < uint64(period) {
		*count = uint32(rest)
		return 1
	}
	*count = uint32(rest % uint64(period))
	return 1 + rest/uint64(period)
}

// remaining is the steps until a counter reaches its period. The chip counts
// up, so a period set below the count takes effect on the next step.
func remaining(count, period uint32) int64 {
	return max(int64(period)-int64(count), 1)
}

// The periods are in steps. Zero in a register acts as one.

func (c *Chip) tonePeriod(channel int) uint32 {
	return max(c.pair(RegTone+2*channel), 1)
}

func (c *Chip) noisePeriod() uint32 {
	return 2 * max(uint32(c.Registers[RegNoise]), 1)
}

func (c *Chip) envelopePeriod() uint32 {
	return 2 * max(c.pair(RegEnvelopePeriod), 1)
}

func (c *Chip) pair(register int) uint32 {
	return uint32(c.Registers[register]) | uint32(c.Registers[register+1])<<8
}

func (c *Chip) noise() uint32 {
	if bits := c.Noise & noiseLength; bits != 0 {
		return bits
	}
	return noiseSeed
}

// shiftNoise works out many new bits at once: as many as can enter before the
// first of them reaches the tap.
func (c *Chip) shiftNoise(shifts uint64) {
	bits := c.noise()
	for shifts %= noiseLength; shifts > 0; {
		n := min(shifts, noiseBits-noiseTap)
		bits = (bits>>n | (bits^bits>>noiseTap)<<(noiseBits-n)) & noiseLength
		shifts -= n
	}
	c.Noise = bits
}

// envelopeHolds reports whether the envelope has stopped for good.
func (c *Chip) envelopeHolds() bool {
	shape := c.Registers[RegEnvelopeShape]
	return c.EnvelopePosition >= rampLength && shape&(shapeContinue|shapeHold) != shapeContinue
}

func (c *Chip) envelopeVolume() byte {
	shape := c.Registers[RegEnvelopeShape]
	rising, alternates := shape&shapeAttack != 0, shape&shapeAlternate != 0
	if c.envelopeHolds() {
		if shape&shapeContinue != 0 && rising != alternates {
			return maxVolume
		}
		return 0
	}
	ramp, along := c.EnvelopePosition/rampLength, c.EnvelopePosition%rampLength
	if rising != (alternates && ramp%2 == 1) {
		return along
	}
	return maxVolume - along
}
