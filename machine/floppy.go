package machine

import (
	"fmt"

	"se280/disk/floppy"
)

// drives are the floppy controllers and their disks. Their State is saved with the machine.
type drives struct{ State drivesState }

// drivesState holds the disks too: they are immutable, so states share them.
type drivesState struct {
	Beta  floppy.Beta128 `json:",omitzero"`
	Plus3 floppy.UPD765  `json:",omitzero"`
}

var (
	betaPort = port{betaOnly: true,
		read: func(m *Machine, now int64, addr uint16) uint8 { return m.drives.State.Beta.In(now, uint8(addr)) },
		write: func(m *Machine, now int64, addr uint16, value uint8) {
			m.drives.State.Beta.Out(now, uint8(addr), value)
		}}
	// 1F, 3F, 5F and 7F, then FF. The interface itself looks at fewer lines, but
	// would then hide the ports of later add-ons.
	betaPorts = []port{betaPort.at(0x009F, 0x1F), betaPort.at(0x00FF, 0xFF)}

	plus3DiskPorts = []port{
		{mask: 0xF002, match: 0x2000,
			read: func(m *Machine, now int64, _ uint16) uint8 { return m.drives.State.Plus3.Status(now) }},
		{mask: 0xF002, match: 0x3000,
			read:  func(m *Machine, now int64, _ uint16) uint8 { return m.drives.State.Plus3.Read(now) },
			write: func(m *Machine, now int64, _ uint16, value uint8) { m.drives.State.Plus3.Write(now, value) }},
	}
)

// A diskController is what the two kinds have in common.
type diskController interface {
	Reset(now int64)
	CatchUp(now int64)
	Busy(now int64) bool
}

// controller returns the machine's floppy controller, if it has one, and its drives.
func (m *Machine) controller() (diskController, []floppy.Drive) {
	switch s := &m.drives.State; {
	case m.config.TRDOS != nil:
		return &s.Beta, s.Beta.Drives[:]
	case m.config.Model == Plus3:
		return &s.Plus3, s.Plus3.Drives[:]
	}
	return nil, nil
}

func (m *Machine) resetDrives() {
	if controller, _ := m.controller(); controller != nil {
		controller.Reset(m.Now())
	}
}

func (m *Machine) setPlus3Motor(now int64, on bool) { m.drives.State.Plus3.SetMotor(now, on) }

// Drives returns what is in each floppy drive, starting with A: four on a
// Beta 128, two on the +3, and otherwise none.
func (m *Machine) Drives() []floppy.Drive {
	controller, drives := m.controller()
	if controller != nil {
		controller.CatchUp(m.Now())
	}
	return append([]floppy.Drive(nil), drives...)
}

// SetDrive changes what is in a floppy drive, where 0 is A.
func (m *Machine) SetDrive(number int, drive floppy.Drive) error {
	controller, drives := m.controller()
	if number < 0 || number >= len(drives) {
		return fmt.Errorf("this %s has no drive %c", m.design.title, 'A'+number)
	}
	controller.CatchUp(m.Now())
	drives[number] = drive
	m.changed()
	return nil
}

// DiskBusy tells whether a floppy drive is seeking, reading or writing.
func (m *Machine) DiskBusy() bool {
	controller, _ := m.controller()
	return controller != nil && controller.Busy(m.Now())
}

// EnterTRDOS resets the machine into the ROM of its Beta 128, as the switch on
// that interface does. TR-DOS then runs the program "boot" from drive A.
func (m *Machine) EnterTRDOS() error {
	if m.config.TRDOS == nil {
		return fmt.Errorf("this %s has no Beta 128", m.design.title)
	}
	m.reset()
	if m.design.roms > 1 {
		m.board.Paging.Port7FFD = pagingROM
	}
	m.board.Paging.Beta = true
	m.pageAll()
	m.changed()
	return nil
}
