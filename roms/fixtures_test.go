package roms

import (
	"archive/zip"
	"bytes"
	"io/fs"
	"maps"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

// files is a tree of made-up files, by slash-separated path.
type files map[string][]byte

func noise(seed byte, size int) []byte {
	data := make([]byte, size)
	_, _ = rand.NewChaCha8([32]byte{seed}).Read(data)
	return data
}

func fakeBasic(seed byte, version string) []byte {
	rom := noise(seed, bankSize)
	copy(rom[versionOffset-len(beforeVersion):], beforeVersion+version)
	return rom
}

func fakeTRDOS(seed byte) []byte {
	rom := noise(seed, bankSize)
	copy(rom[0x360:], "* TR-DOS Ver 5.04T*")
	return rom
}

// A fake is noise that has the sizes and signatures of a build.
type fake struct{ rom, dos, sys []byte }

func newFake(seed byte) fake {
	f := fake{slices.Concat(noise(seed, bankSize), fakeBasic(seed+1, "420")), noise(seed+2, dosSize), noise(seed+3, 3000)}
	copy(f.rom[0x1000:], "SE BASIC IV Cordelia 4.2-b77\r")
	copy(f.rom[bankSize-bootTrailer-len(f.sys):], f.sys)
	copy(f.dos[0x100:], "UnoDOS 3.77 ")
	return f
}

func (f fake) update() []byte {
	body := slices.Concat(f.dos, f.rom)
	return append(body, updateSums(body)...)
}

func (f fake) checkout() files {
	return files{
		"README.md": []byte("text"), "bin/se.rom": f.rom, "bin/boot.rom": f.rom[:bankSize], "bin/basic.rom": f.rom[bankSize:],
		"bin/unodos3.rom": f.dos, "bin/unodos.sys": f.sys, "bin/FIRMWA~1.BIN": f.update(),
		"chloehd/SYSTEM/FONTS/A.CP": []byte("font"),
	}
}

func (f files) with(name string, data []byte) files {
	changed := maps.Clone(f)
	changed[name] = data
	return changed
}

func (f files) without(names ...string) files {
	changed := maps.Clone(f)
	for _, name := range names {
		delete(changed, name)
	}
	return changed
}

func (f files) under(dir string) files {
	moved := files{}
	for name, data := range f {
		moved[dir+"/"+name] = data
	}
	return moved
}

func (f files) write(t *testing.T) string {
	t.Helper()
	dir := t.TempDir()
	for name, data := range f {
		path := filepath.Join(dir, name)
		must(t, os.MkdirAll(filepath.Dir(path), 0o777))
		must(t, os.WriteFile(path, data, 0o666))
	}
	return dir
}

func (f files) zip(tb testing.TB) []byte {
	tb.Helper()
	var out bytes.Buffer
	w := zip.NewWriter(&out)
	for _, name := range slices.Sorted(maps.Keys(f)) {
		method := zip.Store
		if len(f[name]) > maxROMFile {
			method = zip.Deflate
		}
		entry, err := w.CreateHeader(&zip.FileHeader{Name: name, Method: method})
		must(tb, err)
		_, err = entry.Write(f[name])
		must(tb, err)
	}
	must(tb, w.Close())
	return out.Bytes()
}

func writeFile(t *testing.T, name string, data []byte) string {
	t.Helper()
	return filepath.Join(files{name: data}.write(t), name)
}

func flipped(data []byte, offset int) []byte {
	data = bytes.Clone(data)
	data[offset] ^= 0x10
	return data
}

func emptyStore(t *testing.T) Store { return Store{Dir: filepath.Join(t.TempDir(), "firmware")} }

func storeWith(t *testing.T, f fake) Store {
	t.Helper()
	s := emptyStore(t)
	_, err := s.Install(f.checkout().write(t))
	must(t, err)
	return s
}

func systemFiles(t *testing.T, f *Firmware) files {
	t.Helper()
	found := files{}
	if f.System == nil {
		return found
	}
	must(t, fs.WalkDir(f.System, ".", func(name string, entry fs.DirEntry, err error) error {
		if err == nil && !entry.IsDir() {
			found[name], err = fs.ReadFile(f.System, name)
		}
		return err
	}))
	return found
}

func wantParts(t *testing.T, got *Firmware, want fake) {
	t.Helper()
	if !bytes.Equal(got.ROM, want.rom) {
		t.Error("wrong ROM")
	}
	if !bytes.Equal(got.DOS, want.dos) {
		t.Error("wrong DOS")
	}
	if !bytes.Equal(systemFiles(t, got)[sysOnCard], want.sys) {
		t.Error("wrong UNODOS.SYS")
	}
}

func wantInstalled(t *testing.T, s Store, want fake) {
	t.Helper()
	got, err := s.Installed()
	must(t, err)
	wantParts(t, got, want)
}

func must(tb testing.TB, err error) {
	tb.Helper()
	if err != nil {
		tb.Fatal(err)
	}
}

func wantError(t *testing.T, err error, phrases ...string) {
	t.Helper()
	if err == nil {
		t.Fatalf("no error; want one with %q", phrases)
	}
	for _, phrase := range phrases {
		if !strings.Contains(err.Error(), phrase) {
			t.Errorf("error %q lacks %q", err, phrase)
		}
	}
}

// replace sets a package variable for the length of a test.
func replace[T any](t *testing.T, variable *T, value T) {
	old := *variable
	*variable = value
	t.Cleanup(func() { *variable = old })
}
