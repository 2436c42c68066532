package main

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"
	"sync"

	"github.com/spf13/cobra"

	"se280/internal/coverage"
	"se280/internal/headless"
	"se280/internal/hostfile"
	"se280/internal/plaintext"
	"se280/internal/profile"
	"se280/internal/session"
	"se280/internal/symbols"
)

func init() { runExtensions = append(runExtensions, addRunTools) }

// toolFlags are --cover and --profile.
type toolFlags struct {
	covers        []string
	profile, view string
}

func addToolFlags(cmd *cobra.Command) *toolFlags {
	f, flags := &toolFlags{}, cmd.Flags()
	flags.StringArrayVar(&f.covers, "cover", nil, "write the executed share of each routine to `FILE`: a page if it ends in .html, or else text; - prints it; repeatable")
	flags.StringVar(&f.profile, "profile", "", "write the T-states of each routine to `FILE`, for go tool pprof")
	flags.StringVar(&f.view, "profile-by", string(profile.ByRoutine), "charge T-states to each `UNIT`: routine, or line of BASIC")
	return f
}

func addRunTools(cmd *cobra.Command) runExtension {
	symbolFiles, flags := addSymbolsFlag(cmd), addToolFlags(cmd)
	return func(_ context.Context, o *session.Options, _ *headless.Job) (func() error, error) {
		names, err := symbolFiles.load()
		if err != nil {
			return nil, err
		}
		o.Symbols = names.Map()
		t, err := flags.start(names)
		if err != nil {
			return nil, err
		}
		var detach func()
		o.AlsoOnMachine(func(s *session.Session) { detach = t.attach("", s) })
		return func() error {
			if detach == nil {
				return nil
			}
			detach() // of the last machine: any before it could not take the file
			return t.finish(os.Stderr)
		}, nil
	}
}

// tools are the coverage and the profile of one run.
type tools struct {
	*toolFlags
	names    *symbols.Table
	coverage coverage.Coverage
	costs    profile.Profile
	named    sync.Once
	firmware string
}

// start refuses what would otherwise fail only at the end of a long run.
func (f *toolFlags) start(names *symbols.Table) (*tools, error) {
	if view := profile.View(f.view); view != profile.ByRoutine && view != profile.ByLine {
		return nil, fmt.Errorf("--profile-by takes %s or %s, not %q", profile.ByRoutine, profile.ByLine, f.view)
	}
	return &tools{toolFlags: f, names: names}, checkOutputs(append([]string{f.profile}, f.covers...)...)
}

// checkOutputs refuses the path of a file that could not be written. It passes over empty ones.
func checkOutputs(paths ...string) error {
	for _, path := range paths {
		if _, err := os.Stat(filepath.Dir(path)); err != nil {
			return hostfile.Describe(path, err)
		}
		if info, err := os.Stat(path); err == nil && info.IsDir() {
			return fmt.Errorf("%s: this is a folder; give the name of a file", path)
		}
	}
	return nil
}

// attach is a testrun.Probe. It leaves the machine alone if no tool is wanted.
func (t *tools) attach(program string, s *session.Session) (detach func()) {
	t.named.Do(func() { t.firmware = s.FirmwareName() })
	stopCovering, stopProfiling := func() {}, func() {}
	if len(t.covers) > 0 {
		stopCovering = t.coverage.Attach(s.Machine)
	}
	if t.profile != "" {
		stopProfiling = t.costs.Attach(s.Machine, s.Console, program)
	}
	return func() {
		stopCovering()
		stopProfiling()
	}
}

// finish writes the files, and a line about the coverage to summary.
func (t *tools) finish(summary io.Writer) (err error) {
	if t.profile != "" {
		err = writeWith(t.profile, func(w io.Writer) error { return t.costs.Write(w, t.names, profile.View(t.view), t.firmware) })
	}
	if len(t.covers) == 0 {
		return err
	}
	report := t.coverage.Report(t.names)
	for _, path := range t.covers {
		switch ext := strings.ToLower(filepath.Ext(path)); {
		case path == "-":
			err = errors.Join(err, report.WriteText(os.Stdout))
		case ext == ".html" || ext == ".htm":
			err = errors.Join(err, writeWith(path, func(w io.Writer) error { return report.WriteHTML(w, plaintext.Line(t.firmware)) }))
		default:
			err = errors.Join(err, writeWith(path, report.WriteText))
		}
	}
	fmt.Fprintln(summary, report.Summary())
	return err
}

func writeWith(path string, write func(io.Writer) error) error {
	var content bytes.Buffer
	if err := write(&content); err != nil {
		return fmt.Errorf("%s: %w", path, err)
	}
	return hostfile.Write(path, content.Bytes())
}
