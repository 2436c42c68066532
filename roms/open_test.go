package roms

import (
	"errors"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
)

func TestOpenTakesEveryLayout(t *testing.T) {
	f := newFake(1)
	modern := f.checkout()
	old := files{
		bundle + "/se.rom": f.rom, bundle + "/unodos3.rom": f.dos, bundle + "/chloehd/SYSTEM/FONTS/A.CP": []byte("font"),
		"bin/unodos.sys": f.sys, "bin/FIRMWA~1.BIN": f.update(),
	}
	shouting := files{}
	for name, data := range modern {
		shouting[strings.ToUpper(name)] = data
	}
	for name, test := range map[string]struct {
		files files
		path  string
	}{
		"checkout":         {modern, "."},
		"bin":              {modern, "bin"},
		"se.rom":           {modern, "bin/se.rom"},
		"boot.rom":         {modern, "bin/boot.rom"},
		"basic.rom":        {modern, "bin/basic.rom"},
		"update":           {modern, "bin/FIRMWA~1.BIN"},
		"only halves":      {modern.without("bin/se.rom", "bin/FIRMWA~1.BIN"), "."},
		"only the update":  {modern.without("bin/se.rom", "bin/boot.rom", "bin/basic.rom", "bin/unodos3.rom"), "."},
		"2022 checkout":    {old, "."},
		"2022 bin":         {old, "bin"},
		"2022 se.rom":      {old, bundle + "/se.rom"},
		"upper case":       {shouting, "."},
		"unpacked archive": {modern.under("a/sebasic4-main"), "."},
		"zip":              {files{"x.zip": modern.zip(t)}, "x.zip"},
		"GitHub's zip":     {files{"download": modern.under("sebasic4-1234").zip(t)}, "download"},
		"macOS zip":        {files{"x.zip": modern.under("se").with("__MACOSX/se/._x", nil).with(".DS_Store", nil).zip(t)}, "x.zip"},
	} {
		t.Run(name, func(t *testing.T) {
			got, err := emptyStore(t).Open(filepath.Join(test.files.write(t), test.path))
			must(t, err)
			wantParts(t, got, f)
			if font := systemFiles(t, got)["SYSTEM/FONTS/A.CP"]; string(font) != "font" || got.Warnings != nil {
				t.Errorf("font %q, warnings %q", font, got.Warnings)
			}
			if v := got.Version(); v != "SE Basic IV 4.2-b77" {
				t.Errorf("version %q", v)
			}
		})
	}
}

func TestOpenBorrowsWhatIsMissing(t *testing.T) {
	installed, own := newFake(1), newFake(10)
	s := storeWith(t, installed)
	for name, test := range map[string]struct {
		files files
		path  string
		want  fake
	}{
		"a ROM gets the kernel and its system file": {files{"x.rom": own.rom}, "x.rom", fake{own.rom, installed.dos, installed.sys}},
		"another kernel does not get that file":     {files{"x.bin": own.update()}, "x.bin", fake{own.rom, own.dos, nil}},
		"the same build does":                       {files{"x.bin": installed.update()}, "x.bin", installed},
		"a build's own system file wins":            {files{"se.rom": own.rom, "unodos.sys": own.sys}, ".", fake{own.rom, installed.dos, own.sys}},
		"a kernel gets the ROM":                     {files{"k.rom": own.dos}, "k.rom", fake{installed.rom, own.dos, installed.sys}},
		"a half gets the other": {files{"basic.rom": own.rom[bankSize:]}, "basic.rom",
			fake{slices.Concat(installed.rom[:bankSize], own.rom[bankSize:]), installed.dos, installed.sys}},
	} {
		t.Run(name, func(t *testing.T) {
			got, err := s.Open(filepath.Join(test.files.write(t), test.path))
			must(t, err)
			wantParts(t, got, test.want)
			if systemFiles(t, got)["SYSTEM/FONTS/A.CP"] == nil {
				t.Error("no system files were borrowed")
			}
		})
	}
}

func TestOpenWithNothingToBorrow(t *testing.T) {
	f := newFake(1)
	_, err := emptyStore(t).Open(writeFile(t, "mine.rom", f.rom))
	wantError(t, err, "mine.rom", "unodos3.rom")
	if !errors.Is(err, ErrNotInstalled) {
		t.Errorf("%v is not ErrNotInstalled", err)
	}
	got, err := emptyStore(t).Open(writeFile(t, "mine.bin", f.update()))
	must(t, err)
	if got.System != nil {
		t.Error("system files from nowhere")
	}
}

func TestOpenWarns(t *testing.T) {
	f := newFake(1)
	for want, tree := range map[string]files{
		"FIRMWA~1.BIN is from another build": f.checkout().with("bin/FIRMWA~1.BIN", newFake(9).update()),
		"basic.rom is from another build":    f.checkout().with("bin/basic.rom", fakeBasic(9, "420")),
		"FIRMWA~1.BIN: damaged":              f.checkout().with("bin/FIRMWA~1.BIN", flipped(f.update(), 7)),
		"does not look like SE Basic IV":     {"se.rom": noise(1, romSize), "unodos3.rom": f.dos},
	} {
		got, err := emptyStore(t).Open(tree.write(t))
		must(t, err)
		if len(got.Warnings) != 1 || !strings.Contains(got.Warnings[0], want) {
			t.Errorf("warnings %q; want %q", got.Warnings, want)
		}
	}
}

func TestOpenNamesTheFileAndTheCause(t *testing.T) {
	f := newFake(1)
	s := storeWith(t, f)
	// The XOR survives two equal flips, so only the sum can catch these.
	sameXOR := f.update()
	sameXOR[0], sameXOR[1] = 0, 0
	copy(sameXOR[updateSize-2:], updateSums(sameXOR[:updateSize-2]))
	sameXOR[0], sameXOR[1] = 1, 1
	for _, test := range []struct {
		files      files
		path, want string
	}{
		{files{"se.rom": f.rom[:30000]}, "se.rom", "se.rom: truncated: it has 30000 bytes"},
		{files{"se.rom": f.rom[:bankSize]}, "se.rom", "se.rom: truncated"},
		{files{"se.rom": f.rom[:dosSize]}, "se.rom", "se.rom: truncated"},
		{files{"se.rom": nil}, "se.rom", "se.rom: the file is empty"},
		{files{"se.rom": make([]byte, romSize)}, "se.rom", "every byte is 00"},
		{files{"x": []byte("<html>")}, "x", "x: truncated, or not SE Basic IV firmware"},
		{files{"x": make([]byte, maxROMFile+1)}, "x", "limit of 1 MiB"},
		{files{"x.bin": flipped(f.update(), 9999)}, "x.bin", "x.bin: damaged: its checksums"},
		{files{"x.bin": sameXOR}, "x.bin", "x.bin: damaged: its checksums"},
		{files{updateName: f.update()[:romSize]}, updateName, "FIRMWA~1.BIN: truncated"},
		{f.checkout().with("bin/se.rom", f.rom[:100]), ".", "se.rom: truncated"},
		{f.checkout().with("bin/unodos3.rom", f.dos[:100]), ".", "unodos3.rom: truncated"},
		{f.checkout().with("bin/unodos.sys", nil), ".", "unodos.sys: the file is empty"},
		{files{"a": nil, "b": nil}, ".", "no SE Basic IV here"},
		{files{"x.zip": f.checkout().zip(t)[:50000]}, "x.zip", "x.zip: truncated, damaged or not a zip"},
		{files{"x.zip": flipped(files{"se.rom": f.rom}.zip(t), 500)}, "x.zip", "se.rom: zip: checksum error"},
		{files{"bin/se-0.rom": nil, "bin/se-1.rom": nil}, ".", "4.0 or 4.1, which is not for the Chloe; use --machine se --rom "},
		{files{"se.rom": slices.Concat(fakeBasic(1, "410"), fakeBasic(2, "410"))}, ".", "SE Basic IV 4.1.0, which is not for the Chloe; use --machine se"},
		{files{"x.rom": fakeBasic(1, "321")}, "x.rom", "OpenSE BASIC 3.2.1, which is not for the Chloe; use --machine 48k"},
	} {
		t.Run(test.want, func(t *testing.T) {
			_, err := s.Open(filepath.Join(test.files.write(t), test.path))
			wantError(t, err, test.want)
		})
	}
}

func TestSystemFilesHaveShortUpperCaseNames(t *testing.T) {
	tree := newFake(1).checkout()
	for _, name := range []string{
		"AUTOEXEC.BAS", "rasters/A.BIN", "PROGRAMS/GAME/A.PRG", strayBackup, "SYSTEM/.gitignore", "SYSTEM/a long name.pdf",
		"SYSTEM/é.txt", "DOS/FILES", "PROGRAMS/HELP/RSC/misc.md", "PROGRAMS/HELP/RSC/STR$.MD",
	} {
		tree["chloehd/"+name] = []byte(name)
	}
	dir := tree.write(t)
	_ = os.Symlink(filepath.Join(dir, "README.md"), filepath.Join(dir, "chloehd/SYSTEM/LINK")) // Windows may refuse
	got, err := emptyStore(t).Open(dir)
	must(t, err)
	want := []string{"DOS/FILES", "DOS/UNODOS.SYS", "PROGRAMS/HELP/RSC/MISC.MD", "PROGRAMS/HELP/RSC/STR$.MD", "SYSTEM/FONTS/A.CP", strayBackup}
	if backup := systemFiles(t, got)[strayBackup]; len(backup) != 0 {
		t.Errorf("OLD would load %q", backup)
	}
	if diff := cmp.Diff(want, slices.Sorted(maps.Keys(systemFiles(t, got)))); diff != "" {
		t.Error(diff)
	}
}

func TestZipLimits(t *testing.T) {
	good := newFake(1).checkout()
	many, longList := maps.Clone(good), maps.Clone(good)
	for i := range maxSystemEntries {
		many[fmt.Sprint("chloehd/SYSTEM/", i)] = nil
	}
	for i := range 70 {
		longList[fmt.Sprint(i, strings.Repeat("/a", 32000))] = nil
	}
	half := make([]byte, maxSystemBytes/2+1)
	for want, tree := range map[string]files{
		"se.rom: larger than the limit of 1 MiB":           good.with("bin/se.rom", half),
		"system files are larger than the limit of 16 MiB": good.with("chloehd/SYSTEM/A", half).with("chloehd/SYSTEM/B", half),
		"limit of 4096 system files":                       many,
		"limit of 8 folders":                               good.with("chloehd/SYSTEM"+strings.Repeat("/A", 20), nil),
		"list of files is larger than the limit of 4 MiB":  longList,
	} {
		_, err := emptyStore(t).Open(writeFile(t, "x.zip", tree.zip(t)))
		wantError(t, err, "x.zip", want)
	}
	huge := writeFile(t, "x.zip", []byte(zipMagic))
	must(t, os.Truncate(huge, maxArchive+1))
	_, err := emptyStore(t).Open(huge)
	wantError(t, err, "limit of 128 MiB")
}

func FuzzZip(f *testing.F) {
	f.Add(files{"a/bin/se.rom": []byte("short"), "a/chloehd/SYSTEM/A": nil}.zip(f))
	f.Add(newFake(1).checkout().without("bin/se.rom", "bin/boot.rom", "bin/basic.rom").zip(f))
	f.Fuzz(func(t *testing.T, data []byte) {
		identify(data)
		tree, err := zipTree("x.zip", data)
		if err != nil {
			return
		}
		_, _ = findBanks(input{tree: &tree}, true)
		if b, err := newCheckout(tree).build(); err == nil && len(b.rom) != romSize {
			t.Errorf("a ROM of %d bytes", len(b.rom))
		}
	})
}
