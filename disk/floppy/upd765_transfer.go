package floppy

// Phases: what the controller does when its time comes.
const (
	updIdle = iota
	updTrackStart
	updSearching
	updTransferring
	updFieldEnd
	updFormatting
	updEnding
)

const updSearchTurns = 2

// after sets the next phase, some bytes after the present one.
func (s *UPD765State) after(bytes int, phase uint8) {
	s.Next += int64(bytes) * byteTime
	s.Phase = phase
}

// finish ends a transfer. Its result closes with the ID that it had reached.
func (s *UPD765State) finish(st0, st1, st2 byte) {
	s.Phase, s.Request = updIdle, false
	s.answer(s.ST0|st0|s.Command[argSelection]&(updHead|updUnit), s.ST1|st1, s.ST2|st2,
		s.Command[argCylinder], s.Command[argSide], s.Command[argNumber], s.Command[argSizeCode])
}

func (u *UPD765) selected() head { return u.head(u.State.Command[argSelection]) }

func (u *UPD765) startTransfer(now int64) {
	s := &u.State
	s.ST0, s.ST1, s.ST2, s.Done, s.Next = 0, 0, 0, 0, now
	switch operation := s.operation(); {
	case !u.ready(s.Command[argSelection]):
		s.finish(st0Abnormal|st0NotReady, 0, 0)
	case s.writes() && u.selected().Protected:
		s.finish(st0Abnormal, st1NotWritable, 0)
	case operation == updReadTrack || operation == updFormat:
		s.Next, s.Phase = nextIndex(now), updTrackStart
	default:
		u.startSearch()
	}
}

func (u *UPD765) advance() {
	s := &u.State
	switch {
	case !u.ready(s.Command[argSelection]):
		s.finish(st0ReadyChange|st0NotReady, 0, 0)
	case s.Phase == updTrackStart && s.operation() == updFormat:
		s.startFormat()
	case s.Phase == updTrackStart:
		u.startSearch()
	case s.Phase == updSearching:
		u.examine()
	case s.Phase == updTransferring:
		u.transferByte()
	case s.Phase == updFieldEnd:
		u.endField()
	case s.Phase == updFormatting:
		u.formatByte()
	default:
		s.finish(0, 0, 0)
	}
}

func (u *UPD765) startSearch() {
	u.State.Pulses, u.State.SawID = 0, false
	u.search()
}

// search waits for the next ID mark or index pulse.
func (u *UPD765) search() {
	s := &u.State
	s.Found, s.Next = u.selected().track().next(s.Next)
	s.Phase = updSearching
}

// examine acts on what search has come to.
func (u *UPD765) examine() {
	s, t := &u.State, u.selected().track()
	found, wanted := t.sector(s.Found), idOf(s.Command[argCylinder:])
	switch {
	case found == nil:
		if s.Pulses++; s.Pulses >= updSearchTurns {
			s.finish(st0Abnormal, bit(s.SawID, st1NoData)|bit(!s.SawID, st1MissingMark), 0)
			return
		}
	case t.single == (s.Command[0]&updDouble != 0): // the wrong density shows no marks
	case s.operation() == updReadID:
		if s.SawID = true; !found.badID {
			*(*[idSize]byte)(s.Command[argCylinder:]) = found.id.bytes()
			s.after(idEnd, updEnding)
			return
		}
	case s.operation() == updReadTrack:
		s.ST1 |= bit(found.id != wanted, st1NoData) | bit(found.badID, st1DataError)
		u.startSector(found)
		return
	case found.id != wanted:
		s.SawID = true
		if found.id.cylinder != wanted.cylinder && found.id.number == wanted.number {
			s.ST2 |= st2WrongCylinder | bit(found.id.cylinder == 0xFF, st2BadCylinder)
		}
	case found.badID:
		s.ST0, s.ST1 = st0Abnormal, st1DataError
		s.after(idEnd, updEnding)
		return
	default:
		s.ST2 &^= st2WrongCylinder | st2BadCylinder
		u.startSector(found)
		return
	}
	u.search()
}

// otherMark tells whether a read or scan has met the kind of data it was not sent for.
func (s *UPD765State) otherMark(found *sector) bool {
	return !s.writes() && s.operation() != updReadTrack && found.deleted != (s.operation() == updReadDeleted)
}

func (u *UPD765) startSector(found *sector) {
	s := &u.State
	switch {
	case found.noData && !s.writes():
		s.ST0, s.ST1, s.ST2 = st0Abnormal, s.ST1|st1MissingMark, s.ST2|st2MissingMark
		s.after(dataStart, updEnding)
		return
	case s.otherMark(found):
		s.ST2 |= st2ControlMark
		if s.Command[0]&updSkip != 0 {
			s.Next += dataStart * byteTime
			u.nextSector()
			return
		}
	}
	s.Count, s.Size = 0, uint16(sizeOf(s.Command[argSizeCode]))
	if s.scans() {
		s.ST2 = s.ST2&^st2ScanFailed | st2ScanEqual
	} else if s.Command[argSizeCode] == 0 {
		s.Size = min(s.Size, uint16(s.Command[argLength]))
	}
	s.Reads++
	s.after(dataStart, updTransferring)
}

// transferByte completes the exchange of one byte with the CPU, and begins the next.
func (u *UPD765) transferByte() {
	s, t := &u.State, u.selected().track()
	found := t.sector(s.Found)
	if found == nil {
		s.finish(st0Abnormal, st1DataError, st2DataError)
		return
	}
	if s.Request {
		u.overrun()
		return
	}
	if last := int(s.Count) - 1; last >= 0 && s.scans() {
		s.compare(t.dataByte(found, s.Reads, last))
	} else if last >= 0 && last < len(s.Written) && s.writes() {
		s.Written[last] = s.Data
	}
	if s.Count >= s.Size {
		if s.writes() {
			u.recordSector(false)
		}
		s.after(crcSize, updFieldEnd)
		return
	}
	if s.reads() {
		s.Data = t.dataByte(found, s.Reads, int(s.Count))
	}
	s.Count++
	s.Request = true
	s.after(1, updTransferring)
}

// overrun ends a command whose CPU was late, once the sector has passed.
func (u *UPD765) overrun() {
	s := &u.State
	if s.writes() {
		s.Count--
		u.recordSector(true)
	}
	s.ST0, s.ST1, s.Request = st0Abnormal, s.ST1|st1Overrun, false
	s.after(max(int(s.Size)-int(s.Count), 0)+crcSize, updEnding)
}

// compare weighs a byte of the disk against the CPU's. FF matches anything.
func (s *UPD765State) compare(disk byte) {
	if disk == s.Data || disk == 0xFF || s.Data == 0xFF {
		return
	}
	s.ST2 &^= st2ScanEqual
	if operation := s.operation(); operation == updScanEqual || (operation == updScanLow) != (disk < s.Data) {
		s.ST2 |= st2ScanFailed
	}
}

// recordSector puts the sector on the disk, padded with zeros if the command
// gave less. One longer than the track runs over its own start.
func (u *UPD765) recordSector(cut bool) {
	s, h := &u.State, u.selected()
	size := sizeOf(s.Command[argSizeCode])
	data := s.Written[:min(size, len(s.Written))]
	clear(data[min(int(s.Count), len(data)):])
	marks := flaws{deleted: s.operation() == updWriteDeleted, badData: cut || size > len(data)}
	h.record(h.track().withData(s.Found, data, marks))
}

func (u *UPD765) endField() {
	s := &u.State
	found := u.selected().track().sector(s.Found)
	more := s.Command[argNumber] != s.Command[argLast]
	switch {
	case s.writes():
		u.nextSector()
	case found == nil || found.badData && s.operation() != updReadTrack:
		s.finish(st0Abnormal, st1DataError, st2DataError)
	case s.operation() == updReadTrack:
		u.nextOnTrack(found)
	case s.otherMark(found):
		s.finish(bit(more, st0Abnormal), 0, 0)
	case s.scans() && (s.ST2&st2ScanFailed == 0 || !more && !s.hasOtherSide()):
		s.finish(0, 0, 0)
	default:
		u.nextSector()
	}
}

// nextOnTrack goes on with Read Track, which notes errors but does not stop for them.
func (u *UPD765) nextOnTrack(found *sector) {
	s := &u.State
	if found.badData || found.id.sizeCode != s.Command[argSizeCode] {
		s.ST1 |= st1DataError
		s.ST2 |= st2DataError
	}
	if s.Done++; s.Done == s.Command[argLast] {
		s.finish(st0Abnormal, st1EndOfCylinder, 0)
		return
	}
	s.Command[argNumber]++
	u.startSearch()
}

func (s *UPD765State) hasOtherSide() bool {
	return s.Command[0]&updMultiTrack != 0 && s.Command[argSelection]&updHead == 0
}

func (u *UPD765) nextSector() {
	s := &u.State
	switch {
	case s.Command[argNumber] != s.Command[argLast]:
		s.Command[argNumber] += 1 + bit(s.scans() && s.Command[argLength] == 2, 1)
	case s.hasOtherSide():
		s.Command[argSelection] |= updHead
		s.Command[argSide] ^= 1
		s.Command[argNumber] = 1
	default:
		s.finish(st0Abnormal, st1EndOfCylinder, 0)
		return
	}
	u.startSearch()
}
