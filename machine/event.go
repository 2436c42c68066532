package machine

// An Event is something done to the machine from outside. Applying the same
// events at the same ticks repeats a run exactly.
type Event struct {
	Kind     EventKind
	Controls Controls `json:",omitzero"`
	Scancode Scancode `json:",omitzero"`
	Bank     Bank     `json:",omitzero"`
	Addr     uint16   `json:",omitzero"`
	Value    uint8    `json:",omitzero"`
}

// An EventKind names the method that an Event stands for.
type EventKind uint8

const (
	EventControls EventKind = iota
	EventScancode
	EventPoke
	EventPokeBank
	EventNMI
	EventReset
	EventPowerCycle
	// EventChanged tells of a change too large for an event, such as a restored
	// state or another tape. Only a new State can repeat it.
	EventChanged
)

// Apply does what an event stands for, and tells those who watch events.
func (m *Machine) Apply(e Event) {
	switch e.Kind {
	case EventControls:
		m.board.Controls = e.Controls
	case EventScancode:
		if m.design.zxuno {
			m.board.ZXUno.receive(e.Scancode)
		}
	case EventPoke:
		m.store(m.Now(), e.Addr, e.Value)
	case EventPokeBank:
		m.storeInBank(e.Bank, e.Addr, e.Value)
	case EventNMI:
		m.cpu.NMI = true
	case EventReset:
		m.reset()
	case EventPowerCycle:
		m.powerOn()
	}
	m.probes.eventWatchers.tell(e)
}

// changed must follow every change from outside that is not an Event.
func (m *Machine) changed() { m.Apply(Event{Kind: EventChanged}) }

// Controls returns what SetControls last set.
func (m *Machine) Controls() Controls { return m.board.Controls }

// SetControls sets the keys, the joystick and the mouse.
func (m *Machine) SetControls(c Controls) {
	if c != m.board.Controls {
		m.Apply(Event{Kind: EventControls, Controls: c})
	}
}

// SendScancode replaces the last PS/2 event. The firmware looks once a frame.
func (m *Machine) SendScancode(key Scancode) { m.Apply(Event{Kind: EventScancode, Scancode: key}) }

// Poke writes a byte as the CPU would, and takes no time.
func (m *Machine) Poke(addr uint16, value byte) {
	m.Apply(Event{Kind: EventPoke, Addr: addr, Value: value})
}

// PokeBank writes a byte of RAM, paged in or not.
func (m *Machine) PokeBank(bank Bank, offset uint16, value byte) {
	m.Apply(Event{Kind: EventPokeBank, Bank: bank, Addr: offset, Value: value})
}

// NMI presses the NMI button.
func (m *Machine) NMI() { m.Apply(Event{Kind: EventNMI}) }

// Reset presses the reset button. Memory is kept.
func (m *Machine) Reset() { m.Apply(Event{Kind: EventReset}) }

// PowerCycle turns the machine off and on. Memory is cleared; time goes on.
func (m *Machine) PowerCycle() { m.Apply(Event{Kind: EventPowerCycle}) }
