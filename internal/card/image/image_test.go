package image

import (
	"bytes"
	"errors"
	"fmt"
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
)

var must = cardtest.Must

func write(t *testing.T, m sdcard.Medium, path, contents string) {
	t.Helper()
	must(t, cardtest.Mount(t, m).WriteFile(path, strings.NewReader(contents), int64(len(contents)), time.Time{}))
}

func newImage(t *testing.T, name string) string {
	path := filepath.Join(t.TempDir(), name)
	m, err := Create(path, fat.MinSize)
	must(t, err)
	layout, err := fat.Plan(fat.MinSize, true)
	must(t, errors.Join(err, fat.Format(m, layout)))
	write(t, m, "A", "a")
	must(t, m.Close())
	return path
}

func read(t *testing.T, path string) []byte {
	data, err := os.ReadFile(path)
	must(t, err)
	return data
}

func TestHDFIsAHeaderAndTheRawImage(t *testing.T) {
	path := newImage(t, "card.HDF")
	hdf := read(t, path)
	if !bytes.HasPrefix(hdf, []byte("RS-IDE\x1A\x11\x00\x16\x02")) || !bytes.Equal(hdf[0x216:], read(t, newImage(t, "card.img"))) {
		t.Fatalf("header % X", hdf[:16])
	}
	// Revision 1.0 has a shorter header.
	old := append(append([]byte("RS-IDE\x1A\x10\x00\x80\x00"), make([]byte, 0x80-11)...), hdf[0x216:]...)
	for _, data := range [][]byte{hdf, old} {
		must(t, os.WriteFile(path, data, 0o666))
		m, err := Open(path, false)
		must(t, err)
		cardtest.Tree{"A": "a"}.Expect(t, cardtest.ReadCard(t, m))
		must(t, m.Close())
	}
}

func TestBadFiles(t *testing.T) {
	padding := strings.Repeat("\x00", 600)
	for contents, want := range map[string]string{
		"RS-IDE\x1A\x11":                       "truncated in its HDF header",
		"RS-IDE\x1A\x11\x01\x16\x02" + padding: "half of each sector",
		"RS-IDE\x1A\x11\x00\x16\x70" + padding: "damaged",
		"PK\x03\x04" + padding:                 "zip archive",
	} {
		path := filepath.Join(cardtest.Tree{"card": contents}.Folder(t), "card")
		if _, err := Open(path, false); err == nil || !strings.HasPrefix(err.Error(), path+": ") || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}

func TestSizeLimit(t *testing.T) {
	path := newImage(t, "card.img")
	if err := os.Truncate(path, maxSize+fat.SectorSize); err != nil {
		t.Skip("no sparse files of 2 TiB here:", err)
	}
	if _, err := Open(path, true); err == nil || !strings.Contains(err.Error(), "limit of 2 TiB") {
		t.Error(err)
	}
}

func TestOneWriterAtATime(t *testing.T) {
	path := newImage(t, "card.img")
	first, err := Open(path, false)
	must(t, err)
	if _, err := Open(path, false); !errors.Is(err, ErrInUse) {
		t.Errorf("a second writer: %v", err)
	}
	write(t, first, "B", "b")
	reader, err := Open(path, true)
	must(t, err)
	cardtest.Tree{"A": "a", "B": "b"}.Expect(t, cardtest.ReadCard(t, reader))
	must(t, first.Close())
	second, err := Open(path, false)
	must(t, err)
	must(t, errors.Join(second.Close(), reader.Close()))
}

func TestReadOnlyKeepsWritesInMemory(t *testing.T) {
	path := newImage(t, "card.img")
	before := read(t, path)
	m, err := Open(path, true)
	must(t, err)
	write(t, m, "A", "changed")
	cardtest.Tree{"A": "changed"}.Expect(t, cardtest.ReadCard(t, m))
	var s fat.Sector
	if m.WriteSector(m.Sectors(), &s) == nil || m.ReadSector(m.Sectors(), &s) == nil {
		t.Error("went past the end")
	}
	for n := m.Sectors(); len(m.memory) < maxMemory/fat.SectorSize; n++ {
		m.memory[n] = &s
	}
	if err := m.WriteSector(m.Sectors()-1, &s); err == nil || !strings.Contains(err.Error(), "256 MiB") {
		t.Errorf("past the limit: %v", err)
	}
	must(t, m.Close())
	if !bytes.Equal(read(t, path), before) {
		t.Error("the image changed")
	}
}

func name(s string) fat.Name {
	n, _ := fat.ParseName(s)
	return n
}

func newView(t *testing.T, m sdcard.Medium) *View {
	v, err := NewView(m)
	must(t, err)
	return v
}

func TestAnOfferLeavesTheImageAsItWas(t *testing.T) {
	for _, size := range []int64{fat.MinSize, 3 << 30} {
		m := cardtest.Formatted(t, size)
		write(t, m, "A", "a")
		before := maps.Clone(m.Data)
		v := newView(t, m)
		for _, contents := range []string{strings.Repeat("long", 50000), "", "short"} {
			must(t, v.Offer(name("X"), []byte(contents)))
			cardtest.Tree{"A": "a", "X": contents}.Expect(t, cardtest.ReadCard(t, v))
		}
		if err := v.Offer(name("A"), nil); !errors.Is(err, fs.ErrExist) {
			t.Errorf("over a real file: %v", err)
		}
		v.Withdraw(name("X"))
		cardtest.Tree{"A": "a"}.Expect(t, cardtest.ReadCard(t, v))
		if !maps.Equal(m.Data, before) {
			t.Error("the image changed")
		}
	}
}

func TestTheGuestWritesAroundOffers(t *testing.T) {
	for _, files := range []int{0, 14, 15, 16} { // the offers' entries end, span and start a sector
		m := cardtest.Formatted(t, fat.MinSize)
		want := cardtest.Tree{}
		for i := range files {
			want[fmt.Sprint(i)] = ""
			write(t, m, fmt.Sprint(i), "")
		}
		v := newView(t, m)
		must(t, errors.Join(v.Offer(name("X"), []byte("x")), v.Offer(name("Y"), []byte("y"))))
		// This one reaches the sectors of the table that the offers are in.
		want["BIG"] = strings.Repeat("b", int(v.layout.Clusters()-2)*fat.SectorSize)
		write(t, v, "BIG", want["BIG"])
		want.Expect(t, cardtest.ReadCard(t, m))
		cardtest.Fsck(t, m)
		if err := v.Offer(name("Z"), []byte("z")); !errors.Is(err, fat.ErrFull) {
			t.Errorf("on a full card: %v", err)
		}
		v.Withdraw(name("X"))
		want["Y"] = "y"
		want.Expect(t, cardtest.ReadCard(t, v))
	}
}

func TestTheGuestReplacesAnOffer(t *testing.T) {
	m := cardtest.Formatted(t, fat.MinSize)
	v := newView(t, m)
	must(t, errors.Join(v.Offer(name("X"), []byte("x")), v.Offer(name("Y"), []byte("y"))))
	write(t, v, "X", "the guest's")
	must(t, cardtest.Mount(t, v).Remove("Y", false))
	v.Withdraw(name("X"))
	cardtest.Tree{"X": "the guest's"}.Expect(t, cardtest.ReadCard(t, m))
	cardtest.Fsck(t, m)
}

func TestFirmwareUpdateIsRenamedOnlyForTheGuest(t *testing.T) {
	m := cardtest.Formatted(t, fat.MinSize)
	write(t, m, "FIRMWA~1.BIN", "update")
	v := newView(t, m)
	alias, found := v.HideFirmware()
	write(t, v, "A", "a")
	if !found || alias == fat.FirmwareUpdate() {
		t.Fatal(alias, found)
	}
	cardtest.Tree{alias.String(): "update", "A": "a"}.Expect(t, cardtest.ReadCard(t, v))
	cardtest.Tree{"FIRMWA~1.BIN": "update", "A": "a"}.Expect(t, cardtest.ReadCard(t, m))
}

func FuzzHDFHeader(f *testing.F) {
	f.Add(hdfHeader(8192)[:hdfHeaderSize], int64(1<<20))
	f.Add([]byte(hdfMagic), int64(7))
	f.Fuzz(func(t *testing.T, header []byte, size int64) {
		if offset, err := hdfOffset(header, size); err == nil && offset != 0 && (offset < hdfHeaderSize || offset > size) {
			t.Errorf("sectors at %d in %d bytes", offset, size)
		}
	})
}
