package snapshot

import (
	"crypto/sha1"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"se280/internal/suites"
)

func writeTemp(t *testing.T, s *Snapshot, format Format) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), "a."+strings.ToLower(string(format[:3])))
	if err := os.WriteFile(path, encode(t, s, format), 0o666); err != nil {
		t.Fatal(err)
	}
	return path
}

// dumpLines are the lines of snapdump's report that a format must lead to.
func dumpLines(s *Snapshot, format Format) []string {
	c := s.CPU
	lines := []string{"IFF1: 1", "IM: 2", "I: 0x19", "R: 0x9A", "ULA: 05"}
	for name, value := range map[string]uint16{"PC": c.PC, "SP": c.SP, "AF": c.AF, "BC": c.BC, "DE": c.DE, "HL": c.HL,
		"AF'": c.AltAF, "BC'": c.AltBC, "DE'": c.AltDE, "HL'": c.AltHL, "IX": c.IX, "IY": c.IY} {
		lines = append(lines, fmt.Sprintf("%s: 0x%04X", name, value))
	}
	for _, bank := range s.Model.banks() {
		if pushedOn := format == SNA && !s.Model.paged() && bank == 2; !pushedOn {
			lines = append(lines, fmt.Sprintf("ram_page_%d size: 0x4000, sha1: %x", bank, sha1.Sum(s.RAM[bank][:])))
		}
	}
	if s.Model.paged() {
		lines = append(lines, "128 mem: 0x13")
	}
	if format == Z80 || format == SZX {
		lines = append(lines, fmt.Sprint("tstates: ", s.T), "machine: "+map[Model]string{
			Spectrum48: "Spectrum 48K", Spectrum128: "Spectrum 128K", Plus3: "Spectrum +3",
			Pentagon: "Pentagon 128K", TC2048: "Timex TC2048", SE: "Spectrum SE"}[s.Model])
	}
	return lines
}

func TestSnapdumpReadsWhatWeWrite(t *testing.T) {
	snapdump := suites.Tool(t, "snapdump")
	for format, models := range map[Format][]Model{SZX: models, Z80: models[:5], Z80v2: models[:5], Z80v1: models[:1], SNA: models[:5]} {
		for _, model := range models {
			s := sample(model)
			out, err := exec.Command(snapdump, writeTemp(t, s, format)).CombinedOutput()
			if err != nil {
				t.Fatalf("%s of a %s: %v\n%s", format, model, err, out)
			}
			report := " " + strings.Join(strings.Fields(string(out)), " ") + " "
			for _, line := range dumpLines(s, format) {
				if !strings.Contains(report, " "+line+" ") {
					t.Fatalf("%s of a %s: no %q in\n%s", format, model, line, out)
				}
			}
		}
	}
}

// A trip through libspectrum to the other format checks both our writers and both our readers.
func TestSnapconvAgrees(t *testing.T) {
	snapconv := suites.Tool(t, "snapconv")
	for from, to := range map[Format]string{SZX: "b.z80", Z80: "b.szx"} {
		for _, model := range models[:5] {
			s := sample(model)
			s.Joystick = Kempston
			converted := filepath.Join(t.TempDir(), to)
			if out, err := exec.Command(snapconv, writeTemp(t, s, from), converted).CombinedOutput(); err != nil {
				t.Fatalf("%v\n%s", err, out)
			}
			data, err := os.ReadFile(converted)
			if err != nil {
				t.Fatal(err)
			}
			got := parse(t, data)
			got.CPU.MemPtr = 0 // which a Z80 file lacks
			if model != Spectrum48 {
				got.Issue2 = true // libspectrum keeps it only where it matters
			}
			checkEqual(t, s, got)
		}
	}
}
