package floppy

import (
	"bytes"
	"slices"
)

// In the bytes given to Write Track, these stand for what data cannot express.
const (
	wdPutSync      = 0xF5
	wdPutIndexSync = 0xF6
	wdPutCRC       = 0xF7 // two bytes on the disk
)

func (b *Beta128) formatByte() {
	s := &b.State
	if s.Count >= trackBytes || s.Filled >= trackBytes {
		b.recordTrack()
		s.DRQ = false
		s.finish(0)
		return
	}
	value, length := s.take(), uint16(1)
	if value == wdPutCRC {
		length = crcSize
	}
	s.Written[s.Filled] = value
	s.Filled++
	s.Count += length
	s.after(int64(length)*byteTime, wdFormatting)
}

func (b *Beta128) recordTrack() {
	b.head().record(formatted(b.State.Written[:min(b.State.Filled, trackBytes)]))
}

// formatted finds the sectors in the bytes of a Write Track command.
func formatted(stream []byte) *track {
	var t track
	var last *sector // while it still waits for its data
	for len(stream) > 0 {
		gap, mark, rest := nextField(stream)
		stream = rest
		switch {
		case mark == markID && len(stream) > idSize && len(t.sectors) < maxSectors:
			if len(t.sectors) == 1 {
				t.gap = byte(min(max(gap-markLead, 0), 0xFF))
			}
			id := idOf(onDisk(stream[:idSize]))
			t.sectors = append(t.sectors, sector{id: id, flaws: flaws{noData: true, badID: stream[idSize] != wdPutCRC}})
			last, stream = &t.sectors[len(t.sectors)-1], stream[idSize:]
		case mark >= markDeleted && mark <= markData && last != nil:
			size := sizeOf(last.id.sizeCode & 3)
			field := stream[:min(size, len(stream))]
			if end := bytes.IndexByte(field, wdPutCRC); end >= 0 {
				field = field[:end]
			}
			stream = stream[len(field):]
			sound := len(field) == size && len(stream) > 0 && stream[0] == wdPutCRC
			last.data = onDisk(field)
			last.noData, last.deleted, last.badData = false, mark <= markDeleted+1, !sound && !last.badID
			last = nil
		}
	}
	return t.layOut()
}

// nextField finds the next mark, and counts the bytes before it but for a CRC.
func nextField(stream []byte) (gap int, mark byte, rest []byte) {
	for i := 1; i < len(stream); i++ {
		if stream[i-1] == wdPutSync && stream[i] != wdPutSync {
			return i - 1, stream[i], stream[i+1:]
		}
	}
	return 0, 0, nil
}

// onDisk returns a field as it will read back.
func onDisk(field []byte) []byte {
	field = slices.Clone(field)
	for i, b := range field {
		switch b {
		case wdPutSync:
			field[i] = syncByte
		case wdPutIndexSync:
			field[i] = indexSyncByte
		}
	}
	return field
}
