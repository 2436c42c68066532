package debugger

import "errors"

// Behind returns how many T-states the moment on view lies before the present.
func (d *Debugger) Behind() int64 { return d.session.Machine.TStates() - d.Machine().TStates() }

// ReturnToPresent puts the real machine on view again.
func (d *Debugger) ReturnToPresent() { d.past = nil }

// Back goes back by n instructions.
func (d *Debugger) Back(n int) Stop {
	p, found, err := d.stepsBack(n)
	return d.view(p, found, Stop{Reason: Arrived}, err)
}

// BackTo goes back to the last instruction that met one of the points, before it has run.
func (d *Debugger) BackTo(points []*Point) Stop {
	var last Hit
	p, found, err := d.search(func(p *player, before int64) (tick int64, found bool, err error) {
		watching := probes{Run: &Run{Points: points}, onHit: func(hit Hit) {
			if hit.By.tick < before {
				last, found = hit, true
			}
		}}
		watching.attach(p.m)
		defer watching.detach()
		watching.stride.To.T-- // so that the segment's first instruction counts
		if err = p.play(before); err == nil {
			watching.arrive()
		}
		return last.By.tick, found, err
	})
	return d.view(p, found, Stop{Reason: PointHit, Hit: last}, err)
}

// Recent returns up to n instructions that led to the moment on view, oldest first.
func (d *Debugger) Recent(n int) (moments []Moment, err error) {
	p, found, err := d.stepsBack(n)
	now := d.Machine().Now()
	if err != nil || p.m.Now() >= now {
		return nil, err
	}
	if found { // the player is past the trace of this one
		moments = append(moments, MomentOf(p.m))
	}
	p.m.Trace(func(uint16) { moments = append(moments, MomentOf(p.m)) })
	return moments, p.playTo(now)
}

func (d *Debugger) stepsBack(n int) (p *player, found bool, err error) {
	var ticks []int64
	return d.search(func(p *player, before int64) (int64, bool, error) {
		ticks = ticks[:0]
		defer p.m.Trace(func(uint16) { ticks = append(ticks, p.m.Now()) })()
		if err := p.play(before); err != nil || len(ticks) < n {
			n -= len(ticks)
			return 0, false, err
		}
		return ticks[len(ticks)-n], true, nil
	})
}

// search has scan play each segment in turn, newest first, until it names a
// tick. It returns a player that is there, or else at the start of the history.
func (d *Debugger) search(scan func(p *player, before int64) (tick int64, found bool, err error)) (p *player, found bool, err error) {
	d.Pause()
	if p, err = d.history.newPlayer(); err != nil {
		return nil, false, err
	}
	now, newest := d.Machine().Now(), len(d.history.segments)-1
	if d.past != nil {
		newest = d.past.index
	}
	for index := newest; index >= 0; index-- {
		if err := p.load(index); err != nil {
			return nil, false, err
		}
		tick, found, err := scan(p, min(now, d.history.end(index).tick))
		if err != nil {
			return nil, false, err
		}
		if found {
			return p, true, p.seek(index, tick)
		}
	}
	return p, false, errors.Join(p.load(0), p.play(p.m.Now()))
}

func (d *Debugger) view(p *player, found bool, stop Stop, err error) Stop {
	if err != nil {
		return Stop{Reason: Failed, Err: err}
	}
	if d.past = p; p.m.Now() >= d.session.Machine.Now() {
		d.past = nil
	}
	if !found {
		return Stop{Reason: OutOfHistory}
	}
	return stop
}
