package shell

import (
	"errors"
	"fmt"
	"math"
	"time"

	"se280/internal/console"
	"se280/internal/debugger"
)

const maxCount = math.MaxInt32

func (sh *Shell) start(run debugger.Run) {
	run.Points, run.Limit = append(sh.enabledPoints(), run.Points...), sh.limit
	if sh.trace != nil {
		run.Observe = sh.traceStride
	}
	sh.running = sh.d.Start(run)
}

func (sh *Shell) runTo(args string, goal func(n int) debugger.Goal) error {
	n, err := sh.count(args, 1, maxCount)
	if err == nil {
		sh.start(debugger.Run{Goal: goal(n)})
	}
	return err
}

func (sh *Shell) step(args string) error { return sh.runTo(args, debugger.Steps) }

func (sh *Shell) over(args string) error { return sh.runTo(args, debugger.Over) }

func (sh *Shell) out(string) error {
	sh.start(debugger.Run{Goal: debugger.Out(sh.d.Machine().Registers().SP)})
	return nil
}

func (sh *Shell) frames(args string) error {
	return sh.runTo(args, func(n int) debugger.Goal {
		last := sh.d.Machine().Frames() + int64(n)
		return func(s *debugger.Stride) bool { return s.Machine.Frames() >= last }
	})
}

func (sh *Shell) resume(string) error {
	sh.start(debugger.Run{Until: sh.untilIdle()})
	return nil
}

func (sh *Shell) until(args string) error {
	p, err := sh.place(args)
	if err == nil {
		stop := &debugger.Point{On: debugger.Execute, First: p.first, Last: p.last, Bank: p.bank}
		sh.start(debugger.Run{Points: []*debugger.Point{stop}, Until: sh.untilIdle()})
	}
	return err
}

// untilIdle ends a run when BASIC comes to wait for a keyboard that it does not have.
func (sh *Shell) untilIdle() func() bool {
	if sh.Window || sh.idle() && sh.d.Behind() == 0 {
		return nil
	}
	return sh.idle
}

// idle looks the session up each time, as the window may start another during a run.
func (sh *Shell) idle() bool { return sh.d.Session().Idle() }

func (sh *Shell) back(args string) error {
	n, err := sh.count(args, 1, maxCount)
	if err != nil {
		return err
	}
	return sh.report(sh.d.Back(n))
}

func (sh *Shell) reverse(string) error { return sh.report(sh.d.BackTo(sh.enabledPoints())) }

func (sh *Shell) present(string) error {
	sh.d.ReturnToPresent()
	sh.showPosition()
	return nil
}

func (sh *Shell) setLimit(args string) error {
	seconds, err := sh.value(args, 0, maxCount)
	if err == nil {
		sh.limit = time.Duration(seconds) * time.Second
	}
	return err
}

// report says why and where the machine has stopped.
func (sh *Shell) report(stop debugger.Stop) error {
	err := errors.Join(stop.Err, sh.d.Session().Failure(), sh.flushTrace())
	switch stop.Reason {
	case debugger.Satisfied:
		if sh.idle() {
			sh.sayIdle()
			return err
		}
	case debugger.PointHit:
		sh.sayHit(stop.Hit)
	case debugger.Paused:
		sh.say("Stopped.")
	case debugger.Stuck:
		sh.say("The CPU is halted with interrupts off.")
	case debugger.OutOfHistory:
		sh.say("The history goes back no further.")
	case debugger.OutOfTime:
		err = errors.Join(err, fmt.Errorf("%w in %d seconds of its time; limit changes that", ErrOutOfTime, sh.limit/time.Second))
	}
	sh.showPosition()
	return err
}

func (sh *Shell) sayIdle() {
	if c := sh.d.Session().Console; c.Status() == console.Asking {
		sh.say("INPUT waits: %s", c.Prompt())
	} else {
		sh.say("At the prompt.")
	}
}

func (sh *Shell) showPosition() {
	now, note := debugger.MomentOf(sh.d.Machine()), ""
	if now.Halted {
		note = "  ; after a HALT"
	}
	if behind := sh.d.Behind(); behind > 0 {
		note += fmt.Sprintf("  ; %d T-states ago", behind)
	}
	sh.say("%s%s", sh.line(&now), note)
}
