package fat

import (
	"cmp"
	"errors"
	"fmt"
	"math/bits"

	"se280/disk/sdcard"
)

// Offsets in a boot sector.
const (
	bootOEM            = 0x03
	bootSectorSize     = 0x0B
	bootClusterSectors = 0x0D
	bootReserved       = 0x0E
	bootTables         = 0x10
	bootRootEntries    = 0x11
	bootSectors16      = 0x13
	bootMedia          = 0x15
	bootTableSectors16 = 0x16
	bootTrackSectors   = 0x18
	bootHeads          = 0x1A
	bootHidden         = 0x1C
	bootSectors32      = 0x20
	bootExtension16    = 0x24 // drive number, serial number, label, type
	bootTableSectors32 = 0x24
	bootRootCluster    = 0x2C
	bootInfoSector     = 0x30
	bootBackupSector   = 0x32
	bootType16         = 0x36
	bootExtension32    = 0x40
	bootSignature      = 0x1FE
)

// The partition table of a master boot record.
const (
	partitionTable  = 0x1BE
	partitionSize   = 16
	partitionCount  = 4
	partitionStatus = 0
	partitionType   = 4
	partitionStart  = 8
	partitionLength = 12

	typeExtended    = 0x05
	typeFAT32       = 0x0C
	typeFAT16       = 0x0E
	typeExtendedLBA = 0x0F
	typeGPT         = 0xEE
)

const cure = "make a card with `se280 disk new` and copy the files to it"

var errNoVolume = errors.New("not an SD card image: it holds no FAT volume; `se280 disk new` makes one")

// Locate finds the volume that UnoDOS would make its first drive. The error for
// a medium that has none gives the cause and the cure.
func Locate(m sdcard.Medium) (Layout, error) {
	if m.Sectors() == 0 {
		return Layout{}, errNoVolume
	}
	var first Sector
	if err := m.ReadSector(0, &first); err != nil {
		return Layout{}, err
	}
	if first == (Sector{}) {
		return Layout{}, errors.New("the image is blank, with no FAT volume on it; `se280 disk new` makes a formatted one")
	}
	layout, err := parseBoot(&first, 0, m.Sectors())
	if err == nil || le.Uint16(first[bootSignature:]) != 0xAA55 {
		return layout, err
	}
	// Partitioning leaves the start of an earlier boot sector in place.
	layout, partitionErr := locatePartition(m, &first)
	if errors.Is(partitionErr, errNoVolume) || partitionErr != nil && !errors.Is(err, errNoVolume) {
		return Layout{}, err
	}
	return layout, partitionErr
}

func locatePartition(m sdcard.Medium, mbr *Sector) (Layout, error) {
	var used [][]byte
	lastUsed := 0
	for i := range partitionCount {
		p := mbr[partitionTable+i*partitionSize:]
		if p[partitionStatus]&0x7F == 0 && p[partitionType] != 0 {
			used, lastUsed = append(used, p), i
		}
	}
	if len(used) == 1 && lastUsed > 0 {
		// The kernel counts the entries in use, and tries that many from the first.
		return Layout{}, fmt.Errorf("its partition is number %d, and UnoDOS looks for a lone partition as number 1; renumber it, or %s", lastUsed+1, cure)
	}
	var cause error
	for _, p := range used {
		layout, err := parsePartition(m, p)
		if err == nil {
			return layout, nil
		}
		if !errors.Is(err, errNoVolume) {
			cause = cmp.Or(cause, err)
		}
	}
	return Layout{}, cmp.Or(cause, errNoVolume)
}

func parsePartition(m sdcard.Medium, p []byte) (Layout, error) {
	switch p[partitionType] {
	case typeGPT:
		return Layout{}, errors.New("it has a GPT partition table, and UnoDOS needs an MBR or none; " + cure)
	case typeExtended, typeExtendedLBA:
		return Layout{}, errors.New("it has an extended partition, and UnoDOS mounts only primary ones; " + cure)
	}
	start := le.Uint32(p[partitionStart:])
	if start >= m.Sectors() {
		return Layout{}, truncated(uint64(start)+uint64(le.Uint32(p[partitionLength:])), m.Sectors())
	}
	var boot Sector
	if err := m.ReadSector(start, &boot); err != nil {
		return Layout{}, err
	}
	return parseBoot(&boot, start, m.Sectors())
}

func truncated(need uint64, have uint32) error {
	return fmt.Errorf("truncated: its volume needs %d bytes and there are %d; copy or download it again",
		need*SectorSize, uint64(have)*SectorSize)
}

// parseBoot reads the boot sector found at start on a medium of the given size.
func parseBoot(s *Sector, start, mediumSectors uint32) (Layout, error) {
	switch string(s[bootOEM:bootSectorSize]) {
	case "EXFAT   ":
		return Layout{}, errors.New("the volume is exFAT, and UnoDOS needs FAT16 or FAT32; " + cure)
	case "NTFS    ":
		return Layout{}, errors.New("the volume is NTFS, and UnoDOS needs FAT16 or FAT32; " + cure)
	}
	word := func(offset int) uint32 { return uint32(le.Uint16(s[offset:])) }
	l := Layout{
		Start:          start,
		Sectors:        cmp.Or(word(bootSectors16), le.Uint32(s[bootSectors32:])),
		Reserved:       word(bootReserved),
		TableSectors:   word(bootTableSectors16),
		RootSectors:    (word(bootRootEntries) + entriesPerSector - 1) / entriesPerSector,
		ClusterSectors: uint32(s[bootClusterSectors]),
	}
	if l.TableSectors == 0 {
		l.FAT32, l.RootSectors = true, 0
		l.TableSectors = le.Uint32(s[bootTableSectors32:])
		l.RootCluster = le.Uint32(s[bootRootCluster:])
		if word(bootInfoSector) < l.Reserved {
			l.InfoSector = word(bootInfoSector)
		}
	}
	sectorSize, tables := word(bootSectorSize), s[bootTables]
	if bits.OnesCount32(sectorSize) != 1 || bits.OnesCount32(l.ClusterSectors) != 1 || l.Reserved == 0 || tables == 0 {
		return Layout{}, errNoVolume
	}
	overhead := uint64(l.Reserved) + uint64(tables)*uint64(l.TableSectors) + uint64(l.RootSectors)
	damaged := errors.New("the boot sector is damaged: its sizes do not add up; try fsck.fat, or " + cure)
	switch end := uint64(start) + uint64(l.Sectors); {
	case sectorSize != SectorSize:
		return Layout{}, fmt.Errorf("its sectors have %d bytes, and UnoDOS needs 512; %s", sectorSize, cure)
	case overhead >= uint64(l.Sectors):
		return Layout{}, damaged
	case !l.FAT32 && (l.Sectors-uint32(overhead))/l.ClusterSectors < minFAT16Size:
		return Layout{}, errors.New("the volume is FAT12, and UnoDOS needs FAT16 or FAT32; " + cure)
	case tables == 1:
		return Layout{}, errors.New("the volume has one FAT, and UnoDOS needs two; " + cure)
	case tables != tableCopies:
		return Layout{}, fmt.Errorf("the volume has %d FATs, and UnoDOS needs two; %s", tables, cure)
	case !l.FAT32 && string(s[bootType16:][:5]) != "FAT16":
		return Layout{}, errors.New("its boot sector lacks the type name FAT16, which UnoDOS goes by; " + cure)
	case end > uint64(mediumSectors):
		return Layout{}, truncated(end, mediumSectors)
	case !l.consistent():
		return Layout{}, damaged
	}
	return l, nil
}

// consistent reports whether every cluster has a number and a place in the table.
func (l Layout) consistent() bool {
	links := uint64(l.Clusters()) + FirstCluster
	if links*uint64(l.LinkSize()) > uint64(l.TableSectors)*SectorSize {
		return false
	}
	if l.FAT32 {
		return links < lowestEnd && l.Holds(l.RootCluster)
	}
	return l.Clusters() < minFAT32Size && l.RootSectors > 0
}
