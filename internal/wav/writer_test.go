package wav

import (
	"errors"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"se280/internal/suites"
)

func create(t *testing.T) (*Writer, string) {
	t.Helper()
	path := filepath.Join(t.TempDir(), "out.wav")
	w, err := Create(path)
	if err != nil {
		t.Fatal(err)
	}
	return w, path
}

func TestSoxReadsWhatWasWritten(t *testing.T) {
	sox := suites.Tool(t, "sox")
	w, path := create(t)
	if err := errors.Join(w.Write([]int16{1, -2}), w.Write(make([]int16, 2*47999)), w.Close()); err != nil {
		t.Fatal(err)
	}
	for flag, want := range map[string]string{"-r": "48000", "-c": "2", "-b": "16", "-s": "48000"} {
		if out, err := exec.Command(sox, "--info", flag, path).CombinedOutput(); err != nil || strings.TrimSpace(string(out)) != want {
			t.Errorf("sox --info %s: %q, %v; want %s", flag, out, err, want)
		}
	}
	if raw, err := exec.Command(sox, path, "-t", "raw", "-L", "-").Output(); err != nil || !strings.HasPrefix(string(raw), "\x01\x00\xFE\xFF\x00") {
		t.Errorf("samples start % .8X, %v", raw, err)
	}
}

func TestFullFileStaysGood(t *testing.T) {
	w, path := create(t)
	w.size = maxData - blockSize
	if err := w.Write([]int16{1, 2, 3, 4}); !errors.Is(err, errFull) || !strings.Contains(err.Error(), path) {
		t.Errorf("got %v", err)
	}
	if err := w.Close(); err != nil {
		t.Fatal(err)
	}
	file, err := os.ReadFile(path)
	if err != nil || string(file[4:8]) != "\xF4\xFF\xFF\xFF" || string(file[headerSize:]) != "\x01\x00\x02\x00" {
		t.Errorf("file % X, %v", file, err)
	}
}

func TestCreateNamesTheFile(t *testing.T) {
	path := filepath.Join(t.TempDir(), "missing", "out.wav")
	if _, err := Create(path); err == nil || !strings.HasPrefix(err.Error(), path+": ") {
		t.Errorf("got %v", err)
	}
}
