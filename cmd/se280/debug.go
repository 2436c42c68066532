package main

import (
	"context"
	"errors"
	"os"

	"github.com/spf13/cobra"
	"golang.org/x/term"

	"se280/frontend"
	"se280/internal/debugger"
	"se280/internal/debugger/shell"
	"se280/internal/media"
	"se280/internal/session"
	"se280/internal/symbols"
	"se280/internal/zrcp"
	"se280/roms"
)

func init() { subcommands = append(subcommands, newDebugCommand) }

type debugFlags struct {
	window  bool
	machine *machineFlags
	symbols *symbolsFlag
	zrcp    *zrcpFlags
}

func newDebugCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "debug [FILE]",
		Short: "Step through machine code, forwards and backwards",
		Long: `Start the machine stopped before its first instruction, and take debugger
commands from the terminal or from standard input. The command help lists them.

A script ends at its first error. The exit status is then 1 for an assert that
failed, 2 for a bad command, and 3 for a run that nothing stopped.`,
		Example: `  se280 debug --firmware ~/sebasic4 --symbols basic.sym
  se280 debug game.tzx --window
  printf 'watch $5C3A\nbasic PRINT 1/0\nhistory\n' | se280 debug`,
		Args: cobra.MaximumNArgs(1),
	}
	f := &debugFlags{machine: addMachineFlags(cmd), symbols: addSymbolsFlag(cmd), zrcp: addZRCPFlags(cmd)}
	cmd.Flags().BoolVar(&f.window, "window", false, "show the machine in a window, with its keyboard and sound")
	cmd.RunE = func(cmd *cobra.Command, args []string) error { return debugStatus(f.debug(cmd, args)) }
	return cmd
}

func debugStatus(err error) error {
	switch {
	case errors.Is(err, shell.ErrAssertion), errors.Is(err, shell.ErrInterrupted):
		notify(err.Error())
		return statusFailed
	case errors.Is(err, shell.ErrOutOfTime):
		notify(err.Error())
		return statusTimedOut
	}
	return err
}

func (f *debugFlags) debug(cmd *cobra.Command, args []string) (err error) {
	options, file, err := f.machine.resolve(args)
	if err != nil {
		return err
	}
	table, err := f.symbols.load()
	if err != nil {
		return err
	}
	options.Symbols, options.FallBack = table.Map(), !f.window
	ctx, interrupts, stopWatching := watchClockAndSignals(0)
	defer stopWatching()
	shellOptions, restoreTerminal, err := openDebugInput(table)
	if err != nil {
		return err
	}
	defer restoreTerminal()
	shellOptions.Window, shellOptions.Interrupts = f.window, interrupts

	d := debugger.New(&options, debugger.Options{Stopped: true, History: true})
	sh := shell.New(d, &options, shellOptions)
	finish, err := f.zrcp.serve(d, zrcp.Options{})
	if err != nil {
		return err
	}
	ctx, end := context.WithCancelCause(ctx)
	defer end(nil)
	converse := func() { go func() { end(shellEnded{sh.Run()}) }() }
	if f.window {
		window := frontend.Options{Session: options, FlagGiven: cmd.Flags().Changed, File: file, FirmwareURL: roms.UpstreamURL}
		connectWindow(d, &window, converse)
		err = frontend.Run(ctx, window)
	} else {
		err = debugWithNoWindow(ctx, d, options, file, converse)
	}
	// If the machine went first, the shell is left waiting for a line that no longer matters.
	ended, _ := errors.AsType[shellEnded](context.Cause(ctx))
	return errors.Join(ended.err, err, finish(), sh.Close())
}

// shellEnded carries the shell's result, which may be nil, as the cause of a context's end.
type shellEnded struct{ err error }

func (shellEnded) Error() string { return "the shell has ended" }

func openDebugInput(table *symbols.Table) (options shell.Options, restore func(), err error) {
	options = shell.Options{Input: shell.NewScript(os.Stdin), Output: os.Stdout, Symbols: table}
	options.Interactive = term.IsTerminal(int(os.Stdin.Fd()))
	if !options.Interactive || !term.IsTerminal(int(os.Stdout.Fd())) {
		return options, func() {}, nil
	}
	terminal, err := shell.NewTerminal(os.Stdin, os.Stdout, table)
	options.Input, options.Output = terminal, terminal
	return options, func() { _ = terminal.Close() }, err // it fails only if the terminal has gone
}

func debugWithNoWindow(ctx context.Context, d *debugger.Debugger, options session.Options, file *media.File, converse func()) error {
	s, err := session.Start(options, file)
	if err != nil {
		return err
	}
	converse()
	d.Drive(ctx)
	return s.Close()
}
