package folder

import (
	"encoding/binary"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"

	"se280/internal/card/fat"
	"se280/internal/hostfile"
)

// maxMemory is the most that a volume keeps of directories and of writes that
// have not reached the host.
const maxMemory = 256 << 20

var errMemoryFull = fmt.Errorf("the writes held in memory have passed the limit of %s", hostfile.Size(maxMemory))

// Sectors is the size of the volume.
func (v *Volume) Sectors() uint32 { return v.Layout.Sectors }

// ReadSector reads a sector for the guest.
func (v *Volume) ReadSector(n uint32, dst *fat.Sector) error {
	if n >= v.TableStart() && n < v.DataStart() {
		number := (n - v.TableStart()) % v.TableSectors
		v.see(number)
		clear(dst[:])
		if p := v.pages[number]; p != nil {
			for i := range p {
				binary.LittleEndian.PutUint32(dst[i*linkSize:], p[i].link)
			}
		}
		return nil
	}
	switch owner := v.ownerOf(n); {
	case owner == nil:
	case owner.isDir():
		v.noteReads()
		if !owner.scanned || owner.scanTime != v.epoch && v.directoryAt(n) != nil {
			v.scan(owner)
		}
	case owner.unseen:
		v.glimpsed[owner] = true
	}
	return v.read(n, dst)
}

// noteReads decides, at the guest's next lookup, that it has seen the host's
// changes to the files it read. A read followed by a write does not count: that
// is how a DOS changes part of a sector.
func (v *Volume) noteReads() {
	for n := range v.glimpsed {
		n.unseen = n.unseen && n.written
	}
	clear(v.glimpsed)
}

// WriteSector writes a sector for the guest.
func (v *Volume) WriteSector(n uint32, src *fat.Sector) error {
	if n >= v.TableStart() && n < v.DataStart() {
		if number := n - v.TableStart(); number < v.TableSectors {
			v.writeTable(number, src)
		}
		return nil
	}
	if v.sectors[n] == nil && len(v.sectors) >= maxMemory/fat.SectorSize {
		return errMemoryFull
	}
	if n >= v.DataStart() {
		v.noteWrite(n, src)
	}
	*v.sector(n) = *src
	return nil
}

func (v *Volume) noteWrite(sector uint32, src *fat.Sector) {
	v.clock++
	number, _ := v.locate(sector)
	c := v.cluster(number)
	c.time = v.clock
	if c.owner == nil {
		return
	}
	if c.owner.isDir() {
		v.times[sector] = v.clock
		if !c.owner.scanned {
			v.scan(c.owner)
		}
		v.noteDeletions(c.owner, sector, src)
	}
	v.dirty[c.owner], c.owner.written = true, true
}

// noteDeletions sees to it that a deleted file can be recovered even if another
// takes its name before the next Sync.
func (v *Volume) noteDeletions(dir *node, sector uint32, src *fat.Sector) {
	for slot := (fat.Slot{Sector: sector}); slot.Offset < fat.SectorSize; slot.Offset += fat.EntrySize {
		if n := dir.children[v.entryAt(slot).Name]; n != nil && fat.IsVacant(slot.In(src)) {
			n.risky = true
		}
	}
}

func (v *Volume) writeTable(number uint32, src *fat.Sector) {
	v.see(number)
	for i := range uint32(pageClusters) {
		n, link := number*pageClusters+i, binary.LittleEndian.Uint32(src[i*linkSize:])
		if v.peek(n).link == link {
			continue
		}
		c := v.cluster(n)
		c.link = link
		if c.owner != nil {
			v.dirty[c.owner] = true
		}
		// A deleted directory is still to be read, for what was deleted from it.
		if link == fat.Free && (c.owner == nil || !c.owner.isDir()) {
			v.forget(n, clusterSectors)
		}
	}
	for n := range v.broken {
		v.dirty[n] = true
	}
	clear(v.broken)
}

// read reads a sector outside the tables, from memory or from a file.
func (v *Volume) read(n uint32, dst *fat.Sector) error {
	if v.sectors[n] != nil || n < v.DataStart() {
		return v.readMemory(n, dst)
	}
	clear(dst[:])
	number, within := v.locate(n)
	c := v.peek(number)
	if c.source == nil {
		return nil
	}
	err := v.readFile(c.source, dst[:], int64(c.index*clusterSectors+within)*fat.SectorSize)
	if err != nil && c.source == c.owner {
		return err
	}
	return nil // what a cluster held in an earlier life is not missed
}

// readFile fills as much of dst as the file has.
func (v *Volume) readFile(n *node, dst []byte, offset int64) error {
	if n.onHost() {
		if v.reading.node != n {
			v.reading.close()
			f, err := v.openRegular(n.hostPath())
			if err != nil {
				return v.describe(n.hostPath(), err)
			}
			v.reading = openFile{n, f}
		}
		if _, err := v.reading.file.ReadAt(dst, offset); err != nil && !errors.Is(err, io.EOF) {
			return v.describe(n.hostPath(), err)
		}
		return nil
	}
	if n.data == nil && n.system != "" {
		var err error
		if n.data, err = fs.ReadFile(v.options.System, n.system); err != nil {
			return err
		}
	}
	copy(dst, n.data[min(offset, int64(len(n.data))):])
	return nil
}

// An openFile is the host file last read. It stays open until the next lookup,
// so a long LOAD reads one version even if an editor replaces the file meanwhile.
type openFile struct {
	node *node
	file *os.File
}

func (f *openFile) close() {
	if f.file != nil {
		_ = f.file.Close() // it was only read
	}
	*f = openFile{}
}
