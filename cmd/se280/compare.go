package main

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/spf13/cobra"

	"se280/internal/compare"
	"se280/internal/plaintext"
	"se280/internal/symbols"
	"se280/internal/testrun"
)

func init() { subcommands = append(subcommands, newCompareCommand) }

type compareFlags struct {
	*benchFlags
	tolerance float64
	fixes     bool
}

func newCompareCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "compare FIRMWARE_A FIRMWARE_B DIR...",
		Short: "List the BASIC programs that behave differently on two builds",
		Long: `Run each NAME.bas in DIR or below it on two firmware builds, and list those whose
output, report or T-state count differs. No expected files are needed. --symbols
and --fixes apply to the second build.

The exit status is 1 if any output or report differs, or the second build does
not start; 0 if only T-states do; and 2 for bad usage, a bad file or no programs.`,
		Example: `  se280 compare good/se.rom ~/sebasic4 tests
  git bisect run se280 compare /tmp/good . /tmp/tests --run mod`,
		Args: needArguments(3, "two builds and a folder of programs"),
	}
	f := &compareFlags{benchFlags: addBenchFlags(cmd)}
	cmd.Flags().Float64Var(&f.tolerance, "tolerance", 0, "take T-state counts within `PERCENT` of each other for the same")
	cmd.Flags().BoolVar(&f.fixes, "fixes", false, "apply the firmware fixes to the second build, in memory")
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		return f.compare(cmd.Context(), args[0], args[1], args[2:])
	}
	return cmd
}

func (f *compareFlags) compare(ctx context.Context, pathA, pathB string, paths []string) error {
	if !(f.tolerance >= 0) {
		return errors.New("--tolerance must not be negative")
	}
	cases, err := f.find(paths)
	if err != nil {
		return err
	}
	if cases = slices.DeleteFunc(cases, testrun.Case.IsScript); len(cases) == 0 {
		return errors.New("no programs to compare: scripts run only under se280 test")
	}
	names, err := f.symbols.load()
	if err != nil {
		return err
	}
	a, err := f.boot(ctx, pathA, nil, false)
	if err != nil {
		return err
	}
	report := compare.Report{Printer: stdoutPrinter(), A: pathA, B: pathB, Tolerance: f.tolerance / 100}
	b, err := f.boot(ctx, pathB, names, f.fixes)
	if fault, ok := errors.AsType[*testrun.Fault](err); ok {
		report.Print(fault.Result("boot of " + pathB))
		return statusFailed
	} else if err != nil {
		return err
	}
	fmt.Println(plaintext.Line("A: " + pathA + ", " + a.Firmware()))
	fmt.Println(plaintext.Line("B: " + pathB + ", " + b.Firmware()))
	for pair := range testrun.Each(cases, int(f.jobs), func(c testrun.Case) compare.Pair { return compare.Run(ctx, a, b, c) }) {
		report.Add(pair)
	}
	if err := report.Finish(); err != nil || report.Different == 0 {
		return err
	}
	return statusFailed
}

func (f *compareFlags) boot(ctx context.Context, path string, names *symbols.Table, fixes bool) (*testrun.Bench, error) {
	if path == "" {
		return nil, errors.New("the path of a build is empty")
	}
	options, err := chloeWith(path, fixes)
	if err != nil {
		return nil, err
	}
	bench, err := testrun.New(ctx, testrun.Options{Session: options, Symbols: names, Limit: f.limit})
	if err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	return bench, nil
}
