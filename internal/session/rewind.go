package session

import (
	"errors"
	"slices"
	"time"

	"se280/internal/card"
	"se280/machine"
)

const (
	// RewindFrames is how many frames lie between two points of the history.
	RewindFrames = 10

	historySpan   = 2 * time.Minute
	historyBudget = 48 << 20 // bytes; the collector's slack comes on top
)

// ErrNoHistory is Rewind's answer at the oldest point.
var ErrNoHistory = errors.New("nothing further back to rewind to")

type history struct {
	points []point
	bytes  int
}

type point struct {
	state *machine.State
	card  card.Version
	size  int // what it does not share with the point before
}

func (s *Session) remember() {
	h, m := &s.history, s.Machine
	if !s.options.Rewind || s.Booting() || s.Loading() {
		return
	}
	var last *machine.State
	if len(h.points) > 0 {
		last = h.points[len(h.points)-1].state
		if m.Now()-last.Now() < RewindFrames*m.FrameTicks()-m.FrameTicks()/2 {
			return
		}
	}
	h.points = append(h.points, point{state: m.Save(last), card: s.cardVersion()})
	h.resize(len(h.points) - 1)
	for m.Now()-h.points[0].state.Now() > m.TicksPerSecond()*int64(historySpan/time.Second) {
		h.drop(0)
	}
	for h.bytes > historyBudget && len(h.points) > 2 {
		h.drop(h.mostCrowded())
	}
}

// mostCrowded returns the oldest point whose neighbours are closest together.
// Dropping that one thins the history instead of shortening it.
func (h *history) mostCrowded() int {
	gap := func(i int) int64 { return h.points[i+1].state.Now() - h.points[i-1].state.Now() }
	best := 1
	for i := 2; i < len(h.points)-1; i++ {
		if gap(i) < gap(best)*3/4 {
			best = i
		}
	}
	return best
}

func (h *history) drop(i int) {
	h.bytes -= h.points[i].size
	if h.points = slices.Delete(h.points, i, i+1); i < len(h.points) {
		h.resize(i)
	}
}

func (h *history) resize(i int) {
	var before *machine.State
	if i > 0 {
		before = h.points[i-1].state
	}
	p := &h.points[i]
	size := p.state.SizeBeyond(before)
	h.bytes, p.size = h.bytes+size-p.size, size
}

// Rewind goes back to the last point of the history, and shows its picture. Each call goes further.
func (s *Session) Rewind() error {
	h := &s.history
	for len(h.points) > 0 && h.points[len(h.points)-1].state.Now() >= s.Machine.Now() {
		if len(h.points) == 1 {
			return ErrNoHistory
		}
		h.drop(len(h.points) - 1)
	}
	if len(h.points) == 0 {
		return ErrNoHistory
	}
	newest := h.points[len(h.points)-1]
	if err := s.leaveCard(newest.card); err != nil {
		return err
	}
	present := s.Machine.Save(newest.state)
	var refusal error
	// A moment when the DOS had work under way on a card that has since changed is passed over.
	for i, p := range slices.Backward(h.points) {
		if err := s.Machine.Restore(p.state); err != nil {
			return err
		}
		if refusal = s.resumeCard(p.card); refusal == nil {
			for len(h.points) > i+1 {
				h.drop(len(h.points) - 1)
			}
			s.resumed()
			return nil
		}
	}
	return errors.Join(refusal, s.Machine.Restore(present))
}

// History returns how far Rewind can go back, in the machine's time.
func (s *Session) History() time.Duration {
	if len(s.history.points) == 0 {
		return 0
	}
	ticks := s.Machine.Now() - s.history.points[0].state.Now()
	return time.Duration(float64(ticks) / float64(s.Machine.TicksPerSecond()) * float64(time.Second))
}
