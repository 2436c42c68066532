package headless

import (
	"errors"
	"fmt"
	"io"

	"se280/internal/console"
	"se280/internal/screen"
)

const (
	// settleFrames lets a command that has just been entered get going before keys are pressed.
	settleFrames = 30
	// lookFrames is how often the screen is searched for text that no ROM routine printed.
	lookFrames = 25
)

// attend gives the machine whatever it is waiting for, or ends the run.
func (r *runner) attend() error {
	s := r.session
	status := console.Busy
	if s.Console != nil {
		status = s.Console.Status()
	}
	switch {
	case r.seen():
		r.end(Done)
	case s.Booting() || s.Loading() || s.Typist.Busy():
		r.idleFrames = 0
	case status == console.Starting && (len(r.Lines) > 0 || r.Prompt):
		return fmt.Errorf("%s has not come to a BASIC prompt; if it starts with a menu, use --type", s.FirmwareName())
	case len(r.Lines) > 0 && status == console.Ready:
		line := r.Lines[0]
		r.Lines, r.idleFrames = r.Lines[1:], 0
		return r.session.GiveLine(line)
	case len(r.Lines) == 0 && len(r.Keys) > 0:
		return r.pressKeys(status)
	case status == console.Asking && !r.stdin.ended:
		return r.answer()
	case status == console.Ready && r.Prompt:
		return r.prompt()
	default:
		r.wait(status)
	}
	return nil
}

func (r *runner) seen() bool {
	if r.Until == "" {
		return false
	}
	s := r.session
	// While the editor runs, the screen shows what was typed, which is not what was printed.
	if s.Machine.Frames()%lookFrames == 0 && !s.Typist.Editing() && !s.Booting() {
		r.until.search(screen.Text(s.Machine))
	}
	return r.until.found
}

func (r *runner) pressKeys(status console.Status) error {
	if r.idleFrames++; status == console.Busy && r.session.Typist.Editing() && r.idleFrames < settleFrames {
		return nil
	}
	strokes := r.Keys
	r.Keys, r.idleFrames = nil, 0
	return r.session.Typist.Press(strokes...)
}

// wait counts the frames since all was typed, and ends the run when there is nothing left to wait for.
func (r *runner) wait(status console.Status) {
	s := r.session
	idle := status == console.Ready || status == console.Asking
	switch {
	case len(r.Lines) == 0 && r.Frames != nil:
		if r.idleFrames >= *r.Frames {
			r.result.Counted = s.Machine.Frames() > 0
			r.end(Done)
		}
	case status == console.Asking:
		r.result.Failed = true
		r.tell(r.Report, r.inLine("Input past end"))
		r.end(Done)
	case len(r.Lines) > 0:
		return
	case r.Until != "":
		if !idle {
			break
		}
		if r.until.search(screen.Text(s.Machine)); r.until.found || r.result.Failed {
			r.end(Done)
			break
		}
		r.tell(r.Notify, fmt.Sprintf("the prompt is back, and %q was never printed", r.Until))
		r.end(TimedOut)
	case idle, r.AtMostFrames != 0 && r.idleFrames >= r.AtMostFrames:
		r.end(Done)
	case r.AtMostFrames == 0 && (s.Console == nil || status == console.Starting && !r.result.Failed):
		r.end(Done) // there is no prompt to wait for
	}
	r.idleFrames++
}

// inLine adds the line number to a report, as the ROM does.
func (r *runner) inLine(report string) string {
	if number, ok := r.session.Console.Line(); ok {
		return fmt.Sprintf("%s in %d", report, number)
	}
	return report
}

func (r *runner) answer() error {
	c := r.session.Console
	if c.AnswerRefused() && r.stdin.number > 0 {
		r.tell(r.Notify, fmt.Sprintf("standard input:%d: INPUT wants a number; asking again", r.stdin.number))
	}
	line, ok, err := r.ask(c.Prompt() + "? ")
	if !ok {
		return err
	}
	if err := r.session.GiveLine(line); err != nil {
		return r.badLine(err)
	}
	return nil
}

func (r *runner) prompt() error {
	line, ok, err := r.ask("> ")
	if r.stdin.ended {
		r.Prompt = false
	}
	if !ok {
		return err
	}
	if err := r.session.GiveLine(line); err != nil {
		return r.badLine(err)
	}
	return nil
}

// badLine ends the run, unless a person is there to try again.
func (r *runner) badLine(err error) error {
	if r.Terminal != nil {
		r.tell(r.Notify, err.Error())
		return nil
	}
	return fmt.Errorf("standard input:%d: %w", r.stdin.number, err)
}

// ask waits for a line of Stdin. The machine stands still meanwhile.
func (r *runner) ask(prompt string) (line string, ok bool, err error) {
	r.finishTerminalLine()
	if r.Terminal != nil {
		fmt.Fprint(r.Terminal, prompt)
	}
	select {
	case <-r.ctx.Done():
		r.end(TimedOut)
	case <-r.Interrupts:
		r.interruptEditor()
	case got := <-r.stdin.request():
		if line, err = r.stdin.accept(got); !errors.Is(err, io.EOF) {
			return line, err == nil, err
		}
	}
	if r.Terminal != nil {
		fmt.Fprintln(r.Terminal)
	}
	return "", false, nil
}
