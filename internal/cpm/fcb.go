package cpm

// An fcb is a file control block. Its first 32 bytes are laid out as a directory entry.
type fcb [36]byte

// Offsets in an fcb.
const (
	fcbDrive    = 0
	fcbName     = 1
	fcbReadOnly = 9 // its attributeBit
	fcbExtent   = 12
	fcbModule   = 14
	fcbCount    = 15 // records in this extent
	fcbBlocks   = 16
	fcbNewName  = 17 // for renaming
	fcbRecord   = 32 // within the extent
	fcbRandom   = 33
)

const (
	extentRecords = 128
	moduleExtents = 32
	blockRecords  = 16
	moduleMask    = 0x3f
)

func (f *fcb) nameAt(offset int) (name fileName) {
	for i := range name {
		name[i] = f[offset+i] &^ attributeBit
	}
	copy(name[:], upper(string(name[:])))
	return name
}

func (f *fcb) name() fileName { return f.nameAt(fcbName) }

func (f *fcb) extent() int {
	return int(f[fcbModule]&moduleMask)*moduleExtents + int(f[fcbExtent]%moduleExtents)
}

// position is the record that the next sequential call will use.
func (f *fcb) position() int { return f.extent()*extentRecords + int(f[fcbRecord]) }

// seek moves to a record of a file that has so many.
func (f *fcb) seek(record, records int) {
	f.setExtent(record/extentRecords, records)
	f[fcbRecord] = byte(record % extentRecords)
}

func (f *fcb) setExtent(extent, records int) {
	f[fcbExtent], f[fcbModule] = byte(extent%moduleExtents), byte(extent/moduleExtents)
	f[fcbCount] = byte(min(max(records-extent*extentRecords, 0), extentRecords))
}

func (f *fcb) random() int {
	return int(f[fcbRandom]) | int(f[fcbRandom+1])<<8 | int(f[fcbRandom+2])<<16
}

func (f *fcb) setRandom(record int) {
	f[fcbRandom], f[fcbRandom+1], f[fcbRandom+2] = byte(record), byte(record>>8), byte(record>>16)
}

// An entry is one extent of a file in the directory.
type entry struct {
	file
	extent int
}

// extentsOf returns how many extents hold so many records. An empty file has one.
func extentsOf(records int) int { return max(1, (records+extentRecords-1)/extentRecords) }

// describe fills in all of a directory entry but its first byte.
func (f *fcb) describe(e entry) {
	copy(f[fcbName:], e.name[:])
	if e.readOnly() {
		f[fcbReadOnly] |= attributeBit
	}
	f.setExtent(e.extent, e.records())
	// Directory listers add up sizes by counting the block numbers that are not zero.
	clear(f[fcbBlocks:fcbRecord])
	for block := 0; block*blockRecords < int(f[fcbCount]); block++ {
		f[fcbBlocks+2*block], f[fcbBlocks+2*block+1] = byte(block), 1
	}
}
