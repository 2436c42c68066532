package z80core

// State is everything a Z80 remembers between instructions. Copying it saves it.
type State struct {
	A, F                       uint8
	BC, DE, HL, IX, IY, SP, PC uint16
	WZ                         uint16 // the hidden address register, also called MEMPTR
	AltAF, AltBC, AltDE, AltHL uint16
	I, IM                      uint8
	IFF1, IFF2                 bool
	Halted                     bool // PC is already past the HALT

	INT bool // the level of the interrupt line: true for as long as a device holds it
	NMI bool // an edge has been seen; cleared when the CPU accepts it

	T       int64  // T-states elapsed
	Fetches uint32 // M1 cycles, counting prefixes, HALT's idling and interrupt responses
	RBase   uint8  // R when Fetches is zero; see R and SetR

	Q          uint8 // F if the last instruction computed flags, or else 0
	Prefix     uint8 // DD or FD, when stopped inside a chain of prefixes; or else 0
	DeferINT   bool  // the last instruction was EI, or a RETN that enabled interrupts
	CopiedIFF2 bool  // the last instruction was LD A,I or LD A,R
}

// refreshCounter masks the bits of R that count.
const refreshCounter = 0x7f

// R returns the refresh register.
func (s *State) R() uint8 { return s.refresh(0) }

// SetR sets the refresh register.
func (s *State) SetR(r uint8) { s.setRefresh(r, 0) }

// refresh is R, given the number of M1 cycles not yet added to Fetches.
func (s *State) refresh(pending uint32) uint8 {
	return s.RBase&^refreshCounter | (s.RBase+uint8(s.Fetches+pending))&refreshCounter
}

func (s *State) setRefresh(r uint8, pending uint32) {
	s.RBase = r&^refreshCounter | (r-uint8(s.Fetches+pending))&refreshCounter
}

// AF returns A and F as a pair.
func (s *State) AF() uint16 { return uint16(s.A)<<8 | uint16(s.F) }

// SetAF sets A and F.
func (s *State) SetAF(af uint16) { s.A, s.F = uint8(af>>8), uint8(af) }

// Reset gives the state at power-on: every pair FFFF, PC, I and R zero, and
// interrupts disabled in mode 0. It keeps T and Fetches, and INT, which a
// device drives.
func (s *State) Reset() {
	const ones = 0xffff
	*s = State{
		A: 0xff, F: 0xff, BC: ones, DE: ones, HL: ones, IX: ones, IY: ones, SP: ones, WZ: ones,
		AltAF: ones, AltBC: ones, AltDE: ones, AltHL: ones,
		INT: s.INT, T: s.T, Fetches: s.Fetches,
	}
	s.SetR(0)
}

func hi(word uint16) uint8                  { return uint8(word >> 8) }
func pair(high, low uint8) uint16           { return uint16(high)<<8 | uint16(low) }
func withLow(word uint16, low uint8) uint16 { return word&0xff00 | uint16(low) }
