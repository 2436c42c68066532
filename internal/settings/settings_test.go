package settings

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"golang.org/x/text/encoding/unicode"
)

var version1 = Settings{
	Machine: "128k", Card: "/media/cards/Spiele für Chloe.img", Fixes: true, RealTape: true,
	Scale: 1.5, FullScreen: true, WholePixels: true, Volume: 30,
	Joystick: "sinclair2", CursorJoystick: true, Folder: `C:\Games\Spectrum`, Captures: "/media/captures",
}

func read(tb testing.TB, path string) string {
	tb.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		tb.Fatal(err)
	}
	return string(data)
}

func write(t *testing.T, text string) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), "settings.toml")
	if err := os.WriteFile(path, []byte(text), 0o644); err != nil {
		t.Fatal(err)
	}
	return path
}

func TestVersion1OpensHoweverItWasSaved(t *testing.T) {
	text := read(t, "testdata/version1.toml")
	utf16, _ := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(text)
	for name, variant := range map[string]string{
		"as written": text, "byte-order mark": "\uFEFF" + text, "UTF-16": utf16,
		"CRLF": strings.ReplaceAll(text, "\n", "\r\n"), "capitals": strings.Replace(text, "128k", "128K", 1),
	} {
		if got, err := Load(write(t, variant)); err != nil || got != version1 {
			t.Errorf("%s: got %+v, %v", name, got, err)
		}
	}
}

func TestUpdateCreatesTheFileOnlyForAChange(t *testing.T) {
	path := filepath.Join(t.TempDir(), "new", "settings.toml")
	if err := Update(path, func(*Settings) {}); err != nil {
		t.Fatal(err)
	}
	if _, err := os.Stat(path); err == nil {
		t.Error("a file was made for no change")
	}
	if err := Update(path, func(s *Settings) { *s = version1 }); err != nil {
		t.Fatal(err)
	}
	if got, err := Load(path); err != nil || got != version1 {
		t.Errorf("got %+v, %v", got, err)
	}
}

func TestUpdateKeepsAnEditByHand(t *testing.T) {
	path := write(t, "volume = 5\n")
	if err := Update(path, func(s *Settings) { s.Fixes = true }); err != nil {
		t.Fatal(err)
	}
	if got, _ := Load(path); got.Volume != 5 || !got.Fixes {
		t.Errorf("got %+v", got)
	}
}

func TestUpdateReplacesOnlyTheValue(t *testing.T) {
	for text, want := range map[string]string{
		"# mine\n  volume=5 # quiet\n# volume = 9\n": "# mine\n  volume=7 # quiet\n# volume = 9\nfolder = '/$1'\n",
		"folder = \"a\\\" # b\" # c\r\n# end":        "folder = '/$1' # c\r\n# end\r\nvolume = 7\r\n",
		"'Volume' = 5\nfolder = '''\n/a''' # long\n": "'Volume' = 7\nfolder = '/$1' # long\n",
	} {
		path := write(t, text)
		if err := Update(path, func(s *Settings) { s.Volume, s.Folder = 7, "/$1" }); err != nil || read(t, path) != want {
			t.Errorf("%q became %q, %v; want %q", text, read(t, path), err, want)
		}
	}
}

func TestUpdateRefusesWhatCouldNotBeReadBack(t *testing.T) {
	path := write(t, "volume = 5\n")
	if err := Update(path, func(s *Settings) { s.Folder = "/caf\xE9" }); err == nil || read(t, path) != "volume = 5\n" {
		t.Errorf("got %v and the file %q", err, read(t, path))
	}
}

func TestADamagedFileIsReportedAndKept(t *testing.T) {
	for text, want := range map[string]string{
		"fixes = true\nvolume = ":       `line 2, "volume ="`,
		"volume = 'loud'":               "the wrong kind of value",
		"\nvolum = 5":                   `line 2: there is no setting called "volum"`,
		"volume = 101":                  "volume is 101",
		"scale = nan":                   "scale is NaN",
		"machine = 'zx81'":              "zx81",
		"joystick = 'atari'":            `joystick is "atari"`,
		"version = 2\nnovelty = true":   "from a later se280",
		"card = 'f\xFCr'":               "saved as UTF-8",
		"version = 0":                   "version is 0",
		"\x00\x01\x02":                  "line 1",
		strings.Repeat("#", maxBytes+1): "64",
	} {
		path := write(t, text)
		got, err := Load(path)
		if err == nil || !strings.HasPrefix(err.Error(), path) || !strings.Contains(err.Error()[len(path):], want) || got != Default() {
			t.Errorf("%.30q: got %+v, %v; want the defaults and %q", text, got, err, want)
		}
		if err := Update(path, func(s *Settings) { s.Volume = 1 }); err == nil || read(t, path) != text {
			t.Errorf("%.30q was overwritten", text)
		}
	}
}

func FuzzParse(f *testing.F) {
	f.Add([]byte(read(f, "testdata/version1.toml")))
	f.Fuzz(func(t *testing.T, data []byte) {
		if s, err := parse(string(data)); err == nil && (s.Volume < 0 || s.Volume > MaxVolume || s.Machine.Title() == "") {
			t.Errorf("accepted %+v", s)
		}
	})
}
