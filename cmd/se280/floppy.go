package main

import (
	"errors"

	"github.com/spf13/pflag"

	"se280/disk/floppy"
	"se280/internal/session"
)

func init() { mediaFlags = append(mediaFlags, addFloppyFlags) }

func addFloppyFlags(flags *pflag.FlagSet, options *session.Options) {
	o := &options.Floppy
	flags.StringArrayVar(&o.Insert, "floppy", nil, "put the disk in `FILE`, or a "+session.BlankFloppy+" one, in the next empty drive; repeatable")
	flags.BoolVar(&o.Protect, "protect-floppy", false, "write-protect floppy disks")
	flags.BoolVar(&o.RealTime, "real-floppy", false, "keep to normal speed while a floppy drive works")
	flags.BoolVar(&o.WriteBack, "write-back", false, "at the end, write changed floppy disks back to their files")
	flags.Func("save-floppy", "at the end, write the disk in drive A to a .trd, .scl or .dsk `FILE`", func(path string) error {
		if _, known := floppy.FormatOf(path); !known {
			return errors.New("the name must end in .trd, .scl or .dsk")
		}
		o.SaveAs = path
		return nil
	})
}
