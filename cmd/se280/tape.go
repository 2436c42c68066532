package main

import (
	"fmt"

	"github.com/spf13/cobra"

	"se280/internal/media"
	"se280/internal/tape"
)

func init() { subcommands = append(subcommands, newTapeCommand) }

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
