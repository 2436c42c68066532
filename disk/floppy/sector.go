package floppy

import "bytes"

// Marks, which follow three sync bytes and say what kind of field comes next.
const (
	syncByte      = 0xA1
	indexSyncByte = 0xC2
	markIndex     = 0xFC
	markID        = 0xFE
	markData      = 0xFB
	markDeleted   = 0xF8
)

// A sectorID is the address field of a sector. It need not say where the sector
// really is.
type sectorID struct{ cylinder, side, number, sizeCode byte }

func (id sectorID) bytes() [4]byte { return [4]byte{id.cylinder, id.side, id.number, id.sizeCode} }

func idOf(b []byte) sectorID { return sectorID{b[0], b[1], b[2], b[3]} }

// sizeOf returns the number of bytes that a size code stands for.
func sizeOf(code byte) int { return 128 << min(code, 8) }

// flaws are the ways in which a sector differs from an ordinary one.
type flaws struct {
	deleted bool // its data has the deleted mark
	badID   bool // CRC error in the address field
	badData bool // CRC error in the data field
	noData  bool // the address field stands alone
}

type sector struct {
	id sectorID
	flaws
	// data may be shorter than the ID says, or longer and so include the gap. A
	// whole multiple is several readings of a sector with weak bits.
	data []byte
	at   int // distance of the ID mark from the index hole, in bytes
}

func (s sector) equal(other sector) bool {
	return s.id == other.id && s.flaws == other.flaws && bytes.Equal(s.data, other.data)
}

// reading returns the data as the nth read finds it.
func (s *sector) reading(n uint8) []byte {
	size := sizeOf(s.id.sizeCode)
	if len(s.data) <= size || len(s.data)%size != 0 {
		return s.data
	}
	return s.data[int(n)%(len(s.data)/size)*size:][:size]
}

// unstable tells whether byte i is weak, although the image has only one reading.
// That is how older images record Speedlock's check sector, which is either weak
// throughout or, if it begins with filler, weak in one patch.
func (s *sector) unstable(i int) bool {
	const size, patchStart, patchEnd = 512, 336, 368
	if !s.badData || len(s.data) != size || s.id != (sectorID{number: 2, sizeCode: 2}) {
		return false
	}
	return i >= patchStart && i < patchEnd || bytes.Count(s.data[:size/2], s.data[:1]) != size/2
}

func (s *sector) mark() byte {
	if s.deleted {
		return markDeleted
	}
	return markData
}

// idField returns the ID and its CRC.
func (s *sector) idField() [6]byte {
	id := s.id.bytes()
	sum := crc(markID, id[:], s.badID)
	return [6]byte{id[0], id[1], id[2], id[3], sum[0], sum[1]}
}

// crc returns the CRC-CCITT of a field, or a wrong one if bad.
func crc(mark byte, field []byte, bad bool) [2]byte {
	const afterSyncBytes, polynomial = 0xCDB4, 0x1021
	sum := uint16(afterSyncBytes)
	add := func(b byte) {
		sum ^= uint16(b) << 8
		for range 8 {
			sum = sum<<1 ^ sum>>15*polynomial
		}
	}
	add(mark)
	for _, b := range field {
		add(b)
	}
	if bad {
		sum = ^sum
	}
	return [2]byte{byte(sum >> 8), byte(sum)}
}
