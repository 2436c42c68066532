package debugger

import "time"

// A pacer holds a machine with no window to its real speed, so that one left waiting for a client does not take a whole core.
type pacer struct {
	due   time.Time // of the next frame
	frame int64     // that due is for
}

// atOnce is always ready.
var atOnce = func() <-chan time.Time {
	c := make(chan time.Time)
	close(c)
	return c
}()

// frameDue is ready when the next frame is to run. While the machine is stopped, that is never.
func (d *Debugger) frameDue() <-chan time.Time {
	if d.run == nil {
		return nil
	}
	if !d.run.RealTime || d.session.Hurrying() {
		return atOnce
	}
	m, now := d.session.Machine, time.Now()
	if p := &d.pace; p.frame != m.Frames() {
		length := time.Duration(m.FrameTicks()) * time.Second / time.Duration(m.TicksPerSecond())
		if p.frame, p.due = m.Frames(), p.due.Add(length); p.due.Before(now) {
			p.due = now
		}
	}
	return time.After(d.pace.due.Sub(now))
}
