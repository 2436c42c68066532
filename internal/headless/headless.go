// Package headless runs a session with no window, as a filter: lines and keys
// go in, and what the program prints comes out.
package headless

import (
	"bufio"
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"math"

	"se280/internal/console"
	"se280/internal/keys"
	"se280/internal/session"
	"se280/machine"
)

// A Job says what to do once the session's file has loaded, and when to stop.
// With no Frames or Until it stops when all is typed and the prompt is back.
type Job struct {
	Lines []string      // entered one by one, each when the last has ended
	Keys  []keys.Stroke // pressed once the last line has been entered
	// Prompt takes further lines from Stdin, until it ends.
	Prompt bool

	// Frames, if not nil, stops the run that many frames after the last key or the load.
	Frames *int
	// AtMostFrames, if not 0, is a Frames that the prompt's return can cut short.
	AtMostFrames int
	Until        string
	// MaxTicks, if not 0, ends the run as TimedOut after that much of the machine's time.
	MaxTicks int64

	Stdin  io.Reader
	Stdout io.Writer
	// Terminal, if not nil, shows prompts to a person who is typing at Stdin.
	Terminal io.Writer
	// Report gets each BASIC report other than Ok; Notify what se280 itself has to say.
	Report, Notify func(string)
	// Interrupts delivers Ctrl-C.
	Interrupts <-chan struct{}
	// AfterFrame can end the run by returning an error, or done.
	AfterFrame func() (done bool, err error)
}

// Forever as AtMostFrames waits for the prompt even on a machine that has shown none.
const Forever = math.MaxInt

// An Ending is why a run stopped.
type Ending uint8

const (
	Done        Ending = iota
	TimedOut           // the context ended, MaxTicks passed, or Until can no longer come
	Interrupted        // by Ctrl-C, with no BASIC to take it as Break
	Restarted          // the machine restarted by itself
)

// A Result is how a run went.
type Result struct {
	Ending Ending
	// Failed says that there was a report other than Ok.
	Failed bool
	// TStates is the time that all the entered lines took to run.
	TStates int64
	// Counted says that Frames ended the run, after at least one.
	Counted bool
	// MidLine says that the last line of output is unfinished.
	MidLine bool
}

type runner struct {
	Job
	ctx     context.Context
	session *session.Session
	watched *machine.Machine
	out     *bufio.Writer
	stdin   lineReader
	until   matcher

	result         Result
	over           bool
	untilLineEnded bool
	idleFrames     int // since the last key or the load
	breaking       int // frames left in which to hold Break
}

// Run carries out a job. An error means bad input or a host failure, not a fault in the program.
func Run(ctx context.Context, s *session.Session, job Job) (Result, error) {
	r := &runner{Job: job, ctx: ctx, session: s, out: bufio.NewWriter(job.Stdout), until: matcher{text: job.Until}}
	r.stdin.source = job.Stdin
	defer r.stdin.close()
	err := r.loop()
	return r.result, cmp.Or(err, r.out.Flush())
}

func (r *runner) loop() error {
	if err := r.check(); err != nil {
		return err
	}
	for {
		r.watch()
		if err := r.attend(); err != nil || r.over {
			return err
		}
		r.session.RunFrame()
		if err := r.afterFrame(); err != nil || r.over {
			return err
		}
	}
}

// check finds what is wrong with the job before any of it runs.
func (r *runner) check() error {
	if r.session.Console == nil && (len(r.Lines) > 0 || r.Prompt) {
		return r.session.ConsoleErr
	}
	for _, line := range r.Lines {
		if _, err := r.session.EncodeCommand(line); err != nil {
			return fmt.Errorf("%q: %w", line, err)
		}
	}
	return nil
}

// watch follows the session from one machine to the next.
func (r *runner) watch() {
	s := r.session
	if r.watched == s.Machine || s.Console == nil {
		return
	}
	r.watched = s.Machine
	s.Console.NoScrollPrompt = true
	s.Console.OnOutcome = r.ended
	s.Console.OnOutput = func(text string) {
		// The frame runs on after Until is found, but the output ends with that line.
		if r.until.found && r.untilLineEnded {
			return
		}
		r.untilLineEnded = r.until.found && text == "\n"
		_, _ = r.out.WriteString(text) // the error stays until Flush
		r.result.MidLine = text[len(text)-1] != '\n'
	}
	if r.Until != "" {
		s.Console.OnPrint = r.until.add
	}
}

func (r *runner) ended(outcome console.Outcome) {
	r.result.TStates += outcome.TStates
	switch outcome.Kind {
	case console.Ok:
	case console.Restarted:
		// Programs from tape and disk may restart the machine on purpose.
		if r.session.Console.Dialect() == console.SEBasic {
			r.result.Failed = true
			r.tell(r.Notify, outcome.Report)
			if r.Frames == nil && r.Until == "" && !r.Prompt && len(r.Lines) == 0 && len(r.Keys) == 0 && !r.session.Typist.Busy() {
				r.end(Restarted)
			}
		}
	default:
		r.result.Failed = true
		r.tell(r.Report, outcome.Report)
	}
}

// tell keeps a message in order with the output.
func (r *runner) tell(listener func(string), message string) {
	r.finishTerminalLine()
	if listener != nil {
		listener(message)
	}
}

func (r *runner) finishTerminalLine() {
	_ = r.out.Flush() // the error stays until the last Flush
	if r.Terminal != nil && r.result.MidLine {
		fmt.Fprintln(r.Terminal)
		r.result.MidLine = false
	}
}

func (r *runner) end(ending Ending) { r.result.Ending, r.over = ending, true }

func (r *runner) afterFrame() error {
	s := r.session
	if err := errors.Join(s.Failure(), r.out.Flush()); err != nil {
		return err
	}
	if r.AfterFrame != nil {
		if done, err := r.AfterFrame(); done || err != nil {
			r.end(Done)
			return err
		}
	}
	select {
	case <-r.ctx.Done():
		r.end(TimedOut)
	case <-r.Interrupts:
		r.interrupt()
	default:
		if r.MaxTicks != 0 && s.Machine.Now() >= r.MaxTicks {
			r.end(TimedOut)
		}
	}
	r.holdBreak()
	return nil
}
