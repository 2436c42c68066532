package floppy

// Beta128 is the Beta 128 disk interface: a WD1793 clocked at 1 MHz, a system
// register and four drives. Paging its ROM, and answering only while that ROM
// is paged, is the machine's job. Call Reset before use.
//
//	Port  Read                  Write
//	1F    status                command
//	3F    track                 track
//	5F    sector                sector
//	7F    data                  data
//	FF    INTRQ (7), DRQ (6)    drive (1-0), not reset (2), head engaged (3), first side (4)
//
// The density bit of port FF is ignored: TR-DOS disks are all double density.
type Beta128 struct {
	State  Beta128State
	Drives [4]Drive
}

// Beta128State is all of a Beta128 but its disks. Any value is safe to run.
type Beta128State struct {
	System, Command, Track, Sector, Data byte

	Status      byte // the bits that a command latches
	Transfer    bool // the status has the meaning of a type II or III command
	DRQ, INTRQ  bool
	Conditions  byte  // of the last Force Interrupt
	Forced      int64 // when the index condition was last met or armed
	WasReady    bool
	Inward      bool // the direction of the last step
	HeadLoaded  bool
	MotorStops  int64
	Cylinders   [4]uint8 // where the heads really are
	Phase       uint8    // what happens at Next
	Next        int64
	Pulses      uint8 // steps made, or index pulses seen in a search
	Found       uint8 // the sector's place on its track
	Reads       uint8 // picks among the readings of a weak sector
	Count, Size uint16
	Written     [trackBytes]byte // a sector or track, until it is complete
	Filled      uint16           // how much of Written a Write Track has used
}

// Registers, by address lines 6 and 5. Line 7 selects the system register.
const (
	wdCommand = iota
	wdTrack
	wdSector
	wdData
)

// Bits of the system register.
const (
	betaDrive     = 0x03
	betaRun       = 0x04
	betaEngaged   = 0x08
	betaFirstSide = 0x10

	betaDRQ   = 0x40
	betaINTRQ = 0x80
)

// Bits of the status register. Where two share a value, the first is of a type I command.
const (
	wdBusy       = 0x01
	wdIndex      = 0x02
	wdDRQ        = 0x02
	wdTrack0     = 0x04
	wdLostData   = 0x04
	wdCRCError   = 0x08
	wdSeekError  = 0x10
	wdNotFound   = 0x10
	wdHeadLoaded = 0x20
	wdDeleted    = 0x20
	wdProtected  = 0x40
	wdNotReady   = 0x80
)

const indexPulse = 4 * millisecond

// Reset is the computer's reset line. It clears the system register, which
// holds the WD1793 in reset until TR-DOS lets it go.
func (b *Beta128) Reset(now int64) {
	b.CatchUp(now)
	b.abort()
	b.State = Beta128State{Cylinders: b.State.Cylinders, Sector: 1}
}

// Busy tells whether a command is under way.
func (b *Beta128) Busy(now int64) bool {
	b.CatchUp(now)
	return b.State.Phase != wdIdle
}

// CatchUp runs the controller up to now. In and Out do so themselves; a host
// calls it before it looks at the drives or changes them.
func (b *Beta128) CatchUp(now int64) {
	s := &b.State
	for s.Phase != wdIdle && s.Next <= now {
		b.advance()
	}
	if s.Conditions != 0 {
		b.checkConditions(now)
	}
	if s.Phase == wdIdle && now >= s.MotorStops {
		s.HeadLoaded = false
	}
}

// In reads the port whose low byte is given.
func (b *Beta128) In(now int64, port byte) byte {
	b.CatchUp(now)
	s := &b.State
	if port&0x80 != 0 {
		return bit(s.INTRQ, betaINTRQ) | bit(s.DRQ, betaDRQ) | ^byte(betaINTRQ|betaDRQ)
	}
	switch port >> 5 {
	case wdCommand:
		s.INTRQ = s.Conditions&wdAtOnce != 0
		return b.status(now)
	case wdTrack:
		return s.Track
	case wdSector:
		return s.Sector
	}
	s.DRQ = false
	return s.Data
}

// Out writes to the port whose low byte is given.
func (b *Beta128) Out(now int64, port, value byte) {
	b.CatchUp(now)
	s := &b.State
	if port&0x80 != 0 {
		b.setSystem(now, value)
		return
	}
	switch port >> 5 {
	case wdCommand:
		if s.System&betaRun != 0 {
			b.command(now, value)
		}
	case wdTrack:
		s.Track = value
	case wdSector:
		s.Sector = value
	case wdData:
		s.Data, s.DRQ = value, false
	}
}

func (b *Beta128) setSystem(now int64, value byte) {
	s := &b.State
	wasRunning := s.System&betaRun != 0
	if value&betaRun == 0 {
		b.abort()
		s.Status, s.Sector, s.Conditions = 0, 1, 0
		s.DRQ, s.INTRQ, s.Transfer = false, false, false
	}
	s.System = value
	if value&betaRun != 0 && !wasRunning {
		b.command(now, wdRestore|wdStepRate)
	}
}

func (b *Beta128) status(now int64) byte {
	s, h := &b.State, b.head()
	status := s.Status | bit(s.Phase != wdIdle, wdBusy) | bit(h.Disk == nil && s.System&betaRun != 0, wdNotReady)
	if s.Transfer {
		return status | bit(s.DRQ, wdDRQ)
	}
	return status | bit(b.spinning(now) && angle(now) < indexPulse, wdIndex) | bit(h.cylinder == 0, wdTrack0) |
		bit(s.HeadLoaded && s.System&betaEngaged != 0, wdHeadLoaded) | bit(h.Protected, wdProtected)
}

func (b *Beta128) spinning(now int64) bool {
	return b.head().Disk != nil && (b.State.Phase != wdIdle || now < b.State.MotorStops)
}

func (b *Beta128) head() head {
	drive := b.State.System & betaDrive
	return head{&b.Drives[drive], int(b.State.Cylinders[drive]), int(bit(b.State.System&betaFirstSide == 0, 1))}
}
