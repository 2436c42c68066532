//go:build manual

package main

import (
	"os"
	"path/filepath"

	"github.com/spf13/cobra"

	"se280/packaging/manual"
)

// Only the build that packaging makes for its own use has this command.
func init() { subcommands = append(subcommands, newManualCommand) }

func newManualCommand() *cobra.Command {
	return &cobra.Command{
		Use:    "manual DIR DATE",
		Hidden: true,
		Args:   cobra.ExactArgs(2),
		RunE: func(cmd *cobra.Command, args []string) error {
			for name, page := range manual.Pages(cmd.Root(), args[1]) {
				if err := os.WriteFile(filepath.Join(args[0], name), []byte(page), 0o644); err != nil {
					return err
				}
			}
			return nil
		},
	}
}
