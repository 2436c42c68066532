package main

import (
	"bytes"
	"context"
	_ "embed"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"sync"
)

//go:embed bench.bas
var benchBAS []byte

const (
	benchResult = "303 7280.0451 86630"
	chloeHz     = 28e6
)

// machines makes the contenders that emulate a whole computer.
type machines struct {
	se280, scratch string
	snapshot       string // for the 48K contenders
	makeSnapshot   func() error
}

func newMachines(se280, scratch string) *machines {
	m := &machines{se280: se280, scratch: scratch, snapshot: filepath.Join(scratch, "busy.sna")}
	m.makeSnapshot = sync.OnceValue(m.writeSnapshot)
	return m
}

func (m *machines) run(ctx context.Context, want string, args ...string) (sample, error) {
	return measure(ctx, want, 1, append([]string{m.se280, "run", "--stats"}, args...)...)
}

// try runs se280 once, and gives its own words for what is missing.
func (m *machines) try(args ...string) error {
	_, err := exec.Command(m.se280, append([]string{"run"}, args...)...).Output()
	if exit, ok := errors.AsType[*exec.ExitError](err); ok {
		firstLine, _, _ := bytes.Cut(exit.Stderr, []byte("\n"))
		return errors.New(string(firstLine))
	}
	return err
}

func (m *machines) hasFirmware() error { return m.try("--machine", "chloe", "-e", "REM") }

func (m *machines) chloe(flags ...string) *contender {
	program := filepath.Join(m.scratch, "bench.bas")
	return &contender{
		name:    "Chloe",
		prepare: func() error { return errors.Join(m.hasFirmware(), os.WriteFile(program, benchBAS, 0o666)) },
		run: func(ctx context.Context) (sample, error) {
			return m.run(ctx, benchResult, append([]string{"--machine", "chloe", program}, flags...)...)
		},
	}
}

func (m *machines) coldStart() *contender {
	return &contender{
		name:    "cold start",
		prepare: m.hasFirmware,
		run:     func(ctx context.Context) (sample, error) { return m.run(ctx, "1", "-e", "PRINT 1") },
	}
}

func (m *machines) idlePrompt() *contender {
	return &contender{
		name:    "idle prompt",
		prepare: m.hasFirmware,
		run:     func(ctx context.Context) (sample, error) { return m.run(ctx, "", "--render", "--frames", "3600") },
	}
}

func (m *machines) spectrum() *contender {
	return &contender{name: "48k", prepare: m.makeSnapshot, run: func(ctx context.Context) (sample, error) {
		return m.run(ctx, "28900", "--machine", "48k", "--rom", openSE, "--render", "--frames", strconv.Itoa(frames), m.snapshot)
	}}
}

// writeSnapshot saves a 48K Spectrum that is busy with a BASIC program.
func (m *machines) writeSnapshot() error {
	if _, err := os.Stat(openSE); err != nil {
		return errors.New("needs opense-basic")
	}
	if err := m.try("--machine", "48k", "--rom", openSE, "-e", busyProgram, "-e", "RUN", "--until", "289", "--timeout", "1m",
		"--save-state", m.snapshot); err != nil {
		return err
	}
	sna, err := os.ReadFile(m.snapshot)
	if err != nil {
		return err
	}
	if len(sna) != snaSize {
		return fmt.Errorf("se280 saved %d bytes, which is not a 48K SNA file", len(sna))
	}
	addFrameCounter(sna)
	return os.WriteFile(m.snapshot, sna, 0o666)
}
