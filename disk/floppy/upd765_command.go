package floppy

// Commands of the uPD765, by their low five bits.
const (
	updReadTrack      = 0x02
	updSpecify        = 0x03
	updSenseDrive     = 0x04
	updWrite          = 0x05
	updRead           = 0x06
	updRecalibrate    = 0x07
	updSenseInterrupt = 0x08
	updWriteDeleted   = 0x09
	updReadID         = 0x0A
	updReadDeleted    = 0x0C
	updFormat         = 0x0D
	updSeek           = 0x0F
	updScanEqual      = 0x11
	updScanLow        = 0x19
	updScanHigh       = 0x1D
)

// Options in the first byte of a command, and the fields of the second.
const (
	updSkip       = 0x20
	updDouble     = 0x40 // density
	updMultiTrack = 0x80

	updUnit = 0x03
	updHead = 0x04
)

// Places in a command.
const (
	argSelection = 1

	argCylinder = 2 // reads, writes and scans, which begin with an ID; Seek
	argSide     = 3
	argNumber   = 4
	argSizeCode = 5
	argLast     = 6
	argLength   = 8 // for size code 0; the sector step of a scan

	argFormatSize    = 2
	argFormatSectors = 3
	argFormatGap     = 4
	argFormatFiller  = 5
)

const updHomingSteps = 77

func (s *UPD765State) operation() byte { return s.Command[0] & 0x1F }

func (s *UPD765State) scans() bool {
	operation := s.operation()
	return operation == updScanEqual || operation == updScanLow || operation == updScanHigh
}

func (s *UPD765State) writes() bool {
	operation := s.operation()
	return operation == updWrite || operation == updWriteDeleted || operation == updFormat
}

// reads tells whether the command sends data to the CPU.
func (s *UPD765State) reads() bool {
	operation := s.operation()
	return operation == updRead || operation == updReadDeleted || operation == updReadTrack
}

func (s *UPD765State) transfers() bool { return s.reads() || s.writes() || s.scans() }

func (s *UPD765State) commandLength() uint8 {
	switch s.operation() {
	case updSenseDrive, updRecalibrate, updReadID:
		return 2
	case updSpecify, updSeek:
		return 3
	case updFormat:
		return 6
	}
	if s.transfers() {
		return 9
	}
	return 1
}

func (s *UPD765State) answer(result ...byte) { s.ResultLeft = uint8(copy(s.Result[:], result)) }

func (u *UPD765) command(now int64) {
	s := &u.State
	switch operation := s.operation(); {
	case operation == updSpecify:
		s.StepRate = s.Command[1] >> 4
	case operation == updSenseDrive:
		s.answer(u.driveStatus(s.Command[argSelection]))
	case operation == updSenseInterrupt:
		s.senseInterrupt()
	case operation == updSeek || operation == updRecalibrate:
		s.startSeek(now)
	case operation == updReadID || s.transfers():
		u.startTransfer(now)
	default:
		s.answer(st0Invalid)
	}
}

// driveStatus returns ST3. An empty 3-inch drive shows as write protected, which
// is how +3DOS tells it from no drive.
func (u *UPD765) driveStatus(selection byte) byte {
	st3, h := selection&(updHead|updUnit), u.head(selection)
	if !u.fitted(selection) {
		return st3
	}
	return st3 | bit(h.Disk != nil && h.Disk.sides > 1, st3TwoSided) | bit(h.cylinder == 0, st3Track0) |
		bit(u.ready(selection), st3Ready) | bit(h.Disk == nil || h.Protected, st3Protected)
}

func (s *UPD765State) senseInterrupt() {
	for number := range s.Units {
		if unit := &s.Units[number]; unit.Ended != 0 {
			s.answer(unit.Ended, unit.Present)
			unit.Ended = 0
			return
		}
	}
	s.answer(st0Invalid)
}

func (s *UPD765State) startSeek(now int64) {
	unit := &s.Units[s.Command[argSelection]&updUnit]
	*unit = UPD765Unit{Present: unit.Present, Target: s.Command[argCylinder], Seeking: true, Next: now}
	if s.operation() == updRecalibrate {
		unit.Present, unit.Target, unit.Homing = updHomingSteps, 0, true
	}
}

// step moves a seeking unit's head by one cylinder, or ends its seek.
func (u *UPD765) step(number byte) {
	s := &u.State
	unit, h := &s.Units[number], u.head(number)
	end := func(st0 byte) {
		unit.Seeking, unit.Ended = false, st0SeekEnd|st0|number
		if unit.Homing {
			unit.Present = 0
		}
	}
	switch {
	case !u.ready(number):
		end(st0Abnormal | st0NotReady)
	case unit.Homing && h.cylinder == 0:
		end(0)
	case unit.Present == unit.Target:
		end(bit(unit.Homing, st0Abnormal|st0Equipment))
	default:
		inward := unit.Target > unit.Present
		if inward {
			unit.Present++
		} else {
			unit.Present--
		}
		s.Cylinders[number&1] = h.step(uint8(h.cylinder), inward)
		unit.Next += int64(16-s.StepRate&0x0F) * 2 * millisecond
	}
}
