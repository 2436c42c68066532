package machine

import "slices"

// A port is a device register that answers when address&mask == match.
type port struct {
	mask, match uint16
	read        func(m *Machine, now int64, addr uint16) uint8
	write       func(m *Machine, now int64, addr uint16, value uint8)
	// betaOnly ports exist only while TR-DOS is paged in, and then hide the others.
	betaOnly bool
}

// at returns the same register with another decoding.
func (p port) at(mask, match uint16) port {
	p.mask, p.match = mask, match
	return p
}

func (p *port) answers(addr uint16) bool { return addr&p.mask == p.match }

// Bits of port FE.
const (
	feMIC     = 0x08
	feSpeaker = 0x10
	feEAR     = 0x40
)

const plusSelectPort, plusDataPort = 0xBF3B, 0xFF3B

var (
	portFE   = port{mask: 0x00FF, match: 0xFE, read: (*Machine).readFE, write: (*Machine).writeFE}
	port7FFD = port{mask: 0xFFFF, match: 0x7FFD, write: (*Machine).write7FFD}
	port1FFD = port{mask: 0xF002, match: 0x1000, write: (*Machine).write1FFD}
	portF4   = port{mask: 0x00FF, match: 0xF4, write: (*Machine).writeF4,
		read: func(m *Machine, _ int64, _ uint16) uint8 { return m.board.Paging.PortF4 }}
	portFF = port{mask: 0x00FF, match: 0xFF, write: (*Machine).writeFF,
		read: func(m *Machine, _ int64, _ uint16) uint8 { return m.video.Mode() }}

	loosePort7FFD = port7FFD.at(0x8002, 0)

	aySelectPort = port{mask: 0xC002, match: 0xC000, read: (*Machine).readAY,
		write: func(m *Machine, _ int64, _ uint16, value uint8) { m.sound.SelectRegister(value) }}
	ayDataPort = port{mask: 0xC002, match: 0x8000,
		write: func(m *Machine, now int64, _ uint16, value uint8) { m.sound.WriteRegister(now, value) }}
	ayDataReadPort = port{mask: 0xC002, match: 0x8000, read: (*Machine).readAY}
	ayPorts        = []port{aySelectPort, ayDataPort}
	timexAYPorts   = []port{
		aySelectPort.at(0x00FF, 0xF5), ayDataPort.at(0x00FF, 0xF6), ayDataReadPort.at(0x00FF, 0xF6),
	}

	dacPort = port{mask: 0x00FF,
		write: func(m *Machine, now int64, _ uint16, value uint8) { m.sound.SetDAC(now, value) }}
	dacPorts  = []port{dacPort.at(0x00FF, 0xDF), dacPort.at(0x00FF, 0xFB), dacPort.at(0x00FF, 0xB3)}
	mixerPort = port{mask: 0x00FF, match: 0xF7,
		read:  func(m *Machine, _ int64, _ uint16) uint8 { return m.sound.MixerSetting() },
		write: func(m *Machine, now int64, _ uint16, value uint8) { m.sound.SetMixer(now, value) }}

	plusPorts = []port{
		{mask: 0xFFFF, match: plusSelectPort,
			read:  func(m *Machine, _ int64, _ uint16) uint8 { return m.video.State().PlusSelect },
			write: func(m *Machine, _ int64, _ uint16, value uint8) { m.video.SelectPlus(value) }},
		{mask: 0xFFFF, match: plusDataPort,
			read:  func(m *Machine, _ int64, _ uint16) uint8 { return m.video.ReadPlus() },
			write: func(m *Machine, now int64, _ uint16, value uint8) { m.video.WritePlus(m.beamT(now), value) }},
	}

	divMMCPorts = []port{
		{mask: 0x00FF, match: 0xE3, write: func(m *Machine, _ int64, _ uint16, value uint8) {
			m.board.DivMMC.WriteControl(value)
			m.pageLow()
		}},
		{mask: 0x00FF, match: 0xE7,
			write: func(m *Machine, _ int64, _ uint16, value uint8) { m.card.Select(value&1 == 0) }},
		{mask: 0x00FF, match: 0xEB,
			read:  func(m *Machine, _ int64, _ uint16) uint8 { return m.card.Exchange(0xFF) },
			write: func(m *Machine, _ int64, _ uint16, value uint8) { m.card.Exchange(value) }},
	}

	kempstonPort = port{mask: 0x00E0, read: (*Machine).readKempston}
	mousePorts   = []port{
		{mask: 0xFFFF, match: 0xFADF, read: func(m *Machine, _ int64, _ uint16) uint8 { return ^uint8(m.board.Controls.Buttons) }},
		{mask: 0xFFFF, match: 0xFBDF, read: func(m *Machine, _ int64, _ uint16) uint8 { return m.board.Controls.MouseX }},
		{mask: 0xFFFF, match: 0xFFDF, read: func(m *Machine, _ int64, _ uint16) uint8 { return m.board.Controls.MouseY }},
	}
)

// buildPorts sorts the model's ports and the optional ones by the low bytes they answer to.
func (m *Machine) buildPorts() {
	ports := slices.Clone(m.design.ports)
	has := func(addr uint16) bool {
		return slices.ContainsFunc(ports, func(p port) bool { return p.answers(addr) })
	}
	if m.config.ULAplus && !has(plusSelectPort) {
		ports = append(ports, plusPorts...)
		m.design.ownsPort = orPlusPort(m.design.ownsPort)
	}
	if m.config.Joystick == Kempston && !has(0xFF1F) {
		ports = append(ports, kempstonPort)
	}
	if m.config.DivMMC != nil {
		ports = append(ports, divMMCPorts...)
	}
	if m.config.TRDOS != nil {
		ports = slices.Concat(betaPorts, ports)
	}
	for low := range uint16(len(m.ports)) {
		for _, p := range ports {
			// Partial decoding would let F4 into the border and the 128K latch.
			shadowedByF4 := m.design.timexMemory && low == portF4.match && uint8(p.mask) != 0xFF
			if (low^p.match)&p.mask&0xFF == 0 && !shadowedByF4 {
				m.ports[low] = append(m.ports[low], p)
			}
		}
	}
}

// readPort gives the AND of all that answer, as the devices share one bus.
func (m *Machine) readPort(now int64, addr uint16) uint8 {
	value, answered := uint8(0xFF), false
	ports := m.ports[uint8(addr)]
	for i := range ports {
		p := &ports[i]
		if p.read == nil || !p.answers(addr) || p.betaOnly && !m.board.Paging.Beta {
			continue
		}
		value, answered = value&p.read(m, now, addr), true
		if p.betaOnly {
			break
		}
	}
	if !answered {
		value = m.idleBus(now)
	}
	if m.probes.portInput != nil {
		value = m.probes.portInput(addr)
	}
	if m.design.latchesReads && loosePort7FFD.answers(addr) {
		m.write7FFD(now, addr, value)
	}
	if len(m.probes.portWatchers) > 0 {
		m.probes.portWatchers.tell(Access{Addr: addr, Value: value})
	}
	return value
}

func (m *Machine) writePort(now int64, addr uint16, value uint8) {
	if len(m.probes.portWatchers) > 0 {
		m.probes.portWatchers.tell(Access{Addr: addr, Value: value, Write: true})
	}
	ports := m.ports[uint8(addr)]
	for i := range ports {
		p := &ports[i]
		if p.write == nil || !p.answers(addr) || p.betaOnly && !m.board.Paging.Beta {
			continue
		}
		p.write(m, now, addr, value)
		if p.betaOnly {
			break
		}
	}
}

func (m *Machine) idleBus(now int64) uint8 {
	if !m.design.floatingBus {
		return 0xFF
	}
	return m.video.FloatingBus(m.beamT(now))
}

func (m *Machine) readFE(now int64, addr uint16) uint8 {
	idle := m.design.idleEAR
	if m.config.Issue2 || m.board.ZXUno.issue2() {
		idle = earIssue2
	}
	value := idle(m.board.PortFE) &^ m.keysDown(uint8(addr>>8))
	if m.readEAR(now) {
		value ^= feEAR
	}
	return value
}

func (m *Machine) writeFE(now int64, _ uint16, value uint8) {
	m.video.SetBorder(m.beamT(now), value)
	if (value^m.board.PortFE)&(feSpeaker|feMIC) != 0 {
		m.writeMIC(now, value&feMIC != 0)
		m.sound.SetSpeaker(now, value&feSpeaker != 0, value&feMIC != 0)
	}
	m.board.PortFE = value
}

func (m *Machine) readAY(int64, uint16) uint8 { return m.sound.ReadRegister() }
