package fat_test

import (
	"encoding/binary"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"se280/disk/sdcard"
	"se280/internal/card/cardtest"
	"se280/internal/card/fat"
	"se280/internal/card/image"
)

var must = cardtest.Must

func write(v *fat.Volume, path, contents string) error {
	return v.WriteFile(path, strings.NewReader(contents), int64(len(contents)), time.Time{})
}

func TestEverySizeOfCardIsClean(t *testing.T) {
	for _, size := range []int64{fat.MinSize, 5<<20 + 512, 32 << 20, 33 << 20, 64 << 20, 2 << 30, 2<<30 + 1<<20, 8 << 30} {
		m := cardtest.Formatted(t, size)
		v := cardtest.Mount(t, m)
		if v.FAT32 != (size > 2<<30) || v.FAT32 && v.Clusters() < 65525 {
			t.Errorf("%d bytes: %+v", size, v.Layout)
		}
		must(t, v.MkdirAll("a/b", time.Time{}))
		must(t, write(v, "a/b/c", strings.Repeat("x", 70000)))
		cardtest.Fsck(t, m)
	}
	for _, size := range []int64{0, fat.MinSize - 1, fat.MaxSize + 1} {
		if _, err := fat.Plan(size, false); err == nil {
			t.Errorf("planned %d bytes", size)
		}
	}
}

func TestMtoolsReadsWhatWasWritten(t *testing.T) {
	for _, size := range []int64{8 << 20, 3 << 30} {
		m := cardtest.Formatted(t, size)
		v := cardtest.Mount(t, m)
		want := cardtest.Tree{"Long folder/": "", "EMPTY": "", "lower.bas": "l", "half.BAS": "h", "Mixed.bas": "m", "Long folder/thirteen char": "13", "café 日本.bas": "é"}
		for i := range 40 { // more than a small cluster holds
			want[fmt.Sprintf("Long folder/file number %d.txt", i)] = strings.Repeat("ab", i*300)
		}
		must(t, v.MkdirAll("Long folder", time.Time{}))
		must(t, v.MkdirAll("gone for good/deeper", time.Time{}))
		must(t, write(v, "gone for good/deeper/x", "x"))
		for name, contents := range want {
			if !strings.HasSuffix(name, "/") {
				must(t, write(v, name, strings.Repeat("old", 1000)))
				must(t, write(v, strings.ToUpper(name), contents))
			}
		}
		if err := v.Remove("gone for good", false); err == nil || !strings.Contains(err.Error(), "not empty") {
			t.Errorf("removing a full directory: %v", err)
		}
		must(t, v.Remove("gone for good", true))
		want.Expect(t, cardtest.ReadCard(t, m))
		cardtest.Fsck(t, m)
		out := t.TempDir()
		cardtest.Run(t, "mcopy", "-s", "-i", cardtest.Dump(t, m), "::*", out)
		want.Expect(t, cardtest.ReadFolder(t, out))
	}
}

func openImage(t *testing.T, path string) *image.Image {
	m, err := image.Open(path, false)
	must(t, err)
	t.Cleanup(func() { must(t, m.Close()) })
	return m
}

func mkfs(t *testing.T, kilobytes string, args ...string) string {
	path := filepath.Join(t.TempDir(), "card.img")
	cardtest.Run(t, "mkfs.fat", append(args, "-C", path, kilobytes)...)
	return path
}

func TestReadsWhatMtoolsWrote(t *testing.T) {
	want := cardtest.Tree{"A long name.text": strings.Repeat("z", 5000), "DIR/": "", "DIR/B.BAS": "b", "DIR/c.bas": "c", "DIR/D.bas": "d"}
	source := want.Folder(t)
	for _, bits := range []string{"16", "32"} {
		path := mkfs(t, "65536", "-F", bits, "-n", "LABEL")
		cardtest.Run(t, "mcopy", "-s", "-i", path, filepath.Join(source, "A long name.text"), filepath.Join(source, "DIR"), "::")
		m := openImage(t, path)
		want.Expect(t, cardtest.ReadCard(t, m))
		v := cardtest.Mount(t, m)
		must(t, v.Remove("a LONG name.text", false))
		must(t, write(v, `dir\..\dir\new`, "new"))
		cardtest.Fsck(t, m)
	}
}

func TestAFullCardKeepsTheOldFile(t *testing.T) {
	m := cardtest.Formatted(t, fat.MinSize)
	v := cardtest.Mount(t, m)
	must(t, write(v, "A", "old"))
	if err := write(v, "A", strings.Repeat("x", fat.MinSize)); !errors.Is(err, fat.ErrFull) {
		t.Errorf("too large a file: %v", err)
	}
	if err := v.WriteFile("A", strings.NewReader("short"), 1000, time.Time{}); !errors.Is(err, io.ErrUnexpectedEOF) {
		t.Errorf("a source that shrank: %v", err)
	}
	if err := v.WriteFile("A", nil, fat.MaxFileSize+1, time.Time{}); err == nil {
		t.Error("wrote 4 GiB")
	}
	cardtest.Tree{"A": "old"}.Expect(t, cardtest.ReadCard(t, m))
	var err error
	files := 1
	for ; err == nil; files++ {
		err = write(v, fmt.Sprint(files), "x")
	}
	if files != 513 || !strings.Contains(err.Error(), "no room") {
		t.Errorf("after %d files: %v", files, err)
	}
	cardtest.Fsck(t, m)
}

func TestADirectoryHoldsSoManyEntries(t *testing.T) {
	const dotEntries = 2
	v := cardtest.Mount(t, cardtest.Formatted(t, 64<<20))
	must(t, v.MkdirAll("D", time.Time{}))
	for i := range fat.MaxEntries - dotEntries {
		must(t, write(v, fmt.Sprint("D/", i), ""))
	}
	if err := write(v, "D/LAST", ""); err == nil || !strings.Contains(err.Error(), "no room for another entry") {
		t.Error(err)
	}
}

func TestPathErrors(t *testing.T) {
	v := cardtest.Mount(t, cardtest.Formatted(t, fat.MinSize))
	must(t, write(v, "F", "12345"))
	must(t, v.MkdirAll("D", time.Time{}))
	_, missing := v.Stat("d/x")
	_, tooLarge := v.ReadFile("f", 4)
	if !errors.Is(missing, fs.ErrNotExist) {
		t.Error(missing)
	}
	for want, err := range map[string]error{
		"/f/x: not a directory":    write(v, "f/x", ""),
		"/f: not a directory":      v.MkdirAll("f/x", time.Time{}),
		"/d: is a directory":       write(v, "d", ""),
		"/: is the root directory": v.Remove("/", true),
		"/a?b: a name on a card":   write(v, "a?b", ""),
		"/f: larger than":          tooLarge,
	} {
		if err == nil || !strings.HasPrefix(err.Error(), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}

func TestDamagedChainsAreErrors(t *testing.T) {
	for name, link := range map[string]uint16{"loop": 2, "free": 0, "short": 0xFFFF, "outside": 0xFFF0, "bad": 0xFFF7} {
		m := cardtest.Formatted(t, fat.MinSize)
		v := cardtest.Mount(t, m)
		must(t, write(v, "A", strings.Repeat("x", 4*512)))
		sector, offset := v.LinkAt(3)
		cardtest.Edit(t, m, sector, func(s *fat.Sector) { binary.LittleEndian.PutUint16(s[offset:], link) })
		if _, err := cardtest.Mount(t, m).ReadFile("A", 1<<20); err == nil || !strings.Contains(err.Error(), "damaged") {
			t.Errorf("%s: %v", name, err)
		}
	}
}

func TestDiagnoses(t *testing.T) {
	check := func(m sdcard.Medium, want string) {
		t.Helper()
		if _, err := fat.Locate(m); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
	const partition = 0x1BE
	for want, c := range map[string]struct {
		sector uint32
		change func(*fat.Sector)
	}{
		"exFAT":         {1, func(s *fat.Sector) { copy(s[3:], "EXFAT   ") }},
		"NTFS":          {1, func(s *fat.Sector) { copy(s[3:], "NTFS    ") }},
		"type name":     {1, func(s *fat.Sector) { copy(s[0x36:], "FAT     ") }},
		"do not add up": {1, func(s *fat.Sector) { s[0x16] = 1 }},
		"no FAT volume": {1, func(s *fat.Sector) { s[0x0D] = 3 }},
		"GPT":           {0, func(s *fat.Sector) { s[partition+4] = 0xEE }},
		"extended":      {0, func(s *fat.Sector) { s[partition+4] = 0x05 }},
		"truncated":     {0, func(s *fat.Sector) { s[partition+11] = 0x7F }},
		"number 2":      {0, func(s *fat.Sector) { copy(s[partition+16:], s[partition:][:16]); s[partition+4] = 0 }},
		"blank":         {0, func(s *fat.Sector) { clear(s[:]) }},
	} {
		m := cardtest.Formatted(t, fat.MinSize)
		cardtest.Edit(t, m, c.sector, c.change)
		check(m, want)
	}
	check(openImage(t, mkfs(t, "1440")), "FAT12")
	check(openImage(t, mkfs(t, "32768", "-F", "16", "-f", "1")), "one FAT")
	check(openImage(t, mkfs(t, "65536", "-F", "32", "-f", "1")), "one FAT")
	check(openImage(t, mkfs(t, "65536", "-F", "16", "-S", "2048")), "2048 bytes")
	short := mkfs(t, "32768", "-F", "16")
	must(t, os.Truncate(short, 1<<20))
	check(openImage(t, short), "truncated: its volume needs 33554432 bytes and there are 1048576")
}

// FuzzVolume damages a card, four bytes of input to a byte, and then uses it.
func FuzzVolume(f *testing.F) {
	var cards [2]*cardtest.Memory
	var targets [2][]uint32
	for i, size := range []int64{fat.MinSize, 3 << 30} {
		cards[i] = cardtest.Formatted(f, size)
		v := cardtest.Mount(f, cards[i])
		must(f, v.MkdirAll("DIR/SUB", time.Time{}))
		must(f, write(v, "DIR/a long name.txt", strings.Repeat("x", 2000)))
		targets[i] = []uint32{0, v.Start, v.Start + 1, v.TableStart(), v.RootStart(), v.ClusterStart(2), v.ClusterStart(3)}
	}
	f.Add(false, []byte{})
	f.Add(true, []byte{3, 0, 8, 2, 6, 0, 90, 3})
	f.Add(false, []byte{5, 0, 90, 2, 1, 0, 13, 128})
	f.Fuzz(func(t *testing.T, big bool, damage []byte) {
		i := 0
		if big {
			i = 1
		}
		m := &cardtest.Memory{Size: cards[i].Size, Data: maps.Clone(cards[i].Data)}
		for ; len(damage) >= 4; damage = damage[4:] {
			cardtest.Edit(t, m, targets[i][int(damage[0])%len(targets[i])], func(s *fat.Sector) { s[binary.BigEndian.Uint16(damage[1:])%512] = damage[3] })
		}
		v, err := fat.Mount(m)
		if err != nil {
			return
		}
		_ = v.Walk(v.Root(), func(path string, e fat.Listed) error {
			if !fs.ValidPath(path) {
				t.Errorf("the path %q leads outside", path)
			}
			_ = v.Copy(io.Discard, e.Entry)
			return nil
		})
		_ = write(v, "DIR/SUB/another long name", "x")
		_ = v.Remove("DIR", true)
	})
}
