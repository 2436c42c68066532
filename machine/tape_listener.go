package machine

import "se280/z80core"

// leastLoaderReads is far fewer reads of port FE than any loader makes in a
// frame, and more than a few scans of the keyboard.
const leastLoaderReads = 64

// loaderSigns is what is known of the program that reads port FE.
type loaderSigns struct {
	Reads    uint32 // in this frame
	TrialDue bool   // the CPU is to be stopped after this instruction, and tried
	Respite  uint8  // frames until a program that was no loader is tried again
	Heard    bool   // a loader has listened in this frame
	// SP, IX and DE are the last loader's. The last two are where and how much it means to load.
	SP, IX, DE uint16
	// Away counts the frames since it listened, for as long as nothing reads
	// port FE. It is 0 once something else has.
	Away uint16
}

const (
	// mostAway is the half minute that a loader may take to unpack or decrypt.
	mostAway = 1500
	// respite spares a game that polls its keys. A tape that stands still can wait.
	respite = 8
)

// noteRead counts a read of port FE. The CPU's registers are current, but not its PC.
func (m *Machine) noteRead() {
	const nestedCalls = 6 // bytes of stack
	s, cpu, running := &m.deck.State.Loader, m.cpu, m.deck.State.Running()
	s.Reads++
	switch {
	case s.Heard:
	case running && s.Away > 0 && cpu.IX == s.IX && cpu.DE == s.DE && cpu.SP-s.SP+nestedCalls <= 2*nestedCalls:
		// The same loader is back, perhaps for a few edges only, as the ROM's
		// is once a second while it passes over a signal that is not for it.
		s.Heard = true
	case s.Reads == leastLoaderReads && (running || s.Respite == 0):
		s.TrialDue = true
		m.reschedule()
	}
}

// tryLoader runs between two instructions, whenever the CPU has been stopped.
func (m *Machine) tryLoader() {
	s, cpu := &m.deck.State.Loader, m.cpu
	if !s.TrialDue {
		return
	}
	s.TrialDue, s.Respite = false, respite
	if m.deck.listener.wantsTape(m) {
		s.Heard, s.Respite = true, 0
		s.SP, s.IX, s.DE = cpu.SP, cpu.IX, cpu.DE
	}
}

// endFrame reports whether a loader listened during the frame. One that did in
// the frame before may have gone on into this one.
func (s *loaderSigns) endFrame(listenedBefore bool) (listened bool) {
	switch listened = s.Heard; {
	case listened || listenedBefore:
		s.Away = 1
	case s.Reads > 0 || s.Away >= mostAway:
		s.Away = 0
	case s.Away > 0:
		s.Away++
	}
	s.Reads, s.Heard, s.Respite = 0, false, max(s.Respite, 1)-1
	return listened
}

// A listener tells a tape loader from a loop that waits for a key, though both
// read port FE without pause. It needs to know no loader: it tries the next
// moments of the program out on a spare CPU, and sees whether an edge on the
// tape would send it another way.
type listener struct {
	cpu *z80core.CPU
	m   *Machine
	// first is what the first read of port FE gives, and later all the others.
	first, later uint8
	path         uint32   // a hash of the addresses of the instructions
	writes       []Access // which the machine never sees
}

const (
	// trialT is long enough to get from anywhere in a loader to its second read.
	trialT = 2500
	// feUnused are the two bits beside EAR, which mean nothing.
	feUnused = 0xA0
)

func (l *listener) wantsTape(m *Machine) bool {
	if l.cpu == nil {
		l.cpu, l.m = z80core.New(l), m
	}
	// Which level the loader takes for the present one is its own affair.
	return l.followsEdge(0xFF&^feEAR, 0xFF) || l.followsEdge(0xFF, 0xFF&^feEAR)
}

func (l *listener) followsEdge(before, after uint8) bool {
	steady, edge := l.try(before, before), l.try(before, after)
	// Some games take any byte but one for a key. They mind the unused bits
	// too, as no loader does. Changing both keeps the parity, which some do test.
	before, after = before^feUnused, after^feUnused
	return steady != edge && l.try(before, before) == steady && l.try(before, after) == edge
}

func (l *listener) try(first, later uint8) (path uint32) {
	l.cpu.State = l.m.cpu.State
	l.cpu.INT, l.cpu.NMI = false, false
	l.first, l.later, l.path, l.writes = first, later, 0, l.writes[:0]
	l.cpu.Run(l.cpu.T + trialT)
	return l.path
}

func (l *listener) peek(addr uint16) byte {
	for i := len(l.writes) - 1; i >= 0; i-- {
		if l.writes[i].Addr == addr {
			return l.writes[i].Value
		}
	}
	return l.m.Peek(addr)
}

func (l *listener) Fetch(addr uint16, t int64) (byte, int64) {
	const fnvPrime = 16777619
	l.path = (l.path ^ uint32(addr)) * fnvPrime
	return l.peek(addr), t + fetchT
}

func (l *listener) Read(addr uint16, t int64) (byte, int64) { return l.peek(addr), t + memoryT }

func (l *listener) Write(addr uint16, value byte, t int64) int64 {
	l.writes = append(l.writes, Access{Addr: addr, Value: value})
	return t + memoryT
}

func (l *listener) In(port uint16, t int64) (byte, int64) {
	if !evenPort(port) {
		return 0xFF, t + portT
	}
	value := l.first
	l.first = l.later
	return value, t + portT
}

const portT = 4

func (*listener) Out(_ uint16, _ byte, t int64) int64      { return t + portT }
func (*listener) Idle(_ uint16, cycles int, t int64) int64 { return t + int64(cycles) }
func (*listener) Acknowledge(t int64) (byte, int64)        { return 0xFF, t + acknowledgeT }
