package floppy

import (
	"bytes"
	"fmt"
	"strings"
	"testing"
)

// An updRig plays the part of +3DOS.
type updRig struct {
	UPD765
	t   *testing.T
	now int64
}

func newUPDRig(t *testing.T, d *Disk) *updRig {
	r := &updRig{t: t}
	r.Drives[0].Disk = d
	r.SetMotor(0, true)
	return r
}

// run sends a command, written in hexadecimal, and checks the start of its
// result. It stops serving a write when the data runs out.
func (r *updRig) run(command string, write []byte, wantResult string) (read []byte) {
	r.t.Helper()
	var send, result []byte
	if _, err := fmt.Sscanf(strings.ReplaceAll(command, " ", ""), "%X", &send); err != nil {
		r.t.Fatal(err)
	}
	for _, b := range send {
		r.Write(r.now, b)
	}
	for ; r.Status(r.now)&updBusy != 0; r.now += pollTime {
		switch r.Status(r.now) & (updRequest | updToCPU | updExecuting) {
		case updRequest | updToCPU:
			result = append(result, r.Read(r.now))
		case updRequest | updToCPU | updExecuting:
			read = append(read, r.Read(r.now))
		case updRequest | updExecuting:
			if len(write) > 0 {
				r.Write(r.now, write[0])
				write = write[1:]
			}
		case updRequest:
			r.t.Fatalf("%s: the command wants more bytes", command)
		}
	}
	if got := fmt.Sprintf("% X", result); !strings.HasPrefix(got, wantResult) {
		r.t.Errorf("%s: result %s, want %s", command, got, wantResult)
	}
	return read
}

func TestUPDSeeks(t *testing.T) {
	r := newUPDRig(t, Blank("a", DSK))
	r.run("08", nil, "80")
	r.run("03 AF 03", nil, "") // 12 ms a step
	r.run("0F 00 0A", nil, "")
	if r.now += 119 * millisecond; r.Status(r.now) != updRequest|1 || !r.Busy(r.now) {
		t.Errorf("status %02X during a seek", r.Status(r.now))
	}
	r.run("08", nil, "80")
	r.now += millisecond
	r.run("08", nil, "20 0A")
	r.run("4A 00", nil, "00 00 00 0A 00")
	r.run("46 00 00 00 01 02 01 2A FF", nil, "40 04 10")
	r.run("0F 00 50", nil, "")
	for _, want := range []string{"20 50", "70 00", "20 00"} { // one Recalibrate makes only 77 steps
		r.now += 1000 * millisecond
		r.run("08", nil, want)
		r.run("07 00", nil, "")
	}
}

func TestUPDSensesDrives(t *testing.T) {
	r := newUPDRig(t, Blank("a", DSK))
	r.run("04 00", nil, "30")
	r.run("04 01", nil, "01")
	r.run("04 02", nil, "32")
	r.run("1F", nil, "80")
	r.Drives[0].Protected = true
	r.run("45 00 00 00 01 02 01 2A FF", nil, "40 02 00")
	r.SetMotor(r.now, false)
	r.run("04 00", nil, "50")
	r.run("4A 00", nil, "48 00 00")
	r.run("07 00", nil, "")
	r.run("08", nil, "68")
}

func TestUPDWritesAndReadsBack(t *testing.T) {
	r, data := newUPDRig(t, Blank("a", DSK)), noise(1, 1024)
	r.run("45 00 00 00 03 02 04 2A FF", data, "40 80 00 00 00 04 02")
	if !bytes.Equal(r.run("46 00 00 00 03 02 04 2A FF", nil, "40 80 00"), data) {
		t.Error("read back other data")
	}
	r.run("49 00 00 00 01 02 01 2A FF", data, "40 80 00")
	r.run("4C 00 00 00 01 02 01 2A FF", nil, "40 80 00")
	r.run("45 00 00 00 02 02 02 2A FF", data[:10], "40 10 00")
	r.run("46 00 00 00 02 02 02 2A FF", nil, "40 20 20")
}

func TestUPDReadsBothSides(t *testing.T) {
	r := newUPDRig(t, Blank("a", DSK))
	r.run("4A 04", nil, "04 00 00") // a single-sided drive has only one head
	r.Drives[0].Disk = r.Drives[0].Disk.with(0, 1, track{sectors: []sector{{id: sectorID{0, 1, 1, 2}, data: noise(1, 512)}}}.layOut())
	if got := r.run("C6 00 00 00 01 02 01 2A FF", nil, "44 80 00 00 01 01"); !bytes.Equal(got[512:], noise(1, 512)) {
		t.Error("the second sector is not from side 1")
	}
}

func TestUPDReportsFlaws(t *testing.T) {
	r := newUPDRig(t, oddDisk())
	for _, c := range []struct {
		command, result string
		size            int
	}{
		{"46 00 00 00 01 01 03 2A FF", "40 00 40 00 00 02", 512}, // stops after the deleted sector
		{"66 00 00 00 01 01 03 2A FF", "40 80 40 00 00 03", 512}, // skips it
		{"46 00 00 00 04 01 04 2A FF", "40 20 20", 256},
		{"46 00 00 00 05 01 05 2A FF", "40 20 00", 0},
		{"46 00 00 00 06 01 06 2A FF", "40 01 01", 0},
		{"46 00 00 00 07 01 07 2A FF", "40 20 20", 256},
		{"46 00 00 00 08 01 08 2A FF", "40 04 00", 0},
		{"06 00 00 00 01 01 01 2A FF", "40 01 00", 0}, // single density
		{"42 00 00 00 01 01 03 2A FF", "40 80 00", 768},
	} {
		if got := r.run(c.command, nil, c.result); len(got) != c.size {
			t.Errorf("%s: %d bytes, want %d", c.command, len(got), c.size)
		}
	}
	long := r.run("42 00 00 00 01 02 01 2A FF", nil, "40 A4 20")
	if !bytes.HasPrefix(long, noise(1, 256)) || !bytes.Contains(long[256:], []byte{gapByte, 0}) || !bytes.Contains(long, []byte{markID, 0, 0, 2, 1}) {
		t.Error("reading past a sector does not show the gap and the next ID")
	}
}

func TestUPDSpeedlockSectorIsWeakInAnOldImage(t *testing.T) {
	r := newUPDRig(t, diskOf(sector{id: sectorID{0, 0, 2, 2}, flaws: flaws{badData: true}, data: bytes.Repeat([]byte{0xE5}, 512)}))
	const read = "46 00 00 00 02 02 02 2A FF"
	if a, b := r.run(read, nil, "40 20 20"), r.run(read, nil, "40 20 20"); bytes.Equal(a, b) || !bytes.Equal(a[:256], b[:256]) {
		t.Error("only the second half should differ")
	}
}

func TestUPDOverrun(t *testing.T) {
	r := newUPDRig(t, Blank("a", DSK))
	for _, b := range []byte{0x46, 0, 0, 0, 1, 2, 1, 0x2A, 0xFF} {
		r.Write(0, b)
	}
	if st0, st1 := r.Read(revolution), r.Read(revolution); st0 != st0Abnormal || st1 != st1Overrun {
		t.Errorf("result %02X %02X", st0, st1)
	}
}

func TestUPDScans(t *testing.T) {
	r := newUPDRig(t, Blank("a", DSK))
	for _, c := range []struct {
		command string
		value   byte
		st2     string
	}{{"51", 0xE5, "08"}, {"51", 0xFF, "08"}, {"51", 0xE6, "04"}, {"59", 0xE6, "00"}, {"59", 0xE4, "04"}, {"5D", 0xE4, "00"}} {
		r.run(c.command+" 00 00 00 01 02 03 2A 02", bytes.Repeat([]byte{c.value}, 1024), "00 00 "+c.st2)
	}
}

func TestUPDFormats(t *testing.T) {
	r := newUPDRig(t, Blank("a", DSK))
	var ids []byte
	for number := range byte(10) {
		ids = append(ids, 0, 0, 0xC1+number, 2)
	}
	r.run("4D 00 02 0A 17 AA", ids, "00 00 00")
	if turns := r.now / revolution; turns != 2 {
		t.Errorf("it ended after %d turns, want 2", turns)
	}
	for number := range 11 {
		r.run("4A 00", nil, fmt.Sprintf("00 00 00 00 00 %X 02", 0xC1+number%10))
	}
	if !bytes.Equal(r.run("46 00 00 00 CA 02 CA 2A FF", nil, "40 80 00"), bytes.Repeat([]byte{0xAA}, 512)) {
		t.Error("the sector does not hold the filler")
	}
	r.run("4D 00 02 00 17 AA", nil, "00 00 00")
	r.run("4A 00", nil, "40 01 00")
}
