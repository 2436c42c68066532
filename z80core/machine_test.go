package z80core

// cycle is one call of the Bus.
type cycle struct {
	Kind  string
	Addr  uint16
	Value byte // or, for an idle, the number of cycles
	T     int64
}

// testMachine is 64K of RAM on a Bus that records its cycles.
type testMachine struct {
	*CPU
	ram    [65536]byte
	cycles []cycle

	input  func(port uint16) byte
	output func(port uint16, v byte)
	vector byte // the answer to Acknowledge

	waits          Waits
	contendedSlots uint8
}

func newTestMachine(code ...byte) *testMachine {
	m := &testMachine{input: hi, vector: 0xff}
	m.CPU = New(m)
	copy(m.ram[:], code)
	return m
}

// The ways to reach memory, which must all give the same results.
var mappings = map[string]uint8{"bus": 0x00, "pages": 0xff, "mixed": 0x55}

// mapSlots maps RAM directly in each slot whose bit is set.
func (m *testMachine) mapSlots(set uint8) *testMachine {
	for slot := range slots {
		var page *Page
		if set>>slot&1 != 0 {
			page = (*Page)(m.ram[slot<<pageBits:])
		}
		m.Map(slot, page, page, page)
	}
	return m
}

func (m *testMachine) step() bool { return m.Run(m.T + 1) }

func (m *testMachine) top() uint16 { return pair(m.ram[m.SP+1], m.ram[m.SP]) }

func (m *testMachine) record(kind string, addr uint16, v byte, t, length int64) int64 {
	m.cycles = append(m.cycles, cycle{kind, addr, v, t})
	waiting := int64(1) // how many of the T-states can be held up
	switch {
	case m.contendedSlots>>(addr>>pageBits)&1 == 0, kind == "idle" && !m.waits.Internal:
		waiting = 0
	case kind == "idle":
		waiting = length
	}
	for range waiting {
		if at := t - m.waits.Origin; at >= 0 && at < int64(len(m.waits.Delays)) {
			t += int64(m.waits.Delays[at])
		}
		t++
	}
	return t + length - waiting
}

// contend makes the Bus add wait states in each slot whose bit is set.
func (m *testMachine) contend(waits Waits, set uint8) { m.waits, m.contendedSlots = waits, set }

func (m *testMachine) Fetch(addr uint16, t int64) (byte, int64) {
	return m.ram[addr], m.record("fetch", addr, m.ram[addr], t, 4)
}

func (m *testMachine) Read(addr uint16, t int64) (byte, int64) {
	return m.ram[addr], m.record("read", addr, m.ram[addr], t, 3)
}

func (m *testMachine) Write(addr uint16, v byte, t int64) int64 {
	m.ram[addr] = v
	return m.record("write", addr, v, t, 3)
}

func (m *testMachine) Idle(addr uint16, cycles int, t int64) int64 {
	return m.record("idle", addr, byte(cycles), t, int64(cycles))
}

func (m *testMachine) In(port uint16, t int64) (byte, int64) {
	v := m.input(port)
	return v, m.record("in", port, v, t, 4)
}

func (m *testMachine) Out(port uint16, v byte, t int64) int64 {
	if m.output != nil {
		m.output(port, v)
	}
	return m.record("out", port, v, t, 4)
}

func (m *testMachine) Acknowledge(t int64) (byte, int64) {
	return m.vector, m.record("acknowledge", 0, m.vector, t, 7)
}
