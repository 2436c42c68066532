package main

import (
	"bytes"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"se280/internal/suites"
)

func TestTheCommittedPatchesAreUpToDate(t *testing.T) {
	suites.Tool(t, "pasmo")
	got, err := generate("../patches")
	if err != nil {
		t.Fatal(err)
	}
	committed, err := os.ReadFile("../patches_gen.go")
	if err != nil {
		t.Fatal(err)
	}
	if !bytes.Equal(got, bytes.ReplaceAll(committed, []byte("\r\n"), []byte("\n"))) {
		t.Error("patches_gen.go differs from what the sources give: run go generate")
	}
}

func generateFrom(t *testing.T, patch string) (string, error) {
	t.Helper()
	suites.Tool(t, "pasmo")
	dir := t.TempDir()
	for name, text := range map[string]string{"rom.inc": "", "gate.inc": "", "01-test.asm": "; A test.\n" + patch + "\n"} {
		if err := os.WriteFile(filepath.Join(dir, name), []byte(text), 0o644); err != nil {
			t.Fatal(err)
		}
	}
	code, err := generate(dir)
	return string(code), err
}

func TestPiecesLandInTheRightROM(t *testing.T) {
	code, err := generateFrom(t, " replace 2AEh, 2B2h\n jp There\n replace 4001h, 4002h\n ret\n far\nThere: halt\n rewrite 2000h, 2002h\n ret\n spare\n di")
	if err != nil {
		t.Fatal(err)
	}
	for _, want := range []string{`{replaced, 0x42ae, "\xc3\xae\x02\x00"}`, `{replaced, 0x0401, "\xc9"}`, `{added, 0x02ae, "\x76"}`, `{added, 0x6001, "\xf3"}`} {
		if !strings.Contains(code, want) {
			t.Errorf("%s is not in:\n%s", want, code)
		}
	}
}

func TestBadPatchesAreRefused(t *testing.T) {
	for patch, want := range map[string]string{
		" replace 2000h, 2002h\n jp 0":                  "01-test.asm:2: 3 bytes do not fit in 2",
		" replace 2000h, 2002h\n replace 2001h, 2003h":  "01-test.asm:3: overlaps 01-test.asm:2",
		" replace 4000h, 4001h\n replaceFar 400h, 401h": "overlaps",
		" replace 1969h, 196Ah\n spare\n nop":           "overlaps",
		" spare\n defs 300":                             "no room for 300 bytes",
		" replace 1FF0h, 1FF9h":                         "1FF8 must stay",
		" replaceFar 3D80h, 3D81h":                      "3D00 must stay",
		" replace 13B9h, 13BAh":                         "13B7 must stay",
		" replace 3FFFh, 4001h":                         "past the end",
		" replace 5BB0h, 5BC0h":                         "past the end",
		" replace 2000h, 2003h\n nop\n jp Nowhere":      "line 4",
	} {
		if _, err := generateFrom(t, patch); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v, want %q", patch, err, want)
		}
	}
}

func TestTheUnusedRoomHoldsOnlyFiller(t *testing.T) {
	rom := suites.Read(t, "sebasic4/bin/se.rom")
	for _, s := range unused {
		room := rom[s.space.offset(s.start):][:s.size()]
		room = bytes.ReplaceAll(room, []byte{0xC3, 0xFF}, nil) // JP FFFF
		if rest := bytes.Trim(room, "\x00\xff"); len(rest) > 0 {
			t.Errorf("the room at %04X holds % X", s.start, rest)
		}
	}
}
