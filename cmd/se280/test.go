package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"regexp"
	"slices"
	"time"

	"github.com/spf13/cobra"
	"golang.org/x/term"

	"se280/internal/home"
	"se280/internal/hostfile"
	"se280/internal/session"
	"se280/internal/testrun"
	"se280/machine"
	"se280/roms"
)

func init() { subcommands = append(subcommands, newTestCommand) }

// benchFlags are those that test and compare share.
type benchFlags struct {
	pattern string
	limit   time.Duration
	jobs    uint
	symbols *symbolsFlag
}

func addBenchFlags(cmd *cobra.Command) *benchFlags {
	f, flags := &benchFlags{symbols: addSymbolsFlag(cmd)}, cmd.Flags()
	flags.StringVar(&f.pattern, "run", "", "run only the tests whose path matches the regular expression `PATTERN`")
	flags.DurationVar(&f.limit, "limit", testrun.DefaultLimit, "call it a hang after this much of the machine's `TIME`")
	flags.UintVarP(&f.jobs, "jobs", "j", 0, "run `N` tests at once (default one for each core)")
	return f
}

// find checks the flags, and lists the tests that they pick.
func (f *benchFlags) find(paths []string) ([]testrun.Case, error) {
	if f.limit <= 0 {
		return nil, errors.New("--limit must be more than 0")
	}
	pattern, err := regexp.Compile(f.pattern)
	if err != nil {
		return nil, fmt.Errorf("--run: %w", err)
	}
	cases, err := testrun.FindAll(paths)
	if err != nil {
		return nil, err
	}
	if cases = slices.DeleteFunc(cases, func(c testrun.Case) bool { return !pattern.MatchString(c.Name) }); len(cases) == 0 {
		return nil, fmt.Errorf("no tests match --run %q", f.pattern)
	}
	return cases, nil
}

// chloeWith reads a build once, for many machines. An empty path is the installed one.
func chloeWith(path string) (o session.Options, err error) {
	o = session.Options{Store: roms.Store{Dir: home.Firmware()}, Model: machine.Chloe}
	if path == "" {
		o.LoadedFirmware, err = o.Store.Installed()
	} else if o.LoadedFirmware, err = o.Store.Open(path); err == nil {
		for _, warning := range o.LoadedFirmware.Warnings {
			notify(warning)
		}
	}
	return o, err
}

func stdoutPrinter() testrun.Printer {
	colour := term.IsTerminal(int(os.Stdout.Fd())) && os.Getenv("NO_COLOR") == "" && os.Getenv("TERM") != "dumb"
	return testrun.Printer{Out: os.Stdout, Colour: colour}
}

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
	flags.StringVar(&f.machine.options.Firmware, "firmware", "", "the `PATH` of the build: a checkout, se.rom or FIRMWA~1.BIN (default the installed one)")
	flags.BoolVar(&f.machine.options.Fixes, "fixes", false, "apply the firmware fixes in memory")
	flags.StringVar(&f.machine.model, "machine", string(machine.Chloe), "the `NAME` of the machine")
	flags.StringArrayVar(&f.machine.options.ROMs, "rom", nil, "a ROM `FILE` for another machine; repeat it for ROM 0, ROM 1")
	flags.BoolVar(&f.mode.Update, "update", false, "write what the tests do to their expected files")
	flags.StringVar(&f.mode.Screenshots, "screenshots", "", "save the last screen of each test that fails in `DIR`")
	flags.StringVar(&f.junit, "junit", "", "write the results to a JUnit XML `FILE`")
	flags.BoolVarP(&f.verbose, "verbose", "v", false, "list the tests that pass too")
	flags.BoolVar(&f.watch, "watch", false, "run again whenever the firmware or a test changes")
	cmd.RunE = func(cmd *cobra.Command, paths []string) error {
		if flags.Changed("firmware") && f.machine.options.Firmware == "" {
			return errors.New("--firmware is empty") // an unset variable must not test the installed build
		}
		if f.watch {
			return f.keepTesting(cmd.Context(), paths)
		}
		return f.test(cmd.Context(), paths)
	}
	return cmd
}

func needArguments(least int, what string) cobra.PositionalArgs {
	return func(cmd *cobra.Command, args []string) error {
		if len(args) < least {
			return fmt.Errorf("%s needs %s; see: %s --help", cmd.Name(), what, cmd.CommandPath())
		}
		return nil
	}
}

func (f *testFlags) sessionOptions() (session.Options, error) {
	o, _, err := f.machine.resolve(nil)
	if err != nil || o.Model != machine.Chloe {
		return o, err
	}
	chloe, err := chloeWith(o.Firmware)
	o.LoadedFirmware = chloe.LoadedFirmware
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
