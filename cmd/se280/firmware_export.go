package main

import (
	"fmt"
	"path/filepath"
	"strings"

	"github.com/spf13/cobra"

	"se280/internal/fixes"
	"se280/internal/hostfile"
	"se280/roms"
)

// updateFileName is what a Chloe looks for on its card, to flash itself.
const updateFileName = "FIRMWA~1.BIN"

func init() {
	firmwareSubcommands = append(firmwareSubcommands, newFirmwareExportCommand, newFirmwareFixesCommand)
}

func newFirmwareExportCommand() *cobra.Command {
	var source string
	var withFixes bool
	cmd := &cobra.Command{
		Use:   "export FILE",
		Short: "Write the Chloe's ROM to a file, with or without the fixes",
		Long: "Write the Chloe's 32K ROM to FILE. If FILE is named " + updateFileName + ", write the\n" +
			"update file instead: the kernel, the ROM and their checksums.",
		Example: "  se280 firmware export --fixes se.rom",
		Args:    cobra.ExactArgs(1),
		RunE: func(cmd *cobra.Command, args []string) error {
			firmware, err := openFirmware(source)
			if err != nil {
				return err
			}
			data, name := firmware.ROM, firmware.Version()
			if withFixes {
				if data, err = fixes.Apply(data); err != nil {
					return fmt.Errorf("cannot apply the fixes to %s: %w", name, err)
				}
			}
			if fixes.Applied(data) {
				name += " with fixes"
			}
			if strings.EqualFold(filepath.Base(args[0]), updateFileName) {
				data = (&roms.Firmware{ROM: data, DOS: firmware.DOS}).Update()
			}
			if err := hostfile.Write(args[0], data); err != nil {
				return err
			}
			// Standard output stays clear, since FILE may be it.
			notify(fmt.Sprintf("wrote %s to %s", name, args[0]))
			return nil
		},
	}
	cmd.Flags().BoolVar(&withFixes, "fixes", false, "apply the firmware fixes")
	addBuildFlag(cmd, &source)
	return cmd
}

func newFirmwareFixesCommand() *cobra.Command {
	return &cobra.Command{
		Use:   "fixes",
		Short: "List what --fixes mends in SE Basic IV 4.2.0",
		Args:  cobra.NoArgs,
		Run: func(cmd *cobra.Command, _ []string) {
			for _, fix := range fixes.List() {
				fmt.Fprintf(cmd.OutOrStdout(), "%-18s %s\n", fix.Name, fix.Summary)
			}
		},
	}
}
