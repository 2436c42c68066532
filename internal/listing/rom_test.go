package listing_test

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"se280/internal/headless"
	"se280/internal/listing"
	"se280/internal/media"
	"se280/internal/session"
	"se280/internal/suites"
	"se280/roms"
)

// run opens program, unless it is empty, on the real ROM with a folder as its
// card, enters lines, and returns all the output and reports.
func run(t *testing.T, card, program string, lines ...string) (string, error) {
	t.Helper()
	options := session.Options{Store: roms.Store{Dir: t.TempDir()}, Firmware: suites.Path(t, "sebasic4"), Card: card}
	var file *media.File
	if program != "" {
		var err error
		if file, err = media.FromBytes("p.bas", []byte(program)); err != nil {
			return "", err
		}
	}
	s, err := session.Start(options, file)
	if err != nil {
		return "", err
	}
	var out strings.Builder
	job := headless.Job{Lines: lines, Stdin: strings.NewReader(""), Stdout: &out, Report: func(r string) { out.WriteString(r + "\n") }}
	_, err = headless.Run(t.Context(), s, job)
	if err := s.Close(); err != nil {
		t.Error(err)
	}
	return out.String(), err
}

func wantOutput(t *testing.T, want, card, program string, lines ...string) {
	t.Helper()
	if got, err := run(t, card, program, lines...); got != want || err != nil {
		t.Errorf("got %q, %v; want %q", got, err, want)
	}
}

// loadUnchanged has the ROM read data straight from the card, and reports whether it could.
func loadUnchanged(t *testing.T, data []byte, mode string, then ...string) (card string, ok bool) {
	t.Helper()
	card = t.TempDir()
	if err := os.WriteFile(filepath.Join(card, "SE280RUN.BAS"), data, 0o666); err != nil {
		t.Fatal(err)
	}
	out, err := run(t, card, "", append([]string{`LOAD "/SE280RUN.BAS"` + mode}, then...)...)
	const outOfMemory = "RETURN without GOSUB\n" // 4.2.0 picks the wrong report
	if err != nil || out != "" && out != outOfMemory {
		t.Fatalf("got %q, %v", out, err)
	}
	return card, out == ""
}

func saved(t *testing.T, card, name string) []byte {
	t.Helper()
	data, err := os.ReadFile(filepath.Join(card, name))
	if err != nil {
		t.Fatal(err)
	}
	return data
}

func TestEveryFormRunsOnTheROM(t *testing.T) {
	for name, form := range listing.Forms() {
		t.Run(name, func(t *testing.T) { wantOutput(t, "café £55\na b\n", "", form) })
	}
}

func TestStringsOnTheROM(t *testing.T) {
	program := "10 print \"say “hi”: stop\":rem “x\n20 print len \"a\tb\";\"╔♥→ß\"\n30 print “it’s”"
	wantOutput(t, "say \"hi\": stop\n3╔♥→ß\nit's\n", "", program)
}

func TestWhatTheROMSavesRunsAgain(t *testing.T) {
	card := t.TempDir()
	wantOutput(t, "é13\n", card, "10 PRINT \"é\";\n9999 PRINT 13", `SAVE "TEXT.BAS"`, `SAVE "TOKENS.BAS","T"`)
	for _, name := range []string{"TEXT.BAS", "TOKENS.BAS"} {
		wantOutput(t, "é13\n", "", string(saved(t, card, name)))
	}
}

func TestTheWarnedFaultsAreReal(t *testing.T) {
	wantOutput(t, "it's\nSyntax error in 10\n", "", `10 PRINT "it's":CLS`)
	wantOutput(t, "10 REM cafINKEY$\n20 LIST\n", "", "10 REM café\n20 LIST")
}

func TestSizesAreTheROMs(t *testing.T) {
	var program strings.Builder
	for i, line := range listing.SizedLines {
		fmt.Fprintf(&program, "%d %s\r", i+1, line.Text)
	}
	card, _ := loadUnchanged(t, []byte(program.String()), "", `SAVE "OUT.BAS","T"`)
	stored, err := listing.Parse("OUT.BAS", saved(t, card, "OUT.BAS"), listing.Options{})
	if err != nil || len(stored.Lines) != len(listing.SizedLines) {
		t.Fatalf("got %v, %v", stored, err)
	}
	for i, line := range listing.SizedLines {
		if got := stored.Lines[i].Text; len(got) != line.Size {
			t.Errorf("%s: the ROM stores %d bytes, not %d: %q", line.Text, len(got), line.Size, got)
		}
	}
}

func TestTheLargestProgramIsTheROMs(t *testing.T) {
	for mode, program := range map[string]func(int) []byte{"": listing.TextOfSize, `,"T"`: listing.TokensOfSize} {
		largest := listing.LargestAccepted(program)
		if _, ok := loadUnchanged(t, program(largest), mode); !ok {
			t.Errorf("LOAD%s has no room for a program that Parse takes", mode)
		}
		if _, ok := loadUnchanged(t, program(largest+1), mode); ok {
			t.Errorf("LOAD%s has room for a program that Parse refuses", mode)
		}
	}
}
