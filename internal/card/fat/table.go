package fat

import (
	"errors"
	"slices"

	"se280/disk/sdcard"
)

// ErrFull is the error for a volume without enough free clusters.
var ErrFull = errors.New("the card is full")

var errBrokenChain = errors.New("its chain of clusters is damaged; fsck.fat can repair the image")

// A table is the file allocation table, seen through one sector. The first
// error of the medium sticks, and flush returns it.
type table struct {
	Layout
	medium sdcard.Medium
	sector Sector
	number uint32 // of that sector, or 0
	dirty  bool
	err    error
}

func (t *table) link(cluster uint32) []byte {
	number, offset := t.LinkAt(cluster)
	if number != t.number && t.flush() == nil {
		t.number, t.err = number, t.medium.ReadSector(number, &t.sector)
	}
	return t.sector[offset:]
}

// get returns the value for a cluster, with FAT16's special values widened.
func (t *table) get(cluster uint32) uint32 {
	const lowestSpecial16 = 0xFFF7
	if t.FAT32 {
		return le.Uint32(t.link(cluster)) & ClusterMask
	}
	value := uint32(le.Uint16(t.link(cluster)))
	if value >= lowestSpecial16 {
		value |= ClusterMask &^ 0xFFFF
	}
	return value
}

func (t *table) set(cluster, value uint32) {
	if b := t.link(cluster); t.FAT32 {
		le.PutUint32(b, le.Uint32(b)&^ClusterMask|value)
	} else {
		le.PutUint16(b, uint16(value))
	}
	t.dirty = true
}

func (t *table) flush() error {
	for i := uint32(0); i < tableCopies && t.dirty && t.err == nil; i++ {
		t.err = t.medium.WriteSector(t.number+i*t.TableSectors, &t.sector)
	}
	t.dirty = false
	return t.err
}

// Follow returns up to limit clusters of the chain that starts at first, and
// whether they are sound: on the volume, all different, and all in use.
func (l Layout) Follow(first uint32, limit int, next func(uint32) uint32) (chain []uint32, sound bool) {
	for cluster := first; len(chain) < limit; {
		if !l.Holds(cluster) {
			return nil, false
		}
		chain = append(chain, cluster)
		if cluster = next(cluster); isEnd(cluster) {
			break
		} else if cluster == Free {
			return nil, false
		}
	}
	if !slices.IsSorted(chain) || len(chain) > 1 && chain[len(chain)-1] == chain[len(chain)-2] {
		return chain, len(slices.Compact(slices.Sorted(slices.Values(chain)))) == len(chain)
	}
	return chain, true
}

// Chain returns the clusters of a file or a directory.
func (t *table) Chain(e Entry) ([]uint32, error) {
	want := t.ClustersFor(int64(e.Size))
	if e.IsDir() {
		want = t.ClustersFor(MaxEntries * EntrySize)
	}
	chain, sound := t.Follow(e.Cluster, min(want, int(t.Clusters())), t.get)
	if t.err != nil {
		return nil, t.err
	}
	if !sound || !e.IsDir() && len(chain) < want {
		return nil, errBrokenChain
	}
	return chain, nil
}

// findFree returns count free clusters, looking upwards from start and then round.
func (t *table) findFree(start uint32, count int) ([]uint32, error) {
	var found []uint32
	for i, total := uint32(0), t.Clusters(); i < total && len(found) < count && t.err == nil; i++ {
		if cluster := FirstCluster + (start-FirstCluster+i)%total; t.get(cluster) == Free {
			found = append(found, cluster)
		}
	}
	if t.err == nil && len(found) < count {
		return nil, ErrFull
	}
	return found, t.err
}
