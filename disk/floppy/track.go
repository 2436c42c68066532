package floppy

import "slices"

// The layout of a double-density track, in bytes. Every mark has a lead of
// twelve zeros and three sync bytes.
const (
	trackBytes = 6250
	gapByte    = 0x4E
	syncCount  = 3
	markLead   = 12 + syncCount
	idSize     = 4
	crcSize    = 2

	indexMarkAt = 80 + markLead
	firstSector = indexMarkAt + 1 + 50

	// Distances from the ID mark.
	idEnd      = 1 + idSize + crcSize
	dataMarkAt = idEnd + 22 + markLead
	dataStart  = dataMarkAt + 1

	sectorOverhead = markLead + dataStart + crcSize
)

// maxSectors is more than a real track has room for. Being under 128, it also
// makes every multi-sector command run out of sectors.
const maxSectors = 120

// A track is a ring of sectors. It is immutable once laid out.
type track struct {
	sectors []sector
	gap     byte // between sectors, if there is room
	filler  byte // what the sectors were formatted with
	single  bool // single density (FM); timed like the rest
}

var unformatted track

// layOut places the sectors. Files do not say where they were, so this is the
// standard layout, with smaller gaps if need be. If the sectors still do not
// fit they overlap, as they do on some protected disks.
func (t track) layOut() *track {
	if len(t.sectors) == 0 {
		return nil
	}
	needed := 0
	for i := range t.sectors {
		needed += sectorOverhead + len(t.sectors[i].reading(0))
	}
	start := min(firstSector, max(trackBytes-needed, 0))
	gap := min(int(t.gap), max(trackBytes-needed-start, 0)/len(t.sectors))
	for i := range t.sectors {
		s := &t.sectors[i]
		s.at = markLead + start
		if needed > trackBytes {
			s.at = markLead + i + start*(trackBytes-sectorOverhead-maxSectors)/needed
		}
		start += sectorOverhead + len(s.reading(0)) + gap
	}
	return &t
}

func (t *track) equal(other *track) bool {
	if t == other || t == nil || other == nil {
		return t == other
	}
	return t.single == other.single && slices.EqualFunc(t.sectors, other.sectors, sector.equal)
}

// sector returns sector i, or nil if the disk was changed and has none.
func (t *track) sector(i uint8) *sector {
	if int(i) >= len(t.sectors) {
		return nil
	}
	return &t.sectors[i]
}

// indexHole stands in for the number of a sector.
const indexHole = 0xFF

// next returns the sector whose ID mark is the next to pass the head, and when
// it does; or indexHole, if that comes first.
func (t *track) next(now int64) (i uint8, at int64) {
	turned := angle(now)
	for i := range t.sectors {
		if wait := int64(t.sectors[i].at)*byteTime - turned; wait > 0 {
			return uint8(i), now + wait
		}
	}
	return indexHole, nextIndex(now)
}

// withData returns the track after sector i is written. Data that is longer
// than the old wipes out the sectors that it runs over.
func (t *track) withData(i uint8, data []byte, marks flaws) *track {
	changed := *t
	changed.sectors = slices.Clone(t.sectors)
	s := &changed.sectors[i]
	grew, start := len(data) > len(s.reading(0)), s.at
	s.data, s.flaws = slices.Clone(data), marks
	changed.sectors = slices.DeleteFunc(changed.sectors, func(other sector) bool {
		distance := (other.at - start + trackBytes) % trackBytes
		return grew && distance > 0 && distance < dataStart+len(data)
	})
	return changed.layOut()
}

// dataByte returns byte i of the nth read of a sector. A controller that reads
// on past the data gets the CRC and then whatever follows on the track.
func (t *track) dataByte(s *sector, n uint8, i int) byte {
	data := s.reading(n)
	switch {
	case i >= len(data):
		return t.rawByte((s.at + dataStart + i) % trackBytes)
	case s.unstable(i):
		return data[i] ^ n*byte(i|1)
	}
	return data[i]
}

// rawByte returns the byte at a distance from the index hole.
func (t *track) rawByte(at int) byte {
	for i := range slices.Backward(t.sectors) {
		if s := &t.sectors[i]; at >= s.at-markLead {
			return s.rawByte(at - s.at)
		}
	}
	if len(t.sectors) > 0 && at >= indexMarkAt-markLead && at <= indexMarkAt {
		return markByte(at-indexMarkAt, indexSyncByte, markIndex)
	}
	return gapByte
}

// rawByte returns the byte at a distance from the ID mark.
func (s *sector) rawByte(at int) byte {
	data := s.reading(0)
	switch {
	case at <= 0:
		return markByte(at, syncByte, markID)
	case at < idEnd:
		return s.idField()[at-1]
	case at < dataMarkAt-markLead || s.noData:
		return gapByte
	case at <= dataMarkAt:
		return markByte(at-dataMarkAt, syncByte, s.mark())
	case at < dataStart+len(data):
		return data[at-dataStart]
	case at < dataStart+len(data)+crcSize && len(data) <= sizeOf(s.id.sizeCode):
		return crc(s.mark(), data, s.badData)[at-dataStart-len(data)]
	}
	return gapByte
}

// markByte returns a byte of a mark (at 0) or of its lead.
func markByte(at int, sync, mark byte) byte {
	switch {
	case at == 0:
		return mark
	case at >= -syncCount:
		return sync
	}
	return 0
}
