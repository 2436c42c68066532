package floppy

import "bytes"

// A DSK file is a header and then a block for each track: the sectors' IDs, what
// a uPD765 reported on reading them, and their data. The extended form lets
// tracks and sectors differ in size.
const (
	dskSignature      = "MV - CPCEMU Disk-File\r\nDisk-Info\r\n"
	extendedSignature = "EXTENDED CPC DSK File\r\nDisk-Info\r\n"
	trackSignature    = "Track-Info\r\n"

	dskUnit = 0x100 // headers and tracks are multiples of it
)

// Offsets in the file's header.
const (
	dskCreator    = 0x22
	dskCylinders  = 0x30
	dskSides      = 0x31
	dskTrackSize  = 0x32
	dskTrackSizes = 0x34 // extended: one for each track, in units
)

// Offsets in a track's header.
const (
	dskCylinder   = 0x10
	dskSide       = 0x11
	dskDensity    = 0x13
	dskSizeCode   = 0x14
	dskSectors    = 0x15
	dskGap        = 0x16
	dskFiller     = 0x17
	dskSectorList = 0x18

	dskSingleDensity = 1
)

// Offsets in an entry of the sector list, which begins with the ID.
const (
	dskST1       = 4
	dskST2       = 5
	dskLength    = 6 // extended only
	dskEntrySize = 8
)

func dskRoundUp(size int) int { return (size + dskUnit - 1) / dskUnit * dskUnit }

func dskHeaderSize(sectors int) int { return dskRoundUp(dskSectorList + sectors*dskEntrySize) }

// dskSlot returns the room that the plain form gives to each sector of a track.
func dskSlot(sizeCode byte) int {
	const mostThatFits = 0x1800
	return min(sizeOf(sizeCode), mostThatFits)
}

func (r *reader) readDSK() error {
	if len(r.data) < dskUnit {
		return r.fail(len(r.data), "the file ends inside the header of a DSK image")
	}
	// Bit 7 of the sides is a flag in images from CPCDiskXP.
	cylinders, sides := int(r.data[dskCylinders]), int(r.data[dskSides]&0x7F)
	if sides < 1 || sides > 2 {
		return r.fail(dskSides, "a disk cannot have %d sides", sides)
	}
	if cylinders > maxCylinders {
		return r.fail(dskCylinders, "%d cylinders, but the limit is %d", cylinders, maxCylinders)
	}
	r.disk.cylinders, r.disk.sides = cylinders, sides
	offset := dskUnit
	for n := range cylinders * sides {
		size := int(le.Uint16(r.data[dskTrackSize:]))
		if r.disk.format == ExtendedDSK {
			size = int(r.data[dskTrackSizes+n]) * dskUnit
		}
		if size == 0 {
			continue
		}
		if len(r.data)-offset < dskUnit {
			if n == 0 {
				return r.fail(len(r.data), "the file ends before its first track")
			}
			r.warn(len(r.data), "the file ends after %d of its %d tracks", n, cylinders*sides)
			return nil
		}
		t, err := r.readDSKTrack(offset, r.data[offset:min(offset+size, len(r.data))])
		if err != nil {
			return err
		}
		r.disk.set(n/sides, n%sides, t)
		offset += size
	}
	if offset < len(r.data) && !bytes.HasPrefix(r.data[offset:], []byte("Offset-Info")) {
		r.warnOfBytesAfter(offset)
	}
	return nil
}

// readDSKTrack returns nil for an unformatted track.
func (r *reader) readDSKTrack(offset int, block []byte) (*track, error) {
	if len(block) < dskUnit || !bytes.HasPrefix(block, []byte(trackSignature[:10])) {
		if offset == dskUnit {
			return nil, r.fail(offset, "the first track has no Track-Info header")
		}
		r.warn(offset, "a track has no Track-Info header; taking it as unformatted")
		return nil, nil
	}
	count := int(block[dskSectors])
	if count > maxSectors || dskHeaderSize(count) > len(block) {
		return nil, r.fail(offset+dskSectors, "the track cannot have %d sectors", count)
	}
	t := track{gap: block[dskGap], filler: block[dskFiller], sectors: make([]sector, count)}
	t.single = r.disk.format == ExtendedDSK && block[dskDensity] == dskSingleDensity
	data, missing := block[dskHeaderSize(count):], 0
	for i := range t.sectors {
		entry, s := block[dskSectorList+i*dskEntrySize:], &t.sectors[i]
		s.id, s.flaws = idOf(entry), flawsOf(entry[dskST1], entry[dskST2])
		slot := int(le.Uint16(entry[dskLength:]))
		length := slot
		if r.disk.format == DSK {
			slot = dskSlot(block[dskSizeCode])
			length = min(slot, sizeOf(s.id.sizeCode))
		}
		if length > len(data) {
			missing += length - len(data)
			length, s.badData = len(data), !s.badID
		}
		s.data, data = data[:length], data[min(slot, len(data)):]
	}
	if missing > 0 {
		r.warn(offset+len(block), "a track lacks %d bytes; those sectors will give read errors", missing)
	}
	return t.layOut(), nil
}

func flawsOf(st1, st2 byte) flaws {
	return flaws{
		deleted: st2&st2ControlMark != 0,
		badID:   st1&st1DataError != 0 && st2&st2DataError == 0,
		badData: st2&st2DataError != 0,
		noData:  st2&st2MissingMark != 0,
	}
}

// status is the inverse of flawsOf. Behind a bad ID no data can be read.
func (f flaws) status() (st1, st2 byte) {
	st1 = bit(f.badID || f.badData, st1DataError) | bit(f.noData, st1MissingMark)
	st2 = bit(f.deleted, st2ControlMark) | bit(f.badData && !f.badID, st2DataError) | bit(f.noData, st2MissingMark)
	return st1, st2
}
