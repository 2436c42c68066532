package floppy

// begin starts the work of a command once the head has settled.
func (b *Beta128) begin() {
	s := &b.State
	operation := s.operation()
	switch {
	case (operation == wdWriteSector || operation == wdWriteTrack) && b.head().Protected:
		s.finish(wdProtected)
	case operation == wdReadTrack || operation == wdWriteTrack:
		s.DRQ = operation == wdWriteTrack
		s.Next, s.Phase = nextIndex(s.Next+3*byteTime), wdTrackStart
	default:
		s.Pulses = 0
		b.search()
	}
}

// search waits for the next ID mark or index pulse.
func (b *Beta128) search() {
	s := &b.State
	s.Found, s.Next = b.head().track().next(s.Next)
	s.Phase = wdSearching
}

// examine acts on what search has come to.
func (b *Beta128) examine() {
	s := &b.State
	found := b.head().track().sector(s.Found)
	switch {
	case found == nil:
		if s.Pulses++; s.Pulses >= wdSearchTurns {
			s.finish(wdNotFound)
			return
		}
	case s.operation() == wdReadAddress:
		s.Count, s.Size = 0, idEnd-1
		s.after(2*byteTime, wdReading)
		return
	case !s.wants(found.id):
	case found.badID:
		s.Status |= wdCRCError
	case !found.noData || s.operation() != wdReadSector:
		s.Status &^= wdCRCError
		b.startSector(found)
		return
	}
	b.search()
}

func (s *Beta128State) wants(id sectorID) bool {
	if id.cylinder != s.Track || !s.Transfer {
		return id.cylinder == s.Track
	}
	return id.number == s.Sector && (s.Command&wdCompareSide == 0 || (id.side&1 != 0) == (s.Command&wdSide != 0))
}

func (b *Beta128) startSector(found *sector) {
	s := &b.State
	s.Count, s.Size = 0, uint16(sizeOf(found.id.sizeCode&3))
	switch s.operation() {
	case wdReadSector:
		s.Reads++
		s.Status = s.Status&^wdDeleted | bit(found.deleted, wdDeleted)
		s.after((dataStart+1)*byteTime, wdReading)
	case wdWriteSector:
		s.DRQ = true
		s.after((dataMarkAt-markLead)*byteTime, wdWriteGate)
	default:
		s.after(idEnd*byteTime, wdEnding)
	}
}

// readByte hands over the next byte of a sector, an address or a track.
func (b *Beta128) readByte() {
	s, t := &b.State, b.head().track()
	s.Status |= bit(s.DRQ, wdLostData)
	s.DRQ = true
	tail := int64(1)
	switch found := t.sector(s.Found); {
	case s.operation() == wdReadTrack:
		s.Data = t.rawByte(int(s.Count))
	case found == nil:
		s.Data = 0
	case s.operation() == wdReadAddress:
		s.Data = found.rawByte(1 + int(s.Count))
	default:
		s.Data, tail = t.dataByte(found, s.Reads, int(s.Count)), crcSize
	}
	if s.Count++; s.Count < s.Size {
		s.after(byteTime, wdReading)
	} else {
		s.after(tail*byteTime, wdFieldEnd)
	}
}

func (b *Beta128) openWriteGate() {
	if s := &b.State; s.DRQ {
		s.DRQ = false
		s.finish(wdLostData)
	} else {
		s.after((markLead+1)*byteTime, wdWriting)
	}
}

// take returns the byte to write next, which is 0 if the CPU is late.
func (s *Beta128State) take() byte {
	if s.DRQ {
		s.Status |= wdLostData
		return 0
	}
	s.DRQ = true
	return s.Data
}

func (b *Beta128) writeByte() {
	s := &b.State
	s.Written[s.Count%trackBytes] = s.take()
	if s.Count++; s.Count < s.Size {
		s.after(byteTime, wdWriting)
		return
	}
	s.DRQ = false
	b.recordSector(false)
	s.after((1+crcSize+1)*byteTime, wdFieldEnd)
}

// recordSector puts the sector on the disk. One that was cut short keeps the
// rest of its old data, under a CRC that no longer fits.
func (b *Beta128) recordSector(cut bool) {
	s, h := &b.State, b.head()
	found := h.track().sector(s.Found)
	if found == nil {
		return
	}
	data := s.Written[:min(s.Size, trackBytes)]
	if old := found.reading(0); int(s.Count) < min(len(old), len(data)) {
		copy(data[s.Count:], old[s.Count:])
	}
	h.record(h.track().withData(s.Found, data, flaws{deleted: s.Command&wdWriteDeleted != 0, badData: cut}))
}

func (b *Beta128) endField() {
	s := &b.State
	found, operation := b.head().track().sector(s.Found), s.operation()
	switch {
	case operation == wdReadTrack:
		s.finish(0)
	case found == nil:
		s.finish(wdCRCError)
	case operation == wdReadAddress:
		s.Sector = found.id.cylinder
		s.finish(bit(found.badID, wdCRCError))
	case operation == wdReadSector && found.badData:
		s.finish(wdCRCError)
	case s.Transfer && s.Command&wdMultiple != 0:
		s.Sector++
		s.Pulses = 0
		b.search()
	default:
		s.finish(0)
	}
}

func (b *Beta128) startTrack() {
	s := &b.State
	s.Count, s.Size, s.Filled = 0, trackBytes, 0
	switch {
	case s.operation() == wdReadTrack:
		s.after(byteTime, wdReading)
	case s.DRQ:
		s.DRQ = false
		s.finish(wdLostData)
	default:
		s.Phase = wdFormatting
	}
}
