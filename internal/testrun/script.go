package testrun

import (
	"context"
	"errors"
	"fmt"
	"image"
	"strings"
	"unicode/utf8"

	"se280/internal/console"
	"se280/internal/screen"
	"se280/internal/symbols"
)

// maxScript is the size of the largest script.
const maxScript = 1 << 20

// A statement is one line of a script, ready to run.
type statement struct {
	line int
	text string
	run  action
}

type action func(*player) error

// parseScript finds every mistake that can be found without a machine. Errors read "path:line: cause".
func parseScript(path string, source []byte, names *symbols.Table) (script []statement, err error) {
	if len(source) > maxScript || !utf8.Valid(source) {
		return nil, fmt.Errorf("%s: a script must be UTF-8 text of at most 1 MiB", path)
	}
	number := 0
	for line := range strings.Lines(asText(source)) {
		number++
		if line = strings.TrimSpace(line); line == "" || line[0] == '#' {
			continue
		}
		run, err := parseStatement(&words{rest: line, names: names})
		if err != nil {
			return nil, fmt.Errorf("%s:%d: %w", path, number, err)
		}
		script = append(script, statement{number, line, run})
	}
	if len(script) == 0 {
		return nil, fmt.Errorf("%s: the script is empty", path)
	}
	return script, nil
}

// A player is a script at work on a machine.
type player struct {
	*trial
	checker *checker
	current statement

	// These are of the last line that was entered, or the last keys, file or call.
	output  strings.Builder
	report  string
	tstates int64
	cause   int // its line in the script
	// unasked is the line of the script that brought a report which nothing has looked at.
	unasked int
}

// A mismatch is a check that failed, as opposed to a mistake in the script.
type mismatch struct{ summary, detail string }

func (m *mismatch) Error() string { return m.summary }

type scriptEnd struct {
	checker checker
	at      statement
	picture *image.RGBA
}

func (k *checker) checkScript(ctx context.Context, b *Bench) (last *image.RGBA, err error) {
	source, sourceErr := k.read(scriptExt)
	files, cardErr := k.card()
	if err := errors.Join(sourceErr, cardErr); err != nil {
		return nil, err
	}
	script, err := parseScript(k.path(scriptExt), source, b.options.Symbols)
	if err != nil {
		return nil, err
	}
	blank := *k
	end, fault, err := try(ctx, b, setup{k.Name, files}, func(t *trial) (scriptEnd, error) {
		p := &player{trial: t, checker: new(blank)}
		err := p.play(script)
		p.checker.result.Elapsed, p.checker.result.Notes = t.elapsed, t.notes
		end := scriptEnd{checker: *p.checker, at: p.current}
		if k.Screenshots != "" {
			end.picture = t.lastPicture()
		}
		return end, err
	})
	where := k.path(scriptExt)
	if end.at.line > 0 {
		*k, where = end.checker, fmt.Sprintf("%s:%d: %s", where, end.at.line, end.at.text)
	}
	if fault != nil {
		k.fail(fault.problem())
		where = "during " + where
	}
	if failed, ok := errors.AsType[*mismatch](err); ok {
		k.fail(Problem{"script", where, strings.TrimSuffix(failed.summary+"\n"+failed.detail, "\n")})
	} else if fault != nil {
		k.fail(Problem{Kind: "script", Summary: where})
	} else if err != nil {
		return nil, fmt.Errorf("%s: %w", where, err)
	}
	return end.picture, nil
}

func (p *player) play(script []statement) error {
	p.listen()
	for _, p.current = range script {
		if err := p.current.run(p); err != nil {
			return err
		}
	}
	return p.checkReportWasSeen()
}

// listen follows the console, which is a new one if a file needed another machine.
func (p *player) listen() {
	if p.Console == nil {
		return
	}
	p.Console.NoScrollPrompt = true
	p.Console.OnOutput = func(text string) { p.output.WriteString(text) }
	p.Console.OnOutcome = func(outcome console.Outcome) {
		if p.tstates = outcome.TStates; outcome.Kind == console.Failed || outcome.Kind == console.Refused {
			p.report, p.unasked = outcome.Report, p.cause
		}
	}
}

// begin forgets what the last action brought.
func (p *player) begin() error {
	if err := p.checkReportWasSeen(); err != nil {
		return err
	}
	p.output.Reset()
	p.report, p.tstates, p.cause = "", 0, p.current.line
	return nil
}

func (p *player) checkReportWasSeen() error {
	if p.unasked == 0 {
		return nil
	}
	return &mismatch{summary: fmt.Sprintf("line %d brought the report %q, and no \"expect report\" followed", p.unasked, p.report)}
}

// await runs until a check passes. Time that runs out at the prompt is no hang.
func (p *player) await(check action) error {
	var last error
	err := p.runUntil(func() bool {
		last = check(p)
		_, pending := errors.AsType[*mismatch](last)
		return !pending
	})
	if err == nil {
		return last
	}
	failed, ok := errors.AsType[*mismatch](last)
	switch {
	case !ok || p.fault == nil:
		return err
	case p.fault.Kind == Hang && p.elapsed >= p.limit && p.Idle():
		p.fault = nil
		return &mismatch{fmt.Sprintf("after %v BASIC is waiting for a line, and %s", p.limit, failed.summary), failed.detail}
	}
	return failed
}

func (p *player) screen() string { return screen.Text(p.Machine) }
