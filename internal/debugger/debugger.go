// Package debugger stops, steps and reverses a session's machine. The command
// shell and the ZRCP server are its two faces.
//
// A Debugger belongs to the goroutine that runs the session, which takes
// functions from Calls between frames. Other goroutines go through Do. Each Run
// brings its own breakpoints, so clients do not see each other's, and a machine
// that runs free has no probes in it.
//
// Going backwards never touches the real machine. A spare one is restored to a
// saved state and run forward again, with the recorded key presses and card
// sectors, so nothing is written or printed twice. Only a change made in the
// past moves the real machine there.
package debugger

import (
	"context"
	"errors"

	"se280/internal/session"
	"se280/machine"
	"se280/z80core"
)

// ErrClosed is Do's answer once the machine has gone.
var ErrClosed = errors.New("the machine has been turned off")

// Options says how a Debugger starts.
type Options struct {
	Stopped bool // before the first instruction
	History bool // keep one, for going backwards
}

// A Debugger controls one session, through all the machines that it has.
type Debugger struct {
	// OnHold, if set, is told when the machine stops and when it may go on.
	OnHold func(held bool)

	calls  chan func()
	closed chan struct{}

	session *session.Session
	run     *run     // nil while stopped
	history *history // nil if none is kept
	past    *player  // the machine on view, if that is not the real one
	pace    pacer
}

// New returns a debugger for the session that will be started with sessionOptions.
func New(sessionOptions *session.Options, options Options) *Debugger {
	d := &Debugger{calls: make(chan func()), closed: make(chan struct{})}
	if options.History {
		d.history = &history{}
	}
	if !options.Stopped {
		d.run = newRun(Run{RealTime: true})
	}
	sessionOptions.AlsoOnMachine(d.attach)
	return d
}

func (d *Debugger) attach(s *session.Session) {
	d.session, d.past = s, nil
	if d.history != nil {
		d.history.follow(s, func() { d.past = nil })
	}
	if d.run != nil {
		d.arm()
	}
}

// Do has the session's goroutine call f, and waits for it. Any other goroutine may use it.
func (d *Debugger) Do(f func() error) error {
	result := make(chan error, 1)
	call := func() {
		if d.session == nil {
			result <- errors.New("there is no machine yet")
			return
		}
		result <- f()
	}
	select {
	case d.calls <- call:
	case <-d.closed:
		return ErrClosed
	}
	select {
	case err := <-result:
		return err
	case <-d.closed:
		return ErrClosed
	}
}

// Calls delivers what Do is given, for a session's goroutine that has a loop of its own.
// That loop must heed OnHold, and call Tend several times a second.
func (d *Debugger) Calls() <-chan func() { return d.calls }

// Close makes Do fail from now on. Call it once no more calls are being taken.
func (d *Debugger) Close() { close(d.closed) }

// Closed is closed by Close.
func (d *Debugger) Closed() <-chan struct{} { return d.closed }

// Drive is the loop for a session that has no other. It returns when ctx ends.
func (d *Debugger) Drive(ctx context.Context) {
	for d.BetweenFrames(ctx) {
		d.session.RunFrame()
	}
}

// BetweenFrames takes calls until another frame is to be run. It reports false if ctx ended.
func (d *Debugger) BetweenFrames(ctx context.Context) bool {
	d.Tend()
	for ctx.Err() == nil {
		select {
		case call := <-d.calls:
			call()
			d.tendHistory()
		case <-ctx.Done():
		case <-d.frameDue():
			return true
		}
	}
	return false
}

// Session returns the session.
func (d *Debugger) Session() *session.Session { return d.session }

// Machine returns the machine to look at: the real one, or its double in the past. To change it, use Present.
func (d *Debugger) Machine() *machine.Machine {
	if d.past != nil {
		return d.past.m
	}
	return d.session.Machine
}

// Stopped reports whether the machine stands still.
func (d *Debugger) Stopped() bool { return d.run == nil }

// Present makes the moment on view the present, giving up any future, and
// returns the machine. It refuses if the card could come to harm.
func (d *Debugger) Present() (*machine.Machine, error) {
	if d.past != nil {
		if err := d.history.branch(d.past); err != nil {
			return nil, err
		}
		d.past = nil
	}
	return d.session.Machine, nil
}

// SetRegisters is the Machine's method, but keeps the history.
func (d *Debugger) SetRegisters(registers z80core.State) error {
	m, err := d.Present()
	if err != nil {
		return err
	}
	if registers.PC != m.Registers().PC {
		d.session.AbandonBoot()
	}
	if d.history == nil {
		m.SetRegisters(registers)
	} else {
		d.history.across(func() { m.SetRegisters(registers) })
	}
	return nil
}

// Poke writes bytes where the CPU would, and reports how many of them fell on ROM.
func (d *Debugger) Poke(addr uint16, data []byte) (lost int, err error) {
	m, err := d.Present()
	if err != nil {
		return 0, err
	}
	for i, value := range data {
		if m.Poke(addr+uint16(i), value); m.Peek(addr+uint16(i)) != value {
			lost++
		}
	}
	return lost, nil
}

func (d *Debugger) hold(held bool) {
	if d.OnHold != nil {
		d.OnHold(held)
	}
}
