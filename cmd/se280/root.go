package main

import "github.com/spf13/cobra"

func newRootCommand() *cobra.Command {
	root := &cobra.Command{
		Use:   "se280 [FILE]",
		Short: "A Chloe 280SE emulator that runs the original SE Basic IV ROM",
		Long: `A Chloe 280SE emulator that runs the original SE Basic IV ROM.

With no command, se280 opens a window, and FILE in it: a BASIC program, a tape, a
disk, a snapshot, a saved state or a recording. Ctrl+M opens the menu. Flags
override the settings that the menu keeps.`,
		Version:       version(),
		SilenceUsage:  true,
		SilenceErrors: true,
	}
	addWindow(root)
	for _, newCommand := range subcommands {
		root.AddCommand(newCommand())
	}
	return root
}
