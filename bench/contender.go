package main

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"slices"
	"strings"
	"time"
)

const runLimit = 2 * time.Minute

// A contender is one command and its measurements.
type contender struct {
	name    string
	prepare func() error // an error means that material is lacking
	run     func(context.Context) (sample, error)

	samples          []sample
	lacking, failure error
}

// A sample is one run.
type sample struct {
	cpu, wall time.Duration
	peakBytes int64
	tstates   int64
}

func (s sample) megahertz() float64 { return float64(s.tstates) / s.cpu.Seconds() / 1e6 }

func (s sample) cpuMilliseconds() float64  { return s.cpu.Seconds() * 1e3 }
func (s sample) wallMilliseconds() float64 { return s.wall.Seconds() * 1e3 }
func (s sample) peakMegabytes() float64    { return float64(s.peakBytes) / 1e6 }

func (c *contender) sample(ctx context.Context) {
	if c.samples == nil && c.problem() == nil {
		c.lacking = c.prepare()
	}
	if c.problem() != nil {
		return
	}
	ctx, cancel := context.WithTimeout(ctx, runLimit)
	defer cancel()
	var s sample
	if s, c.failure = c.run(ctx); c.failure == nil {
		c.samples = append(c.samples, s)
	}
}

func (c *contender) problem() error { return errors.Join(c.lacking, c.failure) }

// bestMegahertz is the fastest run. A shared host only ever slows one down, and by so
// much that a ratio of medians can favour whichever side was luckier.
func (c *contender) bestMegahertz() (best float64) {
	for _, s := range c.samples {
		best = max(best, s.megahertz())
	}
	return best
}

func (c *contender) median(figure func(sample) float64) float64 {
	var figures []float64
	for _, s := range c.samples {
		figures = append(figures, figure(s))
	}
	slices.Sort(figures)
	return (figures[len(figures)/2] + figures[(len(figures)-1)/2]) / 2
}

// measure is timeCommand for a command that gives its T-states as JSON on its last line of stderr.
func measure(ctx context.Context, want string, times int, command ...string) (sample, error) {
	s, lastLine, err := timeCommand(ctx, want, times, command...)
	if err != nil {
		return s, err
	}
	var stats struct{ TStates int64 }
	if err := json.Unmarshal([]byte(lastLine), &stats); err != nil {
		return s, fmt.Errorf("reading its statistics: %w", err)
	}
	s.tstates = stats.TStates
	return s, nil
}

// timeCommand runs a command, and checks that it did its work: its output must hold want so many times.
func timeCommand(ctx context.Context, want string, times int, command ...string) (s sample, lastErrorLine string, err error) {
	var stdout, stderr bytes.Buffer
	cmd := exec.CommandContext(ctx, command[0], command[1:]...)
	cmd.Stdout, cmd.Stderr = &stdout, &stderr
	start := time.Now()
	err = cmd.Run()
	wall := time.Since(start)
	lines := strings.Split(strings.TrimSpace(stderr.String()), "\n")
	if err != nil {
		return s, "", fmt.Errorf("%w: %s", err, lines[0])
	}
	if strings.Count(stdout.String(), want) < times {
		return s, "", fmt.Errorf("printed %.200q, which should hold %q %d times", stdout.String(), want, times)
	}
	return sample{cpu: cpuTime(cmd.ProcessState), wall: wall, peakBytes: peakBytes(cmd.ProcessState)}, lines[len(lines)-1], nil
}

func cpuTime(p *os.ProcessState) time.Duration { return p.UserTime() + p.SystemTime() }
