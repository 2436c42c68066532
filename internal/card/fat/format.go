package fat

import (
	"fmt"

	"se280/disk/sdcard"
)

// The sizes of medium that [Plan] lays out, in bytes.
const (
	MinSize = 4 << 20
	MaxSize = 128 << 30
)

const (
	largestFAT16    = 2 << 30
	alignment       = 2048 // sectors before the partition, as on cards sold today
	smallAlignment  = 1
	largestCluster  = 64 // sectors
	fat16Root       = 32 // sectors, for 512 entries
	fat32Reserved   = 32
	fat32Backup     = 6
	fixedDisk       = 0xF8
	smallestAligned = 16 << 20
)

// Plan lays out a new medium, as FAT16 up to 2 GiB and FAT32 above. The volume
// fills it, unless it is partitioned: then an MBR comes first.
func Plan(size int64, partitioned bool) (Layout, error) {
	if size < MinSize || size > MaxSize {
		return Layout{}, fmt.Errorf("the size of a card is from %dM to %dG", MinSize>>20, MaxSize>>30)
	}
	var start uint32
	if partitioned {
		if start = alignment; size < smallestAligned {
			start = smallAlignment
		}
	}
	sectors := uint32(size/SectorSize) - start
	if size > largestFAT16 {
		l := PlanFAT32(sectors, largestCluster)
		if l.Clusters() < minFAT32Size {
			l = PlanFAT32(sectors, largestCluster/2)
		}
		l.Start = start
		return l, nil
	}
	l := Layout{Start: start, Sectors: sectors, Reserved: 1, RootSectors: fat16Root, ClusterSectors: 1}
	for l.fitTable(); l.Clusters() >= minFAT32Size; l.fitTable() {
		l.ClusterSectors *= 2
	}
	return l, nil
}

// PlanFAT32 lays out a FAT32 volume with no partition table.
func PlanFAT32(sectors, clusterSectors uint32) Layout {
	l := Layout{
		Sectors: sectors, Reserved: fat32Reserved, ClusterSectors: clusterSectors,
		FAT32: true, RootCluster: FirstCluster, InfoSector: 1,
	}
	l.fitTable()
	return l
}

// fitTable makes the tables no longer than they must be: UnoDOS looks for the
// end of the clusters only in a table's last sector.
func (l *Layout) fitTable() {
	links := SectorSize / l.LinkSize()
	room := l.Sectors - l.Reserved - l.RootSectors
	l.TableSectors = room / (links*l.ClusterSectors + tableCopies)
	for l.TableSectors*links < l.Clusters()+FirstCluster {
		l.TableSectors++
	}
}

func signedSector() *Sector {
	var s Sector
	le.PutUint16(s[bootSignature:], 0xAA55)
	return &s
}

// ReservedSectors makes the sectors before the first table that are not blank.
func (l Layout) ReservedSectors(info Info) map[uint32]*Sector {
	sectors := map[uint32]*Sector{l.Start: l.bootSector()}
	if l.Start > 0 {
		sectors[0] = l.masterBootRecord()
	}
	if l.FAT32 {
		sectors[l.Start+l.InfoSector] = info.Sector()
		sectors[l.Start+fat32Backup] = l.bootSector()
		sectors[l.Start+fat32Backup+l.InfoSector] = info.Sector()
	}
	return sectors
}

func (l Layout) masterBootRecord() *Sector {
	s := signedSector()
	p := s[partitionTable:]
	copy(p, []byte{0, 0xFE, 0xFF, 0xFF, typeFAT16, 0xFE, 0xFF, 0xFF}) // no cylinder, head and sector
	if l.FAT32 {
		p[partitionType] = typeFAT32
	}
	le.PutUint32(p[partitionStart:], l.Start)
	le.PutUint32(p[partitionLength:], l.Sectors)
	return s
}

func (l Layout) bootSector() *Sector {
	s := signedSector()
	copy(s[:], "\xEB\xFE\x90SE280   ") // a PC that starts from it stops
	le.PutUint16(s[bootSectorSize:], SectorSize)
	s[bootClusterSectors] = byte(l.ClusterSectors)
	le.PutUint16(s[bootReserved:], uint16(l.Reserved))
	s[bootTables] = tableCopies
	le.PutUint16(s[bootRootEntries:], uint16(l.RootSectors*entriesPerSector))
	s[bootMedia] = fixedDisk
	le.PutUint16(s[bootTrackSectors:], 63)
	le.PutUint16(s[bootHeads:], 255)
	le.PutUint32(s[bootHidden:], l.Start)
	if l.Sectors <= 0xFFFF {
		le.PutUint16(s[bootSectors16:], uint16(l.Sectors))
	} else {
		le.PutUint32(s[bootSectors32:], l.Sectors)
	}
	const driveSerialAndLabel = "\x80\x00\x29\x80\x02\x5E\x00NO NAME    "
	if !l.FAT32 {
		le.PutUint16(s[bootTableSectors16:], uint16(l.TableSectors))
		copy(s[bootExtension16:], driveSerialAndLabel+"FAT16   ")
		return s
	}
	le.PutUint32(s[bootTableSectors32:], l.TableSectors)
	le.PutUint32(s[bootRootCluster:], l.RootCluster)
	le.PutUint16(s[bootInfoSector:], uint16(l.InfoSector))
	le.PutUint16(s[bootBackupSector:], fat32Backup)
	copy(s[bootExtension32:], driveSerialAndLabel+"FAT32   ")
	return s
}

// MediaLink is the first value of every table.
const MediaLink = EndOfChain&^0xFF | fixedDisk

// Format makes an empty volume on a medium that holds only zeros.
func Format(m sdcard.Medium, l Layout) error {
	for n, s := range l.ReservedSectors(Info{l.Clusters() - 1, FirstCluster}) {
		if err := m.WriteSector(n, s); err != nil {
			return err
		}
	}
	t := table{medium: m, Layout: l}
	t.set(0, MediaLink)
	t.set(1, EndOfChain)
	if l.FAT32 {
		t.set(l.RootCluster, EndOfChain)
	}
	return t.flush()
}
