package fat

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"strings"

	"se280/disk/sdcard"
)

var (
	errNotDir = errors.New("not a directory")
	errIsDir  = errors.New("is a directory")
)

// A Volume gives access to files by paths such as "/programs/demo.bas". A part
// of a path is an 8.3 name or a long name, in either case. Errors read "path: cause".
//
// Nothing else may write to the medium while a Volume is in use.
type Volume struct {
	table
	info     Info
	hasInfo  bool
	nextFree uint32
	dirs     map[uint32]*index // by first cluster, so that filling a directory reads it once
}

// An index is a directory that can be searched by name.
type index struct {
	*Directory
	short map[Name]int
	long  map[string]int
}

// Mount opens the volume that [Locate] finds.
func Mount(m sdcard.Medium) (*Volume, error) {
	layout, err := Locate(m)
	if err != nil {
		return nil, err
	}
	v := &Volume{table: table{Layout: layout, medium: m}, nextFree: FirstCluster, dirs: map[uint32]*index{}}
	if layout.InfoSector != 0 {
		var s Sector
		if err := m.ReadSector(layout.Start+layout.InfoSector, &s); err != nil {
			return nil, err
		}
		if v.info, v.hasInfo = ParseInfo(&s); v.hasInfo && layout.Holds(v.info.NextFree) {
			v.nextFree = v.info.NextFree
		}
	}
	return v, nil
}

func describe(path string, err error) error {
	if err == nil {
		return nil
	}
	return fmt.Errorf("/%s: %w", strings.Join(split(path), "/"), err)
}

// split returns the names in a path, which may use either kind of slash.
func split(path string) []string {
	var names []string
	for _, name := range strings.FieldsFunc(path, func(r rune) bool { return r == '/' || r == '\\' }) {
		if name == ".." {
			names = names[:max(len(names)-1, 0)]
		} else if name != "." {
			names = append(names, name)
		}
	}
	return names
}

// Root describes the root directory, which has no entry of its own.
func (v *Volume) Root() Entry { return Entry{Attr: AttrDirectory, Cluster: v.RootCluster} }

func (v *Volume) open(dir Entry) (*index, error) {
	if !dir.IsDir() {
		return nil, errNotDir
	}
	if d := v.dirs[dir.Cluster]; d != nil {
		return d, nil
	}
	var chain []uint32
	var err error
	if v.FAT32 || dir.Cluster != 0 {
		if chain, err = v.Chain(dir); err != nil {
			return nil, err
		}
	}
	d := &index{short: map[Name]int{}, long: map[string]int{}}
	if d.Directory, err = v.ReadDirectory(chain, v.medium.ReadSector); err != nil {
		return nil, err
	}
	for i := len(d.Entries) - 1; i >= 0; i-- { // backwards, so that the first of two alike wins
		if e := d.Entries[i]; !e.IsDot() {
			d.short[e.Name], d.long[strings.ToUpper(e.LongName)] = i, i
		}
	}
	v.dirs[dir.Cluster] = d
	return d, nil
}

// find returns the position of a name in Entries.
func (d *index) find(name string) (int, bool) {
	if short, ok := ParseName(name); ok {
		if i, ok := d.short[short]; ok {
			return i, true
		}
	}
	i, ok := d.long[strings.ToUpper(name)]
	return i, ok
}

func (v *Volume) walk(names []string) (Listed, error) {
	e := Listed{Entry: v.Root()}
	for _, name := range names {
		d, err := v.open(e.Entry)
		if err != nil {
			return Listed{}, err
		}
		i, ok := d.find(name)
		if !ok {
			return Listed{}, fs.ErrNotExist
		}
		e = d.Entries[i]
	}
	return e, nil
}

// Stat finds a file or a directory.
func (v *Volume) Stat(path string) (Listed, error) {
	e, err := v.walk(split(path))
	return e, describe(path, err)
}

// Directory reads a directory. The result is the Volume's own.
func (v *Volume) Directory(dir Entry) (*Directory, error) {
	d, err := v.open(dir)
	if err != nil {
		return nil, err
	}
	return d.Directory, nil
}

// Copy writes the contents of a file to w.
func (v *Volume) Copy(w io.Writer, file Entry) error {
	if file.IsDir() {
		return errIsDir
	}
	chain, err := v.Chain(file)
	if err != nil {
		return err
	}
	return v.CopyChain(w, chain, int64(file.Size), v.medium.ReadSector)
}

// CopyChain writes the first size bytes of a chain of clusters to w.
func (l Layout) CopyChain(w io.Writer, chain []uint32, size int64, read func(uint32, *Sector) error) error {
	buffer := make([]byte, l.ClusterSize())
	for _, cluster := range chain {
		length := min(size, l.ClusterSize())
		for i := uint32(0); int64(i)*SectorSize < length; i++ {
			if err := read(l.ClusterStart(cluster)+i, (*Sector)(buffer[i*SectorSize:])); err != nil {
				return err
			}
		}
		if _, err := w.Write(buffer[:length]); err != nil {
			return err
		}
		size -= length
	}
	return nil
}

// ReadFile returns the contents of a file of at most limit bytes.
func (v *Volume) ReadFile(path string, limit uint32) ([]byte, error) {
	e, err := v.Stat(path)
	if err != nil {
		return nil, err
	}
	if e.Size > limit {
		return nil, describe(path, fmt.Errorf("larger than the limit of %d bytes", limit))
	}
	var data bytes.Buffer
	if err := v.Copy(&data, e.Entry); err != nil {
		return nil, describe(path, err)
	}
	return data.Bytes(), nil
}

// IsFree reports whether nothing uses a cluster.
func (v *Volume) IsFree(cluster uint32) bool { return v.get(cluster) == Free && v.err == nil }
