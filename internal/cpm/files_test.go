package cpm

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

// A rig makes BDOS calls on a folder, with one FCB.
type rig struct {
	*system
	t   *testing.T
	dir string
}

func newRig(t *testing.T, files map[string]string) rig {
	dir := t.TempDir()
	for name, text := range files {
		write(t, dir, name, text)
	}
	s, err := boot(t.Context(), []byte(ret), Options{Dir: dir})
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = s.drive.unmount() })
	return rig{s, t, dir}
}

func (r rig) fcb() *fcb      { return (*fcb)(r.ram[firstFCB:]) }
func (r rig) record() []byte { return r.ram[defaultDMA:][:recordSize] }

// name sets up the FCB as a command line would.
func (r rig) name(names ...string) rig {
	*r.fcb() = fcb{}
	if err := r.ram.putCommandLine(names); err != nil {
		r.t.Fatal(err)
	}
	return r
}

func (r rig) expect(function uint8, want uint16) {
	r.t.Helper()
	if got, err := r.bdos(function, firstFCB); got != want || err != nil {
		r.t.Fatalf("function %d on %s gave %04X, %v; want %04X", function, r.fcb().name(), got, err, want)
	}
}

func (r rig) expectError(function uint8, want error) {
	r.t.Helper()
	if _, err := r.bdos(function, firstFCB); !errors.Is(err, want) {
		r.t.Fatalf("function %d gave %v, want %v", function, err, want)
	}
}

func (r rig) expectFile(name, want string) {
	r.t.Helper()
	if got, err := os.ReadFile(filepath.Join(r.dir, name)); string(got) != want || err != nil {
		r.t.Fatalf("%s holds %.300q, %v; want %.300q", name, got, err, want)
	}
}

func namesIn(t *testing.T, dir string) (names []string) {
	entries, err := os.ReadDir(dir)
	if err != nil {
		t.Fatal(err)
	}
	for _, entry := range entries {
		names = append(names, entry.Name())
	}
	return names
}

func TestSequentialAccessCrossesExtentsAndModules(t *testing.T) {
	const records = moduleExtents*extentRecords + 3
	r := newRig(t, nil).name("big.dat")
	r.expect(fnOpen, notFound)
	r.expect(fnMake, done)
	var whole strings.Builder
	for i := range records {
		copy(r.record(), fmt.Sprintf("%128d", i))
		whole.Write(r.record())
		r.expect(fnWriteSequential, done)
	}
	r.expect(fnClose, done)
	r.expectFile("BIG.DAT", whole.String())

	r.name("b?g.*").expect(fnOpen, done)
	if r.fcb()[fcbCount] != extentRecords {
		t.Errorf("the first extent has %d records", r.fcb()[fcbCount])
	}
	for i := range records {
		if r.expect(fnReadSequential, done); string(r.record()) != fmt.Sprintf("%128d", i) {
			t.Fatalf("record %d holds %q", i, r.record())
		}
	}
	r.expect(fnReadSequential, noData)
	for _, function := range []uint8{fnSetRandom, fnComputeSize} {
		r.fcb().setRandom(0)
		if r.expect(function, done); r.fcb().random() != records {
			t.Errorf("function %d gave record %d", function, r.fcb().random())
		}
	}
}

func TestRandomAccess(t *testing.T) {
	r := newRig(t, map[string]string{"Notes.txt": "hello"}).name("notes.txt")
	first := "hello" + strings.Repeat("\x1a", recordSize-5)
	if r.expect(fnReadRandom, done); string(r.record()) != first {
		t.Errorf("read %q", r.record())
	}
	for record, want := range map[int]uint16{1: noData, extentRecords: noExtent, maxRecords: pastDisk} {
		r.fcb().setRandom(record)
		r.expect(fnReadRandom, want)
	}
	r.fcb().setRandom(2)
	r.expect(fnWriteZeroFill, done)
	r.expectFile("Notes.txt", first+strings.Repeat("\x00", recordSize)+first)
	r.expect(fnReadSequential, done) // the same record again
	r.expect(fnReadSequential, noData)

	r.fcb().setRandom(maxRecords)
	r.expect(fnWriteRandom, pastDisk)
	r.fcb().setRandom(maxRecords - 1)
	r.expect(fnWriteRandom, done)
	r.expect(fnWriteSequential, done)
	r.expect(fnWriteSequential, diskFull)

	if err := os.Truncate(filepath.Join(r.dir, "Notes.txt"), maxRecords*recordSize+1); err != nil {
		t.Fatal(err)
	}
	r.name("notes.txt").expectError(fnOpen, errTooLarge)
}

func TestSearch(t *testing.T) {
	r := newRig(t, map[string]string{
		"b.txt": strings.Repeat("x", 130*recordSize), "A.TXT": "", "c": "x",
		"too-long-a-name.txt": "", "a.b.txt": "", ".txt": "", "a b.txt": "",
	})
	if err := os.Mkdir(filepath.Join(r.dir, "DIR.TXT"), 0o777); err != nil {
		t.Fatal(err)
	}
	search := func(pattern string, wild int, want string) {
		t.Helper()
		r.name(pattern).fcb()[wild] = wildcard
		got := ""
		for function := uint8(fnSearchFirst); ; function = fnSearchNext {
			if result, err := r.bdos(function, firstFCB); result != done || err != nil {
				break
			}
			found := (*fcb)(r.record())
			got += fmt.Sprintf("%s/%d/%d ", found.name(), found.extent(), found[fcbCount])
		}
		if got != want {
			t.Errorf("%s found %q, want %q", pattern, got, want)
		}
	}
	search("*.txt", fcbName, "A.TXT/0/0 B.TXT/0/128 ")
	search("b.txt", fcbExtent, "B.TXT/0/128 B.TXT/1/2 ")
	search("none", fcbDrive, "A.TXT/0/0 B.TXT/0/128 B.TXT/1/2 C/0/1 ")
}

func TestRenameDeleteAndMake(t *testing.T) {
	r := newRig(t, map[string]string{"a.txt": "a", "b.txt": "b", "c.dat": "c", "a-long-name.txt": "kept"})
	r.name("a.txt", "b.txt").expect(fnRename, notFound)
	r.name("x.txt", "y.txt").expect(fnRename, notFound)
	r.name("a.txt", "d.dat").expect(fnRename, done)
	r.expectFile("D.DAT", "a")
	r.name("*.txt").expect(fnDelete, done)
	r.expect(fnDelete, notFound)
	r.expect(fnMake, notFound)
	r.name("c.dat").expect(fnMake, done)
	r.expectFile("c.dat", "")
	if names := namesIn(t, r.dir); !slices.Equal(names, []string{"D.DAT", "a-long-name.txt", "c.dat"}) {
		t.Errorf("left %q", names)
	}
}

func TestManyOpenFiles(t *testing.T) {
	r := newRig(t, nil)
	for i := range 3 * maxOpenFiles {
		r.name(fmt.Sprint(i)).expect(fnMake, done)
		r.expect(fnWriteSequential, done)
	}
	if len(r.drive.handles) > maxOpenFiles || len(namesIn(t, r.dir)) != 3*maxOpenFiles {
		t.Errorf("%d handles for %d files", len(r.drive.handles), len(namesIn(t, r.dir)))
	}
}

func TestProtection(t *testing.T) {
	r := newRig(t, map[string]string{"A": "a"}).name("a", "b")
	changes := []uint8{fnWriteSequential, fnDelete, fnRename, fnMake}
	r.fcb()[fcbReadOnly] |= attributeBit
	r.expect(fnSetAttributes, done)
	for _, function := range changes {
		r.expectError(function, errReadOnlyFile)
	}
	r.name("a", "b").expect(fnSetAttributes, done)
	r.expect(fnWriteProtect, 0)
	r.expect(fnReadOnlyVector, driveA)
	for _, function := range changes {
		r.expectError(function, errReadOnlyDrive)
	}
	r.errorMode = returnErrors
	r.expect(fnDelete, 0x02ff)
	r.name("b:a").expect(fnOpen, 0x04ff)
	r.expectFile("A", "a")
	r.expect(fnResetDisks, 0)
	r.name("a").expect(fnDelete, done)
}

func TestAResetDoesNotUndoReadOnly(t *testing.T) {
	dir := t.TempDir()
	write(t, dir, "A", "a")
	for _, function := range []uint8{fnMake, fnDelete, fnWriteSequential, fnRename} {
		program := bdosCall(fnResetDisks, 0) + bdosCall(fnResetDrive, driveA) + bdosCall(function, firstFCB) + ret
		_, err := Run(t.Context(), "P.COM", []byte(program), Options{Dir: dir, Args: []string{"A", "B"}, ReadOnly: true})
		if !errors.Is(err, errReadOnlyDrive) {
			t.Errorf("function %d: %v", function, err)
		}
	}
	rig{t: t, dir: dir}.expectFile("A", "a")
}

func TestFilesStayInTheFolder(t *testing.T) {
	r, outside := newRig(t, map[string]string{"IN": "in"}), newRig(t, map[string]string{"SECRET": "secret"})
	if err := os.Symlink(filepath.Join(outside.dir, "SECRET"), filepath.Join(r.dir, "LINK")); err != nil {
		t.Skip("no symbolic links:", err)
	}
	r.errorMode = returnErrors
	for _, name := range []string{"LINK       ", "../X       ", "..      /X ", "/X         ", "\xae\xae\xafX       ", "A\x00B        ", "           "} {
		for _, function := range []uint8{fnOpen, fnReadSequential, fnMake, fnWriteSequential, fnDelete, fnSetAttributes, fnRename} {
			at := fcbName
			if function == fnRename {
				at = fcbNewName
			}
			copy(r.name("in").fcb()[at:], name)
			r.expect(function, notFound)
		}
	}
	outside.expectFile("SECRET", "secret")
	if names := namesIn(t, filepath.Dir(r.dir)); len(names) != 2 || len(namesIn(t, r.dir)) != 2 {
		t.Errorf("made %q and %q", names, namesIn(t, r.dir))
	}
}
