package folder

import (
	"errors"
	"fmt"
	"io/fs"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"testing/fstest"
	"time"

	"se280/internal/card/cardtest"
	"se280/internal/card/fat"
	"se280/internal/card/image"
)

type tree = cardtest.Tree

var must = cardtest.Must

// testSectors makes about the smallest FAT32 volume with these clusters.
const testSectors = 66_000 * clusterSectors

// A guest uses a volume through package fat, and keeps what it was told.
type guest struct {
	*Volume
	t       testing.TB
	dir     string
	notices []string
	writing map[fat.Slot]bool
}

func mount(t testing.TB, o Options) *guest {
	g := &guest{t: t, dir: o.Path, writing: map[fat.Slot]bool{}}
	o.Notify = func(message string) { g.notices = append(g.notices, message) }
	o.Writing = func(slot fat.Slot) bool { return g.writing[slot] }
	var err error
	g.Volume, err = open(o, testSectors)
	must(t, err)
	t.Cleanup(func() { _ = g.Close() })
	return g
}

func mountTree(t testing.TB, files tree) *guest { return mount(t, Options{Path: files.Folder(t)}) }

func (g *guest) fat() *fat.Volume { return cardtest.Mount(g.t, g.Volume) }

func (g *guest) sync() {
	g.t.Helper()
	must(g.t, g.Sync())
}

func (g *guest) write(path, contents string) {
	g.t.Helper()
	must(g.t, g.fat().WriteFile(path, strings.NewReader(contents), int64(len(contents)), time.Time{}))
}

func (g *guest) stat(path string) fat.Listed {
	g.t.Helper()
	e, err := g.fat().Stat(path)
	must(g.t, err)
	return e
}

// change rewrites an entry, and nothing else.
func (g *guest) change(path string, change func(*fat.Entry)) {
	e := g.stat(path)
	change(&e.Entry)
	cardtest.Edit(g.t, g.Volume, e.Slot.Sector, func(s *fat.Sector) { e.Put(e.Slot.In(s)) })
}

// overwrite changes the start of a file in place, as the ROM's SAVE does.
func (g *guest) overwrite(path, start string) {
	cardtest.Edit(g.t, g.Volume, g.ClusterStart(g.stat(path).Cluster), func(s *fat.Sector) { copy(s[:], start) })
}

func (g *guest) expectHost(want tree) {
	g.t.Helper()
	g.sync()
	want.Expect(g.t, cardtest.ReadFolder(g.t, g.dir))
}

func (g *guest) expectCard(want tree) {
	g.t.Helper()
	g.sync()
	want.Expect(g.t, cardtest.ReadCard(g.t, g.Volume))
}

func (g *guest) expectNotice(part string) {
	g.t.Helper()
	if !slices.ContainsFunc(g.notices, func(s string) bool { return strings.Contains(s, part) }) {
		g.t.Errorf("no notice of %q in %q", part, g.notices)
	}
}

// mtools runs commands on a dump of the volume, and writes what they changed to the volume.
func (g *guest) mtools(commands ...[]string) {
	g.t.Helper()
	path := cardtest.Dump(g.t, g.Volume)
	for _, command := range commands {
		cardtest.Run(g.t, command[0], append([]string{"-i", path}, command[1:]...)...)
	}
	dump, err := image.Open(path, true)
	must(g.t, err)
	cardtest.Update(g.t, g.Volume, dump)
	must(g.t, errors.Join(dump.Close(), os.Remove(path)))
}

func short(host string) string {
	return fat.ShortName(host, func(fat.Name) bool { return false }).String()
}

func name(s string) fat.Name { return fat.Name([]byte(fmt.Sprintf("%-11s", s))) }

var systemFiles = fstest.MapFS{
	"DOS/UNODOS.SYS": {Data: []byte("dos")}, "SYSTEM/FONTS/A.CP": {Data: []byte("a")}, "SYSTEM/FONTS/B.CP": {Data: []byte("b")},
}

func TestOutsideToolsAcceptTheVolume(t *testing.T) {
	big := strings.Repeat("0123456789", 10000)
	g := mount(t, Options{System: systemFiles, Path: tree{"a.bas": "a", "empty": "", "sub/big one.bin": big, ".git/config": "hidden"}.Folder(t)})
	// The guest is told only of the free clusters in its own half.
	must(t, g.WriteSector(g.InfoSector, fat.Info{FreeClusters: g.Clusters() - uint32(5*g.maxDirectory()+8), NextFree: g.limit}.Sector()))
	cardtest.Fsck(t, g.Volume)
	tree{"system/fonts/b.cp": "mine"}.Write(t, g.dir)
	g.sync()
	cardtest.ReadCard(t, g.Volume)
	out := t.TempDir()
	cardtest.Run(t, "mcopy", "-s", "-i", cardtest.Dump(t, g.Volume), "::*", out)
	tree{
		"A.BAS": "a", "EMPTY": "", "SUB/": "", "SUB/BIG_ONE.BIN": big, "DOS/": "", "DOS/UNODOS.SYS": "dos",
		"SYSTEM/": "", "SYSTEM/FONTS/": "", "SYSTEM/FONTS/A.CP": "a", "SYSTEM/FONTS/B.CP": "mine",
	}.Expect(t, cardtest.ReadFolder(t, out))
}

func TestMtoolsAsTheGuest(t *testing.T) {
	g := mountTree(t, tree{"a": "1", "b": "2", "old/c": "3", "old/d": "4", "keep/long name.text": "5"})
	source := filepath.Join(tree{"new": "6"}.Folder(t), "new")
	g.mtools([]string{"mren", "::A", "::T"}, []string{"mren", "::B", "::A"}, []string{"mren", "::T", "::B"},
		[]string{"mmd", "::N", "::N/M"}, []string{"mmove", "::OLD/C", "::KEEP", "::N/M"}, []string{"mdeltree", "::OLD"},
		[]string{"mcopy", source, "::OLD"})
	g.expectHost(tree{"A": "2", "B": "1", "OLD": "6", "N/": "", "N/M/": "", "N/M/c": "3", "N/M/keep/": "", "N/M/keep/long name.text": "5"})
	tree{"old/d": "4"}.Expect(t, cardtest.ReadTrash(t, g.dir))
}

// Each round is several commands, so one Sync meets moves, deletions and reused clusters together.
func TestRandomMtoolsCommands(t *testing.T) {
	for seed := range uint64(3) {
		random := rand.New(rand.NewPCG(seed, 0))
		g := mountTree(t, tree{"A": "a", "B": strings.Repeat("b", 40000), "D/A": "da", "D/E/B": "deb"})
		for range 8 {
			path := cardtest.Dump(t, g.Volume)
			for range 1 + random.IntN(6) {
				randomMtoolsCommand(t, random, path)
			}
			dump, err := image.Open(path, true)
			must(t, err)
			want := cardtest.ReadCard(t, dump)
			cardtest.Update(t, g.Volume, dump)
			must(t, dump.Close())
			g.expectHost(want)
			g.expectCard(want)
		}
	}
}

func randomMtoolsCommand(t *testing.T, random *rand.Rand, path string) {
	dump, err := image.Open(path, true)
	must(t, err)
	existing := cardtest.ReadCard(t, dump)
	must(t, dump.Close())
	all, dirs := []string{}, []string{""}
	for name := range existing {
		if all = append(all, strings.TrimSuffix(name, "/")); strings.HasSuffix(name, "/") {
			dirs = append(dirs, name)
		}
	}
	slices.Sort(all)
	slices.Sort(dirs)
	target := dirs[random.IntN(len(dirs))] + string(rune('A'+random.IntN(5)))
	_, targetIsDir := existing[target+"/"]
	old := ""
	if len(all) > 0 {
		old = all[random.IntN(len(all))]
	}
	_, oldIsDir := existing[old+"/"]
	switch free, choice := !slices.Contains(all, target), random.IntN(6); {
	case choice == 0 && free:
		cardtest.Run(t, "mmd", "-i", path, "::"+target)
	case choice == 1 && oldIsDir:
		cardtest.Run(t, "mdeltree", "-i", path, "::"+old)
	case choice == 1 && old != "":
		cardtest.Run(t, "mdel", "-i", path, "::"+old)
	case choice <= 3 && free && old != "" && !strings.HasPrefix(target, old+"/"):
		cardtest.Run(t, "mmove", "-i", path, "::"+old, "::/"+target)
	case !targetIsDir:
		contents := strings.Repeat(fmt.Sprint(random.IntN(10)), []int{0, 1, 2, 512, 40000}[random.IntN(5)])
		cardtest.Run(t, "mcopy", "-o", "-i", path, filepath.Join(tree{"f": contents}.Folder(t), "f"), "::"+target)
	}
}

func TestWritingToAShortNameChangesTheOriginal(t *testing.T) {
	files := tree{"a long name.bas": "1", "a long name too.bas": "2", "lower.bas": "3", "Ünï 日本.bas": "4"}
	g := mountTree(t, files)
	must(t, os.Chmod(filepath.Join(g.dir, "lower.bas"), 0o640))
	before, err := os.Stat(filepath.Join(g.dir, "lower.bas"))
	must(t, err)
	for host := range files {
		files[host] += " changed"
		g.write(short(host), files[host])
	}
	g.expectHost(files)
	if after, err := os.Stat(filepath.Join(g.dir, "lower.bas")); err != nil || after.Mode() != before.Mode() {
		t.Errorf("the mode changed: %v", err)
	}
	tree{}.Expect(t, cardtest.ReadTrash(t, g.dir))
}

func TestNamesThatDifferOnlyInCase(t *testing.T) {
	dir := tree{"a.bas": "lower", "A.BAS": "upper"}.Folder(t)
	if len(cardtest.ReadFolder(t, dir)) != 2 {
		t.Skip("this file system ignores case")
	}
	card := cardtest.ReadCard(t, mount(t, Options{Path: dir}).Volume)
	if len(card) != 2 || card["A.BAS"] != "upper" {
		t.Error(card)
	}
}

func TestHostChangesReachTheGuest(t *testing.T) {
	g := mountTree(t, tree{"a": "1", "b": "2", "c": "3", "d/e": "4"})
	g.write("D/G", "guest")
	must(t, g.fat().MkdirAll("NEW", time.Time{}))
	g.expectCard(tree{"A": "1", "B": "2", "C": "3", "D/": "", "D/E": "4", "D/G": "guest", "NEW/": ""})
	must(t, errors.Join(os.Remove(filepath.Join(g.dir, "b")), os.Remove(filepath.Join(g.dir, "c"))))
	tree{"a": "longer", "c/x": "5", "d/G": "host", "NEW/y": "6"}.Write(t, g.dir)
	g.expectCard(tree{"A": "longer", "C/": "", "C/X": "5", "D/": "", "D/E": "4", "D/G": "host", "NEW/": "", "NEW/Y": "6"})
}

func TestAScanChangesNoTableSectorThatTheGuestHasRead(t *testing.T) {
	g := mountTree(t, tree{"a": "1"})
	readTable := func() (sectors [6]fat.Sector) {
		for i := range sectors {
			must(t, g.ReadSector(g.TableStart()+uint32(i), &sectors[i]))
		}
		return sectors
	}
	before, scans := readTable(), g.Scans()
	g.expectCard(tree{"A": "1"})
	if g.Scans() != scans {
		t.Error("a scan that found nothing changed the hash")
	}
	tree{"a": "22", "d/b": "3"}.Write(t, g.dir)
	g.expectCard(tree{"A": "22", "D/": "", "D/B": "3"})
	if readTable() != before || g.Scans() == scans {
		t.Error("the table changed, or the hash did not")
	}
}

func TestBothVersionsAreKept(t *testing.T) {
	for name, guestWrites := range map[string]func(g *guest){
		"the host writes first":  func(g *guest) { tree{"a.bas": "host's"}.Write(t, g.dir); g.sync(); g.write("A.BAS", "guest!") },
		"the guest writes first": func(g *guest) { g.write("A.BAS", "guest!"); tree{"a.bas": "host's"}.Write(t, g.dir) },
		"the guest reads to write": func(g *guest) {
			tree{"a.bas": "host's"}.Write(t, g.dir)
			g.sync()
			g.overwrite("A.BAS", "guest!")
			g.stat("A.BAS")
		},
	} {
		g := mountTree(t, tree{"a.bas": "old"})
		guestWrites(g)
		t.Log(name)
		g.expectHost(tree{"a.bas": "guest!", "a (host copy 1).bas": "host's"})
		g.expectNotice("changed on both sides")
	}
}

func TestAChangeThatTheGuestHasReadIsNoConflict(t *testing.T) {
	g := mountTree(t, tree{"a.bas": "old"})
	tree{"a.bas": "host's"}.Write(t, g.dir)
	g.expectCard(tree{"A.BAS": "host's"})
	g.write("A.BAS", "guest's")
	g.expectHost(tree{"a.bas": "guest's"})
}

func TestBothSidesMakeTheSameName(t *testing.T) {
	g := mountTree(t, tree{})
	g.write("A.BAS", "guest's")
	tree{"A.BAS": "host's"}.Write(t, g.dir)
	g.expectHost(tree{"A.BAS": "host's", "A (guest copy 1).BAS": "guest's"})
	g.expectNotice("the host has another file of that name")
}

func TestTheHostDeletesWhereTheGuestIsWriting(t *testing.T) {
	g := mountTree(t, tree{"d/e/a": "1"})
	inside := g.fat() // which remembers the directory, as a DOS does its current one
	_, err := inside.Stat("D/E/A")
	must(t, errors.Join(err, os.RemoveAll(filepath.Join(g.dir, "d"))))
	g.expectCard(tree{})
	must(t, inside.WriteFile("D/E/B", strings.NewReader("2"), 1, time.Time{}))
	g.expectHost(tree{"d/": "", "d/e/": "", "d/e/B": "2"})
	g.expectCard(tree{"D/": "", "D/E/": "", "D/E/B": "2"})
}

func TestDeletedFilesGoToTheTrash(t *testing.T) {
	g := mountTree(t, tree{"a long name.bas": "1", "d/b": "2", "e/.hidden": "3"})
	for _, path := range []string{short("a long name.bas"), "D/B", "D", "E"} {
		must(t, g.fat().Remove(path, false))
	}
	g.expectHost(tree{"e/": "", "e/.hidden": "3"})
	tree{"a long name.bas": "1", "d/b": "2"}.Expect(t, cardtest.ReadTrash(t, g.dir))
	g.expectNotice(trashDir)
}

func TestAFileDeletedAndRemadeAtOnceIsInTheTrashToo(t *testing.T) {
	g := mountTree(t, tree{"a": "old"})
	must(t, g.fat().Remove("A", false))
	g.write("A", "newer")
	g.expectHost(tree{"a": "newer"})
	tree{"a": "old"}.Expect(t, cardtest.ReadTrash(t, g.dir))
}

func TestAnOpenFileWaits(t *testing.T) {
	for name, start := range map[string]func(*guest){
		"truncated": func(g *guest) { g.write("A", "") },
		"in place":  func(g *guest) { g.overwrite("A", "ne") },
	} {
		t.Log(name)
		begin := func() (*guest, fat.Slot) {
			g := mountTree(t, tree{"a": "old"})
			slot := g.stat("A").Slot
			g.writing[slot] = true
			start(g)
			g.expectHost(tree{"a": "old"})
			return g, slot
		}
		g, _ := begin()
		g.write("A", "new") // with the first still open, as after a Break
		g.expectHost(tree{"a": "new"})

		g, _ = begin()
		must(t, g.Close())
		tree{"a": "old"}.Expect(t, cardtest.ReadFolder(t, g.dir))
		g.expectNotice("never closed")

		g, slot := begin()
		g.Abandon()
		delete(g.writing, slot)
		g.expectCard(tree{"A": "old"})
		g.expectHost(tree{"a": "old"})

		g, slot = begin()
		delete(g.writing, slot) // the power was cut
		g.sync()
		tree{"a": "old"}.Expect(t, cardtest.ReadTrash(t, g.dir))
	}
}

func TestSystemFilesStayOutOfTheFolder(t *testing.T) {
	g := mount(t, Options{Path: t.TempDir(), System: systemFiles})
	must(t, g.fat().MkdirAll("SYSTEM/TEMPORAR.Y", time.Time{}))
	g.write("SYSTEM/TEMPORAR.Y/OLD.BAS", "old")
	must(t, g.fat().Remove("DOS", true))
	g.expectHost(tree{})
	g.write("SYSTEM/FONTS/A.CP", "mine")
	g.expectHost(tree{"SYSTEM/": "", "SYSTEM/FONTS/": "", "SYSTEM/FONTS/A.CP": "mine"})
	g.expectCard(tree{
		"SYSTEM/": "", "SYSTEM/FONTS/": "", "SYSTEM/FONTS/A.CP": "mine", "SYSTEM/FONTS/B.CP": "b",
		"SYSTEM/TEMPORAR.Y/": "", "SYSTEM/TEMPORAR.Y/OLD.BAS": "old",
	})
}

func TestReadOnly(t *testing.T) {
	files := tree{"a": "1", "b": "2", "c": "3"}
	g := mount(t, Options{Path: files.Folder(t), ReadOnly: true})
	g.write("A", "changed")
	g.write("N", "new")
	g.change("C", func(e *fat.Entry) { e.Name = name("R") })
	must(t, g.fat().Remove("B", false))
	g.expectHost(files)
	g.expectCard(tree{"A": "changed", "N": "new", "R": "3"})
	if got := g.Written(); !slices.Equal(got, []string{"/A", "/N"}) {
		t.Error(got)
	}
}

func TestOffers(t *testing.T) {
	g := mountTree(t, tree{"a": "1"})
	for _, contents := range []string{"first", "second"} {
		must(t, g.Offer(name("X"), []byte(contents)))
		g.write("B", contents)
		g.expectCard(tree{"A": "1", "B": contents, "X": contents})
		g.expectHost(tree{"a": "1", "B": contents})
	}
	if err := g.Offer(name("A"), nil); !errors.Is(err, fs.ErrExist) {
		t.Error(err)
	}
	g.Withdraw(name("X"))
	g.Withdraw(name("A"))
	g.expectCard(tree{"A": "1", "B": "second"})
}

func TestFirmwareUpdateHasAnotherName(t *testing.T) {
	g := mountTree(t, tree{"firmwa~1.bin": "1", "Firmware Update 2024.bin": "2", "bin/FIRMWA~1.BIN": "3"})
	card := cardtest.ReadCard(t, g.Volume)
	if _, shown := card["FIRMWA~1.BIN"]; shown || len(card) != 4 || card["BIN/FIRMWA~1.BIN"] != "3" {
		t.Error(card)
	}
	g.expectNotice("delete it, and hang")
}

func TestARefusedWriteIsReportedOnceAndTriedAgain(t *testing.T) {
	g := mountTree(t, tree{"a": "old"})
	path := filepath.Join(g.dir, "a")
	must(t, os.Chmod(path, 0o444))
	g.write("A", "new")
	if err := g.Sync(); !errors.Is(err, fs.ErrPermission) || !strings.HasPrefix(err.Error(), path+": ") {
		t.Fatal(err)
	}
	for range 2 * retryInterval {
		g.sync()
	}
	g.expectCard(tree{"A": "new"})
	g.expectHost(tree{"a": "old"})
	must(t, os.Chmod(path, 0o666))
	for range retryInterval {
		g.sync()
	}
	g.expectHost(tree{"a": "new"})

	must(t, os.Chmod(path, 0o444))
	g.write("A", "lost")
	if err := g.Close(); !errors.Is(err, fs.ErrPermission) {
		t.Errorf("Close: %v", err)
	}
}

func TestSavedFilesLeaveMemory(t *testing.T) {
	g := mountTree(t, tree{})
	before := len(g.sectors)
	for i := range 20 {
		g.write("A", strings.Repeat("x", 100_000+i))
		g.sync()
	}
	if grown := len(g.sectors) - before; grown > 2 {
		t.Errorf("%d more sectors are in memory", grown)
	}
}

func TestLimits(t *testing.T) {
	dir := tree{strings.Repeat("d/", fat.MaxDepth+1): "", "huge": "", "large": ""}.Folder(t)
	must(t, errors.Join(os.Truncate(filepath.Join(dir, "huge"), 4<<30), os.Truncate(filepath.Join(dir, "large"), 3<<30)))
	g := mount(t, Options{Path: dir})
	for _, notice := range []string{"more than 64 folders deep", "4 GiB or more", "the card is full"} {
		g.expectNotice(notice)
	}
	var s fat.Sector
	for n := g.Sectors() - 2; len(g.sectors) < maxMemory/fat.SectorSize; n-- {
		g.sectors[n] = &s
	}
	if err := g.WriteSector(g.Sectors()-1, &s); !errors.Is(err, errMemoryFull) {
		t.Error(err)
	}
}

func TestOnlyAbandonedTemporaryFilesAreSwept(t *testing.T) {
	old, recent := temporaryName(), temporaryName()
	dir := tree{old: "", recent: "", ".se280-mine.tmp": ""}.Folder(t)
	for _, name := range []string{old, ".se280-mine.tmp"} {
		must(t, os.Chtimes(filepath.Join(dir, name), time.Time{}, time.Now().Add(-time.Hour)))
	}
	mount(t, Options{Path: dir}).expectHost(tree{recent: "", ".se280-mine.tmp": ""})
}

func TestAnIdleSyncDoesNotAllocate(t *testing.T) {
	g := mountTree(t, tree{"a": "1"})
	if allocations := testing.AllocsPerRun(100, func() { _ = g.Sync() }); allocations != 0 {
		t.Error(allocations)
	}
}

func TestALargeDirectoryIsScannedAgainAfterItsRest(t *testing.T) {
	files := tree{}
	for i := range largeDirectory + 100 { // more than a cluster holds
		files[fmt.Sprint(i)] = ""
	}
	g := mountTree(t, files)
	files["NEW"] = "new"
	tree{"NEW": "new"}.Write(t, g.dir)
	time.Sleep(time.Until(g.root.restUntil))
	g.expectCard(files)
}
