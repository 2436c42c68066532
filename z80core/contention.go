package z80core

// Waits tells how long a video chip keeps the CPU from the memory that they share.
type Waits struct {
	// A cycle that would start at T-state t starts Delays[t-Origin] later. Outside the table there is no delay.
	Origin int64
	Delays []uint8
	// Internal cycles wait too, while they leave a contended address on the bus.
	Internal bool
}

// After returns when a contended cycle that would start at t does start.
func (w *Waits) After(t int64) int64 {
	if at := uint64(t - w.Origin); at < uint64(len(w.Delays)) {
		return t + int64(w.Delays[at])
	}
	return t
}

// AfterInternal returns when internal cycles on a contended address end, if they would start at t.
func (w *Waits) AfterInternal(cycles int, t int64) int64 {
	if !w.Internal {
		return t + int64(cycles)
	}
	for range cycles {
		t = w.After(t) + 1
	}
	return t
}

// MapContended is Map for memory whose cycles are delayed by Waits. It is
// faster than doing the same in the Bus. The Bus must still delay the cycles
// that reach it: those with a nil page, and fetches of Escape.
func (c *CPU) MapContended(slot int, fetch, read, write *Page) {
	if fetch == nil {
		fetch = &escapePage
	}
	c.fetch[slot], c.read[slot], c.write[slot] = &escapePage, nil, nil
	c.contended.fetch[slot], c.contended.read[slot], c.contended.write[slot] = fetch, read, write
}
