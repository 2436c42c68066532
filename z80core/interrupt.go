package z80core

const (
	nmiAddress   = 0x0066
	mode1Address = 0x0038

	opRST      = 0xc7 // with the address in rstAddress
	rstAddress = 0x38
)

// passM1 accounts for M1 cycles in which no instruction is executed.
func (c *CPU) passM1(count uint32) {
	c.Fetches += count
	c.Q, c.DeferINT, c.CopiedIFF2 = 0, false, false
}

// stayHalted fetches and ignores the opcode after the HALT: once if the Bus
// must see it, or else as often as fits.
func (c *CPU) stayHalted() {
	count := int64(0)
	switch slot, offset := c.PC>>pageBits, c.PC&pageMask; {
	case c.fetch[slot][offset] != Escape:
		count = (c.undisturbed() + fetchLength - 1) / fetchLength
		c.T += count * fetchLength
	case c.contended.fetch[slot][offset] != Escape:
		t := c.T
		for start, length := t, c.undisturbed(); t-start < length; count++ {
			t = c.Waits.After(t) + fetchLength
		}
		c.T = t
	default:
		_, c.T = c.bus.Fetch(c.PC, c.T)
		count = 1
	}
	c.passM1(uint32(count))
}

func (c *CPU) acceptNMI() {
	c.NMI, c.Halted, c.IFF1 = false, false, false
	_, c.T = c.fetchAt(c.PC, c.T)
	c.passM1(1)
	c.T = c.idleAt(pair(c.I, c.R()), 1, c.T)
	c.call(nmiAddress)
}

func (c *CPU) acceptINT() {
	if c.CopiedIFF2 {
		c.F &^= flagP // an NMOS Z80 has cleared IFF2 by the time it is copied
	}
	c.Halted, c.IFF1, c.IFF2 = false, false, false
	var data uint8
	data, c.T = c.bus.Acknowledge(c.T)
	if c.IM == 0 && data&^rstAddress != opRST {
		c.T-- // the seventh T-state belongs to the push that an RST makes
		c.Q = 0
		c.executeFetched(data)
		return
	}
	c.passM1(1)
	switch c.IM {
	case 0:
		c.call(uint16(data & rstAddress))
	case 1:
		c.call(mode1Address)
	default:
		c.pushPC()
		vector := pair(c.I, data)
		low, t := c.readAt(vector, c.T)
		high, t := c.readAt(vector+1, t)
		c.PC, c.T = pair(high, low), t
		c.WZ = c.PC
	}
}

func (c *CPU) call(addr uint16) {
	c.pushPC()
	c.PC, c.WZ = addr, addr
}

func (c *CPU) pushPC() {
	c.SP -= 2
	c.T = c.writeAt(c.SP+1, hi(c.PC), c.T)
	c.T = c.writeAt(c.SP, uint8(c.PC), c.T)
}
