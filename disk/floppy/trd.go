package floppy

import (
	"errors"
	"fmt"
	"slices"
)

// A TR-DOS disk has 16 sectors of 256 bytes on each track, and a TRD file is
// those sectors in order. Its unused tracks may be left off.
const (
	trdSectors    = 16
	trdSizeCode   = 1
	trdSectorSize = 256
	trdTrackSize  = trdSectors * trdSectorSize
	trdGap        = 54
	trdCylinders  = 80
)

// The first track holds 128 catalogue entries and then the description of the disk.
const (
	trdEntries   = 128
	trdEntrySize = 16

	trdFreeSector = 0x8E1 // the first free sector, and then its track
	trdDiskType   = 0x8E3
	trdFileCount  = 0x8E4
	trdFreeCount  = 0x8E5
	trdMarkAt     = 0x8E7
	trdSpaces     = 0x8EA
	trdLabel      = 0x8F5
	trdSystemSize = 0x900

	trdMark = 0x10
)

// Disk types.
const (
	trdDouble80 = 0x16 + iota
	trdDouble40
	trdSingle80
	trdSingle40
)

// Offsets in a catalogue entry, which begins with the name.
const (
	entryType   = 8
	entryLength = 13 // in sectors
	entrySector = 14
	entryTrack  = 15

	entryDeleted = 1 // as the first byte of the name; 0 ends the catalogue
)

func looksTRD(data []byte) bool {
	return len(data) >= trdSystemSize && len(data)%trdSectorSize == 0 &&
		data[trdMarkAt] == trdMark && data[trdDiskType] >= trdDouble80 && data[trdDiskType] <= trdSingle40
}

// trdGeometry believes the disk type only if the image fits it: programs that
// make their own disks often leave it wrong.
func trdGeometry(image []byte) (cylinders, sides int) {
	tracks := (len(image) + trdTrackSize - 1) / trdTrackSize
	switch kind := image[trdDiskType]; {
	case kind == trdSingle40 && tracks <= lastCylinder40+1:
		cylinders, sides = trdCylinders/2, 1
	case kind == trdSingle80 && tracks <= lastCylinder80+1:
		cylinders, sides = trdCylinders, 1
	case kind == trdDouble40 && tracks <= 2*(lastCylinder40+1):
		cylinders, sides = trdCylinders/2, 2
	default:
		cylinders, sides = trdCylinders, 2
	}
	return max(cylinders, (tracks+sides-1)/sides), sides
}

func (r *reader) readTRD() error {
	const longest = maxCylinders * 2 * trdTrackSize
	switch {
	case len(r.data) < trdSystemSize:
		return r.fail(len(r.data), "the file ends inside the TR-DOS catalogue, which has %d bytes", trdSystemSize)
	case len(r.data) > longest:
		return r.fail(longest, "a TRD image has at most %d cylinders", maxCylinders)
	case len(r.data)%trdSectorSize != 0:
		r.warn(len(r.data), "the file ends inside a sector")
	}
	if r.data[trdMarkAt] != trdMark {
		r.warn(trdMarkAt, "the disk lacks the mark of TR-DOS, which may refuse it")
	}
	r.disk.setTRD(r.data)
	return nil
}

func (d *Disk) setTRD(image []byte) {
	cylinders, sides := trdGeometry(image)
	image = append(image, make([]byte, cylinders*sides*trdTrackSize-len(image))...)
	for n := range cylinders * sides {
		t := track{gap: trdGap, sectors: make([]sector, trdSectors)}
		for place := range t.sectors {
			// TR-DOS formats in the order 1, 9, 2, 10, and writes side 0 on both sides.
			i := place/2 + place%2*trdSectors/2
			t.sectors[place] = sector{
				id:   sectorID{cylinder: byte(n / sides), number: byte(i + 1), sizeCode: trdSizeCode},
				data: image[n*trdTrackSize+i*trdSectorSize:][:trdSectorSize],
			}
		}
		d.set(n/sides, n%sides, t.layOut())
	}
}

func (d *Disk) encodeTRD() ([]byte, error) {
	image, err := d.appendTRDTrack(nil, 0, 0)
	if err != nil {
		return nil, err
	}
	sides := d.sides
	if kind := image[trdDiskType]; kind == trdDouble80 || kind == trdDouble40 {
		sides = 2
	}
	for n := 1; n < d.cylinders*sides; n++ {
		if image, err = d.appendTRDTrack(image, n/sides, n%sides); err != nil {
			return nil, err
		}
	}
	if _, read := trdGeometry(image); read != sides {
		return nil, errors.New("its catalogue gives the wrong number of sides")
	}
	return image, nil
}

func (d *Disk) appendTRDTrack(image []byte, cylinder, side int) ([]byte, error) {
	t := d.tracks[cylinder][side]
	if t == nil {
		return append(image, make([]byte, trdTrackSize)...), nil
	}
	for number := range byte(trdSectors) {
		i := slices.IndexFunc(t.sectors, func(s sector) bool {
			s.id.side = 0
			return s.id == sectorID{byte(cylinder), 0, number + 1, trdSizeCode} && s.flaws == flaws{} && len(s.data) == trdSectorSize
		})
		if i < 0 || len(t.sectors) != trdSectors {
			return nil, fmt.Errorf("cylinder %d, side %d is not a sound TR-DOS track", cylinder, side)
		}
		image = append(image, t.sectors[i].data...)
	}
	return image, nil
}

// trdFiles returns the entries of the catalogue, deleted files included.
func trdFiles(image []byte) (entries [][]byte) {
	for entry := range slices.Chunk(image[:trdEntries*trdEntrySize], trdEntrySize) {
		if entry[0] == 0 {
			break
		}
		entries = append(entries, entry)
	}
	return entries
}

// Programs returns the names of the BASIC programs on a TR-DOS disk, in the
// order of the catalogue. Each is eight bytes of the Spectrum's character set.
func (d *Disk) Programs() (names []string) {
	catalogue, err := d.appendTRDTrack(nil, 0, 0)
	if err != nil {
		return nil
	}
	for _, entry := range trdFiles(catalogue) {
		if entry[entryType] == 'B' && entry[0] != entryDeleted {
			names = append(names, string(entry[:entryType]))
		}
	}
	return names
}
