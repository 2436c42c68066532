package main

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"se280/internal/home"
	"se280/internal/listing"
	"se280/internal/media"
	"se280/internal/session"
	"se280/machine"
	"se280/roms"
)

// machineFlags are the flags of every command that starts a machine for the user.
type machineFlags struct {
	options  session.Options
	model    string
	joystick string
	replay   string
}

// mediaFlags lets the file of each kind of medium add its own flags.
var mediaFlags []func(*pflag.FlagSet, *session.Options)

var joysticks = []string{"kempston", "sinclair1", "sinclair2", "none"}

func addMachineFlags(cmd *cobra.Command) *machineFlags {
	f := &machineFlags{}
	o, flags := &f.options, cmd.Flags()
	var models []string
	for _, model := range machine.Models() {
		models = append(models, string(model))
	}
	flags.StringVar(&f.model, "machine", "", "the `NAME` of the machine: "+strings.Join(models, ", ")+" (default chloe, or what FILE needs)")
	flags.StringVar(&o.Firmware, "firmware", "", "the Chloe's firmware: the `PATH` of a checkout, se.rom or FIRMWA~1.BIN, or selftest")
	flags.StringArrayVar(&o.ROMs, "rom", nil, "a ROM `FILE` for another machine; repeat it for ROM 0, ROM 1, TR-DOS, divMMC")
	flags.StringVar(&o.Card, "card", "", "the SD card: the `PATH` of an image or a folder")
	flags.BoolVar(&o.ReadOnly, "read-only", false, "keep all writes to the card in memory")
	flags.BoolVar(&o.Fixes, "fixes", false, "apply the firmware fixes in memory")
	flags.StringVar(&o.Encoding, "encoding", "", "the `NAME` of a listing's encoding, if it cannot be detected")
	flags.BoolVar(&o.Hardware.ULAplus, "ulaplus", false, "add ULAplus to a machine that lacks it")
	flags.BoolVar(&o.Hardware.Issue2, "issue2", false, "read the keyboard port as an issue 2 board does")
	flags.StringVar(&f.joystick, "joystick", joysticks[0], "the joystick interface's `NAME`: "+strings.Join(joysticks, ", "))
	flags.StringVar(&o.Record, "record", "", "record the run in `FILE`, for --replay")
	flags.StringVar(&f.replay, "replay", "", "play the recording in `FILE`")
	for _, add := range mediaFlags {
		add(flags, o)
	}
	for name, choices := range map[string][]string{"machine": models, "joystick": joysticks, "encoding": listing.Encodings()} {
		cobra.CheckErr(cmd.RegisterFlagCompletionFunc(name, cobra.FixedCompletions(choices, cobra.ShellCompDirectiveNoFileComp)))
	}
	return f
}

// resolve checks the flags, and opens the file that they or the arguments name, if any.
func (f *machineFlags) resolve(args []string) (session.Options, *media.File, error) {
	o := f.options
	o.Store, o.Notify = roms.Store{Dir: home.Firmware()}, notify
	var err error
	if f.model != "" {
		if o.Model, err = machine.ParseModel(f.model); err != nil {
			return o, nil, err
		}
	}
	if !slices.Contains(joysticks, f.joystick) {
		return o, nil, fmt.Errorf("no joystick is called %q; the choices are %v", f.joystick, joysticks)
	} else if f.joystick != "none" {
		o.Hardware.Joystick = machine.JoystickInterface(f.joystick)
	}
	switch other := o.Model != "" && o.Model != machine.Chloe; {
	case other && o.Firmware != "":
		return o, nil, fmt.Errorf("--firmware is for the Chloe; the %s takes --rom", o.Model.Title())
	case other && o.Fixes:
		return o, nil, fmt.Errorf("--fixes are for SE Basic IV 4.2.0 on the Chloe, not for the %s", o.Model.Title())
	case len(o.ROMs) > 0 && (o.Model == machine.Chloe || o.Firmware != ""):
		return o, nil, errors.New("--rom is for the other machines; the Chloe takes --firmware")
	}
	file, err := f.openFile(args)
	return o, file, err
}

func (f *machineFlags) openFile(args []string) (*media.File, error) {
	switch {
	case f.replay == "" && len(args) == 0:
		return nil, nil
	case f.replay == "":
		return media.Open(args[0])
	case len(args) > 0:
		return nil, errors.New("a recording holds all that it needs; give no FILE with --replay")
	}
	file, err := media.Open(f.replay)
	if err == nil && file.Kind != media.Recording && file.Kind != media.RZX {
		return nil, fmt.Errorf("%s: this is a %s, not a recording", file.Name, file.Kind)
	}
	return file, err
}
