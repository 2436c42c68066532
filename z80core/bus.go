package z80core

// A Bus carries out the cycles that mapped pages do not. Each method is given
// the T-state at which its cycle starts and returns the one at which it ends:
// with no wait states, 4 later for Fetch, In and Out, 3 for Read and Write, and
// 7 for Acknowledge.
//
// A method may call [CPU.Map] and [CPU.Shorten] and set INT and NMI. It must not
// rely on PC, T, Fetches or R, which are brought up to date when Run returns.
type Bus interface {
	// Fetch is an M1 cycle: the read of an opcode or a prefix.
	Fetch(addr uint16, t int64) (byte, int64)
	Read(addr uint16, t int64) (byte, int64)
	Write(addr uint16, v byte, t int64) int64
	// Idle is internal cycles with addr left on the bus. It is called only when
	// addr has no read page, contended or not.
	Idle(addr uint16, cycles int, t int64) int64
	In(port uint16, t int64) (byte, int64)
	Out(port uint16, v byte, t int64) int64
	// Acknowledge answers a maskable interrupt with the byte on the data bus.
	Acknowledge(t int64) (byte, int64)
}

// The methods below are the slow paths of the opcode switch. They take pc and
// hand it back, so that the switch has nothing to keep across a call.

func (c *CPU) busFetch(pc uint16, clock ticks) (uint8, uint16, ticks) {
	op, t := c.fetchAt(pc, c.time(clock))
	return op, pc + 1, c.moved(clock, t) + oneFetch
}

//go:noinline
func (c *CPU) busRead(addr, pc uint16, clock ticks) (uint8, uint16, ticks) {
	if page := c.contended.read[addr>>pageBits]; page != nil {
		return page[addr&pageMask], pc, c.waited(clock) + accessLength*tState
	}
	v, t := c.bus.Read(addr, c.time(clock))
	return v, pc, c.moved(clock, t)
}

//go:noinline
func (c *CPU) busWrite(addr uint16, v uint8, pc uint16, clock ticks) (uint16, ticks) {
	if page := c.contended.write[addr>>pageBits]; page != nil {
		page[addr&pageMask] = v
		return pc, c.waited(clock) + accessLength*tState
	}
	return pc, c.moved(clock, c.bus.Write(addr, v, c.time(clock)))
}

//go:noinline
func (c *CPU) busIdle(addr uint16, cycles int, pc uint16, clock ticks) (uint16, ticks) {
	if c.contended.read[addr>>pageBits] != nil {
		return pc, c.moved(clock, c.Waits.AfterInternal(cycles, c.time(clock)))
	}
	return pc, c.moved(clock, c.bus.Idle(addr, cycles, c.time(clock)))
}

//go:noinline
func (c *CPU) busIdleIR(cycles int, pc uint16, clock ticks) (uint16, ticks) {
	return c.busIdle(pair(c.I, c.refresh(clock.fetches())), cycles, pc, clock)
}

func (c *CPU) busIn(port, pc uint16, clock ticks) (uint8, uint16, ticks) {
	v, t := c.bus.In(port, c.time(clock))
	return v, pc, c.moved(clock, t)
}

func (c *CPU) busOut(port uint16, v uint8, pc uint16, clock ticks) (uint16, ticks) {
	return pc, c.moved(clock, c.bus.Out(port, v, c.time(clock)))
}

// A word is slow when either of its bytes is, or when they lie in two slots.

func (c *CPU) read16(addr, pc uint16, clock ticks) (uint16, uint16, ticks) {
	if page, offset := c.contended.read[addr>>pageBits], addr&pageMask; page != nil && offset < pageMask {
		return pair(page[offset+1], page[offset]), pc, c.waitedTwice(clock)
	}
	low, t := c.readAt(addr, c.time(clock))
	high, t := c.readAt(addr+1, t)
	return pair(high, low), pc, c.moved(clock, t)
}

func (c *CPU) writeLowFirst(addr, word, pc uint16, clock ticks) (uint16, ticks) {
	t := c.writeAt(addr, uint8(word), c.time(clock))
	return pc, c.moved(clock, c.writeAt(addr+1, hi(word), t))
}

func (c *CPU) writeHighFirst(addr, word, pc uint16, clock ticks) (uint16, ticks) {
	if page, offset := c.contended.write[addr>>pageBits], addr&pageMask; page != nil && offset < pageMask {
		page[offset], page[offset+1] = uint8(word), hi(word)
		return pc, c.waitedTwice(clock)
	}
	t := c.writeAt(addr+1, hi(word), c.time(clock))
	return pc, c.moved(clock, c.writeAt(addr, uint8(word), t))
}

// The methods below are whole cycles, by page or by Bus, in plain T-states.

func (c *CPU) fetchAt(addr uint16, t int64) (uint8, int64) {
	if op := c.fetch[addr>>pageBits][addr&pageMask]; op != Escape {
		return op, t + fetchLength
	}
	if op := c.contended.fetch[addr>>pageBits][addr&pageMask]; op != Escape {
		return op, c.Waits.After(t) + fetchLength
	}
	return c.bus.Fetch(addr, t)
}

func (c *CPU) readAt(addr uint16, t int64) (uint8, int64) {
	if page := c.read[addr>>pageBits]; page != nil {
		return page[addr&pageMask], t + accessLength
	}
	if page := c.contended.read[addr>>pageBits]; page != nil {
		return page[addr&pageMask], c.Waits.After(t) + accessLength
	}
	return c.bus.Read(addr, t)
}

func (c *CPU) writeAt(addr uint16, v uint8, t int64) int64 {
	if page := c.write[addr>>pageBits]; page != nil {
		page[addr&pageMask] = v
		return t + accessLength
	}
	if page := c.contended.write[addr>>pageBits]; page != nil {
		page[addr&pageMask] = v
		return c.Waits.After(t) + accessLength
	}
	return c.bus.Write(addr, v, t)
}

func (c *CPU) idleAt(addr uint16, cycles int, t int64) int64 {
	switch {
	case c.read[addr>>pageBits] != nil:
		return t + int64(cycles)
	case c.contended.read[addr>>pageBits] != nil:
		return c.Waits.AfterInternal(cycles, t)
	}
	return c.bus.Idle(addr, cycles, t)
}
