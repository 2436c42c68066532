package media

import (
	"archive/zip"
	"bytes"
	"compress/gzip"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

const (
	tap     = "\x03\x00\xFF\x2A\xD5"
	tzx     = "ZXTape!\x1A\x01\x14"
	program = "10 PRINT 1\n"
)

func zeros(n int) string { return string(make([]byte, n)) }

// with is size bytes of zeros but for some at an offset.
func with(size, offset int, content string) string {
	return zeros(offset) + content + zeros(size-offset-len(content))
}

// zipOf takes names and contents in turn.
func zipOf(t testing.TB, files ...string) string {
	var out bytes.Buffer
	w := zip.NewWriter(&out)
	for pair := range slices.Chunk(files, 2) {
		f, err := w.Create(pair[0])
		if err == nil {
			_, err = f.Write([]byte(pair[1]))
		}
		if err != nil {
			t.Fatal(err)
		}
	}
	if err := w.Close(); err != nil {
		t.Fatal(err)
	}
	return out.String()
}

func gzipOf(content string) string {
	var out bytes.Buffer
	w, _ := gzip.NewWriterLevel(&out, gzip.BestSpeed)
	_, _ = w.Write([]byte(content))
	_ = w.Close()
	return out.String()
}

func write(t *testing.T, dir, name, content string) string {
	t.Helper()
	path := filepath.Join(dir, name)
	if err := os.WriteFile(path, []byte(content), 0o666); err != nil {
		t.Fatal(err)
	}
	return path
}

func TestKinds(t *testing.T) {
	for _, c := range []struct {
		name, content string
		want          Kind
	}{
		// Content overrules the name.
		{"a.bas", tap, Tape},
		{"a.sna", tzx, Tape},
		{"a", "PZXT", Tape},
		{"a", "Compressed Square Wave\x1A", Tape},
		{"a", "RIFF....WAVE", Tape},
		{"a.tap", program, Listing},
		{"a.com", program, Listing},
		{"a.tap", zeros(49179), Snapshot},
		{"a", "ZXST\x01\x04\x01\x00", Snapshot},
		{"a", "RZX!", RZX},
		{"a.dsk", "SINCLAIR", TRDOSDisk},
		{"a", with(640<<10, 0x8E3, "\x16\x00\xF0\x09\x10"), TRDOSDisk},
		{"a.trd", "MV - CPCEMU Disk-File", Plus3Disk},
		{"a", "EXTENDED CPC DSK File", Plus3Disk},
		{"a.tap", "SE280STA", State},
		{"a", "SE280REC", Recording},
		{"a", zeros(6912), Screen},
		{"a", with(16384, 0, "\xF3"), Firmware},
		{"FIRMWA~1.BIN", with(40962, 0, "\xF3"), Firmware},
		// The name decides where content cannot.
		{"A.COM", "\xC9", CPM},
		{"a.com", with(6912, 0, "\xC9"), CPM},
		{"a.Scr", with(6912, 0, "\xFE"), Screen},
		{"a.rom", zeros(16384), Firmware},
		{"a.TAP", "\x05\x00\xFF", Tape},
		{"a.trd", zeros(4096), TRDOSDisk},
		{"a.bas", "PRINT 1", Listing},
		{"a.tap.gz", gzipOf("\x05\x00\xFF"), Tape},
		{"a.bas", zipOf(t, "readme.txt", program, "a.scr", zeros(6912), "__MACOSX/._b.tap", "x", "b/GAME", tap), Tape},
	} {
		if file, err := FromBytes(c.name, []byte(c.content)); err != nil || file.Kind != c.want {
			t.Errorf("%s, %.20q: want a %v, got error %v", c.name, c.content, c.want, err)
		}
	}
}

func TestRefusals(t *testing.T) {
	var many, large []string
	for i := range maxMembers + 1 {
		many = append(many, fmt.Sprint(i, "/"), "")
	}
	for i := range maxSurvey/MaxSize + 1 {
		large = append(large, fmt.Sprint(i), zeros(MaxSize))
	}
	damaged := []byte(zipOf(t, "side a.tap", tap, "side b.tap", tap))
	damaged[42] ^= 0xFF
	dir := t.TempDir()
	for _, c := range []struct{ name, content, want string }{
		{"empty.tap", "", "empty.tap: the file is empty"},
		{"letter.txt", "Dear Sir,", "letter.txt: not a kind of file that se280 opens"},
		{"large.tap", zeros(MaxSize + 1), "large.tap: larger than the limit of 32 MiB"},
		{"bomb.gz", gzipOf(zeros(MaxSize + 1)), "larger than the limit of 32 MiB"},
		{"bomb.zip", zipOf(t, "a.tap", zeros(MaxSize+1)), "bomb.zip/a.tap: larger than the limit of 32 MiB"},
		{"large.zip", zipOf(t, large...), "unpacks to more than the limit of 128 MiB"},
		{"many.zip", zipOf(t, many...), "more than the limit of 4096 files"},
		{"nested.zip", zipOf(t, "a.zip", zipOf(t, "a.tap", tap)), "an archive inside an archive"},
		{"papers.zip", zipOf(t, "letter.txt", "Dear Sir,"), "papers.zip: what this archive holds is not a kind"},
		{"cut.zip", zipOf(t, "a.tap", tap)[:50], "cut.zip: zip: not a valid zip file"},
		{"damaged.zip", string(damaged), "damaged.zip/side a.tap: "},
		{"card.zip", zipOf(t, "card.img", zeros(1<<20)), "must be an ordinary, unpacked file"},
	} {
		if _, err := Open(write(t, dir, c.name, c.content)); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("got %v, want %q", err, c.want)
		}
	}
	if _, err := Open(dir); err == nil || !strings.Contains(err.Error(), "is a folder") {
		t.Errorf("a folder gave %v", err)
	}
}

func TestRecordingsAndArchivesHaveALargerLimit(t *testing.T) {
	for name, head := range map[string]string{"a.wav": "RIFF\x00\x00\x00\x00WAVE", "a.zip": "PK\x03\x04"} {
		path := write(t, t.TempDir(), name, head)
		if err := os.Truncate(path, MaxAudioSize+1); err != nil {
			t.Fatal(err)
		}
		if _, err := Open(path); err == nil || !strings.HasSuffix(err.Error(), name+": larger than the limit of 512 MiB") {
			t.Errorf("%s: %v", name, err)
		}
	}
}

func TestCardImagesAreNotRead(t *testing.T) {
	for name, sector := range map[string]string{
		"bare":        with(510, 54, "FAT16") + "\x55\xAA",
		"partitioned": with(510, 446, "\x80\x00\x00\x00\x0E") + "\x55\xAA",
	} {
		path := write(t, t.TempDir(), name, sector)
		if err := os.Truncate(path, 2*MaxSize); err != nil {
			t.Fatal(err)
		}
		if file, err := Open(path); err != nil || file.Kind != CardImage || file.Data != nil || file.Path != path {
			t.Errorf("%s: %+v, %v", name, file, err)
		}
	}
}

// round follows the next side until the first comes again.
func round(t *testing.T, path string) (names []string) {
	t.Helper()
	file, err := Open(path)
	for ; err == nil && !slices.Contains(names, filepath.Base(file.Name)); file, err = file.Siblings[0].Open() {
		if names = append(names, filepath.Base(file.Name)); len(file.Siblings) == 0 {
			break
		}
	}
	if err != nil {
		t.Fatal(err)
	}
	return names
}

func TestSides(t *testing.T) {
	dir := t.TempDir()
	for _, name := range []string{
		"Game - Side A.tzx", "GAME - SIDE B.TZX", "Game - Side B.tap", "Other - Side B.tzx", "Game.tzx",
		"x (Tape 1 of 10).tap", "x (Tape 2 of 10).tap", "x (Tape 10 of 10).tap", "y_a.tap", "y_b.tap", "zip 1.tap",
	} {
		write(t, dir, name, tap)
	}
	set := write(t, dir, "set.zip", zipOf(t, "s b.tzx", tzx, "s a.tap", tap, "s a.tzx", tzx, "s.bas", program))
	write(t, dir, "z side 1.tap.zip", zipOf(t, "one.tap", tap))
	write(t, dir, "z side 2.tap.zip", zipOf(t, "two.tap", tap))
	for name, want := range map[string][]string{
		"Game - Side A.tzx":    {"Game - Side A.tzx", "GAME - SIDE B.TZX"},
		"Game.tzx":             {"Game.tzx"},
		"x (Tape 2 of 10).tap": {"x (Tape 2 of 10).tap", "x (Tape 10 of 10).tap", "x (Tape 1 of 10).tap"},
		"y_b.tap":              {"y_b.tap", "y_a.tap"},
		"set.zip":              {"s a.tzx", "s b.tzx"},
		"z side 1.tap.zip":     {"one.tap", "two.tap"},
	} {
		if got := round(t, filepath.Join(dir, name)); !slices.Equal(got, want) {
			t.Errorf("%s: the sides are %q, want %q", name, got, want)
		}
	}
	if file, _ := Open(set); file.Path != "" {
		t.Errorf("a member of a zip could be written back to %s", file.Path)
	}
}

func FuzzFromBytes(f *testing.F) {
	for _, seed := range []string{tap, tzx, program, gzipOf(tap), zipOf(f, "a.tap", tap, "b.tap", tap, "c", program)} {
		f.Add([]byte(seed))
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		file, err := FromBytes("fuzz", data)
		if err != nil && !strings.HasPrefix(err.Error(), "fuzz") {
			t.Errorf("the error does not name the file: %v", err)
		} else if err == nil && (file.Kind.String() == "" || len(file.Data) == 0) {
			t.Errorf("opened as %+v", file)
		}
	})
}
