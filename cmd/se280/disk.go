package main

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"se280/internal/card/disktool"
	"se280/internal/card/fat"
	"se280/internal/plaintext"
)

func init() { subcommands = append(subcommands, newDiskCommand) }

func newDiskCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "disk",
		Short: "Make SD card images, and copy files in and out of them",
		Args:  cobra.NoArgs,
		RunE:  func(cmd *cobra.Command, _ []string) error { return cmd.Help() },
	}
	cmd.AddCommand(newDiskNewCommand(), newDiskListCommand(), newDiskPutCommand(),
		newDiskGetCommand(), newDiskRemoveCommand(), newDiskMkdirCommand())
	return cmd
}

// diskArgs checks the number of arguments, and answers a wrong one with the usage.
func diskArgs(check cobra.PositionalArgs) cobra.PositionalArgs {
	return func(cmd *cobra.Command, args []string) error {
		if check(cmd, args) != nil {
			return errors.New("usage: " + cmd.UseLine())
		}
		return nil
	}
}

func readDisk(path string, work func(*disktool.Disk) error) error { return useDisk(path, false, work) }
func editDisk(path string, work func(*disktool.Disk) error) error { return useDisk(path, true, work) }

func useDisk(path string, write bool, work func(*disktool.Disk) error) error {
	d, err := disktool.Open(path, write, notify)
	if err != nil {
		return err
	}
	return errors.Join(work(d), d.Close())
}

func newDiskNewCommand() *cobra.Command {
	var size, firmware string
	var withSystem bool
	var format disktool.Format
	cmd := &cobra.Command{
		Use:     "new IMAGE",
		Short:   "Make an image: FAT16 up to 2G and FAT32 above, HDF if its name ends in .hdf",
		Example: "  se280 disk new card.img --system",
		Args:    diskArgs(cobra.ExactArgs(1)),
		RunE: func(_ *cobra.Command, args []string) (err error) {
			if format.Size, err = disktool.ParseSize(size); err != nil {
				return fmt.Errorf("--size: %w", err)
			}
			if withSystem || firmware != "" {
				if format.System, err = systemFiles(firmware); err != nil {
					return err
				}
			}
			return disktool.New(args[0], format)
		},
	}
	cmd.Flags().StringVar(&size, "size", "64M", "the `SIZE` of the card, from 4M to 128G")
	cmd.Flags().BoolVar(&withSystem, "system", false, "put the system files (DOS, SYSTEM, PROGRAMS/HELP) on it")
	cmd.Flags().BoolVar(&format.MBR, "mbr", false, "put the volume in a partition, as on a card from a shop")
	cmd.Flags().StringVar(&firmware, "firmware", "", "take the system files from the build at `PATH`")
	return cmd
}

// systemFiles returns those of the firmware at path, or of the installed one.
func systemFiles(path string) (fs.FS, error) {
	firmware, err := openFirmware(path)
	if err != nil {
		return nil, err
	}
	if firmware.System == nil {
		return nil, fmt.Errorf("%s: this firmware came without system files; get them with: se280 firmware install", firmware.Source)
	}
	return firmware.System, nil
}

func newDiskListCommand() *cobra.Command {
	return &cobra.Command{
		Use:   "ls IMAGE [PATH]",
		Short: "List a directory; given a folder, show the 8.3 names of its files",
		Args:  diskArgs(cobra.RangeArgs(1, 2)),
		RunE: func(cmd *cobra.Command, args []string) error {
			return readDisk(args[0], func(d *disktool.Disk) error {
				entries, err := d.List(append(args, "/")[1])
				for _, e := range entries {
					printDiskEntry(cmd.OutOrStdout(), e)
				}
				return err
			})
		},
	}
}

func printDiskEntry(out io.Writer, e fat.Listed) {
	size := strconv.FormatUint(uint64(e.Size), 10)
	if e.IsDir() {
		size = "<DIR>"
	}
	line := fmt.Sprintf("%-12s %10s  %s", e.Name, size, e.Modified().Format("2006-01-02 15:04"))
	if e.LongName != "" && !strings.EqualFold(e.LongName, e.Name.String()) {
		line += "  " + e.LongName
	}
	fmt.Fprintln(out, plaintext.Line(line))
}

func newDiskPutCommand() *cobra.Command {
	return &cobra.Command{
		Use:     "put IMAGE HOST... DEST",
		Short:   "Copy files and folders to an image",
		Example: "  se280 disk put card.img game.bas /\n  se280 disk put card.img demos/. /programs",
		Args:    diskArgs(cobra.MinimumNArgs(3)),
		RunE: func(_ *cobra.Command, args []string) error {
			last := len(args) - 1
			return editDisk(args[0], func(d *disktool.Disk) error { return d.Put(args[1:last], args[last]) })
		},
	}
}

func newDiskGetCommand() *cobra.Command {
	return &cobra.Command{
		Use:   "get IMAGE PATH HOST",
		Short: "Copy a file or a directory out of an image; a HOST of - is standard output",
		Args:  diskArgs(cobra.ExactArgs(3)),
		RunE: func(cmd *cobra.Command, args []string) error {
			return readDisk(args[0], func(d *disktool.Disk) error {
				if args[2] == "-" {
					return d.Cat(cmd.OutOrStdout(), args[1])
				}
				return d.Get(args[1], args[2])
			})
		},
	}
}

// editPaths runs edit on each path that follows the image in args.
func editPaths(args []string, edit func(d *disktool.Disk, path string) error) error {
	return editDisk(args[0], func(d *disktool.Disk) (err error) {
		for _, path := range args[1:] {
			err = errors.Join(err, edit(d, path))
		}
		return err
	})
}

func newDiskRemoveCommand() *cobra.Command {
	var recursive bool
	cmd := &cobra.Command{
		Use:   "rm IMAGE PATH...",
		Short: "Delete files and empty directories from an image",
		Args:  diskArgs(cobra.MinimumNArgs(2)),
		RunE: func(_ *cobra.Command, args []string) error {
			return editPaths(args, func(d *disktool.Disk, path string) error { return d.Remove(path, recursive) })
		},
	}
	cmd.Flags().BoolVarP(&recursive, "recursive", "r", false, "delete directories with all that is in them")
	return cmd
}

func newDiskMkdirCommand() *cobra.Command {
	return &cobra.Command{
		Use:   "mkdir IMAGE PATH...",
		Short: "Make directories, and any missing ones above them",
		Args:  diskArgs(cobra.MinimumNArgs(2)),
		RunE:  func(_ *cobra.Command, args []string) error { return editPaths(args, (*disktool.Disk).Mkdir) },
	}
}
