package app

import (
	"bytes"
	"path/filepath"
	"testing"
	"time"

	"se280/disk/floppy"
	"se280/frontend/internal/input"
	"se280/frontend/internal/paint"
	"se280/internal/media"
	"se280/machine"
)

// tapOf is a TAP file of a BASIC program that prints one letter three times.
func tapOf(name string, letter byte) []byte {
	const tokenPrint = 0xF5
	program := []byte{0, 10, 7, 0, tokenPrint, '"', letter, letter, letter, '"', '\r'}
	length := byte(len(program))
	header := append([]byte("\x00\x00" + name + "          ")[:12], length, 0, 10, 0, length, 0)
	var file []byte
	for _, block := range [][]byte{header, append([]byte{0xFF}, program...)} {
		var sum byte
		for _, b := range block {
			sum ^= b
		}
		file = append(append(append(file, byte(len(block)+1), 0), block...), sum)
	}
	return file
}

func TestTheTapeBrowser(t *testing.T) {
	r := newSpectrum(t)
	dir := t.TempDir()
	sideA := writeFile(t, filepath.Join(dir, "Game (Side A).tap"), append(tapOf("first", 'x'), tapOf("second", 'y')...))
	writeFile(t, filepath.Join(dir, "Game (Side B).tap"), tapOf("third", 'z'))
	load := func(want string) {
		t.Helper()
		r.ctrl(menuKey)
		r.write("LOAD \"\"\n")
		r.awaitText(want)
	}
	r.drop(sideA)
	r.awaitText("xxx")
	loaded := r.session.Machine

	r.ctrl(tapeKey)
	r.click("Change side")
	load("zzz")

	r.drop(sideA)
	r.click("Swap it in")
	r.ctrl(tapeKey)
	r.click("Blocks", `"second"`)
	r.find("3 of 4")
	load("yyy")

	r.ctrl(tapeKey)
	r.click("Rewind")
	r.find("1 of 4")
	r.click("Eject")
	if r.find("no tape"); r.session.Machine != loaded {
		t.Error("changing tapes restarted the machine")
	}
}

// withChangedDisk is a +3 that has written to the disk in drive A, with that disk's path and contents.
func withChangedDisk(t *testing.T) (r *rig, path string, original []byte) {
	t.Helper()
	r = newSpectrum(t)
	r.click("Menu", "Machine", "Model", machine.Plus3.Title())
	original, err := floppy.Blank("", floppy.DSK).Encode(floppy.DSK)
	if err != nil {
		t.Fatal(err)
	}
	path = writeFile(t, filepath.Join(t.TempDir(), "work.dsk"), original)
	file, err := media.Open(path)
	if err != nil {
		t.Fatal(err)
	}
	// OpenSE has no DOS, so the test writes the disk's last byte itself.
	written, _, err := floppy.Parse(path, append(bytes.Clone(original[:len(original)-1]), 'W'))
	if err != nil {
		t.Fatal(err)
	}
	if err := r.session.InsertFloppy(0, file); err != nil {
		t.Fatal(err)
	}
	if err := r.session.Machine.SetDrive(0, floppy.Drive{Disk: written}); err != nil {
		t.Fatal(err)
	}
	r.pass(time.Second)
	r.click("Disk")
	r.find("work.dsk, with changes")
	return r, path, original
}

func TestQuittingAsksAboutAChangedDisk(t *testing.T) {
	for answer, want := range map[string]struct{ quit, changed, copied bool }{
		"Cancel":              {copied: true}, // and then a signal ends the program
		"Save a copy":         {quit: true, copied: true},
		"Change the original": {quit: true, changed: true},
		"Drop the changes":    {quit: true},
	} {
		t.Run(answer, func(t *testing.T) {
			r, path, original := withChangedDisk(t)
			r.send(input.Event{Closing: true})
			r.find("Writes to work.dsk")
			r.click(answer)
			r.close()
			copies, _ := filepath.Glob(filepath.Join(r.capturesFolder(), "*.dsk"))
			copied := len(copies) == 1 && bytes.HasSuffix(readFile(t, copies[0]), []byte("W"))
			if changed := !bytes.Equal(readFile(t, path), original); r.quit != want.quit || changed != want.changed || copied != want.copied {
				t.Errorf("quit %v, changed %v, copied %v; want %+v", r.quit, changed, copied, want)
			}
		})
	}
}

func TestAMissingROMIsAskedForInTheWindowsOwnTerms(t *testing.T) {
	needOpenSE(t)
	newHome(t)
	r := newRig(t, selfTest())
	for name, format := range map[string]floppy.Format{"a.trd": floppy.TRD, "a.dsk": floppy.DSK} {
		disk, err := floppy.Blank("", format).Encode(format)
		if err != nil {
			t.Fatal(err)
		}
		r.drop(writeFile(t, filepath.Join(t.TempDir(), name), disk))
		if _, found := paint.Find(r.view.Shapes, "--rom"); found {
			t.Errorf("the window speaks of flags: %q", r.terminal)
		}
		r.click("install")
	}
}
