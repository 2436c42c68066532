package roms

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
)

type fakeROMs struct{ openSE, stub, rom48, rom0, rom1 []byte }

// useFakeCatalog puts made-up ROMs in place of the known ones and of the system's OpenSE.
func useFakeCatalog(t *testing.T) fakeROMs {
	r := fakeROMs{fakeBasic(50, "321"), noise(51, bankSize), noise(52, bankSize), noise(53, bankSize), noise(54, bankSize)}
	replace(t, &openSEFolders, []string{t.TempDir(), files{openSE.file: r.openSE, openSEStub.file: r.stub}.write(t)})
	replace(t, &knownSets, []knownSet{
		{"48k", "Fake 48K", []bank{{"48.rom", hash(r.rom48)}}},
		{"128k", "Fake 128K", []bank{{"128-0.rom", hash(r.rom0)}, {"128-1.rom", hash(r.rom1)}}},
	})
	return r
}

func wantSet(t *testing.T, s Store, model string, roms []string, want Set) {
	t.Helper()
	got, err := s.ForMachine(model, roms)
	must(t, err)
	if diff := cmp.Diff(want, got, cmp.Transformer("hash", hash)); diff != "" {
		t.Errorf("%s: %s", model, diff)
	}
}

func TestOpenSEIsTheDefault(t *testing.T) {
	r := useFakeCatalog(t)
	for model, banks := range map[string][][]byte{
		"48k": {r.openSE}, "tc2048": {r.openSE}, "128k": {r.stub, r.openSE}, "se": {r.stub, r.openSE},
		"pentagon": {r.stub, r.openSE}, "plus3": {r.stub, r.openSE, r.stub, r.openSE},
	} {
		wantSet(t, emptyStore(t), model, nil, Set{Banks: banks, Name: "OpenSE BASIC 3.2.1", OpenSE: true})
	}
	replace(t, &openSEFolders, nil)
	_, err := emptyStore(t).ForMachine("48k", nil)
	wantError(t, err, "apt install opense-basic", "--rom")
}

func TestAnInstalledSetIsUsedOnceItIsWhole(t *testing.T) {
	r, s := useFakeCatalog(t), emptyStore(t)
	done, err := s.Install(writeFile(t, "a", r.rom0))
	must(t, err)
	if len(done.Warnings) != 1 || !strings.Contains(done.Warnings[0], "until it also has ROM 1") {
		t.Errorf("warnings %q", done.Warnings)
	}
	wantSet(t, s, "128k", nil, Set{Banks: [][]byte{r.stub, r.openSE}, Name: "OpenSE BASIC 3.2.1", OpenSE: true})

	_, err = s.Install(files{"b": r.rom1, "c": fakeTRDOS(1)}.write(t))
	must(t, err)
	wantSet(t, s, "128k", nil, Set{Banks: [][]byte{r.rom0, r.rom1}, Name: "Fake 128K"})
	wantSet(t, s, "pentagon", nil, Set{Banks: [][]byte{r.stub, r.openSE}, TRDOS: fakeTRDOS(1), Name: "OpenSE BASIC 3.2.1", OpenSE: true})

	must(t, os.WriteFile(filepath.Join(s.Dir, "128-1.rom"), flipped(r.rom1, 1), 0o666))
	_, err = s.ForMachine("128k", nil)
	wantError(t, err, "128-1.rom", "damaged")
}

func TestROMFiles(t *testing.T) {
	r, s := useFakeCatalog(t), emptyStore(t)
	dos, mmc, own := fakeTRDOS(1), noise(2, dosSize), noise(3, 4*bankSize)
	t.Chdir(files{
		"48": r.rom48, "0": r.rom0, "1": r.rom1, "01": slices.Concat(r.rom0, r.rom1), "dos": dos, "mmc": mmc, "64": own,
		"32": own[:romSize], "later": slices.Concat(own[:bankSize], dos, r.rom0, r.rom1), "short": r.rom48[:9000], "chloe": newFake(1).rom,
	}.write(t))
	pair := [][]byte{r.rom0, r.rom1}
	wantSet(t, s, "128k", []string{"0", "1"}, Set{Banks: pair, Name: "Fake 128K"})
	wantSet(t, s, "pentagon", []string{"dos", "01", "mmc"}, Set{Banks: pair, TRDOS: dos, DivMMC: mmc, Name: "Fake 128K"})
	wantSet(t, s, "pentagon", []string{"later"}, Set{Banks: pair, TRDOS: dos, Name: "Fake 128K"})
	wantSet(t, s, "128k", []string{"48"}, Set{Banks: [][]byte{r.rom48, r.rom48}, Name: "Fake 48K"})
	wantSet(t, s, "plus3", []string{"64"}, Set{Banks: splitBanks(own), Name: "64"})
	wantSet(t, s, "48k", []string{"mmc"}, Set{Banks: [][]byte{r.openSE}, DivMMC: mmc, Name: "OpenSE BASIC 3.2.1", OpenSE: true})

	for args, want := range map[string]string{
		"48k 01":           "01: 32K of ROM, but the 48k has 16K",
		"128k 0":           "Fake 128K ROM 0 must be followed by ROM 1",
		"128k 1 0":         "Fake 128K ROM 0 must be followed by ROM 1",
		"plus3 32":         "ROM 2 is missing",
		"48k short":        "short: truncated",
		"48k absent":       "absent: ",
		"se chloe":         "--machine chloe --firmware chloe",
		"48k mmc mmc":      "a second 8K ROM",
		"pentagon dos dos": "a second TR-DOS",
		"zx81":             `"zx81"`,
	} {
		words := strings.Fields(args)
		_, err := s.ForMachine(words[0], words[1:])
		wantError(t, err, want)
	}
}
