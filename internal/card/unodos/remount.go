package unodos

import (
	"bytes"
	"errors"
	"slices"

	"se280/disk/sdcard"
	"se280/internal/card/fat"
)

// In the core's page.
const (
	disks      = 0x2C00 // a record for each card
	mountTable = 0x2D00 // the device of the first drive comes first
)

// In a card's record.
const (
	diskID        = 0 // the low bits count its partitions; 0 if there is no card
	diskSectors   = 4
	diskPartition = 8 // start and length of the first

	firstPartition = 0x81 // as a device; 0x80 is the whole card
)

// In a volume's record.
const (
	volumeDrive          = 0 // 0 if nothing is mounted
	volumeDevice         = 1
	volumeSectors        = 24
	volumeIsFAT32        = 28
	volumeReserved       = 29
	volumeTableSectors   = 31
	volumeRootStart      = 35
	volumeClusterSectors = 37
	volumeRootCluster    = 38
	volumeClusterZero    = 42 // the sector where cluster 0 would be
	volumeCurrentDir     = 46 // its cluster
	volumeNextFree       = 53
	volumeFreeClusters   = 57
	volumeHasInfo        = 61
	volumeClusters       = 62
	volumeRootSectors    = 66
	volumePathEnd        = 127
	volumePath           = 128 // of the current directory
)

// Why a kernel cannot be given another card.
var (
	errWriting = errors.New("a file was open for writing")
	errReading = errors.New("a file that was open has changed or moved")
	errVolumes = errors.New("more than one volume was mounted")
)

// HasSeenCard reports whether the kernel has got as far as looking at a card.
func (k *Kernel) HasSeenCard() bool {
	return page(k.machine.AppendBank(nil, bank(corePage))).at(disks)[diskID] != 0
}

// Remount rewrites what the kernel remembers as if it had just mounted this
// card and gone back to its current directory, or to the root if that is gone.
// The kernel must be between two calls. After an error nothing has changed.
func (k *Kernel) Remount(card sdcard.Medium) error {
	k.Look()
	record := slices.Clone(k.driver.at(volumes)[:volumeSize])
	if record[volumeDrive] == 0 {
		return nil // it has no drive, and will not look for one again
	}
	for i := 1; i < volumeCount; i++ {
		if k.driver.at(volumes + i*volumeSize)[volumeDrive] != 0 {
			return errVolumes
		}
	}
	v, err := fat.Mount(card)
	if err != nil {
		return err
	}
	var info fat.Sector
	if v.InfoSector != 0 {
		if err := card.ReadSector(v.Start+v.InfoSector, &info); err != nil {
			return err
		}
	}
	describeVolume(record, v.Layout, &info)
	followPath(record, v)
	for h := range k.handles {
		if err := h.check(card, v); err != nil {
			return err
		}
	}

	// Any volume, bare or not, can be given to the kernel as partition 1.
	k.poke(corePage, disks+diskID, firstPartition)
	k.poke(corePage, disks+diskSectors, le.AppendUint32(nil, card.Sectors())...)
	k.poke(corePage, disks+diskPartition, le.AppendUint32(le.AppendUint32(nil, v.Start), v.Sectors)...)
	k.poke(corePage, mountTable, firstPartition)
	k.poke(driverPage, volumes, record...)
	if record[volumeHasInfo] != 0 {
		k.poke(driverPage, infoBuffer, info[:]...)
	}
	k.poke(driverPage, tableDirty, 0)
	k.poke(driverPage, tableDevice, 0)
	k.ForgetSector()
	return nil
}

// check reports whether the handle can go on being used.
func (h handle) check(card sdcard.Medium, v *fat.Volume) error {
	size := le.Uint32(h[handleFileSize:])
	if h.writing() {
		return errWriting
	}
	if size == directorySize {
		return nil // FILES leaves one open each time, and never reads it again
	}
	var sector fat.Sector
	slot := h.slot()
	if slot.Sector >= v.Sectors || card.ReadSector(v.Start+slot.Sector, &sector) != nil || fat.IsVacant(slot.In(&sector)) {
		return errReading
	}
	e := v.ParseEntry(slot.In(&sector))
	chain, err := v.Chain(e)
	if err != nil || e.Size != size ||
		size > 0 && (e.Cluster != le.Uint32(h[handleCluster:]) || !slices.Contains(chain, le.Uint32(h[handleCurrent:]))) {
		return errReading
	}
	return nil
}

func describeVolume(record []byte, l fat.Layout, infoSector *fat.Sector) {
	record[volumeDevice] = firstPartition
	le.PutUint32(record[volumeSectors:], l.Sectors)
	le.PutUint16(record[volumeReserved:], uint16(l.Reserved))
	le.PutUint32(record[volumeTableSectors:], l.TableSectors)
	le.PutUint16(record[volumeRootStart:], uint16(l.RootStart()-l.Start))
	record[volumeClusterSectors] = byte(l.ClusterSectors)
	le.PutUint32(record[volumeRootCluster:], l.RootCluster)
	clusterZero := l.ClusterStart(0) - l.Start
	le.PutUint32(record[volumeClusterZero:], clusterZero)
	le.PutUint32(record[volumeClusters:], l.Clusters()+fat.FirstCluster)
	record[volumeRootSectors] = byte(l.RootSectors)
	record[volumeIsFAT32], record[volumeHasInfo] = 0, 0
	if l.FAT32 {
		record[volumeIsFAT32] = 1
	}
	free := fat.Info{FreeClusters: fat.UnknownCount, NextFree: fat.FirstCluster}
	if info, ok := fat.ParseInfo(infoSector); ok && l.InfoSector == 1 {
		record[volumeHasInfo] = 1
		if info.FreeClusters != 0 && l.Holds(info.NextFree) {
			free = info
		}
	}
	le.PutUint32(record[volumeFreeClusters:], free.FreeClusters)
	le.PutUint32(record[volumeNextFree:], free.NextFree)
}

// followPath finds the current directory by its name.
func followPath(record []byte, v *fat.Volume) {
	path, _, _ := bytes.Cut(record[volumePath:], []byte{0})
	dir, err := v.Stat(fat.Decode(path))
	if err != nil || !dir.IsDir() {
		dir.Entry = v.Root()
		record[volumePathEnd] = volumePath + 1
		copy(record[volumePath:], "/\x00")
	}
	le.PutUint32(record[volumeCurrentDir:], dir.Cluster)
}
