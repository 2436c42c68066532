package fat

import (
	"errors"
	"slices"
	"strings"
	"unicode/utf16"
	"unicode/utf8"
)

// Other systems keep a file's long name in entries before its 8.3 one, last
// part first. UnoDOS skips them.
const (
	lastPart    = 0x40 // in the first byte, with the part's number
	partUnits   = 13
	maxParts    = 20
	maxLongName = 255
)

var unitOffsets = [partUnits]int{1, 3, 5, 7, 9, 14, 16, 18, 20, 22, 24, 28, 30}

var errBadName = errors.New(`a name on a card has up to 255 characters, none of them " * : < > ? | or a control code`)

func (n Name) checksum() (sum byte) {
	for _, b := range n {
		sum = (sum>>1 | sum<<7) + b
	}
	return sum
}

// A longName gathers the parts of a long name.
type longName struct {
	units    []uint16
	slots    []Slot
	checksum byte
}

func (n *longName) add(b []byte, slot Slot) {
	if b[0]&lastPart != 0 || b[entryLongChecksum] != n.checksum || len(n.slots) == maxParts {
		*n = longName{checksum: b[entryLongChecksum]}
	}
	var part []uint16
	for _, offset := range unitOffsets {
		part = append(part, le.Uint16(b[offset:]))
	}
	n.units, n.slots = append(part, n.units...), append(n.slots, slot)
}

// attach gives e the name, unless it belonged to a file that UnoDOS has since replaced.
func (n *longName) attach(e Listed) Listed {
	if n.slots != nil && e.Name.checksum() == n.checksum {
		length := slices.Index(append(n.units, 0), 0)
		e.LongName, e.longSlots = string(utf16.Decode(n.units[:length])), n.slots
	}
	return e
}

// An 8.3 name needs no long one to show a whole part in lower case.
const (
	lowerBase = 0x08
	lowerExt  = 0x10
)

// casedName is the 8.3 name as other systems show it.
func (e Entry) casedName() string {
	name := e.Name
	for i, b := range name {
		part := byte(lowerBase)
		if i >= baseLength {
			part = lowerExt
		}
		if e.lowerCase&part != 0 && 'A' <= b && b <= 'Z' {
			name[i] += 'a' - 'A'
		}
	}
	return name.String()
}

// spell makes the entries that give e a long name, or none if e can hold that name itself.
func (e *Entry) spell(long string) ([][EntrySize]byte, error) {
	for _, e.lowerCase = range []byte{0, lowerBase, lowerExt, lowerBase | lowerExt} {
		if e.casedName() == long {
			return nil, nil
		}
	}
	e.lowerCase = 0
	units := utf16.Encode([]rune(long))
	if len(units) > maxLongName || !utf8.ValidString(long) || strings.ContainsFunc(long, func(r rune) bool {
		return r < ' ' || strings.ContainsRune(`"*:<>?|`, r)
	}) {
		return nil, errBadName
	}
	entries := make([][EntrySize]byte, (len(units)+partUnits-1)/partUnits)
	units = append(append(units, 0), slices.Repeat([]uint16{0xFFFF}, partUnits)...)
	for part := range entries {
		b := &entries[len(entries)-1-part]
		b[0], b[entryAttr], b[entryLongChecksum] = byte(part+1), attrLongName, e.Name.checksum()
		for i, offset := range unitOffsets {
			le.PutUint16(b[offset:], units[part*partUnits+i])
		}
	}
	entries[0][0] |= lastPart
	return entries, nil
}
