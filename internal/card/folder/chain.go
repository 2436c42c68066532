package folder

import (
	"math/bits"
	"slices"

	"se280/internal/card/fat"
)

// fileChain returns the clusters of a file, if they are sound and enough.
func (v *Volume) fileChain(e fat.Entry) ([]uint32, bool) {
	want := v.ClustersFor(int64(e.Size))
	chain, sound := v.Follow(e.Cluster, want, v.link)
	return chain, sound && len(chain) == want
}

// directoryChain returns the clusters of a directory, if they are sound, look
// like a directory, and are in use by no node but self.
func (v *Volume) directoryChain(self *node, first uint32) ([]uint32, bool) {
	chain, sound := v.Follow(first, v.maxDirectory(), v.link)
	if !sound {
		return nil, false
	}
	dot := v.entryAt(fat.Slot{Sector: v.ClusterStart(first)})
	return chain, (self == v.root || dot.IsDot() && dot.IsDir()) && len(v.rivals(self, chain)) == 0
}

// rivals lists the nodes, other than self, whose chains cross this one.
func (v *Volume) rivals(self *node, chain []uint32) []*node {
	shared := map[*node]map[uint32]bool{}
	for _, number := range chain {
		if owner := v.peek(number).owner; owner != nil && owner != self {
			if shared[owner] == nil {
				shared[owner] = map[uint32]bool{}
			}
			shared[owner][number] = true
		}
	}
	var rivals []*node
	for owner, numbers := range shared {
		if slices.ContainsFunc(v.currentChain(owner), func(number uint32) bool { return numbers[number] }) {
			rivals = append(rivals, owner)
		}
	}
	return rivals
}

// currentChain is the chain that the guest would find for a node now, which is
// none if it has deleted or replaced the entry.
func (v *Volume) currentChain(n *node) []uint32 {
	if !v.attached(n) || n != v.root && !same(v.entryAt(n.slot), n.entry) {
		return nil
	}
	limit := len(n.chain)
	if n.isDir() {
		limit = v.maxDirectory()
	}
	if chain, sound := v.Follow(n.entry.Cluster, limit, v.link); sound {
		return chain
	}
	return nil
}

// evict makes room for a file whose chain crosses others. Those have their
// contents safe elsewhere, so they go stale, and what the guest writes to the
// shared clusters does not reach them. It fails if one has no other copy.
func (v *Volume) evict(self *node, chain []uint32) bool {
	rivals := v.rivals(self, chain)
	if slices.ContainsFunc(rivals, func(n *node) bool { return n.isDir() || n.unsaved }) {
		return false
	}
	for _, n := range rivals {
		n.stale = true
	}
	return true
}

// wroteAll reports whether the guest has written every sector of a file, as it
// does when it saves one.
func (v *Volume) wroteAll(self *node, chain []uint32, size uint32) bool {
	left := (int64(size) + fat.SectorSize - 1) / fat.SectorSize
	for _, number := range chain {
		// Sectors of directories and of other files are in memory too, but were not written for this one.
		if c := v.peek(number); c.time == 0 || c.owner != nil && c.owner != self {
			return false
		}
		if int64(bits.TrailingZeros64(^v.written[number])) < min(left, clusterSectors) {
			return false
		}
		left -= clusterSectors
	}
	return size > 0
}
