package debugger

import "time"

// A Run says how far to let the machine go. The zero value lets it run free.
type Run struct {
	Points []*Point
	Goal   Goal
	// Until is a goal that is looked at only between frames, and so costs nothing.
	Until func() bool
	// Limit, if not 0, is the most that it may take of the machine's time.
	Limit time.Duration
	// Observe is told of each stride. It must not keep it.
	Observe func(*Stride)
	// RealTime keeps a machine with no window from running faster than the real one.
	RealTime bool
}

// A Reason is why a run ended.
type Reason uint8

const (
	Arrived      Reason = iota // at its Goal
	Satisfied                  // its Until
	PointHit                   // see Stop.Hit
	Paused                     // by Pause, or by another run
	OutOfTime                  // its Limit
	Stuck                      // in a HALT with interrupts off, on the way to a Goal
	OutOfHistory               // going backwards
	Failed                     // see Stop.Err
)

// A Stop is the end of a run.
type Stop struct {
	Reason Reason
	Hit    Hit
	Err    error
}

type run struct {
	Run
	probes  *probes
	spent   time.Duration
	clock   time.Duration // the machine's, when spent was last brought up to date
	stopped chan Stop
}

func newRun(r Run) *run { return &run{Run: r, stopped: make(chan Stop, 1)} }

// Start lets the machine go, in place of any run under way. The channel gets one Stop.
func (d *Debugger) Start(r Run) <-chan Stop {
	d.Pause()
	started := newRun(r)
	d.run = started
	d.arm()
	if d.past != nil {
		d.catchUp()
	}
	// Most steps end here, without waiting for a window that may be paused.
	if d.run != nil && r.Goal != nil {
		d.session.RunFrame()
		d.Tend()
	}
	d.hold(d.Stopped())
	return started.stopped
}

// Pause stops the machine where it is.
func (d *Debugger) Pause() {
	if d.run != nil {
		d.stopBetweenFrames(Stop{Reason: Paused})
	}
}

// arm moves the run's probes to the machine on view.
func (d *Debugger) arm() {
	r := d.run
	if r.probes != nil {
		r.probes.detach()
	}
	r.probes = &probes{
		Run: &r.Run, live: d.past == nil,
		onHit:  func(hit Hit) { d.stop(Stop{Reason: PointHit, Hit: hit}) },
		onGoal: func() { d.stop(Stop{Reason: Arrived}) },
	}
	r.probes.attach(d.Machine())
	r.clock = d.session.Machine.Elapsed()
}

// stop keeps the first of several reasons that come together.
func (d *Debugger) stop(stop Stop) {
	r := d.run
	if r == nil {
		return
	}
	d.run = nil
	r.probes.detach()
	if d.past != nil {
		d.past.stop()
	} else {
		d.session.Machine.Stop()
		if d.history != nil && r.probes.trapped {
			d.history.trappedAt = r.probes.stride.To.tick
		}
	}
	d.hold(true)
	r.stopped <- stop
}

// stopBetweenFrames first sees to the last instruction, which no trace has yet followed.
func (d *Debugger) stopBetweenFrames(stop Stop) {
	p := d.run.probes
	p.advance()
	for _, hit := range p.touched {
		p.judge(hit)
	}
	d.stop(stop)
}

// Tend does what is due between frames.
func (d *Debugger) Tend() {
	if d.session == nil || d.past != nil {
		return
	}
	d.tendHistory()
	r, m := d.run, d.session.Machine
	if r == nil {
		return
	}
	// The clock jumps when a state is loaded.
	r.spent, r.clock = r.spent+min(max(m.Elapsed()-r.clock, 0), time.Second), m.Elapsed()
	switch cpu := m.Registers(); {
	case r.Until != nil && r.Until():
		d.stopBetweenFrames(Stop{Reason: Satisfied})
	case r.Goal != nil && cpu.Halted && !cpu.IFF1 && !cpu.NMI:
		d.stopBetweenFrames(Stop{Reason: Stuck})
	case r.Limit != 0 && r.spent >= r.Limit:
		d.stopBetweenFrames(Stop{Reason: OutOfTime})
	}
}

func (d *Debugger) tendHistory() {
	if d.history != nil && d.session != nil && d.past == nil {
		d.history.tend()
	}
}

// catchUp runs the double until it stops or comes to the present, and there hands over to the real machine.
func (d *Debugger) catchUp() {
	if err := d.past.playTo(d.session.Machine.Now()); err != nil {
		d.stop(Stop{Reason: Failed, Err: err})
	}
	if d.run == nil {
		return
	}
	p := d.run.probes
	p.stride.Machine, p.scope.Machine, d.past = d.session.Machine, d.session.Machine, nil
	if p.arrive(); d.run != nil {
		d.arm()
	}
}
