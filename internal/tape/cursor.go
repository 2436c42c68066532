package tape

import "time"

// A Cursor is a place on a tape, between two pulses. The zero value is the
// start. It is plain data for saved states, and every value is safe to use.
type Cursor struct {
	Step   uint32 // which playing of which block
	Run    uint32 // within the block
	Symbol uint32 // within the run
	Pulse  uint32 // within the symbol
	Played uint32 // pulses since the block began
	Time   uint64 // T-states since the block began
	High   bool   // the level of the last pulse
}

// Next returns the pulse at c and moves c past it. At the end of the tape it
// returns a pulse of no length marked End.
func (t *Tape) Next(c *Cursor) Pulse {
	for uint64(c.Step) < uint64(len(t.steps)) {
		step := &t.steps[c.Step]
		if pulse, ok := t.Blocks[step.block].next(c); ok {
			return pulse
		}
		*c = Cursor{Step: step.next, High: c.High}
	}
	return Pulse{High: c.High, Mark: End}
}

// next is Next within one block.
func (b *Block) next(c *Cursor) (pulse Pulse, ok bool) {
	for ; uint64(c.Run) < uint64(len(b.runs)); c.Run, c.Symbol, c.Pulse = c.Run+1, 0, 0 {
		r := &b.runs[c.Run]
		if c.Symbol >= r.count {
			continue
		}
		s := &r.alphabet[r.code(c.Symbol)]
		if c.Pulse >= uint32(len(s.pulses)) {
			c.Pulse = 0
		}
		switch {
		case c.Pulse > 0:
			c.High = !c.High
		case c.Symbol == 0 && r.start != edge:
			c.High = r.start.after(c.High)
		default:
			c.High = s.start.after(c.High)
		}
		pulse = Pulse{Length: s.pulses[c.Pulse], High: c.High, Mark: r.mark}
		c.Played++
		c.Time += uint64(pulse.Length)
		if c.Pulse++; c.Pulse == uint32(len(s.pulses)) {
			c.Symbol, c.Pulse = c.Symbol+1, 0
		}
		return pulse, true
	}
	return Pulse{}, false
}

// Seek returns the start of a block, or the end of the tape if there is no such block.
func (t *Tape) Seek(block int) Cursor {
	if block < 0 || block >= len(t.Blocks) {
		return Cursor{Step: endOfTape}
	}
	return Cursor{Step: uint32(t.Blocks[block].first)}
}

// BlockAt returns the index of the block that c is in, or len(t.Blocks) at the end.
func (t *Tape) BlockAt(c Cursor) int {
	if uint64(c.Step) >= uint64(len(t.steps)) {
		return len(t.Blocks)
	}
	return int(t.steps[c.Step].block)
}

// Elapsed is how long the tape plays from its start to c.
func (t *Tape) Elapsed(c Cursor) time.Duration {
	if uint64(c.Step) >= uint64(len(t.steps)) {
		return t.Duration()
	}
	step := t.steps[c.Step]
	return duration(step.start + min(c.Time, t.Blocks[step.block].length))
}

// Duration is the playing time of the whole tape, with its loops.
func (t *Tape) Duration() time.Duration {
	if len(t.steps) == 0 {
		return 0
	}
	last := t.steps[len(t.steps)-1]
	return duration(last.start + t.Blocks[last.block].length)
}
