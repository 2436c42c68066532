package z80core

// ticks is the clock of the opcode switch, which runs in bursts. It holds two
// counters, so that one addition advances both: above fetchBits the T-states
// past the burst's end, negative until then, and below them the burst's M1 cycles.
type ticks int64

const (
	fetchLength  = 4 // T-states in an M1 cycle
	accessLength = 3 // T-states in a memory read or write

	fetchBits = 24
	fetchMask = 1<<fetchBits - 1
	maxBurst  = fetchMask // T-states; too few for the M1 count to overflow

	oneFetch    ticks = 1
	tState      ticks = 1 << fetchBits
	opcodeFetch       = fetchLength*tState + oneFetch
)

func (k ticks) fetches() uint32 { return uint32(k) & fetchMask }

// time is the T-state that clock stands at.
func (c *CPU) time(clock ticks) int64 { return c.burstEnd + int64(clock>>fetchBits) }

// moved is clock set to T-state t. It allows for Shorten having moved the burst's end.
func (c *CPU) moved(clock ticks, t int64) ticks {
	return ticks(t-c.burstEnd)<<fetchBits | clock&fetchMask
}

// waited is clock after the wait states of a contended cycle that would start then.
func (c *CPU) waited(clock ticks) ticks {
	if at := uint64(c.time(clock) - c.Waits.Origin); at < uint64(len(c.Waits.Delays)) {
		return clock + ticks(c.Waits.Delays[at])*tState
	}
	return clock
}

// waitedTwice is clock after both bytes of a word in contended memory.
func (c *CPU) waitedTwice(clock ticks) ticks {
	return c.moved(clock, c.Waits.After(c.Waits.After(c.time(clock))+accessLength)+accessLength)
}

// expire ends the burst after this instruction, so that Run looks at interrupts.
func (c *CPU) expire(clock ticks) ticks {
	c.burstEnd = c.time(clock)
	return clock & fetchMask
}

// q is the Q register after so many M1 cycles of this burst. Instructions that
// compute flags note their M1 count, which spares all others from clearing Q.
func (c *CPU) q(fetches uint32) uint8 {
	switch fetches {
	case 0:
		return c.Q
	case c.flagsSetAt & fetchMask:
		return c.F
	}
	return 0
}
