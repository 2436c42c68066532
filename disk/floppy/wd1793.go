package floppy

// Commands of the WD1793, by their top bits.
const (
	wdRestore     = 0x00 // type I
	wdSeek        = 0x10
	wdStep        = 0x20
	wdStepIn      = 0x40
	wdStepOut     = 0x60
	wdReadSector  = 0x80 // type II
	wdWriteSector = 0xA0
	wdReadAddress = 0xC0 // type III
	wdReadTrack   = 0xE0
	wdWriteTrack  = 0xF0
	wdInterrupt   = 0xD0 // type IV
)

// Their options.
const (
	wdStepRate = 0x03 // type I
	wdVerify   = 0x04
	wdLoadHead = 0x08
	wdUpdate   = 0x10

	wdWriteDeleted = 0x01 // type II
	wdCompareSide  = 0x02
	wdSettle       = 0x04 // also type III
	wdSide         = 0x08
	wdMultiple     = 0x10

	wdOnReady    = 0x01 // type IV
	wdOnNotReady = 0x02
	wdOnIndex    = 0x04
	wdAtOnce     = 0x08
)

// Phases: what the controller does when its time comes.
const (
	wdIdle = iota
	wdStepping
	wdSettled
	wdSearching
	wdReading
	wdWriteGate
	wdWriting
	wdFieldEnd
	wdTrackStart
	wdFormatting
	wdEnding
)

const (
	wdStartDelay  = byteTime // no command ends sooner; some loaders wait to see it busy
	wdSettleTime  = 30 * millisecond
	wdSearchTurns = 5
	wdMotorTurns  = 15
)

// operation returns the command without its options.
func (s *Beta128State) operation() byte {
	if s.Command >= wdStep && s.Command < wdReadAddress {
		return s.Command & 0xE0
	}
	return s.Command & 0xF0
}

// after sets the next phase, a delay after the present one.
func (s *Beta128State) after(delay int64, phase uint8) {
	s.Next += delay
	s.Phase = phase
}

func (s *Beta128State) finish(status byte) {
	s.Status |= status
	s.Phase, s.INTRQ = wdIdle, true
	s.MotorStops = s.Next + wdMotorTurns*revolution
}

func (b *Beta128) command(now int64, command byte) {
	s := &b.State
	if command&0xF0 == wdInterrupt {
		b.interrupt(now, command&0x0F)
		return
	}
	if s.Phase != wdIdle {
		return
	}
	s.Command, s.Transfer, s.Next = command, command >= wdReadSector, now
	s.Status, s.Pulses, s.Conditions = 0, 0, 0
	s.DRQ, s.INTRQ = false, false
	switch {
	case !s.Transfer:
		s.HeadLoaded = command&wdLoadHead != 0
		if s.operation() == wdRestore {
			s.Track, s.Data = 0xFF, 0
		}
		s.after(wdStartDelay, wdStepping)
	case b.head().Disk == nil:
		s.after(wdStartDelay, wdEnding)
	case command&wdSettle != 0:
		s.HeadLoaded = true
		s.after(wdSettleTime, wdSettled)
	default:
		s.HeadLoaded = true
		s.after(wdStartDelay, wdSettled)
	}
}

func (b *Beta128) interrupt(now int64, conditions byte) {
	s := &b.State
	if s.Phase == wdIdle {
		s.Status, s.Transfer = 0, false
	} else {
		b.abort()
		s.MotorStops = now + wdMotorTurns*revolution
	}
	s.Conditions, s.Forced, s.WasReady = conditions, now, b.head().Disk != nil
	s.DRQ, s.INTRQ = false, conditions&wdAtOnce != 0
}

// checkConditions raises the interrupts that a Force Interrupt asked for.
func (b *Beta128) checkConditions(now int64) {
	s, ready := &b.State, b.head().Disk != nil
	index := nextIndex(s.Forced)
	met := bit(index <= now && b.spinning(index), wdOnIndex) |
		bit(ready && !s.WasReady, wdOnReady) | bit(!ready && s.WasReady, wdOnNotReady)
	s.INTRQ = s.INTRQ || met&s.Conditions != 0
	s.Forced, s.WasReady = now, ready
}

// abort stops a command, leaving on the disk what it has written so far.
func (b *Beta128) abort() {
	switch b.State.Phase {
	case wdWriting:
		b.recordSector(true)
	case wdFormatting:
		b.recordTrack()
	}
	b.State.Phase = wdIdle
}

func (b *Beta128) advance() {
	switch b.State.Phase {
	case wdStepping:
		b.step()
	case wdSettled:
		b.begin()
	case wdSearching:
		b.examine()
	case wdReading:
		b.readByte()
	case wdWriteGate:
		b.openWriteGate()
	case wdWriting:
		b.writeByte()
	case wdFieldEnd:
		b.endField()
	case wdTrackStart:
		b.startTrack()
	case wdFormatting:
		b.formatByte()
	default:
		b.State.finish(0)
	}
}

// step makes one step of a type I command, or ends its movement.
func (b *Beta128) step() {
	s, h := &b.State, b.head()
	operation, update := s.operation(), s.Command&wdUpdate != 0
	switch {
	case operation <= wdSeek && s.Track != s.Data:
		s.Inward, update = s.Data > s.Track, true
	case operation <= wdSeek || s.Pulses > 0:
		b.arrive()
		return
	case operation != wdStep:
		s.Inward = operation == wdStepIn
	}
	switch {
	case !s.Inward && h.cylinder == 0:
		s.Track = 0
		b.arrive()
		return
	case update && s.Inward:
		s.Track++
	case update:
		s.Track--
	}
	s.Pulses = 1
	s.Cylinders[s.System&betaDrive] = h.step(uint8(h.cylinder), s.Inward)
	s.after([...]int64{6, 12, 20, 30}[s.Command&wdStepRate]*millisecond, wdStepping)
}

func (b *Beta128) arrive() {
	if s := &b.State; s.Command&wdVerify == 0 {
		s.finish(0)
	} else {
		s.HeadLoaded = true
		s.after(wdSettleTime, wdSettled)
	}
}
