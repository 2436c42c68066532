package main

import (
	"fmt"
	"path/filepath"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"se280/internal/home"
	"se280/internal/media"
	"se280/internal/session"
	"se280/internal/tape"
)

func init() {
	subcommands = append(subcommands, newTapeCommand)
	mediaFlags = append(mediaFlags, addTapeFlags)
}

func addTapeFlags(flags *pflag.FlagSet, options *session.Options) {
	o := &options.Tape
	o.SaveTo = filepath.Join(home.Data(), "saved.tzx")
	flags.BoolVar(&o.Real, "real-tape", false, "load and save tapes pulse by pulse, at their real speed")
	flags.BoolVar(&o.NoAutoload, "no-autoload", false, "put the tape in the deck, but do not type LOAD")
	flags.Func("save-tape", "add what is saved to tape to this .tap or .tzx `FILE` (default saved.tzx in the data folder)",
		func(path string) error {
			o.SaveTo = path
			return session.CheckTapeToSaveTo(path)
		})
}

func newTapeCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "tape",
		Short: "Look into tape files",
		Args:  cobra.NoArgs,
		RunE:  func(cmd *cobra.Command, _ []string) error { return cmd.Help() },
	}
	cmd.AddCommand(&cobra.Command{
		Use:     "ls FILE",
		Short:   "List the blocks of a TAP, TZX, PZX, CSW or WAV file",
		Example: "  se280 tape ls game.tzx\n  se280 tape ls game.zip",
		Args:    cobra.ExactArgs(1),
		RunE:    listTape,
	})
	return cmd
}

func listTape(cmd *cobra.Command, args []string) error {
	file, err := media.Open(args[0])
	if err != nil {
		return err
	}
	if file.Kind != media.Tape {
		return fmt.Errorf("%s: a %s, not a tape", file.Name, file.Kind)
	}
	t, err := tape.Parse(file.Name, file.Data)
	if err != nil {
		return err
	}
	for _, warning := range t.Warnings {
		notify("warning: " + warning)
	}
	for _, side := range file.Siblings {
		notify("another side: " + side.Name)
	}
	_, err = fmt.Fprint(cmd.OutOrStdout(), t.Catalogue())
	return err
}
