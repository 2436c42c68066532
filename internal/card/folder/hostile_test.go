package folder

import (
	"encoding/binary"
	"errors"
	"maps"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"se280/internal/card/cardtest"
	"se280/internal/card/fat"
)

func (g *guest) setLink(cluster, link uint32) {
	sector, offset := g.LinkAt(cluster)
	cardtest.Edit(g.t, g.Volume, sector, func(s *fat.Sector) { binary.LittleEndian.PutUint32(s[offset:], link) })
}

// add makes an entry that a DOS never would.
func (g *guest) add(dir string, e fat.Entry) {
	g.write(dir+"/TEMP", "")
	g.change(dir+"/TEMP", func(temp *fat.Entry) { *temp = e })
}

func TestDamageDoesNotReachOtherFiles(t *testing.T) {
	files := tree{"a": strings.Repeat("a", 70000), "d/": "", "d/b": "b", "d/e/": ""}
	asDir := func(n string, cluster uint32) fat.Entry {
		return fat.Entry{Name: name(n), Attr: fat.AttrDirectory, Cluster: cluster}
	}
	for title, c := range map[string]struct {
		damage func(*guest)
		extra  tree
	}{
		"names": {damage: func(g *guest) {
			for _, bad := range []string{"..", "../X", "/ETC/X", `..\X`, "D/B", "C:X", "A\x00", "", ".GIT", "       A"} {
				g.add("", fat.Entry{Name: name(bad)})
				g.add("", asDir(bad, g.stat("D/E").Cluster))
			}
		}},
		"a second entry of one name": {damage: func(g *guest) { g.add("", fat.Entry{Name: name("A")}) }},
		"directory loops": {damage: func(g *guest) {
			g.add("D/E", asDir("ROOT", g.RootCluster))
			g.add("D/E", asDir("ZERO", 0))
			g.add("D/E", asDir("UP", g.stat("D").Cluster))
			g.add("", asDir("FILE", g.stat("A").Cluster))
		}},
		"a directory led astray": {damage: func(g *guest) { g.change("D", func(e *fat.Entry) { e.Cluster = 1 << 27 }) }},
		"a directory cut off": {damage: func(g *guest) {
			e := g.stat("D")
			g.change("D", func(e *fat.Entry) { e.Name[0] = 0xE5 })
			g.overwriteCluster(e.Cluster + 1)
		}},
		"a chain that loops":       {damage: func(g *guest) { g.setLink(g.stat("A").Cluster+1, g.stat("A").Cluster) }},
		"a chain cut short":        {damage: func(g *guest) { g.setLink(g.stat("A").Cluster, fat.EndOfChain) }},
		"a size past the chain":    {damage: func(g *guest) { g.change("A", func(e *fat.Entry) { e.Size = 1 << 31 }) }},
		"a chain into a directory": {damage: func(g *guest) { g.setLink(g.stat("A").Cluster, g.stat("D").Cluster) }},
		"a blank table": {damage: func(g *guest) {
			for i := range uint32(4) {
				must(g.t, g.WriteSector(g.TableStart()+i, &fat.Sector{}))
			}
		}},
		"a write through a crossed chain": {extra: tree{"X": "x"}, damage: func(g *guest) {
			g.add("", fat.Entry{Name: name("X"), Cluster: g.stat("D/B").Cluster, Size: 1})
			g.overwrite("X", "x")
		}},
		"a deletion through a crossed chain": {damage: func(g *guest) {
			g.add("", fat.Entry{Name: name("X"), Cluster: g.stat("A").Cluster, Size: 70000})
			g.sync()
			g.overwrite("X", "x")
			g.sync()
			must(g.t, g.fat().Remove("X", false))
		}},
	} {
		t.Run(title, func(t *testing.T) {
			g := mountTree(t, files)
			c.damage(g)
			want := maps.Clone(files)
			maps.Copy(want, c.extra)
			g.expectHost(want)
			must(t, g.Close())
			want.Expect(t, cardtest.ReadFolder(t, g.dir))
		})
	}
}

// The sectors of a directory, and of a file just written, are in memory as those of a save would be.
func TestEntryPointedElsewhereLeavesABackup(t *testing.T) {
	for _, target := range []string{"D", "D/F"} {
		t.Run(target, func(t *testing.T) {
			g := mountTree(t, tree{"a": "old", "d/f": "fff"})
			g.overwriteCluster(g.stat("D/F").Cluster)
			g.sync()
			cluster := g.stat(target).Cluster
			g.change("A", func(e *fat.Entry) { e.Cluster = cluster })
			if target == "D" {
				g.change("D", func(e *fat.Entry) { e.Name[0] = 0xE5 })
			}
			must(t, g.Close())
			trash := cardtest.ReadFolder(t, filepath.Join(g.dir, trashDir))
			if !slices.Contains(slices.Collect(maps.Values(trash)), "old") {
				t.Errorf("the trash holds %q", trash)
			}
		})
	}
}

func (g *guest) overwriteCluster(cluster uint32) {
	cardtest.Edit(g.t, g.Volume, g.ClusterStart(cluster), func(s *fat.Sector) { s[0] = 'x' })
}

// surround makes a card folder with links that lead out of it, beside what they lead to.
func surround(t testing.TB, files tree) (outer, card string) {
	outer = tree{"secret": "secret", "other/file": "other", "card/": ""}.Folder(t)
	card = filepath.Join(outer, "card")
	files.Write(t, card)
	for link, target := range map[string]string{"OUT": "../secret", "OUTDIR": "../other", "ABS": filepath.Join(outer, "secret"), "SELF": ".", "IN": "a"} {
		if err := os.Symlink(target, filepath.Join(card, link)); err != nil {
			t.Skip("no symbolic links here:", err)
		}
	}
	return outer, card
}

func expectOutside(t testing.TB, outer string) {
	t.Helper()
	outside := cardtest.ReadFolder(t, outer)
	maps.DeleteFunc(outside, func(name, _ string) bool { return strings.HasPrefix(name, "card/") })
	tree{"secret": "secret", "other/": "", "other/file": "other"}.Expect(t, outside)
}

func TestSymbolicLinks(t *testing.T) {
	outer, card := surround(t, tree{"a": "a", "d/file": "d"})
	g := mount(t, Options{Path: card})
	g.expectCard(tree{"A": "a", "IN": "a", "D/": "", "D/FILE": "d"})
	g.expectNotice("OUT: not shown")
	for _, path := range []string{"IN", "OUT", "ABS"} {
		g.write(path, "guest")
	}
	g.sync()
	if host := cardtest.ReadFolder(t, card); host["a"] != "a" || host["IN"] != "guest" || host["OUT (guest copy 1)"] != "guest" {
		t.Error(host)
	}

	// Links that appear after the scan.
	g.write("D/FILE", "guest")
	must(t, g.fat().Remove("A", false))
	must(t, errors.Join(os.RemoveAll(filepath.Join(card, "d")), os.Symlink("../other", filepath.Join(card, "d")),
		os.Symlink("../other", filepath.Join(card, trashDir))))
	if err := g.Sync(); err == nil || strings.Count(err.Error(), "escapes") != 2 {
		t.Errorf("Sync: %v", err)
	}
	expectOutside(t, outer)
}

// runHostile reads a script as writes to entries, links and data. Whatever they
// are, nothing outside the folder changes, and no file loses its contents unless
// the script wrote both data and an entry of its name, which is to save over it.
func runHostile(t *testing.T, script []byte) {
	files := tree{"a": strings.Repeat("a", 70000), "b long name": "bbb", "d/c": "ccc", "d/e/f": "fff"}
	outer, card := surround(t, files)
	g := mount(t, Options{Path: card, System: systemFiles})
	dirs := []uint32{g.RootCluster, g.stat("D").Cluster, g.stat("D/E").Cluster, g.stat("DOS").Cluster, g.limit}
	clusters := append(slices.Clone(dirs), g.limit+1, g.limit+2, g.stat("A").Cluster, g.stat("A").Cluster+1, g.stat("A").Cluster+2, g.stat("D/C").Cluster, g.stat("D/E/F").Cluster)
	links := append(slices.Clone(clusters), fat.Free, 1, fat.EndOfChain, fat.EndOfChain, fat.EndOfChain, 1<<27)
	names := []string{".", "..", "../SECRET", "OUT", "OUTDIR", "SELF", "FILE", "A", "C", "D", "E", "X", "Y", "\xE5", "\x00", "SYSTEM"}
	named, saved := map[string]bool{}, false
	for ; len(script) >= 5; script = script[5:] {
		pick := func(i int, from []uint32) uint32 { return from[int(script[i])%len(from)] }
		slot := fat.Slot{Sector: g.ClusterStart(pick(1, dirs)), Offset: uint32(script[1]) / 32 * fat.EntrySize}
		e := g.entryAt(slot)
		switch script[0] % 9 {
		case 0:
			named[e.Name.String()] = true // it may be saved over under its new name
			e.Name = name(names[int(script[2])%len(names)])
		case 1:
			e.Cluster = pick(2, links)
		case 2:
			e = fat.Entry{Name: name(names[int(script[2])%len(names)]), Cluster: pick(3, links),
				Attr: script[4] & fat.AttrDirectory, Size: pick(4, []uint32{0, 1, 3, 70000, 1 << 31})}
		case 3:
			g.setLink(pick(2, clusters), pick(3, links))
			continue
		case 4:
			g.overwriteCluster(pick(2, clusters))
			saved = true
			continue
		case 5:
			e = g.entryAt(fat.Slot{Sector: g.ClusterStart(pick(2, dirs)), Offset: uint32(script[2]) / 32 * fat.EntrySize})
		case 6:
			g.writing[slot] = !g.writing[slot]
			continue
		default:
			_ = g.Sync()
			continue
		}
		named[e.Name.String()] = true
		// An entry put in a cluster that is no directory just now is data like any other.
		saved = saved || g.peek(pick(1, dirs)).owner == nil
		cardtest.Edit(t, g.Volume, slot.Sector, func(s *fat.Sector) { e.Put(slot.In(s)) })
	}
	_ = g.Close()
	expectOutside(t, outer)
	kept := slices.Collect(maps.Values(cardtest.ReadFolder(t, outer))) // with the trash
	for path, contents := range files {
		if !slices.Contains(kept, contents) && (!named[short(filepath.Base(path))] || !saved) {
			t.Errorf("the contents of %s are lost", path)
		}
	}
}

func TestHostileSectors(t *testing.T) {
	for seed := range byte(150) {
		script := make([]byte, 5*(10+int(seed)))
		_, _ = rand.NewChaCha8([32]byte{seed}).Read(script)
		if runHostile(t, script); t.Failed() {
			t.Fatal("seed", seed)
		}
	}
}

func FuzzHostileSectors(f *testing.F) {
	f.Add([]byte{2, 160, 11, 7, 3, 7, 0, 0, 0, 0, 4, 0, 7, 0, 0})
	f.Fuzz(runHostile)
}
