package tape

import (
	"math"
	"slices"
)

// A flow is what a block does to the order of play.
type flow struct {
	action  action
	repeats uint32 // of loopStart
	targets []int  // of jump and call, as block indexes
}

type action uint8

const (
	goOn action = iota
	jump
	loopStart
	loopEnd
	call
	callReturn
)

// A step is one playing of a block. Following next from any step comes to the
// end of the tape or to a Stop mark.
type step struct {
	block uint32
	next  uint32
	start uint64 // T-states of all earlier steps
}

const (
	endOfTape = math.MaxUint32
	unplayed  = -1
)

// A walk follows the order of play. TZX nests neither loops nor calls, but
// allows one inside the other.
type walk struct {
	block     int
	loop      repetition
	inCall    bool
	caller    int
	outerLoop repetition // the one that the caller is in
	callsLeft []int
}

type repetition struct {
	body int
	left uint32
}

func (w *walk) advance(f flow) {
	next := w.block + 1
	switch f.action {
	case jump:
		next = f.targets[0]
	case loopStart:
		w.loop = repetition{body: next, left: max(f.repeats, 1) - 1}
	case loopEnd:
		if w.loop.left > 0 {
			w.loop.left--
			next = w.loop.body
		}
	case call:
		*w = walk{inCall: true, caller: w.block, outerLoop: w.loop, callsLeft: f.targets}
		fallthrough
	case callReturn:
		if len(w.callsLeft) > 0 {
			next, w.callsLeft = w.callsLeft[0], w.callsLeft[1:]
		} else if w.inCall {
			next, w.inCall, w.loop = w.caller+1, false, w.outerLoop
		}
	}
	w.block = next
}

// A planner lays out the steps of a tape.
type planner struct {
	*parser
	// plain is the step at which each block was met outside any loop or call.
	// What follows such a step is always the same.
	plain          []int32
	played, length uint64
}

// plan follows the tape from its start, and then from each block that this
// passed over, since a browser can wind to those too.
func (p *parser) plan() error {
	blocks := p.tape.Blocks
	for i := range blocks {
		blocks[i].first = unplayed
		for _, target := range blocks[i].flow.targets {
			if target < 0 || target > len(blocks) {
				return p.errorAt(blocks[i].Offset, "block %d leads to block %d, but the tape has %s",
					i+1, target+1, count(len(blocks), "block"))
			}
		}
	}
	pl := planner{parser: p, plain: slices.Repeat([]int32{unplayed}, len(blocks))}
	for i := range blocks {
		if blocks[i].first == unplayed {
			if err := pl.follow(i); err != nil {
				return err
			}
		}
	}
	return nil
}

func (p *planner) follow(from int) error {
	t := p.tape
	begin := int32(len(t.steps))
	for w := (walk{block: from}); w.block < len(t.Blocks); w.advance(t.Blocks[w.block].flow) {
		b, here := &t.Blocks[w.block], int32(len(t.steps))
		if w.loop.left == 0 && !w.inCall {
			if earlier := p.plain[w.block]; earlier >= begin {
				return p.closeCircle(earlier)
			} else if earlier != unplayed {
				t.steps[here-1].next = uint32(earlier)
				return nil
			}
			p.plain[w.block] = here
		}
		if here == maxSteps {
			return p.errorAt(b.Offset, "the tape loops for ever, or past the limit of %d blocks played", maxSteps)
		}
		if b.first == unplayed {
			b.first = here
		}
		t.steps = append(t.steps, step{block: uint32(w.block), next: uint32(here + 1), start: p.length})
		p.played += b.pulses
		p.length += b.length
		if err := p.checkLength(b.Offset, p.played, p.length); err != nil {
			return err
		}
	}
	t.steps[len(t.steps)-1].next = endOfTape
	return nil
}

// closeCircle deals with a tape that comes back to an earlier step. That is
// in order if it stops on the way, as a game that reloads its first level
// does. One that comes back to a menu ends there.
func (p *planner) closeCircle(earlier int32) error {
	t := p.tape
	last := &t.steps[len(t.steps)-1]
	passes := func(test func(*Block) bool) bool {
		return slices.ContainsFunc(t.steps[earlier:], func(s step) bool { return test(&t.Blocks[s.block]) })
	}
	switch {
	case passes(func(b *Block) bool { return b.mark() == Stop }):
		last.next = uint32(earlier)
	case passes(func(b *Block) bool { return b.mark() == StopIf48K || len(b.Choices) > 0 }):
		last.next = endOfTape
	default:
		return p.errorAt(t.Blocks[last.block].Offset, "the tape loops for ever: block %d leads back to block %d",
			last.block+1, t.steps[earlier].block+1)
	}
	return nil
}

func (b *Block) mark() Mark {
	if len(b.runs) == 0 {
		return 0
	}
	return b.runs[0].mark
}
