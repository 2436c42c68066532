package conformance

import (
	"context"
	"fmt"
	"strings"
	"testing/fstest"
	"time"

	"se280/internal/session"
	"se280/internal/symbols"
	"se280/internal/testrun"
)

// DefaultLimit is the machine's time after which a case counts as a hang.
const DefaultLimit = 6 * time.Second

// Options say what to run the suite on.
type Options struct {
	// Session chooses the firmware and the fixes, as for a testrun.Bench.
	Session session.Options
	Symbols *symbols.Table // may be nil
	Limit   time.Duration
	Jobs    int // 0 is one for each core
}

// A Result is what came of one case.
type Result struct {
	*Case
	Verdict Verdict
	Outcome testrun.Outcome
	seen    []string // for each check
}

// Run gives the results in the order of the cases, and the name of the build.
// If that never comes to a prompt, the error is a *testrun.Fault.
func Run(ctx context.Context, cases []*Case, options Options) (results []Result, firmware string, err error) {
	witnesses := map[string]*witness{}
	for _, c := range cases {
		if len(c.checks) > 0 {
			witnesses[c.Name()] = &witness{}
		}
	}
	probe := func(name string, s *session.Session) (detach func()) {
		if w := witnesses[name]; w != nil {
			return w.attend(s)
		}
		return func() {}
	}
	bench, err := testrun.New(ctx, testrun.Options{Session: options.Session, Symbols: options.Symbols, Limit: options.Limit, Probe: probe})
	if err != nil {
		return nil, "", err
	}
	type attempt struct {
		Result
		err error
	}
	for a := range testrun.Each(cases, options.Jobs, func(c *Case) attempt {
		result, err := c.run(ctx, bench, witnesses[c.Name()])
		return attempt{result, err}
	}) {
		if a.err != nil {
			return nil, "", fmt.Errorf("%s: %w", a.Name(), a.err)
		}
		results = append(results, a.Result)
	}
	return results, bench.Firmware(), nil
}

func (c *Case) run(ctx context.Context, bench *testrun.Bench, w *witness) (Result, error) {
	program := testrun.Program{Name: c.Name(), Source: joinLines(c.program), Lines: c.commands, Keys: c.keys, Input: joinLines(c.replies)}
	if len(c.files) > 0 {
		card := fstest.MapFS{}
		for _, f := range c.files {
			card[f.path] = &fstest.MapFile{Data: []byte(f.text)}
		}
		program.Card = card
	}
	for _, k := range c.checks {
		program.Picture = program.Picture || needsPicture(k.observer)
		if k.observer == "file" {
			w.wanted = append(w.wanted, k.argument)
		}
	}
	outcome, err := bench.Run(ctx, program)
	result := Result{Case: c, Outcome: outcome}
	if err != nil {
		return result, err
	}
	if outcome.Fault == nil {
		for _, k := range c.checks {
			w.outcome = outcome
			result.seen = append(result.seen, observers[k.observer](w, k.argument))
		}
	}
	if w != nil {
		*w = witness{} // pictures and screens add up
	}
	result.Outcome.Picture = nil
	result.Verdict = c.judge(outcome, result.seen)
	return result, nil
}

func joinLines(lines []string) []byte {
	if len(lines) == 0 {
		return nil
	}
	return []byte(strings.Join(lines, "\n") + "\n")
}
