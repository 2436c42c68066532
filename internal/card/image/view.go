package image

import (
	"bytes"
	"slices"

	"se280/disk/sdcard"
	"se280/internal/card/fat"
)

// A View is an image as the guest sees it: with files that are only offered,
// and without the name that starts a firmware update. Neither difference
// reaches the image.
type View struct {
	sdcard.Medium
	layout  fat.Layout
	patches map[uint32][]*patch // by sector
	offers  map[fat.Name]*offer

	// The sectors of the table where a new offer must not take clusters: the one
	// that the guest may have cached, and those whose data it may have.
	lastTable uint32
	lastOffer map[uint32]bool
}

// A patch shows the guest other bytes than the image has. When the guest writes
// them back, the image keeps its own; when it writes others, the patch ends.
type patch struct {
	sector, offset uint32
	shown, hidden  []byte
	offer          *offer // if this is the entry of one
	contents       bool   // this is a sector of an offer's file
}

// NewView fails, with the cause and the cure, if UnoDOS cannot mount the image.
func NewView(image sdcard.Medium) (*View, error) {
	layout, err := fat.Locate(image)
	return &View{Medium: image, layout: layout, patches: map[uint32][]*patch{}, offers: map[fat.Name]*offer{}}, err
}

// ReadSector reads a sector for the guest.
func (v *View) ReadSector(n uint32, dst *fat.Sector) error {
	if n >= v.layout.TableStart() && n < v.layout.RootStart() {
		v.lastTable = n
	}
	return unwatched{v}.ReadSector(n, dst)
}

// unwatched is the view for our own reads, which fill no cache of the guest's.
type unwatched struct{ *View }

func (v unwatched) ReadSector(n uint32, dst *fat.Sector) error {
	err := v.Medium.ReadSector(n, dst)
	for _, p := range v.patches[n] {
		copy(dst[p.offset:], p.shown)
	}
	return err
}

// WriteSector writes a sector for the guest.
func (v *View) WriteSector(n uint32, src *fat.Sector) error {
	if len(v.patches) == 0 {
		return v.Medium.WriteSector(n, src)
	}
	if err := v.openEnds(); err != nil {
		return err
	}
	out := *src
	// A DOS writes the second table from its copy of the first.
	original := n
	if second := v.layout.TableStart() + v.layout.TableSectors; n >= second && n < v.layout.RootStart() {
		original -= v.layout.TableSectors
	}
	for _, p := range slices.Clone(v.patches[original]) {
		b := out[p.offset:][:len(p.shown)]
		switch {
		case p.contents:
			v.unpatch(p) // the guest has freed the cluster and used it again
		case bytes.Equal(b, p.shown):
			copy(b, p.hidden)
		case p.offer != nil && p.offer.entry.Cluster != 0 && v.layout.ParseEntry(b).Cluster == p.offer.entry.Cluster:
			// Renamed or resized, it still lies in clusters that the image has free.
			copy(p.shown, b)
			copy(b, p.hidden)
		case original == n:
			v.unpatch(p)
		}
	}
	return v.Medium.WriteSector(n, &out)
}

func (v *View) store(sector, offset uint32, b []byte) error {
	var s fat.Sector
	if err := v.Medium.ReadSector(sector, &s); err != nil || bytes.HasPrefix(s[offset:], b) {
		return err
	}
	copy(s[offset:], b)
	return v.Medium.WriteSector(sector, &s)
}

func (v *View) patch(sector, offset uint32, shown []byte) (*patch, error) {
	var s fat.Sector
	if err := v.Medium.ReadSector(sector, &s); err != nil {
		return nil, err
	}
	p := &patch{sector: sector, offset: offset, shown: shown, hidden: bytes.Clone(s[offset:][:len(shown)])}
	v.patches[sector] = append(v.patches[sector], p)
	return p, nil
}

func (v *View) unpatch(p *patch) {
	v.patches[p.sector] = slices.DeleteFunc(v.patches[p.sector], func(other *patch) bool { return other == p })
	if len(v.patches[p.sector]) == 0 {
		delete(v.patches, p.sector)
	}
}

func (v *View) root() (*fat.Volume, *fat.Directory, error) {
	volume, err := fat.Mount(unwatched{v})
	if err != nil {
		return nil, nil, err
	}
	root, err := volume.Directory(volume.Root())
	return volume, root, err
}

func has(dir *fat.Directory, name fat.Name) bool {
	return slices.ContainsFunc(dir.Entries, func(e fat.Listed) bool { return e.Name == name })
}

// HideFirmware shows a firmware update in the root under another name, which it returns.
func (v *View) HideFirmware() (alias fat.Name, found bool) {
	_, root, err := v.root()
	if err != nil {
		return alias, false // the guest will not get far either
	}
	alias = fat.ShortName(fat.FirmwareUpdate().String(), func(n fat.Name) bool { return has(root, n) })
	for _, e := range root.Entries {
		if e.Name == fat.FirmwareUpdate() {
			_, err := v.patch(e.Slot.Sector, e.Slot.Offset, alias[:])
			found = found || err == nil
		}
	}
	return alias, found
}
