package tape

import "math/bits"

// A Pulse is a stretch of tape at one level. Two in a row may have the same
// level, and one of no length serves to change the level or to carry a Mark.
type Pulse struct {
	Length uint32
	High   bool
	Mark   Mark
}

// A Mark is an instruction to the deck.
type Mark uint8

// The marks. Most pulses have none.
const (
	Stop      Mark = iota + 1
	StopIf48K      // a 128K machine loads on
	End            // there is no more tape
)

// A polarity says what level a symbol starts at. The values are TZX's.
type polarity uint8

const (
	edge polarity = iota
	noEdge
	low
	high
)

func levelOf(isHigh bool) polarity {
	if isHigh {
		return high
	}
	return low
}

func (p polarity) after(wasHigh bool) (isHigh bool) {
	switch p {
	case edge:
		return !wasHigh
	case noEdge:
		return wasHigh
	}
	return p == high
}

// A symbol is one or more pulses with an edge between each two.
type symbol struct {
	start  polarity
	pulses []uint32
}

// A run is a number of symbols, picked from an alphabet by a stream of bits.
// A tone is the case of one symbol and no bits.
type run struct {
	alphabet []symbol // 1<<width of them
	stream   []byte
	count    uint32
	width    uint8    // bits for each symbol
	start    polarity // unless it is edge, overrides that of the first symbol
	mark     Mark
}

func sequence(pulses ...uint32) run {
	return run{alphabet: []symbol{{pulses: pulses}}, count: uint32(min(len(pulses), 1))}
}

func tone(length, count uint32) run {
	r := sequence(length)
	r.count = count
	return r
}

func held(level polarity, length uint32) run {
	r := sequence(length)
	r.start = level
	return r
}

// marker has an edge, which finishes the pulse before it.
func marker(mark Mark) run {
	r := sequence(0)
	r.mark = mark
	return r
}

// pause is one long pulse. A pause of no length is nothing, not even an edge.
func pause(milliseconds uint32) run {
	return tone(milliseconds*millisecond, min(milliseconds, 1))
}

// bitRun plays count bits of data, or as many as it has.
func bitRun(zero, one symbol, data []byte, count uint32) run {
	return run{alphabet: []symbol{zero, one}, stream: data, width: 1, count: min(count, 8*uint32(len(data)))}
}

// squareWave is the usual symbol for a bit: two equal pulses.
func squareWave(length uint32) symbol { return symbol{pulses: []uint32{length, length}} }

// code returns the place in the alphabet of the run's nth symbol.
func (r *run) code(n uint32) uint32 {
	if r.width == 0 {
		return 0
	}
	bit := n * uint32(r.width)
	window := uint32(r.stream[bit/8]) << 8
	if next := int(bit/8) + 1; next < len(r.stream) {
		window |= uint32(r.stream[next])
	}
	return window >> (16 - bit%8 - uint32(r.width)) & (1<<r.width - 1)
}

// measure returns the number of pulses in the run and their total length.
func (r *run) measure() (pulses, length uint64) {
	for code, uses := range r.census() {
		s := r.alphabet[code]
		pulses += uint64(uses) * uint64(len(s.pulses))
		for _, pulse := range s.pulses {
			length += uint64(uses) * uint64(pulse)
		}
	}
	return pulses, length
}

// census counts the uses of each symbol.
func (r *run) census() []uint32 {
	uses := make([]uint32, len(r.alphabet))
	var counted uint32
	switch r.width {
	case 0:
		uses[0], counted = r.count, r.count
	case 1:
		for _, b := range r.stream[:r.count/8] {
			uses[1] += uint32(bits.OnesCount8(b))
		}
		counted = r.count &^ 7
		uses[0] = counted - uses[1]
	}
	for n := counted; n < r.count; n++ {
		uses[r.code(n)]++
	}
	return uses
}
