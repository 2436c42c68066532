package folder

import "se280/internal/card/fat"

const (
	linkSize     = 4
	pageClusters = fat.SectorSize / linkSize
)

// A store holds the sectors that are not read from a file. Both copies of the
// allocation table are one sparse array.
type store struct {
	fat.Layout
	sectors map[uint32]*fat.Sector
	written map[uint32]uint64 // by cluster, a bit for each of its sectors in sectors
	pages   map[uint32]*page  // by sector of the table
	seen    []bool            // the guest has read or written that sector of the table
	recent  [16]uint32        // the last of those; UnoDOS keeps one
	clock   uint64            // counts the guest's writes
	times   map[uint32]uint64 // of the last write to each sector of a directory
	cursor  uint32            // where the next scan takes clusters
	limit   uint32            // the first cluster of the guest's half
}

type page [pageClusters]cluster

type cluster struct {
	link   uint32
	index  uint32 // its position in source
	time   uint64 // of the guest's last write to it
	source *node  // the file that has its sectors, unless the store does
	owner  *node  // the node whose chain it was last found in
}

func newStore(layout fat.Layout) store {
	s := store{
		Layout: layout, times: map[uint32]uint64{}, written: map[uint32]uint64{}, pages: map[uint32]*page{}, seen: make([]bool, layout.TableSectors),
		cursor: fat.FirstCluster, limit: layout.Clusters() / 2 / pageClusters * pageClusters,
	}
	s.sectors = layout.ReservedSectors(fat.Info{FreeClusters: layout.Clusters() - s.limit, NextFree: s.limit})
	s.cluster(0).link, s.cluster(1).link = fat.MediaLink, fat.EndOfChain
	return s
}

func (s *store) cluster(n uint32) *cluster {
	p := s.pages[n/pageClusters]
	if p == nil {
		p = new(page)
		s.pages[n/pageClusters] = p
	}
	return &p[n%pageClusters]
}

// peek is cluster for looking only.
func (s *store) peek(n uint32) cluster {
	if p := s.pages[n/pageClusters]; p != nil {
		return p[n%pageClusters]
	}
	return cluster{}
}

func (s *store) link(n uint32) uint32 { return s.peek(n).link & fat.ClusterMask }

// locate says which cluster a sector of the data area is in, and where.
func (s *store) locate(sector uint32) (n, within uint32) {
	sector -= s.DataStart()
	return fat.FirstCluster + sector/clusterSectors, sector % clusterSectors
}

func (s *store) ownerOf(sector uint32) *node {
	if sector < s.DataStart() {
		return nil
	}
	n, _ := s.locate(sector)
	return s.peek(n).owner
}

// directoryAt returns the directory whose first sector this is, if any.
func (s *store) directoryAt(sector uint32) *node {
	if n := s.ownerOf(sector); n != nil && n.isDir() && sector == s.ClusterStart(n.entry.Cluster) {
		return n
	}
	return nil
}

func (s *store) skipToNextPage() {
	s.cursor = (s.cursor + pageClusters - 1) / pageClusters * pageClusters
}

func (s *store) maxDirectory() int { return s.ClustersFor(fat.MaxEntries * fat.EntrySize) }

// allocate gives a node new clusters, and reports whether there was room.
func (s *store) allocate(n *node) bool {
	count := s.ClustersFor(int64(n.entry.Size))
	if n.isDir() {
		count = s.maxDirectory()
	}
	if count > int(s.limit-s.cursor) {
		return false
	}
	chain := s.findUnseen(count)
	if len(chain) < count {
		// The guest may have read the whole table to count the free clusters. It cannot have kept it all.
		clear(s.seen)
		for _, number := range s.recent {
			s.seen[number] = true
		}
		if chain = s.findUnseen(count); len(chain) < count {
			return false
		}
	}
	if n.entry.Cluster = 0; count > 0 {
		s.cursor = chain[count-1] + 1
	}
	s.own(n, chain)
	link := uint32(fat.EndOfChain)
	for i := count - 1; i >= 0; i-- {
		c := s.cluster(chain[i])
		c.link, link, n.entry.Cluster = link, chain[i], chain[i]
		s.forget(chain[i], clusterSectors) // the guest may have scribbled here
		if !n.isDir() {
			c.source, c.index = n, uint32(i)
		}
	}
	return true
}

func (s *store) findUnseen(count int) []uint32 {
	chain := make([]uint32, 0, count)
	for next := s.cursor; len(chain) < count && next < s.limit; next++ {
		if s.seen[next/pageClusters] {
			next |= pageClusters - 1
		} else if s.link(next) == fat.Free {
			chain = append(chain, next)
		}
	}
	return chain
}

// see notes that the guest may now have a copy of a sector of the table.
func (s *store) see(number uint32) {
	s.seen[number] = true
	if s.recent[0] != number {
		copy(s.recent[1:], s.recent[:])
		s.recent[0] = number
	}
}

// own replaces a node's chain.
func (s *store) own(n *node, chain []uint32) {
	for _, old := range n.chain {
		if c := s.cluster(old); c.owner == n {
			c.owner = nil
		}
	}
	for _, number := range chain {
		s.cluster(number).owner = n
	}
	n.chain = chain
}

// forget drops the first sectors of a cluster from memory.
func (s *store) forget(n uint32, sectors uint32) {
	if s.written[n] == 0 {
		return
	}
	for i := range sectors {
		delete(s.sectors, s.ClusterStart(n)+i)
	}
	if s.written[n] &^= 1<<sectors - 1; s.written[n] == 0 {
		delete(s.written, n)
	}
}

// sector returns a sector in memory, blank if it is new.
func (s *store) sector(n uint32) *fat.Sector {
	if s.sectors[n] == nil {
		s.sectors[n] = new(fat.Sector)
		if n >= s.DataStart() {
			number, within := s.locate(n)
			s.written[number] |= 1 << within
		}
	}
	return s.sectors[n]
}

// readMemory reads a sector of a directory.
func (s *store) readMemory(n uint32, dst *fat.Sector) error {
	if sector := s.sectors[n]; sector != nil {
		*dst = *sector
	} else {
		clear(dst[:])
	}
	return nil
}

func (s *store) directory(chain []uint32) *fat.Directory {
	d, _ := s.ReadDirectory(chain, s.readMemory) // which cannot fail
	return d
}

func (s *store) entryAt(slot fat.Slot) fat.Entry {
	if sector := s.sectors[slot.Sector]; sector != nil {
		return s.ParseEntry(slot.In(sector))
	}
	return fat.Entry{}
}
