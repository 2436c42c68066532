package zrcp

import (
	"errors"
	"fmt"
	"math"
	"strings"
	"time"

	"se280/internal/debugger"
	"se280/internal/session"
)

const (
	// stepLimit is of the machine's time. DeZog hangs up on a step that takes five seconds.
	stepLimit = 2 * time.Second
	// resetHold is how long a machine stays at address 0 after a reset, for the enter-cpu-step that DeZog sends next.
	resetHold = 500 * time.Millisecond
	// shortestRun keeps the two parts of run's reply out of one packet. If they come
	// together while DeZog has a command waiting, it loses that command and hangs.
	shortestRun = 40 * time.Millisecond

	settingSkipInterrupts = 32
)

var errNotStepping = errors.New("you must first enter cpu-step mode")

func (c *client) setDebugSettings(args string) (string, error) {
	settings, err := c.number(args, math.MaxUint16)
	if err == nil {
		c.skipInterrupts = settings&settingSkipInterrupts != 0
	}
	return "", err
}

func (c *client) enterStepMode(string) (string, error) {
	if !c.stepping {
		c.stepping, c.release = true, nil
		c.steppers++
	}
	c.d.Pause()
	return "", nil
}

func (c *client) exitStepMode(string) (string, error) {
	c.leaveStepMode()
	return "", nil
}

func (c *client) leaveStepMode() {
	if c.stepping {
		c.steppers--
	}
	c.stepping, c.release = false, nil
	if c.freeRun && c.steppers == 0 {
		c.d.Start(debugger.Run{RealTime: true})
	}
}

func (c *client) hardReset(string) (string, error) {
	return "", c.restart((*session.Session).PowerCycle)
}

func (c *client) reset(string) (string, error) { return "", c.restart((*session.Session).Reset) }

func (c *client) restart(press func(*session.Session)) error {
	c.d.Pause()
	c.d.ReturnToPresent()
	press(c.d.Session())
	if !c.stepping {
		c.release = time.After(resetHold)
	}
	return nil
}

func (c *client) nmi(string) (string, error) {
	m, err := c.d.Present()
	if err == nil {
		m.NMI()
	}
	return "", err
}

func (c *client) step(string) (string, error) {
	goal := debugger.Steps(1)
	if c.skipInterrupts {
		goal = debugger.SkippingInterrupts(goal)
	}
	return "", c.start(debugger.Run{Goal: goal, Limit: stepLimit})
}

func (c *client) stepOver(string) (string, error) {
	return "", c.start(debugger.Run{Goal: debugger.Over(1), Limit: stepLimit})
}

func (c *client) start(run debugger.Run) error {
	if !c.stepping {
		return errNotStepping
	}
	run.Points = c.points.armed()
	if c.records.wanted() {
		run.Observe = c.records.observe
	}
	c.running = c.d.Start(run)
	return nil
}

// run goes on until a breakpoint or the client's next line.
func (c *client) run(args string) (string, error) {
	if args != "" {
		return "", errors.New("run takes no arguments here")
	}
	if !c.stepping {
		return "", errNotStepping
	}
	// DeZog sends nothing until it has seen these first two words.
	c.send("Running until a breakpoint, or until a line is sent\n")
	if err := c.d.Do(func() error { return c.start(debugger.Run{}) }); err != nil {
		return "", err
	}
	earliest := time.After(shortestRun)
	var stopped <-chan debugger.Stop
	for {
		select {
		case <-earliest:
			stopped = c.running
		case stop := <-stopped:
			c.endedAlone = true
			return c.report(stop)
		case line, ok := <-c.lines:
			return c.interrupt(line, ok)
		case <-c.d.Closed():
			return "", debugger.ErrClosed
		}
	}
}

// interrupt ends a run for a line, which is carried out next, or for a client that has gone.
func (c *client) interrupt(line string, connected bool) (string, error) {
	if c.gone = !connected; strings.TrimSpace(line) != "" {
		c.next = &line
	}
	if err := c.d.Do(func() error { c.d.Pause(); return nil }); err != nil {
		return "", err
	}
	return c.await()
}

// await waits for the machine to stop.
func (c *client) await() (string, error) {
	select {
	case stop := <-c.running:
		return c.report(stop)
	case <-c.d.Closed():
		return "", debugger.ErrClosed
	}
}

func (c *client) report(stop debugger.Stop) (string, error) {
	var text string
	if err := c.d.Do(func() error { text = c.describe(stop); return stop.Err }); err != nil {
		return "", err
	}
	return text, nil
}

// describe words a stop. DeZog knows a breakpoint by "point hit at", and shows that line.
func (c *client) describe(stop debugger.Stop) string {
	reason := ""
	if hit := stop.Hit; stop.Reason == debugger.PointHit {
		switch hit.Event {
		case debugger.Read:
			reason = fmt.Sprintf("Watchpoint hit at %04XH: read from %04XH\n", hit.By.PC, hit.Access.Addr)
		case debugger.Write:
			reason = fmt.Sprintf("Watchpoint hit at %04XH: write to %04XH\n", hit.By.PC, hit.Access.Addr)
		default:
			reason = fmt.Sprintf("Breakpoint hit at %04XH: %s\n", hit.By.PC, hit.Point.Condition)
		}
	}
	m := c.d.Machine()
	line, _ := disassembly(m, m.Registers().PC)
	return fmt.Sprintf("%s%s TSTATES: %d\n%s", reason, registerLine(m), m.FrameT(), line)
}
