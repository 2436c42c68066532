package debugger

import (
	"errors"
	"fmt"
	"slices"

	"se280/disk/sdcard"
	"se280/internal/card"
	"se280/internal/session"
	"se280/machine"
)

const (
	// segmentFrames is how much must be run again to go back by one instruction.
	segmentFrames = 5
	maxSegments   = 300
	// maxSegmentEvents ends a segment early, so that the history is bounded even while the machine stands still.
	maxSegmentEvents = 1 << 14

	notTrapped = -1
)

// A history is what it takes to repeat the last stretch of the real machine's run.
type history struct {
	session  *session.Session
	segments []*segment
	ownDoing bool // the change under way is the debugger's
	// trappedAt is the tick of the last stop before an instruction, which the CPU then runs ahead of any NMI.
	trappedAt int64
}

// A segment is a state, and all that reached the machine from outside until the next one.
type segment struct {
	state    *machine.State
	card     card.Version
	cardSize uint32
	hasCard  bool
	events   []timedEvent
	sectors  []sectorAccess
	end      mark // not set in the last segment
}

type timedEvent struct {
	tick int64
	machine.Event
}

type sectorAccess struct {
	number uint32
	data   *[512]byte // of a read
	err    error
}

// A mark tells whether two runs have kept in step.
type mark struct {
	tick    int64
	fetches uint32
	sp      uint16
}

func markOf(m *machine.Machine) mark {
	cpu := m.Registers()
	return mark{m.Now(), cpu.Fetches, cpu.SP}
}

// follow starts afresh on a new machine. It calls forgotten whenever it has to do so again.
func (h *history) follow(s *session.Session, forgotten func()) {
	m := s.Machine
	h.session, h.segments, h.trappedAt = s, nil, notTrapped
	h.begin()
	m.WatchEvents(func(e machine.Event) {
		switch {
		case h.ownDoing || m != h.session.Machine:
		case e.Kind == machine.EventChanged:
			h.segments = nil
			h.begin()
			forgotten()
		default:
			h.note(e)
		}
	})
}

func (h *history) last() *segment { return h.segments[len(h.segments)-1] }

func (h *history) note(e machine.Event) {
	tick := h.session.Machine.Now()
	if e.Kind == machine.EventNMI && tick == h.trappedAt {
		tick++
	}
	last := h.last()
	// One that is put off must not hold up those after it.
	i := len(last.events)
	for i > 0 && last.events[i-1].tick > tick {
		i--
	}
	last.events = slices.Insert(last.events, i, timedEvent{tick, e})
}

func (h *history) tend() {
	m, last := h.session.Machine, h.last()
	if m.Now()-last.state.Now() >= segmentFrames*m.FrameTicks() || len(last.events) > maxSegmentEvents {
		h.across(func() {})
	}
}

// across ends a segment, makes a change that no event could repeat, and begins the next.
func (h *history) across(change func()) {
	h.last().end = markOf(h.session.Machine)
	h.quietly(change)
	h.begin()
}

func (h *history) quietly(change func()) {
	h.ownDoing = true
	change()
	h.ownDoing = false
}

func (h *history) begin() {
	var before *machine.State
	if len(h.segments) > 0 {
		before = h.last().state
	}
	next := &segment{state: h.session.Machine.Save(before), card: h.session.CardVersion()}
	if slot := h.tapCard(); slot != nil {
		next.hasCard, next.cardSize = true, slot.Sectors()
	}
	if len(h.segments) == maxSegments {
		h.segments = slices.Delete(h.segments, 0, 1)
	}
	h.segments = append(h.segments, next)
}

func (h *history) tapCard() sdcard.Medium {
	slot := h.session.CardSlot()
	if slot != nil {
		h.session.Machine.InsertCard(cardTap{slot, h})
	}
	return slot
}

// end returns the mark at which a segment ends.
func (h *history) end(index int) mark {
	if index == len(h.segments)-1 {
		return markOf(h.session.Machine)
	}
	return h.segments[index].end
}

// branch takes the real machine to where p is, and forgets what came after.
func (h *history) branch(p *player) (err error) {
	at := h.segments[p.index]
	h.quietly(func() { err = h.session.GoBackTo(p.m.Save(at.state), at.card) })
	if err != nil {
		h.tapCard()
		return fmt.Errorf("the past cannot be changed from here: %w", err)
	}
	at.events, at.sectors, at.end = at.events[:p.nextEvent], at.sectors[:p.nextSector], markOf(p.m)
	h.segments, h.trappedAt = h.segments[:p.index+1], notTrapped
	h.begin()
	return nil
}

func (h *history) check() error {
	switch {
	case h == nil:
		return errors.New("no history is kept")
	case h.session.Machine.PlayingRZX():
		return errors.New("there is no going back while an RZX file plays")
	}
	return nil
}

// A cardTap notes what passes between the real machine and its card.
type cardTap struct {
	sdcard.Medium
	history *history
}

func (t cardTap) ReadSector(n uint32, dst *[512]byte) error {
	err := t.Medium.ReadSector(n, dst)
	last := t.history.last()
	last.sectors = append(last.sectors, sectorAccess{n, new(*dst), err})
	return err
}

func (t cardTap) WriteSector(n uint32, src *[512]byte) error {
	err := t.Medium.WriteSector(n, src)
	last := t.history.last()
	last.sectors = append(last.sectors, sectorAccess{number: n, err: err})
	return err
}
