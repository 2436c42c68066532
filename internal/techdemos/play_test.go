package techdemos

import (
	"bytes"
	"fmt"
	"io"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"se280/internal/headless"
	"se280/internal/session"
	"se280/internal/suites"
	"se280/machine"
)

func enter(t *testing.T, outputs headless.Outputs, o session.Options, line string) {
	t.Helper()
	job := headless.Job{Lines: []string{line}, Stdout: io.Discard, Report: func(report string) { t.Error(report) }}
	if _, _, err := outputs.Run(t.Context(), o, nil, job); err != nil {
		t.Fatal(err)
	}
}

// checkPitch has sox find the strongest frequency in a second near the end of a file.
func checkPitch(t *testing.T, path string, want float64) {
	t.Helper()
	// sox takes 4096 samples at a time, so a low rate gives it fine steps.
	rate := fmt.Sprint(math.Round(want * 4))
	out, err := exec.Command(suites.Tool(t, "sox"), path, "-n", "remix", "1", "trim", "-1.2", "1", "rate", rate, "stat", "-freq").CombinedOutput()
	if err != nil {
		t.Fatalf("sox: %v\n%s", err, out)
	}
	var got, strongest float64
	for line := range strings.Lines(string(out)) {
		var hz, power float64
		if _, err := fmt.Sscan(line, &hz, &power); err == nil && power > strongest {
			got, strongest = hz, power
		}
	}
	miss := 100 * math.Abs(got/want-1)
	t.Logf("sox finds %.2f Hz for %.2f Hz: %.3f%% off", got, want, miss)
	if miss > 0.5 {
		t.Fail()
	}
}

func TestPitchOfPLAY(t *testing.T) {
	for _, note := range []string{"O2c", "O3e", "O4a", "O5g", "O7b"} {
		t.Run(note, func(t *testing.T) {
			period, o := 0, options(t)
			o.OnMachine = func(s *session.Session) {
				var register byte
				s.Machine.WatchPorts(func(a machine.Access) {
					switch {
					case a.Write && a.Addr == 0xFFFD:
						register = a.Value
					case a.Write && a.Addr == 0xBFFD && register < 2 && a.Value != 0 && !s.Booting():
						period |= int(a.Value) << (8 * register)
					}
				})
			}
			path := filepath.Join(t.TempDir(), "note.wav")
			enter(t, headless.Outputs{WAV: path}, o, fmt.Sprintf(`PLAY "T120%sV15 9%s"`, note[:2], note[2:]))
			checkPitch(t, path, 1_750_000/16/float64(period))
		})
	}
}

func TestMIDIOfPLAY(t *testing.T) {
	path := filepath.Join(t.TempDir(), "notes.mid")
	enter(t, headless.Outputs{MIDI: path}, options(t), `PLAY #1,"H2Z193Z5T120O4cdeC"`)
	file, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	rest := file
	for _, message := range []string{"MThd", "\xC1\x05", "\x91\x30\x78", "\x91\x32\x78", "\x91\x34\x78", "\x91\x3C\x78", "\xFF\x2F\x00"} {
		var found bool
		if _, rest, found = bytes.Cut(rest, []byte(message)); !found {
			t.Fatalf("% X is missing or out of order in % X", message, file)
		}
	}
}
