package floppy

import (
	"bytes"
	"slices"
	"testing"
)

const (
	portCommand = 0x1F
	portTrack   = 0x3F
	portSector  = 0x5F
	portData    = 0x7F
	portSystem  = 0xFF

	pollTime = 40 * 8 // a polling loop of 40 T-states
)

// A betaRig plays the part of TR-DOS.
type betaRig struct {
	Beta128
	t   *testing.T
	now int64
}

func newBetaRig(t *testing.T, d *Disk) *betaRig {
	r := &betaRig{t: t}
	r.Drives[0].Disk = d
	r.Reset(0)
	r.out(portSystem, 0x3C)
	r.transfer(nil)
	return r
}

func (r *betaRig) out(port, value byte) { r.Out(r.now, port, value) }

func (r *betaRig) in(port byte) byte { return r.In(r.now, port) }

// transfer serves the command under way until it ends. It writes if given data,
// repeating the last byte, and otherwise reads.
func (r *betaRig) transfer(write []byte) (read []byte, status byte) {
	r.t.Helper()
	for end := r.now + 10000*millisecond; r.now < end; r.now += pollTime {
		switch lines := r.in(portSystem); {
		case lines&betaINTRQ != 0:
			return read, r.in(portCommand)
		case lines&betaDRQ == 0:
		case write == nil:
			read = append(read, r.in(portData))
		default:
			r.out(portData, write[0])
			write = write[min(1, len(write)-1):]
		}
	}
	r.t.Fatal("the command never ended")
	return nil, 0
}

func (r *betaRig) run(command, sector byte, write []byte, wantStatus byte) []byte {
	r.t.Helper()
	r.out(portSector, sector)
	r.out(portCommand, command)
	read, status := r.transfer(write)
	if command < wdReadSector {
		status &^= wdIndex
	}
	if status != wantStatus {
		r.t.Errorf("command %02X, sector %d: status %02X, want %02X", command, sector, status, wantStatus)
	}
	return read
}

func (r *betaRig) seek(cylinder, options, wantStatus byte) {
	r.t.Helper()
	r.out(portData, cylinder)
	r.run(wdSeek|options, 1, nil, wantStatus)
}

func TestBetaSeeks(t *testing.T) {
	r := newBetaRig(t, Blank("a", TRD))
	for rate, stepTime := range []int64{6, 12, 20, 30} {
		start := r.now
		r.seek(byte(10*rate+10), byte(rate), 0)
		if took := (r.now - start) / millisecond; took != 10*stepTime {
			t.Errorf("ten steps at rate %d took %d ms", rate, took)
		}
	}
	r.run(wdStepOut|wdUpdate|wdVerify, 1, nil, wdHeadLoaded)
	r.run(wdStep|wdVerify, 1, nil, wdHeadLoaded|wdSeekError) // the register stays behind
	r.run(wdStepIn|wdVerify, 1, nil, wdHeadLoaded)
	if got := r.in(portTrack); got != 39 {
		t.Errorf("track register = %d, want 39", got)
	}
	r.run(wdRestore|wdLoadHead, 1, nil, wdHeadLoaded|wdTrack0)
	if got := r.in(portTrack); got != 0 {
		t.Errorf("track register = %d after Restore", got)
	}
}

func TestBetaIndexPulsesStopWithTheMotor(t *testing.T) {
	r := newBetaRig(t, Blank("a", TRD))
	r.now += revolution / 2
	r.run(wdRestore|wdLoadHead, 1, nil, wdHeadLoaded|wdTrack0)
	pulses, was := 0, false
	for range 5000 {
		r.now += millisecond
		is := r.in(portCommand)&wdIndex != 0
		pulses, was = pulses+int(bit(is && !was, 1)), is
	}
	if pulses != wdMotorTurns || r.in(portCommand)&wdHeadLoaded != 0 {
		t.Errorf("%d pulses, and status %02X", pulses, r.in(portCommand))
	}
}

func TestBetaWritesAndReadsBack(t *testing.T) {
	before := Blank("a", TRD)
	r, data := newBetaRig(t, before), noise(1, 2*trdSectorSize)
	r.seek(3, 0, 0)
	r.out(portSystem, 0x2C)
	r.run(wdWriteSector|wdMultiple, 15, data, wdNotFound)
	if !bytes.Equal(r.run(wdReadSector|wdMultiple, 15, nil, wdNotFound), data) {
		t.Error("read back other data")
	}
	if image := encode(t, r.Drives[0].Disk, TRD); !bytes.HasSuffix(image[:8*trdTrackSize], data) {
		t.Error("the data is not at the end of track 7")
	}
	if !before.Equal(Blank("a", TRD)) || before.Equal(r.Drives[0].Disk) {
		t.Error("the write did not make a new disk")
	}
	r.run(wdWriteSector|wdWriteDeleted, 1, data, 0)
	r.run(wdReadSector, 1, nil, wdDeleted)
	r.run(wdReadSector|wdCompareSide|wdSide, 2, nil, wdNotFound)
	r.Drives[0].Protected = true
	r.run(wdWriteSector, 1, data, wdProtected)
	r.run(wdWriteTrack, 1, data, wdProtected)
	r.out(portSystem, 0x3D)
	r.run(wdReadSector, 1, nil, wdNotReady)
}

func TestBetaReportsFlaws(t *testing.T) {
	r := newBetaRig(t, oddDisk())
	if bytes.Equal(r.run(wdReadSector, 4, nil, wdCRCError), r.run(wdReadSector, 4, nil, wdCRCError)) {
		t.Error("a weak sector read the same twice")
	}
	r.run(wdReadSector, 5, nil, wdCRCError|wdNotFound)
	r.run(wdReadSector, 6, nil, wdNotFound)
	r.run(wdWriteSector, 4, []byte{1}, 0)
	r.run(wdReadSector, 4, nil, 0)
}

func TestBetaLosesDataWhenTheCPUIsLate(t *testing.T) {
	for _, command := range []byte{wdReadSector, wdWriteSector, wdWriteTrack} {
		r := newBetaRig(t, Blank("a", TRD))
		r.out(portCommand, command)
		r.now += 3 * revolution
		if status := r.in(portCommand) &^ wdDRQ; status != wdLostData || !r.Drives[0].Disk.Equal(Blank("a", TRD)) {
			t.Errorf("command %02X: status %02X, or the disk changed", command, status)
		}
	}
}

func TestBetaForceInterrupt(t *testing.T) {
	r := newBetaRig(t, Blank("a", TRD))
	interrupted := func() bool { return r.in(portSystem)&betaINTRQ != 0 }
	r.out(portCommand, wdWriteSector)
	for r.State.Count < 10 {
		r.now += pollTime
		r.out(portData, 1)
	}
	if r.out(portCommand, wdInterrupt); r.Busy(r.now) || interrupted() {
		t.Error("D0 must stop the command quietly")
	}
	r.run(wdReadSector, 1, nil, wdCRCError)
	r.out(portCommand, wdInterrupt|wdOnIndex)
	early := interrupted()
	if r.now += revolution; early || !interrupted() {
		t.Error("D4 must interrupt at the next index pulse")
	}
	r.out(portCommand, wdInterrupt|wdOnNotReady)
	early = interrupted()
	if r.Drives[0].Disk = nil; early || !interrupted() {
		t.Error("D2 must interrupt when the disk is taken out")
	}
	r.out(portCommand, wdInterrupt|wdAtOnce)
	if r.in(portCommand); !interrupted() {
		t.Error("D8 must outlast a read of the status")
	}
}

func TestBetaFormats(t *testing.T) {
	r := newBetaRig(t, Blank("a", TRD))
	field := func(gap int, content ...byte) []byte {
		return slices.Concat(bytes.Repeat([]byte{gapByte}, gap), make([]byte, 12), []byte{wdPutSync, wdPutSync, wdPutSync}, content, []byte{wdPutCRC})
	}
	var stream []byte
	for number := range byte(5) {
		stream = slices.Concat(stream, field(60, markID, 0, 0, number+1, 3), field(22, append([]byte{markData}, bytes.Repeat([]byte{number}, 1024)...)...))
	}
	r.run(wdWriteTrack, 1, append(stream, gapByte), 0)
	if id := r.run(wdReadAddress, 9, nil, 0); !bytes.HasPrefix(id, []byte{0, 0, 1, 3}) || len(id) != 6 || r.in(portSector) != 0 {
		t.Errorf("the first address is %X", id)
	}
	if !bytes.Equal(r.run(wdReadSector, 5, nil, 0), bytes.Repeat([]byte{4}, 1024)) {
		t.Error("sector 5 has other data")
	}
	r.run(wdReadSector, 6, nil, wdNotFound)
	raw := r.run(wdReadTrack, 1, nil, 0)
	id := []byte{syncByte, syncByte, syncByte, markID}
	first, last := bytes.Index(raw, id), bytes.LastIndex(raw, id)
	if len(raw) != trackBytes || bytes.Count(raw, id) != 5 || last-first != 4*(sectorOverhead+1024+60) {
		t.Errorf("the track has %d bytes, with IDs from %d to %d", len(raw), first, last)
	}
}
