// Package midi records the bytes on a MIDI cable as a standard MIDI file.
//
// The file is of format 0, at 120 crotchets a minute, and starts with the first
// message. It holds channel messages and system exclusive ones; the other system
// messages steer a live sequencer, and have no place in a file.
package midi

import "encoding/binary"

// MaxTrack is the most bytes of events that a Recorder keeps.
const MaxTrack = 64 << 20

const (
	division        = 960 // file ticks in a crotchet
	fileTicksPerSec = 2 * division
	maxDelta        = 1<<28 - 1

	statusBit       = 0x80
	programChange   = 0xC0
	channelPressure = 0xD0
	exclusiveStart  = 0xF0
	exclusiveEnd    = 0xF7
	firstRealTime   = 0xF8

	setTempo   = "\x00\xFF\x51\x03\x07\xA1\x20" // 500,000 microseconds a crotchet
	endOfTrack = "\x00\xFF\x2F\x00"
)

// Recorder gathers bytes into messages, and messages into a track.
type Recorder struct {
	ticksPerSecond int64

	status byte   // of the message being gathered; 0 while data is to be ignored
	data   []byte // its bytes so far

	track   []byte
	last    int64 // when the last event came, in machine ticks
	carried int64 // the part of a file tick that it left over, times ticksPerSecond
	full    bool
}

// NewRecorder returns a recorder for a clock of the given rate.
func NewRecorder(ticksPerSecond int64) *Recorder {
	return &Recorder{ticksPerSecond: ticksPerSecond}
}

// Add takes the next byte from the cable.
func (r *Recorder) Add(now int64, b byte) {
	switch {
	case b >= firstRealTime || r.full: // real-time bytes may come inside a message
	case b&statusBit != 0:
		if r.status == exclusiveStart { // any status byte ends it
			body := append(r.data, exclusiveEnd)
			r.addEvent(now, append(appendNumber(nil, int64(len(body))), body...))
		}
		r.status, r.data = b, r.data[:0]
		if b > exclusiveStart {
			r.status = 0
		}
	case r.status != 0:
		r.data = append(r.data, b)
		if len(r.data) == dataLength(r.status) {
			r.addEvent(now, r.data)
			r.data = r.data[:0] // the status runs on
		}
	}
}

// Full reports whether messages were lost because the track reached MaxTrack.
func (r *Recorder) Full() bool {
	return r.full
}

// Bytes returns the file as it stands. Recording can go on afterwards.
func (r *Recorder) Bytes() []byte {
	file := []byte("MThd\x00\x00\x00\x06\x00\x00\x00\x01") // format 0, one track
	file = binary.BigEndian.AppendUint16(file, division)
	file = append(file, "MTrk"...)
	file = binary.BigEndian.AppendUint32(file, uint32(len(setTempo)+len(r.track)+len(endOfTrack)))
	file = append(file, setTempo...)
	file = append(file, r.track...)
	return append(file, endOfTrack...)
}

func dataLength(status byte) int {
	switch status & 0xF0 {
	case programChange, channelPressure:
		return 1
	case exclusiveStart:
		return MaxTrack // open-ended: getting this far fills the track
	}
	return 2
}

func (r *Recorder) addEvent(now int64, body []byte) {
	if len(r.track) == 0 {
		r.last = now
	}
	// A reset or a rewind can turn the clock back.
	elapsed := min(max(now-r.last, 0), maxDelta/fileTicksPerSec*r.ticksPerSecond)
	scaled := elapsed*fileTicksPerSec + r.carried
	r.last, r.carried = now, scaled%r.ticksPerSecond

	track := append(append(appendNumber(r.track, scaled/r.ticksPerSecond), r.status), body...)
	if r.full = len(track) > MaxTrack; !r.full {
		r.track = track
	}
}

// appendNumber writes seven bits to a byte, highest first; bit 7 means "more".
func appendNumber(dst []byte, n int64) []byte {
	for shift := 21; shift > 0; shift -= 7 {
		if n>>shift != 0 {
			dst = append(dst, byte(n>>shift)|0x80)
		}
	}
	return append(dst, byte(n)&0x7F)
}
