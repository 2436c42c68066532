package fat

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
