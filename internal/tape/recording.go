package tape

// A sampleClock turns counts of samples into T-states. It carries the
// remainder over, so a recording keeps its speed at any rate.
type sampleClock struct{ rate, remainder uint64 }

// tstates shortens a silence of more than ten minutes to fit a pulse.
func (c *sampleClock) tstates(samples uint64) uint32 {
	total := samples*Clock + c.remainder
	c.remainder = total % c.rate
	return uint32(min(total/c.rate, longestPulse))
}

// A piece is a part of a recording: a block that the ROM could read, or
// whatever lies between two such.
type piece struct {
	pulses []uint32
	reading
}

// addRecording cuts a recording into blocks, so that it can be browsed and its
// standard blocks loaded at once. Not a pulse is changed.
func (p *parser) addRecording(offset int, pulses []uint32, startsHigh bool) error {
	for _, piece := range cutRecording(pulses) {
		signal := sequence(piece.pulses...)
		signal.start = levelOf(startsHigh)
		startsHigh = startsHigh != (len(piece.pulses)%2 == 1)
		b := Block{Offset: offset, Kind: "Recording", Description: count(len(piece.pulses), "pulse"), runs: []run{signal}}
		if piece.data != nil {
			b.Kind, b.Description, b.Data, b.leader = "Standard", describeData(piece.data), piece.data, piece.leader
		}
		if err := p.add(b); err != nil {
			return err
		}
	}
	return nil
}

// cutRecording cuts before each pilot tone that leads to a standard block or
// follows a gap.
func cutRecording(pulses []uint32) []piece {
	var pieces []piece
	begin := 0 // of the piece being gathered
	var current reading
	cut := func(at int) {
		if used := begin + int(current.pulses()); current.data != nil && at-used > mostStrayPulses {
			pieces = append(pieces, piece{pulses[begin:used], current})
			begin, current = used, reading{}
		}
		if at > begin {
			pieces = append(pieces, piece{pulses[begin:at], current})
		}
		begin = at
	}
	for at := 0; at < len(pulses); {
		steady := steadyPulses(pulses[at:])
		const leastTonePulses = 256
		if steady < leastTonePulses {
			at += steady
			continue
		}
		r := readRecorded(pulses[at:])
		if r.data != nil || followsGap(pulses[begin:at]) {
			cut(at)
			current = r
		}
		at += max(steady, int(r.pulses()))
	}
	cut(len(pulses))
	return pieces
}

// steadyPulses counts the pulses, at least one, that are much like the first.
func steadyPulses(pulses []uint32) int {
	like := span{uint64(pulses[0]) * 3 / 4, uint64(pulses[0]) * 4 / 3}
	n := 1
	for n < len(pulses) && like.has(uint64(pulses[n])) {
		n++
	}
	return n
}

func followsGap(before []uint32) bool {
	const gap = 100 * millisecond
	for _, length := range before[max(0, len(before)-mostStrayPulses):] {
		if length >= gap {
			return true
		}
	}
	return false
}

// readRecorded trusts only a reading with a good checksum. Noise may have cut
// any other short, where the ROM itself would read on.
func readRecorded(pulses []uint32) reading {
	r := readAsROM(func() (length uint64) {
		if len(pulses) > 0 {
			length, pulses = uint64(pulses[0]), pulses[1:]
		}
		return length
	})
	if len(r.data) < 2 || parity(r.data) != 0 {
		return reading{}
	}
	return r
}
