package main

import (
	"context"
	"errors"
	"os"
	"time"

	"github.com/spf13/cobra"

	"se280/internal/hostfile"
	"se280/internal/session"
	"se280/internal/testrun"
	"se280/machine"
)

func init() { subcommands = append(subcommands, newTestCommand) }

type testFlags struct {
	*benchFlags
	machine machineFlags
	tools   *toolFlags
	mode    testrun.Mode
	junit   string
	verbose bool
	watch   bool
}

func newTestCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "test DIR...",
		Short: "Test a firmware build with BASIC programs and scripts",
		Long: `Test a firmware build. Each NAME.bas in DIR or below it runs on a fresh machine
with a card of its own. Its output must be NAME.txt, its report NAME.err (Ok if
there is none), and its screen NAME.png if there is one. NAME.in feeds INPUT, and
the folder NAME.card is copied to the card. Each NAME.script types keys and
checks the screen, memory, registers, files and T-states.

The exit status is 0 if all pass, 1 if any fails, and 2 for bad usage, a bad file
or no tests.`,
		Example: `  se280 test tests --firmware ~/sebasic4 --symbols ~/sebasic4/bin/symbols.txt
  se280 test tests --run mod --update
  se280 test tests --junit junit.xml --cover cover.html`,
		Args: needArguments(1, "a folder of tests"),
	}
	f, flags := &testFlags{benchFlags: addBenchFlags(cmd), tools: addToolFlags(cmd)}, cmd.Flags()
	f.machine.joystick = joysticks[0]
	addBuildFlag(cmd, &f.machine.options.Firmware)
	flags.BoolVar(&f.machine.options.Fixes, "fixes", false, "apply the firmware fixes in memory")
	flags.StringVar(&f.machine.model, "machine", string(machine.Chloe), "the `NAME` of the machine")
	flags.StringArrayVar(&f.machine.options.ROMs, "rom", nil, "a ROM `FILE` for another machine; repeat it for ROM 0, ROM 1")
	flags.BoolVar(&f.mode.Update, "update", false, "write what the tests do to their expected files")
	flags.StringVar(&f.mode.Screenshots, "screenshots", "", "save the last screen of each test that fails in `DIR`")
	flags.StringVar(&f.junit, "junit", "", "write the results to a JUnit XML `FILE`")
	flags.BoolVarP(&f.verbose, "verbose", "v", false, "list the tests that pass too")
	flags.BoolVar(&f.watch, "watch", false, "run again whenever the firmware or a test changes")
	cmd.RunE = func(cmd *cobra.Command, paths []string) error {
		if f.watch {
			return f.keepTesting(cmd.Context(), paths)
		}
		return f.test(cmd.Context(), paths)
	}
	return cmd
}

func (f *testFlags) sessionOptions() (session.Options, error) {
	o, _, err := f.machine.resolve(nil)
	if err != nil || o.Model != machine.Chloe {
		return o, err
	}
	o.LoadedFirmware, err = openFirmware(o.Firmware)
	return o, err
}

func (f *testFlags) test(ctx context.Context, paths []string) error {
	began := time.Now()
	cases, err := f.find(paths)
	if err != nil {
		return err
	}
	options, err := f.sessionOptions()
	if err != nil {
		return err
	}
	names, err := f.symbols.load()
	if err != nil {
		return err
	}
	tools, err := f.tools.start(names)
	if err != nil {
		return err
	}
	if err := checkOutputs(f.junit); err != nil {
		return err
	}
	printer := stdoutPrinter()
	printer.Verbose = f.verbose
	results, firmware, err := f.check(ctx, cases, testrun.Options{Session: options, Symbols: names, Limit: f.limit, Probe: tools.attach}, printer)
	if err != nil {
		return err
	}
	tally, took := testrun.Count(results), time.Since(began)
	err = errors.Join(tools.finish(os.Stdout), f.writeJUnit(results, took, firmware))
	printer.PrintTotals(tally, took, firmware)
	switch {
	case err != nil:
		return err
	case tally[testrun.Broken] > 0:
		return statusUsage
	case tally[testrun.Failed] > 0:
		return statusFailed
	}
	return nil
}

// check prints each result as it comes. A build that does not boot fails once, not once for each test.
func (f *testFlags) check(ctx context.Context, cases []testrun.Case, options testrun.Options, printer testrun.Printer) (results []testrun.Result, firmware string, err error) {
	bench, err := testrun.New(ctx, options)
	if fault, ok := errors.AsType[*testrun.Fault](err); ok {
		printer.Print(fault.Result("boot"))
		return []testrun.Result{fault.Result("boot")}, "a build that does not start", nil
	} else if err != nil {
		return nil, "", err
	}
	for result := range testrun.Each(cases, int(f.jobs), func(c testrun.Case) testrun.Result { return bench.Check(ctx, c, f.mode) }) {
		if ctx.Err() != nil {
			break
		}
		printer.Print(result)
		results = append(results, result)
	}
	return results, bench.Firmware(), ctx.Err()
}

func (f *testFlags) writeJUnit(results []testrun.Result, took time.Duration, firmware string) error {
	if f.junit == "" {
		return nil
	}
	text, err := testrun.JUnit(results, took, firmware)
	if err != nil {
		return err
	}
	return hostfile.Write(f.junit, text)
}
