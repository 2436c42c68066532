package floppy

// UPD765 is the floppy controller as the Spectrum +3 wires it: clocked at 4 MHz,
// with two drives, and with no DMA, interrupt or terminal count. So a transfer
// can end only by running past its last sector, which the chip reports as an
// error and every DOS takes as success. The zero value is ready for use.
//
//	2FFD read    Status
//	3FFD         Read, Write
//	1FFD bit 3   SetMotor
//
// Drive A is always fitted, and drive B while it holds a disk.
type UPD765 struct {
	State  UPD765State
	Drives [2]Drive
}

// UPD765State is all of a UPD765 but its disks. Any value is safe to run.
type UPD765State struct {
	Motor     bool
	StepRate  byte     // from Specify: a step takes 2 ms for each unit below 16
	Cylinders [2]uint8 // where the heads really are
	Units     [4]UPD765Unit

	Command       [9]byte
	CommandLength uint8
	Result        [7]byte
	ResultLeft    uint8 // the result is that many bytes at the start of Result
	ST0, ST1, ST2 byte

	Phase       uint8 // what happens at Next
	Next        int64
	Data        byte
	Request     bool  // the CPU has yet to read or write Data
	Pulses      uint8 // index pulses seen in a search
	SawID       bool
	Found       uint8 // the sector's place on its track
	Reads       uint8 // picks among the readings of a weak sector
	Done        uint8 // sectors that Read Track has been through
	Asked       bool  // Format has asked for a byte that it has yet to take
	Count, Size uint16
	Written     [trackBytes]byte // a sector, or a track's IDs, until complete
}

// UPD765Unit is what the controller knows of one of its four drive numbers. The
// +3 ignores the high bit of the number.
type UPD765Unit struct {
	Present, Target byte
	Seeking         bool
	Homing          bool // the seek is a Recalibrate
	Next            int64
	Ended           byte // ST0 for Sense Interrupt, or 0
}

// Bits of the main status register. The low four are for units that are seeking.
const (
	updBusy      = 0x10
	updExecuting = 0x20
	updToCPU     = 0x40
	updRequest   = 0x80
)

// Bits of the four status registers. ST0 and ST3 end with the head and unit.
const (
	st0NotReady    = 0x08
	st0Equipment   = 0x10
	st0SeekEnd     = 0x20
	st0Abnormal    = 0x40
	st0Invalid     = 0x80
	st0ReadyChange = 0xC0

	st1MissingMark   = 0x01
	st1NotWritable   = 0x02
	st1NoData        = 0x04
	st1Overrun       = 0x10
	st1DataError     = 0x20
	st1EndOfCylinder = 0x80

	st2MissingMark   = 0x01
	st2BadCylinder   = 0x02
	st2ScanFailed    = 0x04
	st2ScanEqual     = 0x08
	st2WrongCylinder = 0x10
	st2DataError     = 0x20
	st2ControlMark   = 0x40

	st3TwoSided  = 0x08
	st3Track0    = 0x10
	st3Ready     = 0x20
	st3Protected = 0x40
)

// Reset is the computer's reset line, which also stops the motor.
func (u *UPD765) Reset(now int64) {
	u.CatchUp(now)
	u.State = UPD765State{Cylinders: u.State.Cylinders}
}

// SetMotor turns the motors of both drives on or off.
func (u *UPD765) SetMotor(now int64, on bool) {
	if on != u.State.Motor {
		u.CatchUp(now)
		u.State.Motor = on
	}
}

// Busy tells whether a transfer or a seek is under way.
func (u *UPD765) Busy(now int64) bool {
	u.CatchUp(now)
	busy := u.State.Phase != updIdle
	for i := range u.State.Units {
		busy = busy || u.State.Units[i].Seeking
	}
	return busy
}

// CatchUp runs the controller up to now. The other methods do so themselves; a
// host calls it before it looks at the drives or changes them.
func (u *UPD765) CatchUp(now int64) {
	s := &u.State
	for number := range s.Units {
		for unit := &s.Units[number]; unit.Seeking && unit.Next <= now; {
			u.step(byte(number))
		}
	}
	for s.Phase != updIdle && s.Next <= now {
		u.advance()
	}
}

// Status reads the main status register.
func (u *UPD765) Status(now int64) (status byte) {
	u.CatchUp(now)
	s := &u.State
	for number := range s.Units {
		status |= bit(s.Units[number].Seeking || s.Units[number].Ended != 0, 1<<number)
	}
	switch {
	case s.Phase != updIdle:
		return status | updBusy | bit(s.transfers(), updExecuting) | bit(s.reads(), updToCPU) | bit(s.Request, updRequest)
	case s.ResultLeft > 0:
		return status | updBusy | updToCPU | updRequest
	}
	return status | bit(s.CommandLength > 0, updBusy) | updRequest
}

// Read reads the data register.
func (u *UPD765) Read(now int64) byte {
	u.CatchUp(now)
	s := &u.State
	switch {
	case s.Phase != updIdle:
		s.Request = s.Request && !s.reads()
	case s.ResultLeft > 0:
		s.Data = s.Result[0]
		copy(s.Result[:], s.Result[1:])
		s.ResultLeft--
	default:
		return 0xFF
	}
	return s.Data
}

// Write writes to the data register.
func (u *UPD765) Write(now int64, value byte) {
	u.CatchUp(now)
	s := &u.State
	switch {
	case s.Phase != updIdle:
		if s.Request && !s.reads() {
			s.Data, s.Request = value, false
		}
	case s.ResultLeft == 0:
		s.Command[int(s.CommandLength)%len(s.Command)] = value
		if s.CommandLength++; s.CommandLength >= s.commandLength() {
			s.CommandLength = 0
			u.command(now)
		}
	}
}

// head returns what a command's head and unit byte selects.
func (u *UPD765) head(selection byte) head {
	drive := selection & 1
	h := head{Drive: &u.Drives[drive], cylinder: int(u.State.Cylinders[drive])}
	// A single-sided disk is in a single-sided drive, which has only one head to use.
	if selection&updHead != 0 && h.Disk != nil && h.Disk.sides > 1 {
		h.side = 1
	}
	return h
}

func (u *UPD765) ready(selection byte) bool { return u.State.Motor && u.head(selection).Disk != nil }

func (u *UPD765) fitted(selection byte) bool { return selection&1 == 0 || u.Drives[1].Disk != nil }
