package machine

// bus is the Machine as the CPU's slow path sees it.
type bus Machine

const (
	fetchT       = 4
	memoryT      = 3
	acknowledgeT = 7
)

// wait returns when a contended cycle that would start at t can start.
func (m *Machine) wait(t int64) int64 { return m.cpu.Waits.After(t) }

func (b *bus) Fetch(addr uint16, t int64) (byte, int64) {
	m := (*Machine)(b)
	low := int(addr) < bankSize
	if low || m.board.Paging.Beta {
		m.pageForFetch(addr)
	}
	p := m.pageAt(addr)
	if p.contended {
		t = m.wait(t)
	}
	opcode := p.bytes[addr%uint16(pageSize)]
	if low && m.config.DivMMC != nil && m.board.DivMMC.AfterFetch(addr, !m.board.ZXUno.divNMIOff()) {
		m.pageLow()
	}
	return opcode, t + fetchT
}

func (b *bus) Read(addr uint16, t int64) (byte, int64) {
	m := (*Machine)(b)
	p := m.pageAt(addr)
	if p.contended {
		t = m.wait(t)
	}
	value := p.bytes[addr%uint16(pageSize)]
	if len(m.probes.memoryWatchers) > 0 {
		m.probes.memoryWatchers.tell(Access{Addr: addr, Value: value})
	}
	return value, t + memoryT
}

func (b *bus) Write(addr uint16, value byte, t int64) int64 {
	m := (*Machine)(b)
	p := m.pageAt(addr)
	if p.contended {
		t = m.wait(t)
	}
	t += memoryT
	if len(m.probes.memoryWatchers) > 0 {
		m.probes.memoryWatchers.tell(Access{Addr: addr, Value: value, Write: true})
	}
	cell := &p.bytes[addr%uint16(pageSize)]
	if p.readOnly || *cell == value {
		return t
	}
	if p.onScreen && m.drawing && m.video.Reads(p.bytes, addr%uint16(pageSize)) {
		m.video.CatchUp(m.beamT(m.board.Clock.ticks(t)))
	}
	*cell = value
	return t
}

func (b *bus) Idle(addr uint16, cycles int, t int64) int64 {
	m := (*Machine)(b)
	if m.pageAt(addr).contended {
		return m.cpu.Waits.AfterInternal(cycles, t)
	}
	return t + int64(cycles)
}

// A port cycle takes four T-states. A device sees a write after the first, and a read after the third.

func (b *bus) In(port uint16, t int64) (byte, int64) {
	m := (*Machine)(b)
	t = m.portMiddle(port, m.portStart(port, t))
	value := m.readPort(m.board.Clock.ticks(t), port)
	return value, t + 1
}

func (b *bus) Out(port uint16, value byte, t int64) int64 {
	m := (*Machine)(b)
	t = m.portStart(port, t)
	m.writePort(m.board.Clock.ticks(t), port, value)
	return m.portMiddle(port, t) + 1
}

// portStart passes the first T-state, in which the video chip takes the port for an address.
func (m *Machine) portStart(port uint16, t int64) int64 {
	if m.memory.contendsPorts && m.pageAt(port).contended {
		t = m.wait(t)
	}
	return t + 1
}

// portMiddle passes the second and third T-states, and any wait before the fourth.
func (m *Machine) portMiddle(port uint16, t int64) int64 {
	switch {
	case !m.memory.contendsPorts:
		return t + 2
	case m.design.ownsPort(port):
		return m.wait(t) + 2
	case m.pageAt(port).contended:
		return m.wait(m.wait(m.wait(t)+1) + 1)
	}
	return t + 2
}

// Acknowledge finds nothing driving the bus.
func (b *bus) Acknowledge(t int64) (byte, int64) { return 0xFF, t + acknowledgeT }
