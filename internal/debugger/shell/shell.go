// Package shell is the debugger's command line, for a person at a terminal or a script in a pipe.
//
// A Shell reads on a goroutine of its own, but carries each command out on the
// machine's. A command that lets the machine go leaves a channel to wait on.
package shell

import (
	"errors"
	"fmt"
	"io"
	"strings"
	"time"

	"se280/internal/console"
	"se280/internal/debugger"
	"se280/internal/plaintext"
	"se280/internal/session"
	"se280/internal/symbols"
)

// The errors that end a script for other reasons than a bad command.
var (
	ErrAssertion   = errors.New("this is false")
	ErrOutOfTime   = errors.New("nothing stopped the machine")
	ErrInterrupted = errors.New("interrupted")
)

// scriptLimit is how much of the machine's time one command of a script may take, until it says otherwise.
const scriptLimit = time.Minute

// Options says where a Shell is.
type Options struct {
	Input   Input
	Output  io.Writer
	Symbols *symbols.Table
	// Interactive makes errors harmless, and lets the machine run with no limit.
	Interactive bool
	// Window says that the guest has a screen and a keyboard of its own.
	Window bool
	// Interrupts delivers Ctrl-C.
	Interrupts <-chan struct{}
}

// A Shell holds one user's breakpoints and settings.
type Shell struct {
	Options
	d *debugger.Debugger

	points     []*point
	lastNumber int
	limit      time.Duration
	trace      *traceFile
	midLine    bool // the guest's last line is unfinished

	running <-chan debugger.Stop
	again   string // what an empty line stands for
	quit    bool
}

// New returns a shell for the session that will be started with sessionOptions.
func New(d *debugger.Debugger, sessionOptions *session.Options, options Options) *Shell {
	sh := &Shell{Options: options, d: d}
	if !options.Interactive {
		sh.limit = scriptLimit
	}
	if !options.Window {
		sessionOptions.AlsoOnMachine(sh.showGuestOutput)
	}
	return sh
}

func (sh *Shell) showGuestOutput(s *session.Session) {
	if s.Console == nil {
		return
	}
	s.Console.NoScrollPrompt = true
	s.Console.OnOutput = func(text string) {
		fmt.Fprint(sh.Output, plaintext.Lines(text))
		sh.midLine = !strings.HasSuffix(text, "\n")
	}
	s.Console.OnOutcome = func(outcome console.Outcome) {
		if outcome.Kind != console.Ok {
			sh.say("%s", outcome.Report)
		}
	}
}

// Run carries out commands until quit, the end of the input or a script's first error.
func (sh *Shell) Run() error {
	if sh.Interactive {
		_ = sh.d.Do(func() error { // with no machine yet, there is nothing to show
			sh.say("%s, stopped. Type help for the commands.", sh.d.Session().FirmwareName())
			sh.showPosition()
			return nil
		})
	}
	for number := 1; !sh.quit; number++ {
		line, err := sh.Input.ReadLine()
		if errors.Is(err, io.EOF) {
			break
		}
		if err == nil {
			err = sh.execute(strings.TrimSpace(line))
			if err != nil && sh.Interactive && !errors.Is(err, debugger.ErrClosed) {
				fmt.Fprintln(sh.Output, plaintext.Lines(err.Error()))
				continue
			}
		}
		if err != nil {
			return fmt.Errorf("standard input:%d: %w", number, err)
		}
	}
	return nil
}

// Close finishes the trace file. Call it once the machine has stopped for good.
func (sh *Shell) Close() error { return sh.closeTrace() }

func (sh *Shell) execute(line string) error {
	if line == "" && sh.Interactive {
		line = sh.again
	}
	if line == "" || line[0] == '#' {
		return nil
	}
	name, args := firstWord(line)
	c, err := findCommand(name)
	if err != nil {
		return err
	}
	if sh.again = ""; c.repeats {
		sh.again = line
	}
	if c.arguments == "" && args != "" || args == "" && c.needsArguments() {
		return fmt.Errorf("usage: %s", c.usage())
	}
	if err := sh.takeInterrupt(); err != nil {
		return err
	}
	sh.running = nil
	err = sh.d.Do(func() error { return errors.Join(c.do(sh, args), sh.d.Session().Failure()) })
	if err == nil && sh.running != nil {
		err = sh.wait()
	}
	return err
}

// takeInterrupt sees to a Ctrl-C that came while the machine was not running.
func (sh *Shell) takeInterrupt() error {
	select {
	case <-sh.Interrupts:
		if !sh.Interactive {
			return ErrInterrupted
		}
	default:
	}
	return nil
}

func (sh *Shell) wait() (interrupted error) {
	for {
		select {
		case stop := <-sh.running:
			return errors.Join(interrupted, sh.d.Do(func() error { return sh.report(stop) }))
		case <-sh.Interrupts:
			if err := sh.d.Do(func() error { sh.d.Pause(); return nil }); err != nil {
				return err
			}
			if !sh.Interactive {
				interrupted = ErrInterrupted
			}
		case <-sh.d.Closed():
			return debugger.ErrClosed
		}
	}
}

// say prints a line. Names and reports may come from files and the guest, so it is made safe.
func (sh *Shell) say(format string, args ...any) {
	if sh.midLine {
		fmt.Fprintln(sh.Output)
		sh.midLine = false
	}
	fmt.Fprintln(sh.Output, plaintext.Lines(strings.TrimRight(fmt.Sprintf(format, args...), " \n")))
}
