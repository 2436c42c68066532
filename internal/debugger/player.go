package debugger

import (
	"errors"

	"se280/machine"
)

var errAstray = errors.New("that part of the run cannot be repeated exactly")

// A player repeats the history on a machine of its own, whose card it stands in for.
type player struct {
	m       *machine.Machine
	history *history

	index                 int // of the segment
	nextEvent, nextSector int
	stopped, astray       bool
}

func (h *history) newPlayer() (*player, error) {
	if err := h.check(); err != nil {
		return nil, err
	}
	m, err := machine.New(h.session.Machine.Config())
	return &player{m: m, history: h}, err
}

func (p *player) segment() *segment { return p.history.segments[p.index] }

// load goes to the start of a segment.
func (p *player) load(index int) error {
	p.index, p.nextEvent, p.nextSector, p.astray = index, 0, 0, false
	p.m.InsertCard(nil)
	if p.segment().hasCard {
		p.m.InsertCard(p)
	}
	return p.m.Restore(p.segment().state)
}

// stop ends play, from a hook.
func (p *player) stop() {
	p.stopped = true
	p.m.Stop()
}

// play runs to a tick, but no further than the end of the segment.
func (p *player) play(tick int64) error {
	events, end := p.segment().events, p.history.end(p.index)
	tick = min(tick, end.tick)
	for p.stopped = false; !p.stopped; {
		for ; p.nextEvent < len(events) && events[p.nextEvent].tick <= p.m.Now(); p.nextEvent++ {
			p.m.Apply(events[p.nextEvent].Event)
		}
		if p.m.Now() >= tick {
			break
		}
		next := tick
		if p.nextEvent < len(events) {
			next = min(next, events[p.nextEvent].tick)
		}
		p.m.RunUntil(next)
	}
	if p.astray || p.m.Now() >= end.tick && markOf(p.m) != end {
		return errAstray
	}
	return nil
}

// playTo is play through as many segments as it takes.
func (p *player) playTo(tick int64) error {
	for {
		err := p.play(tick)
		if err != nil || p.stopped || p.index == len(p.history.segments)-1 || p.history.end(p.index).tick > tick {
			return err
		}
		if err := p.load(p.index + 1); err != nil {
			return err
		}
	}
}

// seek goes to the instruction that starts at a tick of a segment.
func (p *player) seek(index int, tick int64) error {
	if err := errors.Join(p.load(index), p.play(tick)); err != nil {
		return err
	}
	// Stopping as a breakpoint would pages in the bank that the opcode comes from.
	defer p.m.Trace(func(uint16) { p.stop() })()
	return p.play(tick + 1)
}

// Sectors implements sdcard.Medium.
func (p *player) Sectors() uint32 { return p.segment().cardSize }

// ReadSector gives what the real card gave.
func (p *player) ReadSector(n uint32, dst *[512]byte) error {
	access := p.nextAccess(n)
	if access.data != nil {
		*dst = *access.data
	}
	return access.err
}

// WriteSector writes nothing: the real card has had it.
func (p *player) WriteSector(n uint32, _ *[512]byte) error { return p.nextAccess(n).err }

func (p *player) nextAccess(n uint32) sectorAccess {
	sectors := p.segment().sectors
	if p.nextSector == len(sectors) || sectors[p.nextSector].number != n {
		p.astray = true
		return sectorAccess{err: errAstray}
	}
	p.nextSector++
	return sectors[p.nextSector-1]
}
