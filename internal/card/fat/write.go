package fat

import (
	"bytes"
	"errors"
	"io"
	"math"
	"strings"
	"time"
)

// MaxFileSize is the most that a directory entry can say.
const MaxFileSize = math.MaxUint32

var (
	errDirectoryFull = errors.New("its directory has no room for another entry")
	errRoot          = errors.New("is the root directory")
	errTooLarge      = errors.New("a file on a FAT volume must be smaller than 4 GiB")
)

// parent opens the directory that holds the last name of a path.
func (v *Volume) parent(names []string) (*index, error) {
	if len(names) == 0 {
		return nil, errRoot
	}
	dir, err := v.walk(names[:len(names)-1])
	if err != nil {
		return nil, err
	}
	return v.open(dir.Entry)
}

// WriteFile makes or replaces a file with size bytes from r. The old contents
// are let go only once the new ones are in place.
func (v *Volume) WriteFile(path string, r io.Reader, size int64, modified time.Time) error {
	return describe(path, v.writeFile(split(path), r, size, modified))
}

func (v *Volume) writeFile(names []string, r io.Reader, size int64, modified time.Time) error {
	if size > MaxFileSize {
		return errTooLarge
	}
	d, err := v.parent(names)
	if err != nil {
		return err
	}
	e := Entry{Size: uint32(size)}
	e.SetModified(modified)
	name := names[len(names)-1]
	i, exists := d.find(name)
	if !exists {
		return v.create(d, name, e, func(Entry) io.Reader { return r })
	}
	old := d.Entries[i]
	if old.IsDir() {
		return errIsDir
	}
	e.Name, e.lowerCase = old.Name, old.lowerCase
	if err := v.store(&e, func(Entry) io.Reader { return r }); err != nil {
		return err
	}
	if err := v.edit(old.Slot, e.Put); err != nil {
		return err
	}
	d.Entries[i].Entry = e
	return v.release(old.Entry)
}

// MkdirAll makes a directory and those above it, if they are missing.
func (v *Volume) MkdirAll(path string, modified time.Time) error {
	names := split(path)
	for i := range names {
		if err := v.mkdir(names[:i+1], modified); err != nil {
			return describe(strings.Join(names[:i+1], "/"), err)
		}
	}
	return nil
}

func (v *Volume) mkdir(names []string, modified time.Time) error {
	d, err := v.parent(names)
	if err != nil {
		return err
	}
	name := names[len(names)-1]
	if i, exists := d.find(name); exists {
		if !d.Entries[i].IsDir() {
			return errNotDir
		}
		return nil
	}
	e, above := Entry{Attr: AttrDirectory}, uint32(0)
	e.SetModified(modified)
	if len(names) > 1 && d.chain != nil {
		above = d.chain[0]
	}
	return v.create(d, name, e, func(e Entry) io.Reader {
		contents := make([]byte, v.ClusterSize())
		self, up := DotEntries(e, above)
		self.Put(contents[:EntrySize])
		up.Put(contents[EntrySize:][:EntrySize])
		return bytes.NewReader(contents)
	})
}

// create stores contents and adds an entry for them.
func (v *Volume) create(d *index, name string, e Entry, contents func(Entry) io.Reader) error {
	e.Name = ShortName(name, func(n Name) bool { _, taken := d.short[n]; return taken })
	records, err := e.spell(name)
	if err != nil {
		return err
	}
	useHole := len(records) == 0 && len(d.Holes) > 0
	for !useHole && d.end+len(records) >= d.capacity() {
		if err := v.grow(d); err != nil {
			return err
		}
	}
	if err := v.store(&e, contents); err != nil {
		return err
	}
	var short [EntrySize]byte
	e.Put(short[:])
	records = append(records, short)
	slots, err := v.takeSlots(d, len(records), useHole)
	for i := len(slots) - 1; i >= 0 && err == nil; i-- { // backwards, so that the old end mark goes last
		err = v.edit(slots[i], func(b []byte) { copy(b, records[i][:]) })
	}
	listed := Listed{Entry: e, Slot: slots[len(slots)-1], longSlots: slots[:len(slots)-1]}
	if len(slots) > 1 {
		listed.LongName = name
	}
	d.short[e.Name], d.long[strings.ToUpper(name)] = len(d.Entries), len(d.Entries)
	d.Entries = append(d.Entries, listed)
	return err
}

// takeSlots returns a hole, or count slots from the end of a directory that has them.
func (v *Volume) takeSlots(d *index, count int, useHole bool) (slots []Slot, err error) {
	if useHole {
		slots, d.Holes = []Slot{d.Holes[0]}, d.Holes[1:]
		return slots, nil
	}
	for range count {
		slot, _ := d.Append()
		slots = append(slots, slot)
	}
	if end, ok := d.End(); ok {
		err = v.edit(end, func(b []byte) { clear(b) })
	}
	return slots, err
}

// grow adds a cluster to a directory.
func (v *Volume) grow(d *index) error {
	if d.chain == nil || d.capacity() == MaxEntries {
		return errDirectoryFull
	}
	blank := Entry{Attr: AttrDirectory}
	if err := v.store(&blank, func(Entry) io.Reader { return bytes.NewReader(make([]byte, v.ClusterSize())) }); err != nil {
		return err
	}
	v.set(d.chain[len(d.chain)-1], blank.Cluster)
	d.chain = append(d.chain, blank.Cluster)
	return v.flush()
}

// store finds clusters for e, one for a directory, and fills and links them.
func (v *Volume) store(e *Entry, contents func(Entry) io.Reader) error {
	left := int64(e.Size)
	if e.IsDir() {
		left = v.ClusterSize()
	}
	chain, err := v.findFree(v.nextFree, v.ClustersFor(left))
	if err != nil || len(chain) == 0 {
		return err
	}
	e.Cluster = chain[0]
	r := contents(*e)
	for i := uint32(0); left > 0; i, left = i+1, left-SectorSize {
		var s Sector
		if _, err := io.ReadFull(r, s[:min(left, SectorSize)]); err != nil {
			return err
		}
		if err := v.medium.WriteSector(v.ClusterStart(chain[i/v.ClusterSectors])+i%v.ClusterSectors, &s); err != nil {
			return err
		}
	}
	for i, next := range append(chain[1:], EndOfChain) {
		v.set(chain[i], next)
	}
	v.nextFree = chain[len(chain)-1]
	return v.account(-len(chain))
}

// release frees the clusters of an entry. A damaged chain may run into another
// file's, so it is left as it is.
func (v *Volume) release(e Entry) error {
	chain, _ := v.Follow(e.Cluster, int(v.Clusters()), v.get)
	for _, cluster := range chain {
		v.set(cluster, Free)
	}
	delete(v.dirs, e.Cluster)
	return v.account(len(chain))
}

// account ends a change to the table.
func (v *Volume) account(freed int) error {
	if err := v.flush(); err != nil || !v.hasInfo {
		return err
	}
	if v.info.FreeClusters != UnknownCount {
		v.info.FreeClusters += uint32(freed)
	}
	v.info.NextFree = v.nextFree
	return v.medium.WriteSector(v.Start+v.InfoSector, v.info.Sector())
}

// edit changes the bytes of a slot.
func (v *Volume) edit(slot Slot, change func([]byte)) error {
	var s Sector
	if err := v.medium.ReadSector(slot.Sector, &s); err != nil {
		return err
	}
	change(slot.In(&s))
	return v.medium.WriteSector(slot.Sector, &s)
}
