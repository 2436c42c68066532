package machine

import (
	"errors"
	"fmt"

	"se280/disk/floppy"
	"se280/internal/snapshot"
	"se280/z80core"
)

// LoadSnapshot puts the machine in the state that an SNA, Z80 or SZX file holds,
// or makes it show an SCR picture. Errors and warnings begin with name. The
// machine must have all the memory of the one that the file was made on; a 48K
// snapshot runs on any model. On an error the machine is unchanged.
func (m *Machine) LoadSnapshot(name string, file []byte) (warnings []string, err error) {
	s, warnings, err := snapshot.Parse(name, file)
	if err != nil {
		return nil, err
	}
	if err := m.canRun(s); err != nil {
		return nil, fmt.Errorf("%s: %w", name, err)
	}
	m.loadSnapshot(s)
	m.changed()
	return warnings, nil
}

func (m *Machine) canRun(s *snapshot.Snapshot) error {
	made, here := Model(s.Model), m.design.title
	switch {
	case m.design.zxuno:
		return fmt.Errorf("the %s does not run snapshots; this one is of a %s", here, made.Title())
	case s.Beta != nil && s.Beta.Paged && m.config.TRDOS == nil:
		return errors.New("the snapshot was made inside TR-DOS, and needs its ROM")
	case designs[made].roms > 1 && m.design.roms == 1,
		made == SpectrumSE && !m.design.seMemory,
		s.Port1FFD&plus3AllRAM != 0 && m.config.Model != Plus3:
		return fmt.Errorf("the snapshot is of a %s, and needs memory that the %s lacks", made.Title(), here)
	}
	return nil
}

func (m *Machine) loadSnapshot(s *snapshot.Snapshot) {
	m.powerOn()
	m.moveInFrame(s.T)
	m.loadRegisters(&s.CPU)
	m.loadRAM(s)
	m.loadLatches(s)
	if s.AY != nil && m.design.sound.Chips > 0 {
		for register, value := range s.AY.Registers {
			m.sound.SelectRegister(uint8(register))
			m.sound.WriteRegister(m.Now(), value)
		}
		m.sound.SelectRegister(s.AY.Selected)
	}
	if b := s.Beta; b != nil && m.config.TRDOS != nil {
		beta := &m.drives.State.Beta.State
		*beta = floppy.Beta128State{System: b.System, Track: b.Track, Sector: b.Sector, Data: b.Data, Inward: !b.Outward}
		// The file does not say where the heads are, but TR-DOS keeps the register true.
		beta.Cylinders[int(b.System)%len(beta.Cylinders)] = b.Track
		m.board.Paging.Beta = b.Paged
	}
	m.refreshMemory()
}

// moveInFrame lets time pass until it is t T-states into a frame.
func (m *Machine) moveInFrame(t int) {
	clock := &m.board.Clock
	want := int64(min(t, m.timing.FrameT()-1)) * TicksPerT
	if m.Now() > clock.FrameStart+want {
		clock.FrameStart = m.Now()
		m.video.EndFrame()
	}
	m.holdCPU(clock.FrameStart + want - m.Now())
}

func (m *Machine) loadRegisters(r *snapshot.Registers) {
	m.cpu.State = z80core.State{
		BC: r.BC, DE: r.DE, HL: r.HL, IX: r.IX, IY: r.IY, SP: r.SP, PC: r.PC, WZ: r.MemPtr,
		AltAF: r.AltAF, AltBC: r.AltBC, AltDE: r.AltDE, AltHL: r.AltHL,
		I: r.I, IM: r.IM, IFF1: r.IFF1, IFF2: r.IFF2, Halted: r.Halted, DeferINT: r.AfterEI,
		T: m.cpu.T, Fetches: m.cpu.Fetches,
	}
	m.cpu.SetAF(r.AF)
	m.cpu.SetR(r.R)
	if r.Halted {
		m.cpu.PC++
	}
	if r.FlagsSet {
		m.cpu.Q = m.cpu.F
	}
}

func (m *Machine) loadRAM(s *snapshot.Snapshot) {
	ram := &m.memory.ram
	for page := range dockPage {
		bank := page / 2
		if bank == snapshot.SEBank && m.design.seMemory && s.Model != snapshot.SE {
			bank = 2 // which other models show at 8000
		}
		copy(ram[page][:], s.RAM[bank][page%2*pageSize:])
	}
	for slot := range slots {
		if s.Dock[slot] != nil {
			ram[dockPage+slot] = *s.Dock[slot]
		}
		if s.EX[slot] != nil {
			ram[exPage+slot] = *s.EX[slot]
		}
	}
}

func (m *Machine) loadLatches(s *snapshot.Snapshot) {
	now, paging := m.Now(), &m.board.Paging
	if m.design.roms > 1 {
		paging.Port7FFD = s.Port7FFD
		if designs[Model(s.Model)].roms == 1 {
			paging.Port7FFD = pagingROM | pagingLock
		}
	}
	if m.config.Model == Plus3 {
		paging.Port1FFD = s.Port1FFD
		if s.Model != snapshot.Plus3 && paging.Port7FFD&pagingROM != 0 {
			paging.Port1FFD = plus3ROM // 48 BASIC is the fourth ROM here
		}
		m.setPlus3Motor(now, paging.Port1FFD&plus3Motor != 0)
	}
	if m.design.timexMemory || m.design.emptyDock {
		paging.PortF4 = s.PortF4
	}
	m.showScreen(now)
	m.board.PortFE = s.PortFE
	m.sound.SetSpeaker(now, s.PortFE&feSpeaker != 0, s.PortFE&feMIC != 0)

	video := m.video.State()
	video.Border = s.PortFE & 7
	if m.design.timexINTMask {
		video.Mode = s.PortFF
	}
	if plus := s.ULAplus; plus != nil && m.hasULAplus() {
		video.PlusOn, video.PlusSelect, video.Palette = plus.Enabled, plus.Selected, plus.Palette
	}
	m.video.SetState(video)
}

func (m *Machine) hasULAplus() bool { return m.config.ULAplus || m.design.timexMemory }
