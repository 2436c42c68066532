package main

import (
	"errors"
	"fmt"
	"os"
	"regexp"
	"slices"
	"time"

	"github.com/spf13/cobra"
	"golang.org/x/term"

	"se280/internal/home"
	"se280/internal/session"
	"se280/internal/testrun"
	"se280/machine"
	"se280/roms"
)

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

// addBuildFlag adds --firmware to a command that is about one build.
func addBuildFlag(cmd *cobra.Command, path *string) {
	cmd.Flags().StringVar(path, "firmware", "", "the `PATH` of the build: a checkout, se.rom or FIRMWA~1.BIN (default the installed one)")
	cmd.PreRunE = func(*cobra.Command, []string) error {
		if cmd.Flags().Changed("firmware") && *path == "" {
			return errors.New("--firmware is empty") // an unset variable must not pick the installed build
		}
		return nil
	}
}

// chloeWith reads a build once, for many machines. An empty path is the installed one.
func chloeWith(path string, fixes bool) (session.Options, error) {
	firmware, err := openFirmware(path)
	return session.Options{Store: roms.Store{Dir: home.Firmware()}, Model: machine.Chloe, LoadedFirmware: firmware, Fixes: fixes}, err
}

func stdoutPrinter() testrun.Printer {
	colour := term.IsTerminal(int(os.Stdout.Fd())) && os.Getenv("NO_COLOR") == "" && os.Getenv("TERM") != "dumb"
	return testrun.Printer{Out: os.Stdout, Colour: colour}
}

func needArguments(least int, what string) cobra.PositionalArgs {
	return func(cmd *cobra.Command, args []string) error {
		if len(args) < least {
			return fmt.Errorf("%s needs %s; see: %s --help", cmd.Name(), what, cmd.CommandPath())
		}
		return nil
	}
}
