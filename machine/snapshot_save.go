package machine

import (
	"errors"
	"fmt"
	"strings"

	"se280/internal/snapshot"
	"se280/z80core"
)

// SaveSnapshot returns the machine as a file for other emulators, and names the
// parts of it that the format has no room for. The formats are "sna", "z80"
// (version 3), "z80v2", "z80v1", "szx" and, for the screen alone, "scr".
func (m *Machine) SaveSnapshot(format string) (file []byte, lost []string, err error) {
	kind := snapshot.Format(strings.ToUpper(format))
	if kind != snapshot.SCR {
		switch {
		case m.design.zxuno:
			return nil, nil, fmt.Errorf("no other emulator's format can hold a %s", m.design.title)
		case m.config.DivMMC != nil && m.board.DivMMC.Mapped():
			return nil, nil, errors.New("a snapshot cannot be made while the divMMC is paged in")
		}
	}
	return m.snapshot().Encode(kind)
}

var snapshotJoysticks = map[JoystickInterface]snapshot.Joystick{
	Kempston: snapshot.Kempston, Sinclair1: snapshot.Sinclair1, Sinclair2: snapshot.Sinclair2,
}

func (m *Machine) snapshot() *snapshot.Snapshot {
	latches := m.Latches()
	s := &snapshot.Snapshot{
		Model: snapshot.Model(m.config.Model), CPU: snapshotRegisters(m.cpu.State), T: m.FrameT() % m.timing.FrameT(),
		PortFE: latches.PortFE, Port7FFD: latches.Port7FFD, Port1FFD: latches.Port1FFD, PortF4: latches.PortF4, PortFF: latches.PortFF,
		Joystick: snapshotJoysticks[m.config.Joystick], Issue2: m.config.Issue2,
	}
	for page := range dockPage {
		copy(s.RAM[page/2][page%2*pageSize:], m.memory.ram[page][:])
	}
	if m.design.timexMemory {
		for slot := range slots {
			s.Dock[slot], s.EX[slot] = &m.memory.ram[dockPage+slot], &m.memory.ram[exPage+slot]
		}
	}
	if m.design.sound.Chips > 0 {
		s.AY = new(snapshot.AY)
		s.AY.Registers, s.AY.Selected = m.sound.Registers(0)
	}
	if video := m.video.State(); m.hasULAplus() {
		s.ULAplus = &snapshot.ULAplus{Enabled: video.PlusOn, Selected: video.PlusSelect, Palette: video.Palette}
	}
	if b := &m.drives.State.Beta.State; m.config.TRDOS != nil {
		s.Beta = &snapshot.Beta{Paged: m.board.Paging.Beta, Outward: !b.Inward,
			System: b.System, Track: b.Track, Sector: b.Sector, Data: b.Data, Status: b.Status}
	}
	return s
}

func snapshotRegisters(c z80core.State) snapshot.Registers {
	if c.Halted || c.Prefix != 0 {
		c.PC-- // back to the HALT, or to a prefix that is to be fetched again
	}
	return snapshot.Registers{
		AF: c.AF(), BC: c.BC, DE: c.DE, HL: c.HL, IX: c.IX, IY: c.IY, SP: c.SP, PC: c.PC, MemPtr: c.WZ,
		AltAF: c.AltAF, AltBC: c.AltBC, AltDE: c.AltDE, AltHL: c.AltHL,
		I: c.I, R: c.R(), IM: c.IM, IFF1: c.IFF1, IFF2: c.IFF2,
		Halted: c.Halted, AfterEI: c.DeferINT, FlagsSet: c.Q != 0,
	}
}
