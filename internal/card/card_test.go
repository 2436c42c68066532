package card_test

import (
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"se280/internal/card"
	"se280/internal/card/cardtest"
	"se280/internal/card/disktool"
	"se280/internal/card/image"
	"se280/machine"
	"se280/testroms"
)

type tree = cardtest.Tree

var must = cardtest.Must

func newImage(tb testing.TB, size int64, files tree) string {
	path := filepath.Join(tb.TempDir(), "card.img")
	must(tb, disktool.New(path, disktool.Format{Size: size, MBR: true, System: os.DirFS(files.Folder(tb))}))
	return path
}

func open(tb testing.TB, o card.Options) *card.Card {
	c, err := card.Open(o)
	must(tb, err)
	tb.Cleanup(func() { must(tb, c.Close()) })
	return c
}

// eachKind runs a test with a folder and an image that hold the same files.
func eachKind(t *testing.T, files tree, test func(t *testing.T, path string)) {
	t.Run("folder", func(t *testing.T) { test(t, files.Folder(t)) })
	t.Run("image", func(t *testing.T) { test(t, newImage(t, 8<<20, files)) })
}

// stored returns what is really in a folder or an image.
func stored(tb testing.TB, path string) tree {
	if info, err := os.Stat(path); err == nil && info.IsDir() {
		return cardtest.ReadFolder(tb, path)
	}
	m, err := image.Open(path, true)
	must(tb, err)
	defer func() { must(tb, m.Close()) }()
	return cardtest.ReadCard(tb, m)
}

func guestWrite(tb testing.TB, c *card.Card, path, contents string) {
	must(tb, cardtest.Mount(tb, c).WriteFile(path, strings.NewReader(contents), int64(len(contents)), time.Time{}))
}

func TestOpenNamesTheFileAndTheCause(t *testing.T) {
	dir := tree{"empty": "", "text": strings.Repeat("text\n", 1000)}.Folder(t)
	for name, want := range map[string]string{"missing": "", "empty": "no FAT volume", "text": "no FAT volume"} {
		path := filepath.Join(dir, name)
		if _, err := card.Open(card.Options{Path: path}); err == nil || !strings.HasPrefix(err.Error(), path+": ") || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: %v", name, err)
		}
	}
}

func TestScratchCardListsOnlyWhatTheGuestWrote(t *testing.T) {
	c := open(t, card.Options{})
	must(t, errors.Join(c.WriteFile("data/seed.txt", []byte("seed")), c.WriteFile("/data/score", nil), c.Offer("x.bas", []byte("x"))))
	must(t, cardtest.Mount(t, c).MkdirAll("SYSTEM/TEMPORAR.Y", time.Time{}))
	for _, path := range []string{"SYSTEM/TEMPORAR.Y/OLD.BAS", "DATA/SCORE", "B"} {
		guestWrite(t, c, path, "guest")
	}
	must(t, c.Idle())
	if got := c.Written(); !slices.Equal(got, []string{"/B", "/DATA/SCORE"}) {
		t.Error(got)
	}
	if data, err := c.ReadFile("/data/seed.txt"); string(data) != "seed" {
		t.Error(data, err)
	}
	if _, err := c.ReadFile("nothing"); !errors.Is(err, fs.ErrNotExist) {
		t.Error(err)
	}
}

func TestOfferLimits(t *testing.T) {
	c := open(t, card.Options{})
	if c.Offer("much too long.bas", nil) == nil || c.Offer("A", make([]byte, card.MaxFile+1)) == nil {
		t.Error("a bad offer was taken")
	}
}

func TestVersions(t *testing.T) {
	eachKind(t, tree{"A": "a", "D/B": "b"}, func(t *testing.T, path string) {
		c := open(t, card.Options{Path: path})
		var v card.Version
		text, err := json.Marshal(c.Version())
		must(t, errors.Join(err, json.Unmarshal(text, &v), c.Idle()))
		cardtest.ReadCard(t, c)
		if !c.Unchanged(v) || !open(t, card.Options{Path: path, ReadOnly: true}).Unchanged(v) {
			t.Error("reading, or opening again, changed the version")
		}
		must(t, c.Offer("X", nil))
		offered := c.Version()
		guestWrite(t, c, "A", "changed")
		if offered == v || c.Unchanged(offered) {
			t.Error("an offer or a write kept the version")
		}
		must(t, c.Close())
		must(t, os.Chtimes(path, time.Time{}, time.Now().Add(time.Minute))) // for a coarse clock
		if open(t, card.Options{Path: path}).Unchanged(v) {
			t.Error("the changed card opened with the old version")
		}
	})
}

func TestWarningsComeOnceAndEnd(t *testing.T) {
	dir := t.TempDir()
	for i := range 150 {
		if err := os.Symlink("nowhere", filepath.Join(dir, fmt.Sprint(i))); err != nil {
			t.Skip("no symbolic links here:", err)
		}
	}
	var notices []string
	c := open(t, card.Options{Path: dir, Notify: func(s string) { notices = append(notices, s) }})
	must(t, c.Idle())
	cardtest.ReadCard(t, c)
	if len(notices) != 101 || !strings.Contains(notices[100], "further warnings") {
		t.Errorf("%d notices", len(notices))
	}
}

func TestAnUnknownDOS(t *testing.T) {
	rom, dos := testroms.SelfTest()
	m, err := machine.New(machine.Config{Model: machine.Chloe, ROM: rom, DivMMC: dos})
	must(t, err)
	dir := tree{"A": "old"}.Folder(t)
	c := open(t, card.Options{Path: dir})
	c.Insert(m)
	before := c.Version()

	// It may be about to fill a file that it has emptied, so that waits a while.
	guestWrite(t, c, "A", "")
	must(t, c.Idle())
	tree{"A": "old"}.Expect(t, stored(t, dir))
	for range 200 {
		must(t, c.Idle())
	}
	tree{"A": ""}.Expect(t, stored(t, dir))

	must(t, c.Resume(before)) // it has not started
	m.PokeBank(machine.Bank{Kind: machine.DivRAM, Number: 5}, 0, 0x5A)
	must(t, c.Resume(c.Version()))
	if err := c.Resume(before); err == nil || !strings.Contains(err.Error(), "not one that se280 knows") {
		t.Error(err)
	}
}

// BenchmarkFolder opens a folder and looks up its last file. The time for each file should not grow.
func BenchmarkFolder(b *testing.B) {
	for _, count := range []int{100, 1000, 10_000} {
		files := tree{}
		for i := range count {
			files[fmt.Sprintf("a long name %d.bas", i)] = ""
		}
		dir := files.Folder(b)
		b.Run(fmt.Sprint(count), func(b *testing.B) {
			for b.Loop() {
				c, err := card.Open(card.Options{Path: dir})
				must(b, errors.Join(err, c.Idle()))
				_, _ = c.ReadFile("missing")
				must(b, c.Close())
			}
			b.ReportMetric(float64(b.Elapsed().Nanoseconds())/float64(b.N*count), "ns/file")
		})
	}
}

func TestTheRootOfFAT32CannotBeFreed(t *testing.T) {
	var notices []string
	c := open(t, card.Options{Path: newImage(t, 3<<30, tree{"A": ""}), Notify: func(s string) { notices = append(notices, s) }})
	v := cardtest.Mount(t, c)
	sector, offset := v.LinkAt(v.RootCluster)
	for _, n := range []uint32{sector, sector + v.TableSectors} {
		cardtest.Edit(t, c, n, func(s *[512]byte) { clear(s[offset:][:4]) })
	}
	if len(notices) != 1 || !strings.Contains(notices[0], "root directory") {
		t.Errorf("notices: %q", notices)
	}
	cardtest.Fsck(t, c)
}
