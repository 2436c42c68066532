package debugger

import (
	"se280/internal/debugger/expr"
	"se280/machine"
)

// An Event is a set of things that the CPU can do at an address or a port.
type Event uint8

const (
	Execute Event = 1 << iota
	Read
	Write
	PortIn
	PortOut
)

// A Point is a breakpoint or a watchpoint.
type Point struct {
	On Event
	// First and Last are the addresses that it covers. For ports, they are compared with the bits of PortMask.
	First, Last uint16
	PortMask    uint16
	Bank        *machine.Bank // nil: whatever is paged in
	Condition   *expr.Expr    // nil: always
	// Ignore is the number of hits to pass before stopping.
	Ignore int
	// Hits counts the times that it was met with its condition true, but not in the past.
	Hits int
}

func (p *Point) covers(m *machine.Machine, event Event, addr uint16) bool {
	if event >= PortIn {
		addr &= p.PortMask
	}
	if p.On&event == 0 || addr < p.First || addr > p.Last {
		return false
	}
	if p.Bank == nil {
		return true
	}
	bank, _ := m.Locate(addr)
	return bank == *p.Bank
}

// A Hit is the meeting of a Point.
type Hit struct {
	Point  *Point
	Event  Event
	Access machine.Access
	Old    uint8  // what a Write replaced
	By     Moment // the instruction
}

// probes ties a run's points to one machine.
type probes struct {
	*Run
	stride  Stride
	scope   expr.Scope
	breaks  map[uint16][]*Point
	ranges  []*Point // breakpoints on more than one address
	touched []Hit    // by the instruction under way
	live    bool     // hits count
	trapped bool     // the CPU has called, and waits before an instruction

	onHit    func(Hit)
	onGoal   func()
	removers []func()
}

// attach starts to watch m. What is at PC already does not count as met.
func (p *probes) attach(m *machine.Machine) {
	p.stride, p.scope, p.breaks = Stride{Machine: m, To: MomentOf(m)}, expr.Scope{Machine: m}, map[uint16][]*Point{}
	var events Event
	for _, point := range p.Points {
		events |= point.On
		if point.On == Execute && point.First == point.Last {
			p.breaks[point.First] = append(p.breaks[point.First], point)
		} else if point.On == Execute {
			p.ranges = append(p.ranges, point)
		}
	}
	if events&(Read|Write) != 0 {
		p.removers = append(p.removers, m.WatchMemory(p.watcher(Read, Write)))
	}
	if events&(PortIn|PortOut) != 0 {
		p.removers = append(p.removers, m.WatchPorts(p.watcher(PortIn, PortOut)))
	}
	if p.Goal != nil || p.Observe != nil || len(p.ranges) > 0 || events&^Execute != 0 {
		p.removers = append(p.removers, m.Trace(func(uint16) { p.trap() }))
		return
	}
	for addr := range p.breaks {
		p.removers = append(p.removers, m.Hook(addr, p.trap))
	}
}

func (p *probes) detach() {
	for _, remove := range p.removers {
		remove()
	}
	p.removers = nil
}

// watcher only takes note: conditions must wait for the registers to be up to date.
func (p *probes) watcher(read, write Event) func(machine.Access) {
	return func(access machine.Access) {
		m, event := p.stride.Machine, read
		if access.Write {
			event = write
		}
		for _, point := range p.Points {
			if point.covers(m, event, access.Addr) {
				p.touched = append(p.touched, Hit{point, event, access, m.Peek(access.Addr), p.stride.To})
			}
		}
	}
}

// advance ends the stride under way, and reports false if the machine has not moved.
func (p *probes) advance() bool {
	s := &p.stride
	s.From = s.To
	if s.To.take(s.Machine); s.To.T == s.From.T && s.To.PC == s.From.PC {
		return false
	}
	if p.Observe != nil {
		p.Observe(s)
	}
	return true
}

func (p *probes) trap() {
	p.trapped = true
	p.arrive()
	p.trapped = false
}

// arrive is called before an instruction.
func (p *probes) arrive() {
	if !p.advance() {
		return
	}
	for _, hit := range p.touched {
		p.judge(hit)
	}
	p.touched = p.touched[:0]
	if now := &p.stride.To; !now.Halted {
		for _, points := range [...][]*Point{p.breaks[now.PC], p.ranges} {
			for _, point := range points {
				if point.covers(p.stride.Machine, Execute, now.PC) {
					p.judge(Hit{Point: point, Event: Execute, Access: machine.Access{Addr: now.PC}, By: *now})
				}
			}
		}
	}
	if p.Goal != nil && p.Goal(&p.stride) {
		p.onGoal()
	}
}

func (p *probes) judge(hit Hit) {
	point := hit.Point
	if p.scope.Access = hit.Access; point.Condition != nil && point.Condition.Eval(&p.scope) == 0 {
		return
	}
	if p.live {
		if point.Hits++; point.Hits <= point.Ignore {
			return
		}
	}
	p.onHit(hit)
}
