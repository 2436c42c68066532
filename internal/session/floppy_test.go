package session

import (
	"bytes"
	"errors"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"se280/disk/floppy"
	"se280/internal/media"
	"se280/machine"
	"se280/roms"
)

const floppyMessage = "written by the guest"

// floppyWriterROM is a +3 ROM that waits a second and then writes floppyMessage to sector 1.
func floppyWriterROM() []byte {
	rom := make([]byte, 0x10000)
	copy(rom, "\x1E\x02\x0B\x78\xB1\x20\xFB\x1D\x20\xF8"+ // count BC down twice
		"\x01\xFD\x1F\x3E\x08\xED\x79"+ // motor on
		"\x21\x26\x00"+ // ld hl,command
		"\x06\x2F\xED\x78\x87\x30\xF9"+ // poll: ld b,$2F : in a,(c) : add a,a : jr nc,poll
		"\xFA\x25\x00"+ // jp m,done
		"\x06\x40\xED\xA3\x18\xF0\x00"+ // ld b,$40 : outi : jr poll
		"\x76"+ // done: halt
		"\x45\x00\x00\x00\x01\x02\x01\x2A\xFF"+floppyMessage)
	return rom
}

type floppyBench struct {
	*Session
	t          *testing.T
	dir, image string
	notices    []string
}

// newFloppyBench boots an empty disk on that ROM.
func newFloppyBench(t *testing.T, floppyOptions FloppyOptions) *floppyBench {
	t.Helper()
	b := &floppyBench{t: t, dir: t.TempDir()}
	blank, err := floppy.Blank("", floppy.DSK).Encode(floppy.DSK)
	b.must(err)
	b.image = b.write("a.dsk", blank)
	b.Session, err = Start(Options{
		Store: roms.Store{Dir: filepath.Join(b.dir, "firmware")}, ROMs: []string{b.write("plus3.rom", floppyWriterROM())},
		Floppy: floppyOptions, Rewind: true, Notify: func(message string) { b.notices = append(b.notices, message) },
	}, b.open(b.image))
	b.must(err)
	return b
}

func (b *floppyBench) must(err error) {
	b.t.Helper()
	if err != nil {
		b.t.Fatal(err)
	}
}

func (b *floppyBench) write(name string, data []byte) string {
	path := filepath.Join(b.dir, name)
	b.must(os.WriteFile(path, data, 0o666))
	return path
}

func (b *floppyBench) open(path string) *media.File {
	file, err := media.Open(path)
	b.must(err)
	return file
}

func (b *floppyBench) letItWrite() {
	for range 120 {
		b.RunFrame()
	}
	b.must(b.Failure())
}

func (b *floppyBench) hasMessage(path string) bool {
	return bytes.Contains(b.open(path).Data, []byte(floppyMessage))
}

func (b *floppyBench) wantUnsaved(count int) {
	b.t.Helper()
	if got := len(b.UnsavedFloppies()); got != count {
		b.t.Fatalf("%d disks have unsaved changes, want %d", got, count)
	}
}

func (b *floppyBench) wantNotice(text string) {
	b.t.Helper()
	if !strings.Contains(strings.Join(b.notices, "\n"), text) {
		b.t.Errorf("no %q in %q", text, b.notices)
	}
}

func TestAFloppysFileIsLeftAlone(t *testing.T) {
	b := newFloppyBench(t, FloppyOptions{})
	b.letItWrite()
	b.wantNotice("only in memory until you save it")
	b.must(b.Close())
	b.wantNotice("were not saved")
	if b.Machine.Model() != machine.Plus3 || b.hasMessage(b.image) {
		t.Error("the wrong machine, or the file changed")
	}
}

func TestFloppyWriteBackKeepsTheFormat(t *testing.T) {
	b := newFloppyBench(t, FloppyOptions{WriteBack: true})
	b.letItWrite()
	b.must(b.Close())
	if !b.hasMessage(b.image) || !bytes.HasPrefix(b.open(b.image).Data, []byte("MV - CPC")) || len(b.notices) > 0 {
		t.Error("not written back quietly as a plain DSK:", b.notices)
	}
}

func TestAProtectedFloppyTakesNoWrites(t *testing.T) {
	b := newFloppyBench(t, FloppyOptions{Protect: true})
	b.letItWrite()
	b.wantUnsaved(0)
	b.must(b.ProtectFloppy(0, false))
	b.Reset()
	b.letItWrite()
	b.wantUnsaved(1)
}

func TestAFloppyThatCannotBeWrittenBackIsRescued(t *testing.T) {
	b := newFloppyBench(t, FloppyOptions{WriteBack: true})
	b.letItWrite()
	b.write("a.dsk", []byte("another program's work"))
	err := b.Close()
	rescued, _ := filepath.Glob(filepath.Join(b.dir, "rescued-*.dsk"))
	if err == nil || !strings.Contains(err.Error(), "has changed since it was read") || len(rescued) != 1 || !b.hasMessage(rescued[0]) {
		t.Errorf("%v; rescued %q", err, rescued)
	}
}

func TestAFloppyKeepsItsChangesOutOfTheDrive(t *testing.T) {
	b := newFloppyBench(t, FloppyOptions{})
	b.letItWrite()
	b.must(b.EjectFloppy(0))
	b.must(b.InsertBlankFloppy(0))
	b.wantUnsaved(1)
	b.must(b.Open(b.open(b.image)))
	b.wantNotice("still has the changes")
	if err := b.InsertFloppy(1, b.open(b.image)); err == nil {
		t.Error("one disk is in two drives")
	}
	drive, copyPath := b.Drives()[0], filepath.Join(b.dir, "copy.DSK")
	if err := b.SaveFloppy(drive.Floppy, filepath.Join(b.dir, "copy.trd")); err == nil {
		t.Error("a +3 disk was saved as TRD")
	}
	b.must(b.SaveFloppy(drive.Floppy, copyPath))
	b.wantUnsaved(0)
	if !b.hasMessage(copyPath) || b.hasMessage(b.image) {
		t.Error("the changes are not in the copy alone")
	}
	if b.must(b.SaveFloppy(drive.Floppy, "")); !b.hasMessage(b.image) {
		t.Error("after a copy, the disk no longer goes back to its own file")
	}
}

func TestRewindTakesAFloppyBack(t *testing.T) {
	b := newFloppyBench(t, FloppyOptions{})
	b.Reset() // no history is kept while a disk loads
	b.letItWrite()
	b.wantUnsaved(1)
	for b.Rewind() == nil {
	}
	b.wantUnsaved(0)
	b.letItWrite()
	b.wantUnsaved(1)
}

func TestAStateHoldsItsFloppyAndDropsNoOther(t *testing.T) {
	b := newFloppyBench(t, FloppyOptions{})
	state := filepath.Join(b.dir, "before.state")
	b.must(b.SaveState(state))
	b.letItWrite()
	b.must(b.LoadState(state))
	b.wantUnsaved(1)
	if b.Drives()[0].Floppy.Changed() || !strings.HasSuffix(b.UnsavedFloppies()[0].Name, "(as it was earlier)") {
		t.Error("the drive does not hold the state's disk, with the newer one set aside")
	}
}

func TestAFloppyStaysInWhenASnapshotIsLoaded(t *testing.T) {
	b := newFloppyBench(t, FloppyOptions{})
	path := filepath.Join(b.dir, "a.szx")
	b.must(b.SaveState(path))
	b.must(b.LoadState(path))
	b.letItWrite()
	b.wantUnsaved(1)
}

func TestAMissingDOSIsNamed(t *testing.T) {
	b := newFloppyBench(t, FloppyOptions{})
	image, err := floppy.Blank("", floppy.TRD).Encode(floppy.TRD)
	b.must(err)
	options := b.Options()
	options.ROMs = []string{b.write("128.rom", make([]byte, 0x8000))}
	if _, err := Start(options, b.open(b.write("a.trd", image))); !errors.Is(err, roms.ErrNoTRDOS) {
		t.Error(err)
	}
}
