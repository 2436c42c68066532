package ula

// Timing is the shape of a frame.
type Timing struct {
	LineT      int // T-states in a line
	Lines      int
	FirstPixel int // when the beam reaches the top left of the paper
	InterruptT int // length of the frame interrupt
	Contention Contention
	// FineBorder lets the border change on any T-state, not only between cells.
	FineBorder bool
}

// FrameT is the number of T-states in a frame.
func (t Timing) FrameT() int { return t.LineT * t.Lines }

// PaperSpan returns when the beam enters the first line of the paper, and when it has left the last.
func (t Timing) PaperSpan() (from, to int) { return t.FirstPixel, t.FirstPixel + paperLines*t.LineT }

// Contention is how the chip delays the CPU while it reads the screen.
type Contention uint8

const (
	NoContention       Contention = iota
	SinclairContention            // the Ferranti ULA and the Timex SCLD
	AmstradContention             // the gate array of the +2A and +3
)

const (
	cellT        = 4
	paperColumns = 32
	paperLines   = 192
	paperT       = paperColumns * cellT

	// fineBorderLagT is not measured on hardware. It is the least that joins the
	// border to the paper in a Pentagon demo that draws one flag across both.
	fineBorderLagT = 2
)

// contentionPatterns gives the delays of each group of 8 T-states, and how long
// before the first pixel of a line the first group starts.
var contentionPatterns = map[Contention]struct {
	lead   int
	delays [8]uint8
}{
	SinclairContention: {1, [8]uint8{6, 5, 4, 3, 2, 1, 0, 0}},
	AmstradContention:  {4, [8]uint8{1, 0, 7, 6, 5, 4, 3, 2}},
}

// SetTiming changes the shape of the frame. Call it between frames.
func (u *ULA) SetTiming(timing Timing) {
	if timing == u.timing {
		return
	}
	u.timing = timing
	u.delays = append(u.delays[:0], make([]uint8, timing.FrameT())...)
	pattern, contended := contentionPatterns[timing.Contention]
	if !contended {
		return
	}
	for line := range paperLines {
		start := timing.FirstPixel - pattern.lead + line*timing.LineT
		for t := start; t < start+paperT; t += len(pattern.delays) {
			copy(u.delays[t:], pattern.delays[:])
		}
	}
}

// Delays tells, for each T-state of the frame, how long a contended cycle that
// would start then has to wait. It holds until SetTiming, and must not be changed.
func (u *ULA) Delays() []uint8 { return u.delays }

// FloatingBus is the byte that the chip is reading at t, or FF between reads.
func (u *ULA) FloatingBus(t int) byte {
	const firstRead, reads = 2, 4 // of each 8 T-states: pixels, colours, pixels, colours
	t -= u.timing.FirstPixel
	line, x := t/u.timing.LineT, t%u.timing.LineT
	read := x%8 - firstRead
	if t < 0 || line >= paperLines || x >= paperT || read < 0 || read >= reads {
		return 0xFF
	}
	pixels, colours := u.lineBytes(line)
	column := x/8*2 + read/2
	if read%2 == 0 {
		return pixels[column]
	}
	return colours[column]
}
