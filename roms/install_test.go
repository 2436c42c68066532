package roms

import (
	"archive/zip"
	"bytes"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"sync"
	"testing"

	"github.com/google/go-cmp/cmp"
)

func TestNothingInstalled(t *testing.T) {
	if _, err := emptyStore(t).Installed(); !errors.Is(err, ErrNotInstalled) {
		t.Errorf("got %v", err)
	}
}

func TestInstallOutlivesItsSource(t *testing.T) {
	f, s := newFake(1), emptyStore(t)
	dir := f.checkout().write(t)
	done, err := s.Install(dir)
	must(t, err)
	must(t, os.RemoveAll(dir))
	wantInstalled(t, s, f)
	if done.Firmware.Source != dir || len(done.Warnings) != 1 || !strings.Contains(done.Warnings[0], "not a release") {
		t.Errorf("source %q, warnings %q", done.Firmware.Source, done.Warnings)
	}
}

func TestInstallSaysWhenThereAreNoSystemFiles(t *testing.T) {
	f := newFake(1)
	for path, want := range map[string]bool{writeFile(t, updateName, f.update()): true, f.checkout().write(t): false} {
		done, err := emptyStore(t).Install(path)
		must(t, err)
		if strings.Contains(strings.Join(done.Warnings, ""), "without the system files") != want {
			t.Errorf("%s: %q", path, done.Warnings)
		}
		if !bytes.Equal(done.Firmware.Update(), f.update()) {
			t.Errorf("%s: the update file differs", path)
		}
	}
}

func TestInstallNamesATarball(t *testing.T) {
	_, err := emptyStore(t).Install(writeFile(t, "se.tar.gz", []byte(gzipMagic+"\x00 and so on")))
	wantError(t, err, "se.tar.gz", "unpack it")
}

func TestInstallRefusesWhatNothingVouchesFor(t *testing.T) {
	old, f := newFake(1), newFake(10)
	s := storeWith(t, old)
	for name, tree := range map[string]files{
		"ROM":         f.checkout().with("bin/se.rom", flipped(f.rom, 20000)),
		"unodos3.rom": f.checkout().with("bin/unodos3.rom", flipped(f.dos, 5000)),
		"unodos.sys":  f.checkout().with("bin/unodos.sys", f.sys[:2000]),
	} {
		_, err := s.Install(tree.write(t))
		wantError(t, err, "its "+name+" is damaged", "--force")
		wantInstalled(t, s, old)
	}
	alone := writeFile(t, "se.rom", f.rom)
	_, err := s.Install(alone)
	wantError(t, err, "--force")
	_, err = s.InstallUnverified(alone)
	must(t, err)
	wantInstalled(t, s, fake{f.rom, old.dos, old.sys})
}

func TestInstallTakesAKnownReleaseOnItsHash(t *testing.T) {
	f, s := newFake(1), emptyStore(t)
	replace(t, &releases, []release{{"Made up", hash(f.rom), hash(f.dos), hash(f.sys)}})
	done, err := s.Install(f.checkout().without("bin/FIRMWA~1.BIN").write(t))
	must(t, err)
	wantInstalled(t, s, f)
	if done.Warnings != nil {
		t.Errorf("warnings %q", done.Warnings)
	}
}

func TestInstallWritesOnlyItsOwnFile(t *testing.T) {
	tree := newFake(1).checkout()
	for _, name := range []string{"../escape", "chloehd/SYSTEM/../../../../escape", `chloehd\SYSTEM\..\..\..\escape`} {
		tree[name] = []byte("x")
	}
	root := t.TempDir()
	_, err := Store{Dir: filepath.Join(root, "a/b/c")}.Install(writeFile(t, "x.zip", tree.zip(t)))
	must(t, err)
	if diff := cmp.Diff([]string{"a/b/c/" + packFile}, fileNames(t, root)); diff != "" {
		t.Error(diff)
	}
}

func fileNames(t *testing.T, dir string) (names []string) {
	must(t, fs.WalkDir(os.DirFS(dir), ".", func(name string, entry fs.DirEntry, err error) error {
		if err == nil && !entry.IsDir() {
			names = append(names, name)
		}
		return err
	}))
	return names
}

func TestDamageIsNamedAndCanBeRepaired(t *testing.T) {
	f := newFake(1)
	s := storeWith(t, f)
	path := filepath.Join(s.Dir, packFile)
	good, err := os.ReadFile(path)
	must(t, err)
	for _, damaged := range [][]byte{
		nil, good[:len(good)/2], flipped(good, bytes.Index(good, f.dos)), flipped(good, bytes.Index(good, f.rom[bankSize:])),
		flipped(good, bytes.Index(good, []byte("font"))), flipped(good, bytes.LastIndex(good, []byte("A.CP"))),
	} {
		must(t, os.WriteFile(path, damaged, 0o666))
		_, err := s.Installed()
		wantError(t, err, packFile, "damaged", "se280 firmware install")
		if errors.Is(err, ErrNotInstalled) {
			t.Error("damage passes for absence, and so would fall back to OpenSE")
		}
	}
	_, err = s.Install(writeFile(t, updateName, f.update()))
	must(t, err)
	wantInstalled(t, s, fake{f.rom, f.dos, nil})
}

func TestReadersNeverSeeHalfAnInstallation(t *testing.T) {
	if filepath.Separator == '\\' {
		t.Skip("Windows cannot replace a file that is being read")
	}
	a, b := newFake(1), newFake(10)
	s := storeWith(t, a)
	var writers sync.WaitGroup
	defer writers.Wait()
	for _, dir := range []string{a.checkout().write(t), b.checkout().write(t)} {
		writers.Go(func() {
			for range 10 {
				if _, err := s.Install(dir); err != nil {
					t.Error(err)
				}
			}
		})
	}
	for range 200 {
		got, err := s.Installed()
		must(t, err)
		if bytes.Equal(got.ROM, a.rom) {
			wantParts(t, got, a)
		} else {
			wantParts(t, got, b)
		}
	}
}

func TestInstallFindsOtherROMsByContent(t *testing.T) {
	r := useFakeCatalog(t)
	tree := files{
		"deep/er/Spectrum.bin": r.rom48, "both.ROM": slices.Concat(r.rom0, r.rom1), "dos": fakeTRDOS(1),
		"stranger.rom": noise(99, bankSize), "notes.txt": []byte("text"),
	}
	for _, path := range []string{tree.write(t), writeFile(t, "x.zip", tree.zip(t))} {
		done, err := emptyStore(t).Install(path)
		must(t, err)
		want := Installation{ROMs: []string{"Fake 128K ROM 0", "Fake 128K ROM 1", "Fake 48K", "TR-DOS 5.04T"}}
		if diff := cmp.Diff(want, done); diff != "" {
			t.Error(diff)
		}
	}
	_, err := emptyStore(t).Install(files{"48.rom": flipped(r.rom48, 5), "b": nil}.write(t))
	wantError(t, err, "no ROM that se280 knows")
}

func TestTheSearchForROMsHasALimit(t *testing.T) {
	var archive bytes.Buffer
	w := zip.NewWriter(&archive)
	for i := range maxSearchEntries + 1 {
		_, err := w.CreateHeader(&zip.FileHeader{Name: strconv.Itoa(i)})
		must(t, err)
	}
	must(t, w.Close())
	_, err := emptyStore(t).Install(writeFile(t, "many.zip", archive.Bytes()))
	wantError(t, err, "many.zip", "limit of 20000 files")
}

func TestInstallLeavesROMsInsideACheckoutAlone(t *testing.T) {
	r := useFakeCatalog(t)
	done, err := emptyStore(t).Install(newFake(1).checkout().with("chloehd/PROGRAMS/X/48.ROM", r.rom48).write(t))
	must(t, err)
	if done.ROMs != nil {
		t.Errorf("installed %q", done.ROMs)
	}
}

func FuzzUnpack(f *testing.F) {
	seed, err := pack(&build{rom: []byte("rom"), system: files{"A": []byte("a")}})
	must(f, err)
	f.Add(seed)
	f.Fuzz(func(t *testing.T, data []byte) {
		if b, err := unpack(data); err == nil && (len(b.rom) != romSize || len(b.dos) != dosSize) {
			t.Error("ROMs of the wrong size")
		}
	})
}
