package fat

import "time"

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
	entryCase         = 12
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
	lowerCase  byte // which parts of Name other systems show in lower case
}

// IsDir reports whether the entry is a directory's.
func (e Entry) IsDir() bool { return e.Attr&AttrDirectory != 0 }

// IsDot reports whether the entry is "." or "..".
func (e Entry) IsDot() bool { return e.Name[0] == '.' }

// DotEntries makes the two entries that start a subdirectory. The cluster of a
// parent that is the root is given as 0.
func DotEntries(dir Entry, parent uint32) (self, up Entry) {
	dir.lowerCase = 0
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
	b[entryAttr], b[entryCase] = e.Attr, e.lowerCase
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
		lowerCase: b[entryCase] & (lowerBase | lowerExt),
	}
	if l.FAT32 {
		e.Cluster |= uint32(le.Uint16(b[entryClusterHigh:])) << 16
	}
	return e
}
