package floppy

import "bytes"

// startFormat begins a Format, which takes each ID from the CPU as its place comes round.
func (s *UPD765State) startFormat() {
	s.Count, s.Size, s.Asked = 0, uint16(s.Command[argFormatSectors])*idSize, false
	s.after(firstSector+markLead, updFormatting)
}

// formatPitch is the distance from one new sector to the next.
func (s *UPD765State) formatPitch() int {
	return sectorOverhead + sizeOf(s.Command[argFormatSize]) + int(s.Command[argFormatGap])
}

// formatByte takes the byte that was asked of the CPU, and asks for the next.
func (u *UPD765) formatByte() {
	s := &u.State
	if s.Request {
		s.ST0, s.ST1, s.Request = st0Abnormal, st1Overrun, false
		s.Count--
		u.endFormat()
		return
	}
	if s.Asked {
		s.Written[(s.Count-1)%trackBytes], s.Asked = s.Data, false
		if s.Count%idSize == 0 {
			s.after(s.formatPitch()-idSize, updFormatting)
			return
		}
	}
	if s.Count >= s.Size {
		u.endFormat()
		return
	}
	s.Count++
	s.Request, s.Asked = true, true
	s.after(1, updFormatting)
}

// endFormat puts the track on the disk, and waits for the index hole.
func (u *UPD765) endFormat() {
	s := &u.State
	t := track{gap: s.Command[argFormatGap], filler: s.Command[argFormatFiller], single: s.Command[0]&updDouble == 0}
	size := sizeOf(s.Command[argFormatSize])
	data := bytes.Repeat([]byte{t.filler}, min(size, trackBytes))
	// If the sectors take more than a turn, the later ones wipe out the first.
	count := int(min(s.Count, trackBytes)) / idSize
	room := max((trackBytes+int(t.gap))/s.formatPitch(), 1)
	for i := max(count-room, 0); i < count; i++ {
		id := idOf(s.Written[i*idSize:])
		own := data[:min(len(data), sizeOf(id.sizeCode))]
		misfit := len(own) != size || size != sizeOf(id.sizeCode)
		t.sectors = append(t.sectors, sector{id: id, data: own, flaws: flaws{badData: misfit}})
		*(*[idSize]byte)(s.Command[argCylinder:]) = id.bytes()
	}
	u.selected().record(t.layOut())
	s.Next, s.Phase = nextIndex(s.Next), updEnding
}
