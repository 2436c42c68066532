package main

import (
	"fmt"
	"io"

	"github.com/spf13/cobra"

	"se280/internal/home"
	"se280/internal/plaintext"
	"se280/roms"
)

// firmwareSubcommands is filled by the file of each command under "firmware".
var firmwareSubcommands = []func() *cobra.Command{newFirmwareListCommand}

func init() { subcommands = append(subcommands, newFirmwareCommand) }

func newFirmwareCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "firmware",
		Short: "Install and list SE Basic IV and the other machines' ROMs",
		Args:  cobra.NoArgs,
		RunE:  func(cmd *cobra.Command, _ []string) error { return cmd.Help() },
	}
	for _, newCommand := range firmwareSubcommands {
		cmd.AddCommand(newCommand())
	}
	return cmd
}

func newFirmwareListCommand() *cobra.Command {
	var firmware string
	cmd := &cobra.Command{
		Use:   "list",
		Short: "Show the ROMs that each machine runs, with versions and SHA-256 sums",
		Args:  cobra.NoArgs,
		RunE: func(cmd *cobra.Command, _ []string) error {
			store, out := roms.Store{Dir: home.Firmware()}, cmd.OutOrStdout()
			if firmware == "" {
				for _, entry := range store.List() {
					printFirmwareEntry(out, entry)
				}
				fmt.Fprintln(out, "ROMs are installed in", plaintext.Line(store.Dir))
				return nil
			}
			f, err := openFirmware(firmware)
			if err != nil {
				return err
			}
			printFirmwareEntry(out, f.Describe())
			return nil
		},
	}
	cmd.Flags().StringVar(&firmware, "firmware", "", "describe the build at `PATH` instead")
	return cmd
}

// openFirmware returns the build at path, or with no path the installed one.
func openFirmware(path string) (*roms.Firmware, error) {
	store := roms.Store{Dir: home.Firmware()}
	if path == "" {
		return store.Installed()
	}
	firmware, err := store.Open(path)
	if err != nil {
		return nil, err
	}
	for _, warning := range firmware.Warnings {
		notify(warning)
	}
	return firmware, nil
}

func printFirmwareEntry(out io.Writer, entry roms.Entry) {
	heading := entry.Name
	if entry.Err != nil {
		heading = entry.Err.Error()
	} else if entry.Source != "" {
		heading += ", from " + entry.Source
	}
	fmt.Fprintf(out, "%s: %s\n", entry.Machine, plaintext.Line(heading))
	for _, part := range entry.Parts {
		note := ""
		if !part.Known {
			note = " (not a known release)"
		}
		fmt.Fprintf(out, "  %-11s  %s  %s%s\n", part.Name, part.SHA256, plaintext.Line(part.Description), note)
	}
}
