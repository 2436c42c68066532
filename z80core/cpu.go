package z80core

import "bytes"

// A Page is the memory behind one of the eight slots of the address space.
type Page = [8192]byte

const (
	pageBits = 13
	pageMask = 1<<pageBits - 1
	slots    = 8
)

// Escape, read as an opcode or prefix from a fetch page, makes the CPU repeat
// that fetch through the Bus. A machine watches single addresses at no cost to
// the rest by mapping, for fetches only, a copy of a page with Escape at those
// addresses. It is the opcode of LD H,H, which programs have no use for.
const Escape = 0x64

const (
	opNOP    = 0x00
	prefixCB = 0xcb
	prefixIX = 0xdd
	prefixED = 0xed
	prefixIY = 0xfd
)

// escapePage stands in for a nil fetch page. It is never written.
var escapePage = Page(bytes.Repeat([]byte{Escape}, len(Page{})))

// A CPU is a Z80. Its State may be read and changed between calls of Run.
type CPU struct {
	State

	// Traps, if not nil, marks addresses at which Run stops. It is consulted
	// only when an instruction begins with Escape or in a slot with no fetch page.
	Traps *[65536]bool

	fetch, read, write [slots]*Page
	contended          struct{ fetch, read, write [slots]*Page }
	bus                Bus

	// Waits are the wait states of slots given to MapContended.
	Waits Waits

	deadline   int64  // of this Run
	burstEnd   int64  // of this stay in the opcode switch
	flagsSetAt uint32 // the low half of the clock when flags were last computed
	trapped    bool   // the last thing to happen was a trap, at trapPC
	trapPC     uint16
}

// New returns a CPU in its reset state, with no pages mapped.
func New(bus Bus) *CPU {
	c := &CPU{bus: bus}
	c.Reset()
	for slot := range slots {
		c.Map(slot, nil, nil, nil)
	}
	return c
}

// Map sets the pages behind a slot, 0 to 7, for opcode fetches, other reads and
// writes. Where a page is nil, those cycles go to the Bus.
func (c *CPU) Map(slot int, fetch, read, write *Page) {
	if fetch == nil {
		fetch = &escapePage
	}
	c.fetch[slot], c.read[slot], c.write[slot] = fetch, read, write
	c.contended.fetch[slot], c.contended.read[slot], c.contended.write[slot] = &escapePage, nil, nil
}

// Run executes whole instructions while T is less than until, so Run(T+1) is one
// instruction or the acceptance of one interrupt. A chain of DD and FD prefixes
// can be stopped after its second.
//
// At a trap Run returns true, with PC at the instruction and none of it done.
// If PC is the same at the next Run, that instruction comes first, before any
// interrupt and without trapping again.
func (c *CPU) Run(until int64) (trapped bool) {
	c.deadline = until
	// T can fall below start only by overflowing.
	for start := c.T; c.T < c.deadline && c.T >= start; {
		resuming := c.trapped && c.PC == c.trapPC && !c.Halted
		c.trapped = false
		switch {
		case c.Prefix != 0:
			c.finishPrefix()
		case resuming:
			op, t := c.fetchAt(c.PC, c.T)
			c.PC, c.T = c.PC+1, t
			c.executeFetched(op)
		case c.NMI:
			c.acceptNMI()
		case c.INT && c.IFF1 && !c.DeferINT:
			c.acceptINT()
		case c.Halted:
			c.stayHalted()
		default:
			c.burst(opNOP, 0, c.undisturbed())
		}
		if c.trapped {
			c.trapPC = c.PC
			return true
		}
	}
	return false
}

// Shorten, called from a Bus method, brings the deadline of the current Run
// forward to until. It also makes the CPU look at INT and NMI when the present
// instruction ends, so a method that raises either must call it.
func (c *CPU) Shorten(until int64) {
	c.deadline = min(c.deadline, until)
	c.burstEnd = c.T // the burst's start, since T is not updated within it
}

// ForgetTrap makes the next Run start afresh, as if no trap had been met. Call
// it after replacing the State.
func (c *CPU) ForgetTrap() { c.trapped = false }

// undisturbed returns how many T-states may pass before interrupts or the
// deadline need looking at. Instructions that could let an interrupt in end
// their burst themselves.
func (c *CPU) undisturbed() int64 {
	if c.INT && c.IFF1 {
		return 1
	}
	return int64(min(uint64(c.deadline-c.T), maxBurst))
}

// burst enters the opcode switch at op, and stays for length T-states.
func (c *CPU) burst(op uint8, fetched ticks, length int64) {
	deferINT, copiedIFF2 := c.DeferINT, c.CopiedIFF2
	c.DeferINT, c.CopiedIFF2 = false, false
	c.burstEnd, c.flagsSetAt = c.T+length, 0

	pc, clock := c.execute(op, c.PC, fetched-ticks(length)*tState)

	fetches := clock.fetches()
	c.PC, c.T, c.Q = pc, c.time(clock), c.q(fetches)
	c.Fetches += fetches
	if fetches == 0 { // trapped at once
		c.DeferINT, c.CopiedIFF2 = deferINT, copiedIFF2
	}
}

// executeFetched executes one instruction, whose M1 cycle has just ended.
func (c *CPU) executeFetched(op uint8) {
	if op == Escape {
		op = opNOP
	}
	c.burst(op, oneFetch, 0)
}

func (c *CPU) finishPrefix() {
	op := uint8(prefixIX)
	if c.Prefix == prefixIY {
		op = prefixIY
	}
	c.Prefix = 0
	c.burst(op, 0, 0)
}
