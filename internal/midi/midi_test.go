package midi

import (
	"bytes"
	"encoding/binary"
	"testing"
)

const eventsStart = 22 + len(setTempo)

func record(r *Recorder, now int64, cable string) {
	for _, b := range []byte(cable) {
		r.Add(now, b)
	}
}

func TestFile(t *testing.T) {
	r := NewRecorder(1000)
	record(r, 5000, "\x90\x3C\x40")
	record(r, 5500, "\x80\x3C\x00")
	record(r, 100, "\xC0\x05") // the clock went back
	want := "MThd\x00\x00\x00\x06\x00\x00\x00\x01\x03\xC0MTrk\x00\x00\x00\x17" + "\x00\xFF\x51\x03\x07\xA1\x20" +
		"\x00\x90\x3C\x40" + "\x87\x40\x80\x3C\x00" + "\x00\xC0\x05" + "\x00\xFF\x2F\x00"
	if got := r.Bytes(); string(got) != want {
		t.Errorf("got  % X\nwant % X", got, want)
	}
}

func TestMessages(t *testing.T) {
	for name, test := range map[string]struct{ cable, events string }{
		"running status":      {"\x90\x01\x02\x03\x04", "\x00\x90\x01\x02\x00\x90\x03\x04"},
		"real time inside":    {"\x90\x01\xF8\xFF\x02", "\x00\x90\x01\x02"},
		"data with no status": {"\x01\x02\xD1\x03", "\x00\xD1\x03"},
		"cut short":           {"\x90\x01\xB0\x07\x08\x90", "\x00\xB0\x07\x08"},
		"song position":       {"\xC0\x01\xF2\x01\x02", "\x00\xC0\x01"},
		"exclusive":           {"\xF0\x7E\x09\xF7\x01", "\x00\xF0\x03\x7E\x09\xF7"},
		"exclusive, no end":   {"\xF0\x7E\xC0\x01", "\x00\xF0\x02\x7E\xF7\x00\xC0\x01"},
	} {
		r := NewRecorder(1000)
		record(r, 0, test.cable)
		if got := r.Bytes()[eventsStart:]; string(got) != test.events+endOfTrack {
			t.Errorf("%s: got % X", name, got)
		}
	}
}

func TestTimeDoesNotDrift(t *testing.T) {
	r, total := NewRecorder(1000), 0
	for now := range int64(1001) {
		record(r, now, "\xC0\x01")
	}
	for i := 0; i < len(r.track); i += 3 {
		total += int(r.track[i])
	}
	if total != 1920 {
		t.Errorf("a second came to %d file ticks", total)
	}
}

func TestLimit(t *testing.T) {
	r := NewRecorder(1000)
	r.track = make([]byte, MaxTrack-5, MaxTrack+8)
	if record(r, 0, "\x90\x01\x02"); r.Full() {
		t.Error("full too soon")
	}
	if record(r, 0, "\x03\x04"); !r.Full() || len(r.track) != MaxTrack-1 {
		t.Errorf("full %v with %d bytes", r.Full(), len(r.track))
	}
}

func FuzzRecorder(f *testing.F) {
	f.Add([]byte("\x90\x01\x02\xF0\x01\xF7\xFF"), int64(1<<60))
	f.Fuzz(func(t *testing.T, cable []byte, gap int64) {
		r := NewRecorder(28_000_000)
		for i, b := range cable {
			r.Add(int64(i)*gap, b)
		}
		file := r.Bytes()
		if int(binary.BigEndian.Uint32(file[18:])) != len(file)-22 || !bytes.HasSuffix(file, []byte(endOfTrack)) {
			t.Errorf("malformed file % X", file)
		}
	})
}
