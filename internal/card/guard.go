package card

import (
	"encoding/binary"

	"se280/internal/card/fat"
)

// guardRoot undoes a fault of UnoDOS 3 that ruins FAT32 cards. The kernel takes
// an empty file's cluster, 0, to mean the root directory, so deleting or
// truncating one frees the root's clusters, and the next file is written over
// the root. NEW with no program, done twice, is enough.
//
// It returns the sector to write in place of src, and mends the kernel's cached copy.
func (c *Card) guardRoot(n uint32, src *fat.Sector) *fat.Sector {
	l := c.layout
	if !l.FAT32 || n < l.TableStart() || n >= l.RootStart() {
		return src
	}
	n = l.TableStart() + (n-l.TableStart())%l.TableSectors
	freed := func(cluster uint32) (offset uint32, ok bool) {
		sector, offset := l.LinkAt(cluster)
		return offset, sector == n && binary.LittleEndian.Uint32(src[offset:])&fat.ClusterMask == fat.Free
	}
	if _, ok := freed(l.RootCluster); ok {
		c.findRootChain()
	}
	mended := src
	for i, cluster := range c.rootChain {
		offset, ok := freed(cluster)
		if !ok {
			continue
		}
		if mended == src {
			mended = new(*src)
		}
		link := uint32(fat.EndOfChain)
		if i+1 < len(c.rootChain) {
			link = c.rootChain[i+1]
		}
		binary.LittleEndian.PutUint32(mended[offset:], link)
	}
	if mended != src && c.kernel != nil {
		c.kernel.MendTable(*src, *mended)
	}
	return mended
}

func (c *Card) findRootChain() {
	if v, err := fat.Mount(c.medium); err == nil {
		c.rootChain, _ = v.Chain(v.Root()) // one that is damaged already is past guarding
	}
	if c.image != nil {
		c.notify(c.options.Path + ": the DOS tried to free the root directory, as UnoDOS does when it deletes an empty file " +
			"on FAT32; se280 prevented that, but on a real Chloe it ruins the card")
	}
}
