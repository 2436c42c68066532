package fat

import (
	"slices"
	"time"
	"unicode/utf16"
)

// EntrySize is the number of bytes in a directory entry.
const EntrySize = 32

// MaxEntries is the most that a directory can hold.
const MaxEntries = 65536

const entriesPerSector = SectorSize / EntrySize

// Attributes.
const (
	AttrReadOnly  = 0x01
	AttrDirectory = 0x10
	attrLabel     = 0x08
	attrLongName  = 0x0F
)

// Offsets in an entry, and the marks in its first byte.
const (
	entryAttr         = 11
	entryLongChecksum = 13
	entryClusterHigh  = 20
	entryTime         = 22
	entryDate         = 24
	entryClusterLow   = 26
	entrySize         = 28

	endMark = 0x00
	deleted = 0xE5
)

// A Slot is the place of a directory entry on the medium.
type Slot struct{ Sector, Offset uint32 }

// In returns the slot's bytes within its sector.
func (s Slot) In(sector *Sector) []byte { return sector[s.Offset:][:EntrySize] }

// An Entry describes a file or a directory.
type Entry struct {
	Name       Name
	Attr       byte
	Cluster    uint32
	Size       uint32
	Date, Time uint16
}

// IsDir reports whether the entry is a directory's.
func (e Entry) IsDir() bool { return e.Attr&AttrDirectory != 0 }

// IsDot reports whether the entry is "." or "..".
func (e Entry) IsDot() bool { return e.Name[0] == '.' }

// DotEntries makes the two entries that start a subdirectory. The cluster of a
// parent that is the root is given as 0.
func DotEntries(dir Entry, parent uint32) (self, up Entry) {
	self, up = dir, dir
	self.Name, up.Name, up.Cluster = dotName(1), dotName(2), parent
	return self, up
}

const firstYear, lastYear = 1980, 2107

// SetModified stores a time, as near as FAT can.
func (e *Entry) SetModified(t time.Time) {
	if t.Year() < firstYear || t.Year() > lastYear {
		t = time.Date(min(max(t.Year(), firstYear), lastYear), 1, 1, 0, 0, 0, 0, time.UTC)
	}
	e.Date = uint16((t.Year()-firstYear)<<9 | int(t.Month())<<5 | t.Day())
	e.Time = uint16(t.Hour()<<11 | t.Minute()<<5 | t.Second()/2)
}

// Modified is the time of the last change. FAT has no time zones, so it is local.
func (e Entry) Modified() time.Time {
	d, t := int(e.Date), int(e.Time)
	return time.Date(firstYear+d>>9, time.Month(max(d>>5&15, 1)), max(d&31, 1), t>>11, t>>5&63, t&31*2, 0, time.Local)
}

// Put writes the entry into a slot's bytes.
func (e Entry) Put(b []byte) {
	clear(b)
	copy(b, e.Name[:])
	b[entryAttr] = e.Attr
	le.PutUint16(b[entryClusterHigh:], uint16(e.Cluster>>16))
	le.PutUint16(b[entryTime:], e.Time)
	le.PutUint16(b[entryDate:], e.Date)
	le.PutUint16(b[entryClusterLow:], uint16(e.Cluster))
	le.PutUint32(b[entrySize:], e.Size)
}

// MarkDeleted frees a slot.
func MarkDeleted(b []byte) { b[0] = deleted }

// IsVacant reports whether a slot's bytes hold no entry.
func IsVacant(b []byte) bool { return b[0] == deleted || b[0] == endMark }

// ParseEntry reads a slot's bytes.
func (l Layout) ParseEntry(b []byte) Entry {
	e := Entry{
		Name: Name(b), Attr: b[entryAttr], Cluster: uint32(le.Uint16(b[entryClusterLow:])),
		Size: le.Uint32(b[entrySize:]), Date: le.Uint16(b[entryDate:]), Time: le.Uint16(b[entryTime:]),
	}
	if l.FAT32 {
		e.Cluster |= uint32(le.Uint16(b[entryClusterHigh:])) << 16
	}
	return e
}

// A Listed is an entry as found in a directory.
type Listed struct {
	Entry
	Slot      Slot
	LongName  string // if another system has given it one
	longSlots []Slot
}

// A Directory is the result of reading one.
type Directory struct {
	Entries []Listed // with the dot entries, without the volume label
	Holes   []Slot   // of deleted entries

	chain []uint32 // nil for the root of FAT16
	end   int      // the number of slots before the end mark
	Layout
}

// ReadDirectory reads the directory in a chain of clusters, or the root of a
// FAT16 volume if chain is nil.
func (l Layout) ReadDirectory(chain []uint32, read func(uint32, *Sector) error) (*Directory, error) {
	d := &Directory{chain: chain, Layout: l}
	var sector Sector
	var long longName
	for ; d.end < d.capacity(); d.end++ {
		slot := d.slot(d.end)
		if slot.Offset == 0 {
			if err := read(slot.Sector, &sector); err != nil {
				return nil, err
			}
		}
		switch b := slot.In(&sector); {
		case b[0] == endMark:
			return d, nil
		case b[0] == deleted:
			d.Holes = append(d.Holes, slot)
		case b[entryAttr] == attrLongName:
			long.add(b, slot)
			continue
		case b[entryAttr]&attrLabel == 0:
			d.Entries = append(d.Entries, long.attach(Listed{Entry: l.ParseEntry(b), Slot: slot}))
		}
		long = longName{}
	}
	return d, nil
}

func (d *Directory) capacity() int {
	if d.chain == nil {
		return int(d.RootSectors) * entriesPerSector
	}
	return min(len(d.chain)*int(d.ClusterSectors)*entriesPerSector, MaxEntries)
}

func (d *Directory) slot(index int) Slot {
	sector, offset := uint32(index/entriesPerSector), uint32(index%entriesPerSector*EntrySize)
	if d.chain == nil {
		return Slot{d.RootStart() + sector, offset}
	}
	return Slot{d.ClusterStart(d.chain[sector/d.ClusterSectors]) + sector%d.ClusterSectors, offset}
}

// End returns the slot of the end mark, unless the directory fills its space.
func (d *Directory) End() (Slot, bool) {
	if d.end >= d.capacity() {
		return Slot{}, false
	}
	return d.slot(d.end), true
}

// Append takes the slot of the end mark for a new entry. The caller must then
// clear the new End, where UnoDOS leaves whatever the cluster held before.
func (d *Directory) Append() (Slot, bool) {
	slot, ok := d.End()
	if ok {
		d.end++
	}
	return slot, ok
}

// A longName gathers the entries that precede a short one, last part first.
type longName struct {
	units    []uint16
	slots    []Slot
	checksum byte
}

func (n *longName) add(b []byte, slot Slot) {
	const lastPart, maxParts = 0x40, 20
	if b[0]&lastPart != 0 || b[entryLongChecksum] != n.checksum || len(n.slots) == maxParts {
		*n = longName{checksum: b[entryLongChecksum]}
	}
	var part []uint16
	for _, offset := range [...]int{1, 3, 5, 7, 9, 14, 16, 18, 20, 22, 24, 28, 30} {
		part = append(part, le.Uint16(b[offset:]))
	}
	n.units, n.slots = append(part, n.units...), append(n.slots, slot)
}

// attach gives e the name, unless it belonged to a file that UnoDOS has since replaced.
func (n *longName) attach(e Listed) Listed {
	var sum byte
	for _, b := range e.Name {
		sum = (sum>>1 | sum<<7) + b
	}
	if n.slots != nil && sum == n.checksum {
		length := slices.Index(append(n.units, 0), 0)
		e.LongName, e.longSlots = string(utf16.Decode(n.units[:length])), n.slots
	}
	return e
}
