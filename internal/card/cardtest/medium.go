package cardtest

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"se280/disk/sdcard"
	"se280/internal/card/fat"
)

// Memory is a sparse medium.
type Memory struct {
	Size uint32
	Data map[uint32]fat.Sector
}

// Formatted returns an empty, partitioned card of that many bytes.
func Formatted(tb testing.TB, size int64) *Memory {
	tb.Helper()
	layout, err := fat.Plan(size, true)
	Must(tb, err)
	m := &Memory{Size: uint32(size / fat.SectorSize), Data: map[uint32]fat.Sector{}}
	Must(tb, fat.Format(m, layout))
	return m
}

// Sectors is the size of the medium.
func (m *Memory) Sectors() uint32 { return m.Size }

// ReadSector reads a sector.
func (m *Memory) ReadSector(n uint32, dst *fat.Sector) error {
	*dst = m.Data[n]
	return m.check(n)
}

// WriteSector writes a sector.
func (m *Memory) WriteSector(n uint32, src *fat.Sector) error {
	m.Data[n] = *src
	return m.check(n)
}

func (m *Memory) check(n uint32) error {
	if n >= m.Size {
		panic(fmt.Sprintf("sector %d of a medium that has %d", n, m.Size))
	}
	return nil
}

// Edit changes bytes of a sector.
func Edit(tb testing.TB, m sdcard.Medium, sector uint32, change func(*fat.Sector)) {
	tb.Helper()
	var s fat.Sector
	Must(tb, m.ReadSector(sector, &s))
	change(&s)
	Must(tb, m.WriteSector(sector, &s))
}

// inUse lists the sectors of a volume that are not in free clusters.
func inUse(tb testing.TB, m sdcard.Medium) (sectors []uint32) {
	v := Mount(tb, m)
	for n := v.Start; n < v.DataStart(); n++ {
		sectors = append(sectors, n)
	}
	for cluster := uint32(fat.FirstCluster); v.Holds(cluster); cluster++ {
		for i := uint32(0); i < v.ClusterSectors && !v.IsFree(cluster); i++ {
			sectors = append(sectors, v.ClusterStart(cluster)+i)
		}
	}
	return sectors
}

// Dump copies the volume on a medium to a sparse file with no partition table,
// for outside tools.
func Dump(tb testing.TB, m sdcard.Medium) (path string) {
	tb.Helper()
	f, err := os.Create(filepath.Join(tb.TempDir(), "volume.img"))
	Must(tb, err)
	v := Mount(tb, m)
	Must(tb, f.Truncate(int64(v.Sectors)*fat.SectorSize))
	for _, n := range inUse(tb, m) {
		var s fat.Sector
		if err = m.ReadSector(n, &s); err == nil && s != (fat.Sector{}) {
			_, err = f.WriteAt(s[:], int64(n-v.Start)*fat.SectorSize)
		}
		if err != nil {
			tb.Fatal(err)
		}
	}
	Must(tb, f.Close())
	return f.Name()
}

// Update writes to a medium the sectors in which a changed dump of it differs.
func Update(tb testing.TB, m, dump sdcard.Medium) {
	tb.Helper()
	// Free clusters are compared too if they were in use, as a deleted directory's were.
	for _, n := range slices.Compact(slices.Sorted(slices.Values(append(inUse(tb, m), inUse(tb, dump)...)))) {
		var old, s fat.Sector
		err := dump.ReadSector(n, &s)
		if err == nil && (m.ReadSector(n, &old) != nil || old != s) {
			err = m.WriteSector(n, &s)
		}
		if err != nil {
			tb.Fatal(err)
		}
	}
}

// Fsck fails the test if fsck.fat has anything to say about the volume on a medium.
func Fsck(tb testing.TB, m sdcard.Medium) {
	tb.Helper()
	if out := Run(tb, "fsck.fat", "-n", Dump(tb, m)); strings.Count(out, "\n") != 2 {
		tb.Fatal(out)
	}
}
