package symbols_test

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"se280/internal/suites"
	"se280/internal/symbols"
	"se280/internal/symbols/symbolstest"
	"se280/machine"
)

func TestEveryFormat(t *testing.T) {
	for format, text := range map[string]string{
		"rasm -sz":   "260:1234 PRINT\n000D CR\nVAR 0007\n",
		"rasm -s":    "PRINT #1234 B0 L\nCR #D B0 A\n",
		"old rasm":   "PRINT #1234 B0\nCR #D B0\n",
		"rasm -sw":   "PRINT #1234\nCR #000D\n",
		"pasmo":      "cr\t\tEQU 0000DH\nprint\t\tEQU 01234H\n",
		"sjasmplus":  "cr: EQU 0x0000000D\nprint: EQU 0x00001234\nhuge: EQU 0xFFFFFFFF\n",
		"on Windows": "\ufeff; made today\r\n\r\nprint: equ $1234 ; entry\r\ncr: equ $0d\r\n",
	} {
		table := symbolstest.Table(t, text)
		if got := table.Describe(0x1237); got != "print+3" {
			t.Errorf("%s: 1237 is %q", format, got)
		}
		if value, ok := table.Address("Cr"); value != 13 || !ok || table.Describe(13) != "" {
			t.Errorf("%s: the constant is %d, %v, and names %q", format, value, ok, table.Describe(13))
		}
		if got := table.Describe(0x1634); got != "" {
			t.Errorf("%s: far from any label is %q", format, got)
		}
	}
}

func TestWhatPasmoReallyWrites(t *testing.T) {
	pasmo, dir := suites.Tool(t, "pasmo"), t.TempDir()
	out := filepath.Join(dir, "a.sym")
	source := symbolstest.File(t, "eight equ 8\nbits equ 8\n org 0\nreset: nop\n org 8000h\nMain: ret\n")
	if text, err := exec.Command(pasmo, source, filepath.Join(dir, "a.bin"), out).CombinedOutput(); err != nil {
		t.Fatal(string(text), err)
	}
	table, err := symbols.Load([]string{out})
	if err != nil {
		t.Fatal(err)
	}
	if table.Name(0x8000) != "Main" || table.Describe(8) != "reset+8" {
		t.Errorf("the labels are %v", table.Labels())
	}
}

func TestBanks(t *testing.T) {
	table, err := symbols.Load([]string{
		symbolstest.File(t, "0:0100 start\n0:0104 start.loop\n0:4100 more\n"),
		"rom0=" + symbolstest.File(t, "0:0102 start\n"),
		"DIVROM=" + symbolstest.File(t, "0:0100 kernel\n0:2000 upper\n"),
	})
	if err != nil {
		t.Fatal(err)
	}
	for _, c := range []struct {
		bank string
		addr uint16
		want string
	}{
		{"rom1", 0x102, "start+2"}, {"dock", 0x4100, "more"}, {"rom0", 0x102, "start"},
		{"divrom", 0x102, "kernel+2"}, {"divram1", 0x2001, "upper+1"}, {"trdos", 0x100, ""},
	} {
		bank, err := symbols.ParseBank(c.bank)
		if got := table.In(machine.Chloe, bank).Describe(c.addr); got != c.want || err != nil {
			t.Errorf("%s:%04X is %q, %v; want %q", c.bank, c.addr, got, err, c.want)
		}
	}
	if value, bank, _ := table.Find("rom0:start"); value != 0x102 || bank.String() != "rom0" {
		t.Errorf("rom0:start is %v:%04X", bank, value)
	}
	if table.Map()["start"] != 0x100 || table.Routine(0x105) != "start" {
		t.Errorf("the interpreter has %v, and 0105 is in %q", table.Map(), table.Routine(0x105))
	}
}

func TestNilTableKnowsNothing(t *testing.T) {
	table, err := symbols.Load(nil)
	if _, found := table.Address("a"); err != nil || found || table.Name(0) != "" || table.Map() != nil {
		t.Error("it knows something", err)
	}
}

func TestBadFiles(t *testing.T) {
	for spec, want := range map[string]string{
		symbolstest.File(t, "a EQU 1H\n ld a,1\n"):                   `test.sym: line 2: "ld a,1" is not a symbol`,
		symbolstest.File(t, "; nothing\n"):                           "no symbols",
		symbolstest.File(t, strings.Repeat("\n", symbols.MaxSize+1)): "limit of 4 MiB",
		"rom99=" + symbolstest.File(t, "a EQU 1H\n"):                 `no bank is called "rom99"`,
	} {
		if _, err := symbols.Load([]string{spec}); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func FuzzRead(f *testing.F) {
	f.Add("0:1234 A\nb: EQU 0x00000000\nC #FFFF B0 L\n.d EQU 0FFFEH\n")
	path := filepath.Join(f.TempDir(), "fuzz.sym")
	f.Fuzz(func(t *testing.T, text string) {
		if err := os.WriteFile(path, []byte(text), 0o666); err != nil {
			t.Fatal(err)
		}
		table, _ := symbols.Load([]string{path})
		for _, label := range table.Labels() {
			if _, ok := table.Address(label.Name); !ok || table.Name(label.Value) != label.Name || table.Routine(label.Value) == "" {
				t.Errorf("%v cannot be looked up", label)
			}
		}
	})
}
