package tape

// A Recorder listens to the MIC socket, and makes takes of what is saved
// without the ROM's help or in real time. The zero value is ready for use.
type Recorder struct {
	pulses   []uint32
	lastEdge int64
	found    bool // a pilot tone has been heard, so pulses are being kept
	ended    bool
}

const (
	// takeGap is the silence that ends a take.
	takeGap        = 100 * millisecond
	longestTake    = 1 << 22 // pulses: 256K at two to the bit
	leastTakePilot = 200
)

// savedPilot takes in the pilot tones of turbo savers.
var savedPilot = span{500, 4000}

// Edge notes a change of the MIC level.
func (r *Recorder) Edge(now int64) {
	if r.ended {
		return
	}
	length := uint64(now - r.lastEdge)
	r.lastEdge = now
	if !r.found {
		if !savedPilot.has(length) || len(r.pulses) > 0 && steadyPulses([]uint32{r.pulses[0], uint32(length)}) == 1 {
			r.pulses = r.pulses[:0]
			return
		}
		r.found = len(r.pulses) == leastTakePilot
	}
	if len(r.pulses) < longestTake {
		r.pulses = append(r.pulses, uint32(min(length, takeGap)))
	}
}

// Interrupt ends the take, because what comes now is no saving.
func (r *Recorder) Interrupt() {
	if r.ended = r.found; !r.found {
		r.pulses = r.pulses[:0]
	}
}

// Saving reports whether a take is under way.
func (r *Recorder) Saving() bool { return r.found }

// Takes returns what was saved, once the signal has ended. Call it each frame.
func (r *Recorder) Takes(now int64) []Take {
	if !r.found || !r.ended && now-r.lastEdge < takeGap && now >= r.lastEdge {
		return nil
	}
	pulses := r.pulses
	*r = Recorder{}
	var takes []Take
	for _, piece := range cutRecording(pulses) {
		if piece.data != nil {
			takes = append(takes, Take{Data: piece.data})
		} else if steadyPulses(piece.pulses)+mostStrayPulses < len(piece.pulses) { // more than a tone
			takes = append(takes, Take{Pulses: piece.pulses})
		}
	}
	return takes
}
