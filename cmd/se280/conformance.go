package main

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"time"

	"github.com/spf13/cobra"

	"se280/internal/conformance"
	"se280/internal/plaintext"
	"se280/internal/testrun"
)

func init() { subcommands = append(subcommands, newConformanceCommand) }

type conformanceFlags struct {
	firmware               string
	fixes, verbose, strict bool
	all                    bool
	limit                  time.Duration
	jobs                   uint
	symbols                *symbolsFlag
}

func newConformanceCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "conformance [KEYWORD...]",
		Short: "Compare a firmware build with the language reference",
		Long: `Run the built-in suite, written from the SE Basic IV language reference, and
print a table by keyword: agrees, differs or missing. A case is open where the
reference contradicts itself or describes another BASIC.

Name keywords, reports or groups to run only those, and to see the program, the
expected result and the actual one for each case that does not agree.

The exit status is 0 once the table is printed, whatever it says; 1 if the build
does not start, or with --strict if a case fails; and 2 for bad usage.`,
		Example: `  se280 conformance --fixes
  se280 conformance mod instr "on error"
  se280 conformance --firmware ~/sebasic4 --strict operators`,
		ValidArgsFunction: completeKeywords,
	}
	f, flags := &conformanceFlags{symbols: addSymbolsFlag(cmd)}, cmd.Flags()
	addBuildFlag(cmd, &f.firmware)
	flags.BoolVar(&f.fixes, "fixes", false, "apply the firmware fixes in memory")
	flags.BoolVarP(&f.verbose, "verbose", "v", false, "show each case that does not agree, even with no KEYWORD")
	flags.BoolVar(&f.all, "all", false, "show every case")
	flags.BoolVar(&f.strict, "strict", false, "exit with status 1 if a case differs, is missing, crashes or hangs")
	flags.DurationVar(&f.limit, "limit", conformance.DefaultLimit, "call it a hang after this much of the machine's `TIME`")
	flags.UintVarP(&f.jobs, "jobs", "j", 0, "run `N` cases at once (default one for each core)")
	cmd.RunE = func(cmd *cobra.Command, keywords []string) error {
		if f.limit <= 0 {
			return errors.New("--limit must be more than 0")
		}
		return f.survey(cmd.Context(), keywords)
	}
	return cmd
}

func completeKeywords(*cobra.Command, []string, string) ([]string, cobra.ShellCompDirective) {
	cases, err := conformance.Suite()
	if err != nil {
		return nil, cobra.ShellCompDirectiveError
	}
	var names []string
	for _, c := range cases {
		names = append(names, c.Group, c.Keyword)
	}
	slices.Sort(names)
	return slices.Compact(names), cobra.ShellCompDirectiveNoFileComp
}

func (f *conformanceFlags) survey(ctx context.Context, keywords []string) error {
	cases, err := conformance.Suite()
	if err != nil {
		return err
	}
	if cases, err = conformance.Select(cases, keywords); err != nil {
		return err
	}
	options, err := chloeWith(f.firmware, f.fixes)
	if err != nil {
		return err
	}
	names, err := f.symbols.load()
	if err != nil {
		return err
	}
	results, firmware, err := conformance.Run(ctx, cases, conformance.Options{Session: options, Symbols: names, Limit: f.limit, Jobs: int(f.jobs)})
	if fault, ok := errors.AsType[*testrun.Fault](err); ok {
		notify("the build does not start: " + fault.Error())
		return statusFailed
	} else if err != nil {
		return err
	}
	printer := stdoutPrinter()
	detailed := f.verbose || len(keywords) > 0
	for _, r := range results {
		if f.all || detailed && r.Verdict != conformance.Agrees {
			conformance.PrintCase(printer, r)
		}
	}
	conformance.PrintTable(printer, conformance.Summarise(results))
	tally := conformance.Count(results)
	if _, err := fmt.Fprintf(printer.Out, "\n%s\n%s\n", plaintext.Line(firmware), tally); err != nil {
		return err
	}
	if tally.Failed() > 0 && !detailed && !f.all {
		fmt.Fprintln(printer.Out, "Name a keyword, or add -v, to see the cases.")
	}
	if tally.Failed() > 0 && f.strict {
		return statusFailed
	}
	return nil
}
