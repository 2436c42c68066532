package disktool

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
	"testing/fstest"

	"se280/internal/card/cardtest"
	"se280/internal/card/fat"
	"se280/internal/card/image"
)

var must = cardtest.Must

func TestParseSize(t *testing.T) {
	for text, want := range map[string]int64{"64M": 64 << 20, "1.5g": 3 << 29, "8 MiB": 8 << 20, "4096KB": 4 << 20, "512": 512} {
		if got, err := ParseSize(text); got != want || err != nil {
			t.Errorf("%s is %d, %v", text, got, err)
		}
	}
}

func FuzzParseSize(f *testing.F) {
	for _, text := range []string{"", "-1M", "1e9", strings.Repeat("9", 400) + "T"} {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		if size, err := ParseSize(text); err == nil && size < 0 {
			t.Errorf("%q is %d", text, size)
		}
	})
}

func TestAFailedNewLeavesNoFile(t *testing.T) {
	dir := t.TempDir()
	err := New(filepath.Join(dir, "card.img"), Format{Size: fat.MinSize, System: fstest.MapFS{"BIG": {Data: make([]byte, fat.MinSize)}}})
	if err == nil || !strings.Contains(err.Error(), "full") {
		t.Error(err)
	}
	cardtest.Tree{}.Expect(t, cardtest.ReadFolder(t, dir))
}

func TestOutsideToolsTakeANewImageAsItIs(t *testing.T) {
	for _, size := range []int64{fat.MinSize, 32 << 20, 64 << 20, 2 << 30, 2<<30 + 512} {
		path := filepath.Join(t.TempDir(), "card.img")
		must(t, New(path, Format{Size: size, System: fstest.MapFS{"D/F": {Data: []byte("text")}}}))
		cardtest.Run(t, "fsck.fat", "-n", path)
		if got := cardtest.Run(t, "mtype", "-i", path, "::D/F"); got != "text" {
			t.Errorf("%d bytes: mtype gave %q", size, got)
		}
	}
}

func TestAFolderComesBackAsItWent(t *testing.T) {
	want := cardtest.Tree{"game.bas": "1", "Game 2.bas": "2", "README.txt": "3", "Docs/": "", "Docs/sub/": "", "Docs/sub/Notes": "", "zz": strings.Repeat("z", 70000)}
	source, out := want.Folder(t), t.TempDir()
	path := filepath.Join(t.TempDir(), "card.img")
	must(t, New(path, Format{Size: fat.MinSize}))
	d, err := Open(path, true, func(string) {})
	must(t, err)
	defer func() { must(t, d.Close()) }()

	// A name that no card can hold does not keep the others off it.
	badName := os.WriteFile(filepath.Join(source, "a?"), nil, 0o666) == nil
	if err := d.Put([]string{source}, "copy"); (err != nil) != badName {
		t.Errorf("Put: %v", err)
	}
	must(t, d.Get("copy/.", out))
	want.Expect(t, cardtest.ReadFolder(t, out))
	cardtest.Run(t, "fsck.fat", "-n", path)
}

func TestGetStaysInsideItsFolder(t *testing.T) {
	for want, damage := range map[string]func(*fat.Entry){
		"impossible name": func(e *fat.Entry) { copy(e.Name[:], "A/../../X") },
		"loop":            func(e *fat.Entry) { e.Cluster = fat.FirstCluster },
	} {
		path := filepath.Join(t.TempDir(), "card.img")
		must(t, New(path, Format{Size: fat.MinSize, System: fstest.MapFS{"D/E/F": {}}}))
		m, err := image.Open(path, false)
		must(t, err)
		e, err := cardtest.Mount(t, m).Stat("D/E")
		must(t, err)
		damage(&e.Entry)
		cardtest.Edit(t, m, e.Slot.Sector, func(s *fat.Sector) { e.Put(e.Slot.In(s)) })
		must(t, m.Close())

		d, err := Open(path, false, nil)
		must(t, err)
		outer := t.TempDir()
		if err := d.Get("D", filepath.Join(outer, "out")); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %s", err, want)
		}
		must(t, d.Close())
		if entries, _ := os.ReadDir(outer); len(entries) != 1 {
			t.Error(entries)
		}
	}
}
