package image

import (
	"errors"
	"io/fs"
	"slices"
	"time"

	"se280/internal/card/fat"
)

type offer struct {
	entry   fat.Entry
	slot    fat.Slot
	patches []*patch
	atEnd   bool // its entry covers the directory's end mark
}

// Offer shows a file in the root, in place of an earlier offer of that name. It
// borrows a free entry, and free clusters from the end that a DOS uses last.
func (v *View) Offer(name fat.Name, data []byte) error {
	v.Withdraw(name)
	volume, root, err := v.root()
	if err != nil {
		return err
	}
	if has(root, name) {
		return fs.ErrExist
	}
	chain, err := v.borrow(volume, v.layout.ClustersFor(int64(len(data))))
	if err != nil {
		return err
	}
	o := &offer{entry: fat.Entry{Name: name, Size: uint32(len(data))}}
	o.entry.SetModified(time.Time{})
	if len(chain) > 0 {
		o.entry.Cluster = chain[0]
	}
	v.offers[name] = o
	if err = v.showEntry(o, root); err == nil {
		err = v.showContents(o, chain, data)
	}
	if err != nil {
		v.Withdraw(name)
	}
	return err
}

func (v *View) borrow(volume *fat.Volume, count int) ([]uint32, error) {
	var chain []uint32
	tables := map[uint32]bool{}
	for cluster := v.layout.Clusters() + fat.FirstCluster - 1; len(chain) < count; cluster-- {
		if cluster < fat.FirstCluster {
			return nil, fat.ErrFull
		}
		if table, _ := v.layout.LinkAt(cluster); table != v.lastTable && !v.lastOffer[table] && volume.IsFree(cluster) {
			chain, tables[table] = append(chain, cluster), true
		}
	}
	v.lastOffer = tables
	return chain, nil
}

func (v *View) show(o *offer, sector, offset uint32, shown []byte) error {
	p, err := v.patch(sector, offset, shown)
	if err == nil {
		o.patches = append(o.patches, p)
	}
	return err
}

func (v *View) showEntry(o *offer, root *fat.Directory) error {
	if len(root.Holes) > 0 {
		o.slot = root.Holes[0]
	} else if o.slot, o.atEnd = root.Append(); !o.atEnd {
		return errors.New("the root directory is full")
	} else if end, ok := root.End(); ok {
		// This is zero already, unless UnoDOS made the directory longer.
		if err := v.store(end.Sector, end.Offset, []byte{0}); err != nil {
			return err
		}
	}
	b := make([]byte, fat.EntrySize)
	o.entry.Put(b)
	if err := v.show(o, o.slot.Sector, o.slot.Offset, b); err != nil {
		return err
	}
	o.patches[0].offer = o
	return nil
}

func (v *View) showContents(o *offer, chain []uint32, data []byte) error {
	for i, cluster := range chain {
		next := uint32(fat.EndOfChain)
		if i+1 < len(chain) {
			next = chain[i+1]
		}
		sector, offset := v.layout.LinkAt(cluster)
		link := []byte{byte(next), byte(next >> 8), byte(next >> 16), byte(next >> 24)}
		if err := v.show(o, sector, offset, link[:v.layout.LinkSize()]); err != nil {
			return err
		}
	}
	i := uint32(0)
	for part := range slices.Chunk(data, fat.SectorSize) {
		sector := v.layout.ClusterStart(chain[i/v.layout.ClusterSectors]) + i%v.layout.ClusterSectors
		if err := v.show(o, sector, 0, part); err != nil {
			return err
		}
		o.patches[len(o.patches)-1].contents = true
		i++
	}
	return nil
}

// Withdraw takes an offer away.
func (v *View) Withdraw(name fat.Name) {
	o := v.offers[name]
	if o == nil {
		return
	}
	if len(v.offers) > 1 && len(o.patches) > 0 {
		_ = v.openEnds() // or its end mark would hide the later offers; at worst it does
	}
	delete(v.offers, name)
	for _, p := range o.patches {
		v.unpatch(p)
	}
}

// openEnds turns the end marks under offers into deleted entries, so that the
// image does not hide what the guest adds after them. It waits for the guest's
// first write, and until then the image is untouched.
func (v *View) openEnds() error {
	for _, o := range v.offers {
		if !o.atEnd {
			continue
		}
		entry := o.patches[0]
		fat.MarkDeleted(entry.hidden)
		if err := v.store(entry.sector, entry.offset, entry.hidden); err != nil {
			return err
		}
		o.atEnd = false
	}
	return nil
}
