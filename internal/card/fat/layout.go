// Package fat reads, writes and formats FAT16 and FAT32 volumes on an
// [sdcard.Medium], and says why UnoDOS would not mount one.
//
// It works a sector at a time and keeps nothing of the volume's size in memory,
// so it serves an image file and the 128 GB volume of a folder card alike.
package fat

import "encoding/binary"

// SectorSize is the only sector size that SD cards and UnoDOS have.
const SectorSize = 512

// A Sector is the unit of every transfer.
type Sector = [SectorSize]byte

// Cluster numbers, and the values in the table that are not cluster numbers.
const (
	Free         = 0
	FirstCluster = 2
	EndOfChain   = 0x0FFFFFFF // a FAT16 table holds the low half
	ClusterMask  = 0x0FFFFFFF // the top bits of a FAT32 value are reserved

	lowestEnd    = 0x0FFFFFF8
	tableCopies  = 2
	minFAT16Size = 4085 // in clusters; anything smaller is FAT12
	minFAT32Size = 65525
)

var le = binary.LittleEndian

// A Layout says where the parts of a volume lie. Sizes are in sectors.
type Layout struct {
	Start          uint32 // of the volume on its medium
	Sectors        uint32
	Reserved       uint32 // before the first table
	TableSectors   uint32 // of each of the two tables
	RootSectors    uint32 // of the root directory; FAT16 only
	ClusterSectors uint32
	FAT32          bool
	RootCluster    uint32 // FAT32 only
	InfoSector     uint32 // FAT32 only; counted from Start, and 0 if there is none
}

// TableStart is the first sector of the first table.
func (l Layout) TableStart() uint32 { return l.Start + l.Reserved }

// RootStart is the first sector after the tables.
func (l Layout) RootStart() uint32 { return l.TableStart() + tableCopies*l.TableSectors }

// DataStart is the first sector of the first cluster.
func (l Layout) DataStart() uint32 { return l.RootStart() + l.RootSectors }

// Clusters is the number of clusters.
func (l Layout) Clusters() uint32 { return (l.Start + l.Sectors - l.DataStart()) / l.ClusterSectors }

// ClusterSize is in bytes.
func (l Layout) ClusterSize() int64 { return int64(l.ClusterSectors) * SectorSize }

// ClustersFor is the number of clusters that hold size bytes.
func (l Layout) ClustersFor(size int64) int {
	return int((size + l.ClusterSize() - 1) / l.ClusterSize())
}

// Holds reports whether the volume has a cluster of that number.
func (l Layout) Holds(cluster uint32) bool { return cluster-FirstCluster < l.Clusters() }

// ClusterStart is the first sector of a cluster.
func (l Layout) ClusterStart(cluster uint32) uint32 {
	return l.DataStart() + (cluster-FirstCluster)*l.ClusterSectors
}

// LinkSize is the number of bytes that a table has for each cluster.
func (l Layout) LinkSize() uint32 {
	if l.FAT32 {
		return 4
	}
	return 2
}

// LinkAt says where the first table has the number of the cluster after this one.
func (l Layout) LinkAt(cluster uint32) (sector, offset uint32) {
	position := cluster * l.LinkSize()
	return l.TableStart() + position/SectorSize, position % SectorSize
}

// isEnd reports whether a value from the table ends a chain.
func isEnd(link uint32) bool { return link >= lowestEnd }

// An Info is what a FAT32 volume remembers about its free clusters.
type Info struct{ FreeClusters, NextFree uint32 }

// UnknownCount is the value of an [Info] field that says nothing.
const UnknownCount = 0xFFFFFFFF

// Offsets in the information sector.
const (
	infoSignature = 484
	infoFree      = 488
	infoNext      = 492
)

// ParseInfo reads an information sector, if that is what s is.
func ParseInfo(s *Sector) (Info, bool) {
	return Info{le.Uint32(s[infoFree:]), le.Uint32(s[infoNext:])}, string(s[infoSignature:infoFree]) == "rrAa"
}

// Sector makes the information sector.
func (i Info) Sector() *Sector {
	s := signedSector()
	copy(s[:], "RRaA")
	copy(s[infoSignature:], "rrAa")
	le.PutUint32(s[infoFree:], i.FreeClusters)
	le.PutUint32(s[infoNext:], i.NextFree)
	return s
}
