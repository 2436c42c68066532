package floppy

import (
	"bytes"
	"encoding/json"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
)

func noise(seed byte, size int) []byte {
	data := make([]byte, size)
	_, _ = rand.NewChaCha8([32]byte{seed}).Read(data)
	return data
}

func parse(tb testing.TB, data []byte) *Disk {
	tb.Helper()
	d, warnings, err := Parse("disk", data)
	if err != nil || len(warnings) > 0 {
		tb.Fatal(warnings, err)
	}
	return d
}

func encode(tb testing.TB, d *Disk, format Format) []byte {
	tb.Helper()
	data, err := d.Encode(format)
	if err != nil {
		tb.Fatal(err)
	}
	return data
}

// sampleSCL has a program of 17 sectors, a deleted one, and a block of code.
func sampleSCL() []byte {
	data := slices.Concat([]byte(sclSignature+"\x03"+"game    B\x00\x00\x00\x00\x11"+"\x01ld     B\x00\x00\x00\x00\x01"+
		"code    C\x00\x80\x00\x01\x01"), noise(1, 19*trdSectorSize))
	return le.AppendUint32(data, sclSum(data))
}

// diskOf returns a disk with these sectors on its first track.
func diskOf(sectors ...sector) *Disk {
	d := &Disk{format: ExtendedDSK}
	d.set(0, 0, track{gap: 42, sectors: sectors}.layOut())
	return d
}

// oddDisk has one sector of each kind that protections use, numbered 1 to 7.
func oddDisk() *Disk {
	one := func(number byte, f flaws, size int) sector {
		return sector{id: sectorID{number: number, sizeCode: 1}, flaws: f, data: noise(number, size)}
	}
	return diskOf(one(1, flaws{}, 256), one(2, flaws{deleted: true}, 256), one(3, flaws{}, 256), one(4, flaws{badData: true}, 3*256),
		one(5, flaws{badID: true}, 0), one(6, flaws{noData: true}, 0), one(7, flaws{badData: true}, 100))
}

func TestSCLBecomesATRDOSDisk(t *testing.T) {
	file := sampleSCL()
	d := parse(t, file)
	image := encode(t, d, TRD)
	for offset, want := range map[int]string{
		0x00: "game    B\x00\x00\x00\x00\x11\x00\x01", 0x20: "code    C\x00\x80\x00\x01\x01\x02\x02",
		0x8E1: "\x03\x02\x16\x03\xDD\x09\x10", 0x1000: string(noise(1, 19*trdSectorSize)),
	} {
		if got := string(image[offset:][:len(want)]); got != want {
			t.Errorf("at %X: %.20q, want %.20q", offset, got, want)
		}
	}
	if len(image) != 655360 || !slices.Equal(d.Programs(), []string{"game    "}) {
		t.Errorf("%d bytes, with the programs %q", len(image), d.Programs())
	}
	if !bytes.Equal(encode(t, parse(t, image[:0x2300]), SCL), file) {
		t.Error("the archive changed on its way through a shortened TRD")
	}
}

func TestTRDGeometry(t *testing.T) {
	for _, c := range []struct {
		kind                     byte
		tracks, cylinders, sides int
	}{
		{trdDouble80, 1, 80, 2}, {trdDouble80, 166, 83, 2}, {trdDouble40, 80, 40, 2},
		{trdSingle80, 80, 80, 1}, {trdSingle40, 40, 40, 1}, {trdSingle40, 160, 80, 2},
	} {
		image := noise(2, c.tracks*trdTrackSize)
		image[trdDiskType], image[trdMarkAt] = c.kind, trdMark
		d := parse(t, image)
		if d.cylinders != c.cylinders || d.sides != c.sides || !bytes.HasPrefix(encode(t, d, TRD), image) {
			t.Errorf("%+v: %d cylinders and %d sides, or the data changed", c, d.cylinders, d.sides)
		}
	}
}

func TestDSKKeepsEveryDisk(t *testing.T) {
	crowded := make([]sector, 40) // more than the usual track header has room for
	for i := range crowded {
		crowded[i] = sector{id: sectorID{number: byte(i)}, data: noise(byte(i), 128)}
	}
	for _, d := range []*Disk{oddDisk(), diskOf(crowded...), Blank("a", DSK), parse(t, sampleSCL())} {
		var stored *Disk
		text, err := json.Marshal(d)
		if err == nil {
			err = json.Unmarshal(text, &stored)
		}
		if err != nil || !stored.Equal(d) || stored.Format() != d.Format() || stored.Name() != d.Name() {
			t.Errorf("a %s disk changed: %v", d.format, err)
		}
	}
	if d := Blank("a", DSK); !parse(t, encode(t, d, DSK)).Equal(d) || len(encode(t, d, DSK)) != 194816 || d.Equal(oddDisk()) {
		t.Error("a plain DSK changed")
	}
}

func TestAFormatNeverLosesData(t *testing.T) {
	stray := encode(t, Blank("a", TRD), TRD)
	stray[len(stray)-1] = 1
	for format, d := range map[Format]*Disk{TRD: oddDisk(), DSK: oddDisk(), SCL: parse(t, stray)} {
		if _, err := d.Encode(format); err == nil || !strings.Contains(err.Error(), "cannot hold this disk") {
			t.Errorf("%s: %v", format, err)
		}
	}
}

func patched(data []byte, offset int, with ...byte) []byte {
	data = slices.Clone(data)
	copy(data[offset:], with)
	return data
}

func TestDamagedFiles(t *testing.T) {
	scl, dsk := sampleSCL(), encode(t, Blank("a", DSK), ExtendedDSK)
	for _, c := range []struct {
		name    string
		data    []byte
		refused bool
		want    string
	}{
		{"a.dsk", []byte("hello"), true, "a.dsk: offset 0: not a TRD"},
		{"a.trd", make([]byte, 100), true, "offset 100: the file ends inside the TR-DOS catalogue"},
		{"a.trd", make([]byte, 1<<20), true, "at most 102 cylinders"},
		{"a.trd", make([]byte, MaxSize+1), true, "limit of 16 MiB"},
		{"A.TRD", make([]byte, 4096), false, "lacks the mark of TR-DOS"},
		{"a.scl", scl[:20], true, "offset 20: the file ends inside its list"},
		{"a.scl", patched(scl, 8, 200), true, "offset 8: 200 files"},
		{"a.scl", patched(scl, 8, 128), true, "more than a disk has"},
		{"a.scl", scl[:len(scl)-14], false, "the last 10 bytes of the files are missing"},
		{"a.scl", patched(scl, 9, 'G'), false, "checksum is wrong"},
		{"a.dsk", dsk[:100], true, "ends inside the header"},
		{"a.dsk", dsk[:300], true, "before its first track"},
		{"a.dsk", patched(dsk, dskSides, 3), true, "offset 49: a disk cannot have 3 sides"},
		{"a.dsk", patched(dsk, dskCylinders, 200), true, "200 cylinders"},
		{"a.dsk", patched(dsk, dskUnit, 0), true, "offset 256: the first track has no Track-Info"},
		{"a.dsk", patched(dsk, dskUnit+dskSectors, 255), true, "offset 277: the track cannot have 255 sectors"},
		{"a.dsk", dsk[:len(dsk)-0x1300], false, "ends after 39 of its 40 tracks"},
		{"a.dsk", dsk[:len(dsk)-5], false, "lacks 5 bytes"},
		{"a.dsk", append(slices.Clone(dsk), 0), false, "ignored 1 bytes"},
	} {
		_, warnings, err := Parse(c.name, c.data)
		got := strings.Join(warnings, "\n")
		if err != nil {
			got = err.Error()
		}
		if (err != nil) != c.refused || !strings.Contains(got, c.want) {
			t.Errorf("got %q (refused: %v), want %q", got, err != nil, c.want)
		}
	}
}

func TestCRCOfAKnownID(t *testing.T) {
	// The first sector of every PC disk.
	if got := crc(markID, []byte{0, 0, 1, 2}, false); got != [2]byte{0xCA, 0x6F} {
		t.Errorf("%X", got)
	}
}

func FuzzParse(f *testing.F) {
	f.Add(sampleSCL())
	f.Add(encode(f, oddDisk(), ExtendedDSK))
	f.Add(encode(f, diskOf(sector{data: noise(0, 128)}), DSK))
	f.Add(encode(f, Blank("a", TRD), TRD)[:trdSystemSize])
	f.Fuzz(func(t *testing.T, data []byte) {
		d, _, err := Parse("disk", data)
		if err != nil {
			return
		}
		d.Programs()
		if file, err := d.Encode(ExtendedDSK); err == nil && !parse(t, file).Equal(d) {
			t.Error("the disk changed")
		}
		_, _ = d.Encode(d.format)
	})
}
