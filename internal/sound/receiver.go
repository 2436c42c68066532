package sound

const (
	midiPin  = 1 << 2 // of AY port A
	midiBaud = 31250

	frameBits = 10 // start, eight of data from the lowest up, stop
)

// Receiver is the serial input of a MIDI instrument. Like a real one it waits
// for a falling edge, then looks at the line in the middle of each bit.
type Receiver struct {
	Low       bool // the line idles high
	Receiving bool
	Start     int64  // the tick of the falling edge
	Count     byte   // the bits seen since
	Bits      uint16 // the first in bit 0
}

// set changes the line. All bits due before now must have been sampled.
func (r *Receiver) set(now int64, high bool) {
	if !high && !r.Low && !r.Receiving {
		*r = Receiver{Receiving: true, Start: now}
	}
	r.Low = !high
}

// receiveMIDI samples the bits that are due by now.
func (b *Board) receiveMIDI(now int64) {
	for r := &b.MIDI; r.Receiving; r.Count++ {
		middle := (2*int64(r.Count) + 1) * b.config.TicksPerSecond / (2 * midiBaud)
		if elapsed := now - r.Start; elapsed < middle && elapsed > -b.config.TicksPerSecond {
			return
		}
		r.Bits |= uint16(bit(!r.Low)) << r.Count
		switch {
		case r.Count == 0 && !r.Low: // a glitch, not a start bit
			r.Receiving = false
		case r.Count >= frameBits-1:
			r.Receiving = false
			if !r.Low && b.OnMIDI != nil {
				b.OnMIDI(r.Start+middle, byte(r.Bits>>1))
			}
		}
	}
}
