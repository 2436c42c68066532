package main

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"os/signal"
	"syscall"

	"github.com/spf13/cobra"

	"se280/frontend"
	"se280/internal/home"
	"se280/internal/media"
	"se280/internal/session"
	"se280/roms"
)

// windowExtensions is runExtensions for the window.
var windowExtensions []func(*cobra.Command) windowExtension

type windowExtension func(*frontend.Options) (finish func() error, err error)

// addWindow makes the command open the window when it is given no subcommand.
func addWindow(cmd *cobra.Command) {
	machineFlags := addMachineFlags(cmd)
	url := cmd.Flags().String("firmware-url", roms.UpstreamURL, "when asked to download SE Basic IV, use the mirror at `URL`")
	var extensions []windowExtension
	for _, extend := range windowExtensions {
		extensions = append(extensions, extend(cmd))
	}
	cmd.Args = checkWindowArgs
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		sessionOptions, file, err := machineFlags.resolve(args)
		if err != nil {
			return err
		}
		options := frontend.Options{Session: sessionOptions, FlagGiven: cmd.Flags().Changed, File: file, FirmwareURL: *url}
		if err = runWindow(cmd, options, extensions); errors.Is(err, frontend.ErrNoDisplay) {
			notify(err.Error() + "; running in the terminal instead")
			return runInTerminal(sessionOptions, file)
		}
		return err
	}
}

// checkWindowArgs tells a mistyped subcommand from a missing file.
func checkWindowArgs(cmd *cobra.Command, args []string) error {
	if len(args) == 0 {
		return nil
	}
	cmd.SuggestionsMinimumDistance = 2
	_, err := os.Lstat(args[0])
	if similar := cmd.SuggestionsFor(args[0]); errors.Is(err, fs.ErrNotExist) && len(similar) > 0 {
		return fmt.Errorf("%s: no such file or command; did you mean: se280 %s", args[0], similar[0])
	}
	if len(args) > 1 {
		return fmt.Errorf("%s is not a command, and the window takes one FILE, not %d; see: se280 --help", args[0], len(args))
	}
	return nil
}

func runWindow(cmd *cobra.Command, options frontend.Options, extensions []windowExtension) (err error) {
	ctx, stop := signal.NotifyContext(cmd.Context(), os.Interrupt, syscall.SIGTERM, syscall.SIGHUP)
	defer stop()
	// A terminal that has gone must not kill the window before the card is written out.
	signal.Ignore(syscall.SIGPIPE)
	for _, extend := range extensions {
		finish, startErr := extend(&options)
		if startErr != nil {
			return startErr
		}
		defer func() { err = errors.Join(err, finish()) }()
	}
	return frontend.Run(ctx, options)
}

// runInTerminal keeps the window's card, so that what the user saves is not lost.
func runInTerminal(options session.Options, file *media.File) error {
	if options.Card == "" {
		options.Card = home.Card()
		if err := os.MkdirAll(options.Card, 0o755); err != nil {
			return err
		}
	}
	return runPrompt(options, file)
}
