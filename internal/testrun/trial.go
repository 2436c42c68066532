package testrun

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"image"
	"io/fs"
	"math"
	"time"

	"se280/internal/console"
	"se280/internal/media"
	"se280/internal/screen"
	"se280/internal/session"
)

// tracedFrames is how many frames before a fault are traced.
const tracedFrames = 3

type setup struct {
	name string
	card fs.FS // files to put on the card before the machine starts, or nil
}

// A trial is the life of one machine, watched for hangs and restarts.
type trial struct {
	*session.Session
	ctx   context.Context
	bench *Bench

	frames         int64
	elapsed, limit time.Duration
	loadTime       time.Duration // what is left of the time for loading a file, which is extra
	mayRestart     bool
	fault          *Fault
	notes          []string
	bootTransfers  []transfer

	traceFrom int64 // a frame
	trail     *trail
	detach    func()
}

// errFault unwinds a body whose trial has a fault.
var errFault = errors.New("the machine has hung or restarted")

// try runs body on a machine at its first prompt. To learn what led to a fault it may run it a second time.
// With a fault, the error only tells how body ended.
func try[T any](ctx context.Context, b *Bench, s setup, body func(*trial) (T, error)) (T, *Fault, error) {
	var result T
	first := &trial{ctx: ctx, bench: b, traceFrom: math.MaxInt64}
	err := first.live(s, b.options.Probe, func() (err error) {
		result, err = body(first)
		return err
	})
	if first.fault == nil {
		return result, nil, err
	}
	if first.trail != nil {
		return result, first.fault, err
	}
	again := &trial{ctx: ctx, bench: b, traceFrom: first.frames - tracedFrames}
	// Only its fault matters: all else is as before.
	_ = again.live(s, nil, func() error {
		_, err := body(again)
		return err
	})
	return result, cmp.Or(again.fault, first.fault), err
}

func (t *trial) live(s setup, probe Probe, body func() error) (err error) {
	options := t.bench.options.Session
	options.Notify = func(note string) { t.notes = append(t.notes, note) }
	options.AlsoOnMachine(func(started *session.Session) {
		t.detachProbe()
		if started.Console != nil {
			started.Console.OnRestart = t.restarted
		}
		if probe != nil {
			t.detach = probe(s.name, started)
		}
	})
	if t.Session, err = session.Start(options, nil); err != nil {
		return err
	}
	defer func() {
		t.detachProbe()
		_ = t.Close() // a scratch card has nothing to lose
	}()
	if t.Console == nil {
		return t.ConsoleErr
	}
	if booted := t.bench.booted; booted != nil && s.card == nil {
		err = booted.restore(t.Session)
	} else {
		err = t.boot(s.card)
	}
	if err != nil {
		return err
	}
	t.elapsed, t.limit = 0, t.bench.options.Limit
	t.traceIfDue()
	return body()
}

func (t *trial) detachProbe() {
	if t.detach != nil {
		t.detach()
	}
	t.detach = nil
}

func (t *trial) boot(files fs.FS) error {
	if files != nil {
		if err := fill(t.Card(), files); err != nil {
			return fmt.Errorf("the test's card: %w", err)
		}
	}
	if t.Card() != nil {
		t.Machine.InsertCard(loggedCard{t.Card(), &t.bootTransfers})
		defer t.Machine.InsertCard(t.Card())
	}
	t.limit = math.MaxInt64
	t.traceIfDue()
	if err := t.runUntil(func() bool { return !t.Booting() }); err != nil {
		return err
	}
	if t.Console.Status() == console.Starting {
		t.fail(Hang, fmt.Sprintf("no BASIC prompt %v after power-on", t.elapsed.Round(time.Second)))
		return errFault
	}
	return nil
}

// runUntil asks done before each frame, and after each Stop.
func (t *trial) runUntil(done func() bool) error {
	for !done() {
		if t.RunFrame() {
			t.frameEnded()
		}
		if t.fault != nil {
			return errFault
		}
		if err := errors.Join(t.ctx.Err(), t.Failure()); err != nil {
			return err
		}
	}
	return nil
}

// open keeps the ROM's slow LOAD of a long program from passing for a hang.
func (t *trial) open(file *media.File) error {
	const perByte, mostBytes = 50 * time.Millisecond, 64 << 10
	t.loadTime = perByte * time.Duration(min(len(file.Data), mostBytes))
	return t.Open(file)
}

func (t *trial) frameTime() time.Duration {
	return time.Duration(t.Machine.FrameTicks() * int64(time.Second) / t.Machine.TicksPerSecond())
}

func (t *trial) frameEnded() {
	t.frames++
	if t.loadTime > 0 && t.Loading() {
		t.loadTime -= t.frameTime()
	} else {
		t.elapsed += t.frameTime()
	}
	switch cpu := t.Machine.Registers(); {
	case cpu.Halted && !cpu.IFF1 && !cpu.NMI:
		t.fail(Hang, "the CPU has halted with interrupts off")
	case t.elapsed >= t.limit:
		t.fail(Hang, fmt.Sprintf("still running after %v of the machine's time", t.limit))
	}
	if t.fault == nil {
		t.traceIfDue()
	}
}

func (t *trial) traceIfDue() {
	due := t.frames >= t.traceFrom || t.limit-t.elapsed <= tracedFrames*t.frameTime()
	if due && (t.trail == nil || t.trail.machine != t.Machine) {
		t.trail = follow(t.Machine)
	}
}

func (t *trial) restarted() {
	if !t.mayRestart {
		t.fail(Restart, "the CPU came to address 0")
		t.Machine.Stop()
	}
}

func (t *trial) fail(kind FaultKind, cause string) {
	if t.fault == nil {
		t.fault = t.describeFault(kind, cause)
	}
}

// picture lets the beam draw the screen as it is now, which takes two frames.
func (t *trial) picture() *image.RGBA {
	t.Machine.SetDrawing(true)
	defer t.Machine.SetDrawing(false)
	t.RunFrame()
	t.RunFrame()
	return screen.SquarePixels(t.Machine.Picture())
}

// lastPicture is picture for a test that is over, whatever the machine does next.
func (t *trial) lastPicture() *image.RGBA {
	t.mayRestart = true
	if c := t.Console; c != nil {
		c.OnOutput, c.OnOutcome = nil, nil
	}
	return t.picture()
}
