package machine

import (
	"slices"
	"sync"

	"se280/z80core"
)

// An Access is one read or write of memory or a port.
type Access struct {
	Addr  uint16
	Value uint8
	Write bool
}

// probes are the ways to look into a running machine. None changes its timing,
// and none costs anything while it is not in use.
type probes struct {
	traps          [65536]bool // where hooks has an entry
	hooks          map[uint16]watchers[uint16]
	tracers        watchers[uint16]
	memoryWatchers watchers[Access]
	portWatchers   watchers[Access]
	eventWatchers  watchers[Event]
	// portInput, if set, gives the value of every port read.
	portInput func(port uint16) uint8
	rzx       *playback // if set, it runs the machine
	stopped   bool
}

// watchers is never changed in place, so one may come or go while others are being told.
type watchers[T uint16 | Access | Event] []*func(T)

func (w watchers[T]) with(f *func(T)) watchers[T] { return append(slices.Clip(w), f) }

func (w watchers[T]) without(f *func(T)) watchers[T] {
	return slices.DeleteFunc(slices.Clone(w), func(other *func(T)) bool { return other == f })
}

func (w watchers[T]) tell(news T) {
	for _, f := range w {
		(*f)(news)
	}
}

func watch[T uint16 | Access | Event](m *Machine, list *watchers[T], f func(T)) (remove func()) {
	*list = list.with(&f)
	m.refreshMemory()
	return func() {
		*list = list.without(&f)
		m.refreshMemory()
	}
}

var everyAddress = sync.OnceValue(func() *[65536]bool {
	return (*[65536]bool)(slices.Repeat([]bool{true}, 65536))
})

// Hook calls f just before each instruction at addr, whatever is paged in
// there: use Locate to tell banks apart. f may use any method but those that run the machine.
func (m *Machine) Hook(addr uint16, f func()) (remove func()) {
	hook := new(func(uint16) { f() })
	m.setHooks(addr, m.probes.hooks[addr].with(hook))
	return func() { m.setHooks(addr, m.probes.hooks[addr].without(hook)) }
}

func (m *Machine) setHooks(addr uint16, hooks watchers[uint16]) {
	p := &m.probes
	if p.hooks == nil {
		p.hooks = map[uint16]watchers[uint16]{}
	}
	p.hooks[addr], p.traps[addr] = hooks, len(hooks) > 0
	if len(hooks) == 0 {
		delete(p.hooks, addr)
	}
	m.markTrap(addr)
	m.findTrappedSlots()
	m.pageAll()
}

// Trace is Hook for every address. It makes the machine several times slower.
func (m *Machine) Trace(f func(pc uint16)) (remove func()) { return watch(m, &m.probes.tracers, f) }

// WatchMemory calls f for each read and write by the CPU, opcode fetches aside, and before a write lands.
// The registers are not up to date then; f may Peek, Locate and Stop.
func (m *Machine) WatchMemory(f func(Access)) (remove func()) {
	return watch(m, &m.probes.memoryWatchers, f)
}

// WatchPorts is WatchMemory for ports.
func (m *Machine) WatchPorts(f func(Access)) (remove func()) {
	return watch(m, &m.probes.portWatchers, f)
}

// WatchEvents calls f after each Event.
func (m *Machine) WatchEvents(f func(Event)) (remove func()) {
	return watch(m, &m.probes.eventWatchers, f)
}

func (m *Machine) runHooks() {
	pc := m.cpu.PC
	m.pageForFetch(pc) // so that hooks find the bank that the opcode will come from
	m.probes.tracers.tell(pc)
	if m.probes.traps[pc] {
		m.probes.hooks[pc].tell(pc)
	}
}

// Registers returns the state of the CPU.
func (m *Machine) Registers() z80core.State { return m.cpu.State }

// SetRegisters changes the state of the CPU, but not its clock.
func (m *Machine) SetRegisters(s z80core.State) {
	s.T = m.cpu.T
	m.cpu.State = s
	m.changed()
}

// Latches are the registers that a program can write but may not be able to read.
type Latches struct {
	PortFE, Port7FFD, Port1FFD, PortF4, PortFF, PortE3 uint8
}

// Latches returns what the border, paging and video ports hold.
func (m *Machine) Latches() Latches {
	p := m.board.Paging
	return Latches{m.board.PortFE, p.Port7FFD, p.Port1FFD, p.PortF4, m.video.Mode(), m.board.DivMMC.Control}
}
