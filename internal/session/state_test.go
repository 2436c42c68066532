package session_test

import (
	"bytes"
	"compress/gzip"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"se280/internal/media"
	"se280/internal/session"
	"se280/internal/session/sessiontest"
	"se280/machine"
)

func TestStateFileGoesOnWhereItLeftOff(t *testing.T) {
	path := filepath.Join(t.TempDir(), "a.state")
	s := sessiontest.Start(t, tiny())
	runFrames(s, 3)
	s.Step()
	must(t, s.SaveState(path))
	restored := mustOpen(t, tiny(), path)
	runFrames(s, 2)
	runFrames(restored, 2)
	if fingerprint(s) != fingerprint(restored) {
		t.Error("the restored session went its own way")
	}
}

func TestStateNamesTheFirmwareItLacks(t *testing.T) {
	path := filepath.Join(t.TempDir(), "a.state")
	s := sessiontest.Start(t, tiny())
	must(t, s.SaveState(path))
	other := sessiontest.Start(t, session.Options{Firmware: session.SelfTest})
	before := other.Machine
	err := other.LoadState(path)
	if err == nil || !strings.Contains(err.Error(), s.Machine.Config().Identity().ROM) || !strings.Contains(err.Error(), path) {
		t.Errorf("got %v", err)
	}
	if other.Machine != before {
		t.Error("a refused state replaced the machine")
	}
}

func TestStateKeepsBASICAndItsCardInStep(t *testing.T) {
	path := filepath.Join(t.TempDir(), "a.state")
	s := sessiontest.Chloe(t, session.Options{Card: t.TempDir()})
	sessiontest.Enter(t, s, "10 PRINT 1", `SAVE "ONE"`, "X=5")
	must(t, s.SaveState(path))
	sessiontest.Enter(t, s, "10 PRINT 2", `SAVE "TWO"`, "X=6")
	must(t, s.LoadState(path))
	got := sessiontest.Enter(t, s, "PRINT X", "10 PRINT 3", `SAVE "THREE"`, `LOAD "TWO"`, "RUN", `LOAD "ONE"`, "RUN", `LOAD "THREE"`, "RUN")
	if want := "5\n2\n1\n3\n"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func packed(head string, text io.Reader) []byte {
	file := bytes.NewBufferString(head)
	packer, _ := gzip.NewWriterLevel(file, gzip.BestSpeed)
	_, _ = io.Copy(packer, text) // a buffer takes everything
	_ = packer.Close()
	return file.Bytes()
}

func openBytes(data []byte) (*session.Session, error) {
	file, err := media.FromBytes("bad", data)
	if err != nil {
		return nil, err
	}
	return session.Start(tiny(), file)
}

func TestBadStatesAndRecordings(t *testing.T) {
	good, err := os.ReadFile("testdata/format1.state")
	must(t, err)
	// Members of a gzip file follow one another, so this is a bomb that is cheap to make.
	bomb := append([]byte("SE280STA\x01"), bytes.Repeat(packed("", bytes.NewReader(make([]byte, 1<<20))), 257)...)
	for want, data := range map[string][]byte{
		"cut short":                   []byte("SE280STA"),
		"damaged":                     good[:len(good)/2],
		"from a later se280":          []byte("SE280STA\x02..."),
		"holds no machine":            packed("SE280STA\x01", strings.NewReader("{}")),
		"limit of 256 MiB":            bomb,
		"does not begin with a state": packed("SE280REC\x01", strings.NewReader("{}\n")),
		"entry 1":                     packed("SE280REC\x01", strings.NewReader("[\n")),
	} {
		if _, err := openBytes(data); err == nil || !strings.Contains(err.Error(), want) || !strings.HasPrefix(err.Error(), "bad: ") {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

// Files of every format that was ever released must open, and give the same machine.
func TestStoredFormatsStillOpen(t *testing.T) {
	for file, want := range map[string]string{
		"format1.state":     "7901dd4e23c08a0f",
		"format1.recording": "53a435a31efee69a",
	} {
		s := mustOpen(t, tiny(), filepath.Join("testdata", file))
		replayAll(t, s)
		runFrames(s, 2)
		if sum := fingerprint(s); fmt.Sprintf("%x", sum[:8]) != want {
			t.Errorf("%s gives %x, want %s", file, sum[:8], want)
		}
	}
}

func FuzzStateAndRecording(f *testing.F) {
	for _, name := range []string{"format1.state", "format1.recording"} {
		data, err := os.ReadFile(filepath.Join("testdata", name))
		must(f, err)
		f.Add(data[5] == 'R', 0, []byte{})
		f.Add(data[5] == 'R', 300, []byte("9"))
	}
	f.Fuzz(func(t *testing.T, recording bool, at int, damage []byte) {
		data, err := os.ReadFile(map[bool]string{false: "testdata/format1.state", true: "testdata/format1.recording"}[recording])
		must(t, err)
		unpacker, err := gzip.NewReader(bytes.NewReader(data[9:]))
		must(t, err)
		text, err := io.ReadAll(unpacker)
		must(t, err)
		copy(text[(at%len(text)+len(text))%len(text):], damage)
		s, err := openBytes(packed(string(data[:9]), bytes.NewReader(text)))
		if err != nil {
			if !strings.HasPrefix(err.Error(), "bad: ") {
				t.Errorf("the error does not name the file: %v", err)
			}
			return
		}
		s.Hold(machine.Controls{Keys: machine.KeyA})
		runFrames(s, 12)
		_ = s.Close() // a replay may well report that it went astray
	})
}
