package session

import (
	"fmt"
	"path/filepath"
	"strings"

	"se280/disk/floppy"
	"se280/internal/hostfile"
	"se280/internal/media"
	"se280/internal/snapshot"
	"se280/machine"
)

func (s *Session) openSnapshot(file *media.File) error {
	saved, err := s.bootSnapshot(file.Name, file.Data)
	if err == nil {
		s.adviseOn(file.Name, saved)
	}
	return err
}

// openScreen shows a picture, on a machine that has its screen mode.
func (s *Session) openScreen(file *media.File) error {
	chosen := s.options.Model
	defer func() { s.options.Model = chosen }()
	s.options.Model = ""
	_, err := s.bootSnapshot(file.Name, file.Data)
	return err
}

// bootSnapshot starts a new machine from a snapshot. The disks stay in their
// drives if it has the same controller, as the program may want more from them.
func (s *Session) bootSnapshot(name string, file []byte) (*snapshot.Snapshot, error) {
	saved, _, err := snapshot.Parse(name, file)
	if err != nil {
		return nil, err
	}
	r, err := s.snapshotRig(saved)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", name, err)
	}
	// A trial on a machine of its own leaves the session as it was if it fails.
	trial, err := machine.New(r.config)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", name, err)
	}
	if _, err := trial.LoadSnapshot(name, file); err != nil {
		return nil, err
	}
	var drives []floppy.Drive
	if s.Machine != nil && len(s.Machine.Drives()) == len(trial.Drives()) {
		drives = s.Machine.Drives()
	}
	if err := s.boot(r); err != nil {
		return nil, err
	}
	for number, drive := range drives {
		if err := s.Machine.SetDrive(number, drive); err != nil {
			return nil, err
		}
	}
	warnings, err := s.Machine.LoadSnapshot(name, file)
	s.warn(warnings)
	s.resumed()
	return saved, err
}

// snapshotRig finds the machine that a snapshot was made on, unless the user chose another.
func (s *Session) snapshotRig(saved *snapshot.Snapshot) (rig, error) {
	made := machine.Model(saved.Model)
	model := s.modelFor(made)
	if model == machine.Chloe {
		return rig{}, fmt.Errorf("the %s does not run snapshots; this one is for --machine %s", model.Title(), made)
	}
	r, err := s.rigFor(model)
	if saved.ROM != nil && model == made && len(s.options.ROMs) == 0 {
		r.config.ROM, r.name, r.set.OpenSE, err = saved.ROM, "the snapshot's own ROM", false, nil
	}
	if err == nil && saved.Beta != nil && model != machine.Plus3 {
		// A program that is outside TR-DOS may never go back to it.
		if missing := s.addTRDOS(&r); saved.Beta.Paged {
			err = missing
		}
	}
	r.config.ULAplus = r.config.ULAplus || saved.ULAplus != nil
	r.config.Issue2 = r.config.Issue2 || saved.Issue2 && model == machine.Spectrum48
	return r, err
}

// adviseOn tells the user what a snapshot expects that this machine lacks.
func (s *Session) adviseOn(name string, saved *snapshot.Snapshot) {
	model := s.Machine.Model()
	if bank, _ := s.Machine.Locate(saved.CPU.PC); s.rig.set.OpenSE && bank.Kind == machine.ROM && saved.CPU.PC != 0x38 {
		s.notify(name + ": stopped inside the ROM, so it may need the original in place of OpenSE BASIC; " + addROMHint)
	}
	if saved.AY != nil && saved.AY.Audible() && (model == machine.Spectrum48 || model == machine.TC2048) {
		s.notify(name + ": made with an added AY sound chip; --machine 128k has one")
	}
	wanted := map[snapshot.Joystick]machine.JoystickInterface{snapshot.Sinclair1: machine.Sinclair1, snapshot.Sinclair2: machine.Sinclair2}
	if joystick, ok := wanted[saved.Joystick]; ok && joystick != s.rig.config.Joystick {
		s.notify(fmt.Sprintf("%s: set up for --joystick %s", name, joystick))
	}
}

const addROMHint = "give it with --rom FILE, or keep it with: se280 firmware install --from FILE"

func isSnapshotName(path string) bool {
	_, ok := snapshot.FormatOf(path)
	return ok
}

// saveSnapshot goes by the extension. Names such as game.v1.z80 give the older versions of Z80.
func (s *Session) saveSnapshot(path string) error {
	name := strings.ToLower(path)
	format := strings.TrimPrefix(filepath.Ext(name), ".")
	for _, version := range []string{"v1", "v2"} {
		if strings.HasSuffix(name, "."+version+".z80") {
			format += version
		}
	}
	file, lost, err := s.Machine.SaveSnapshot(format)
	if err != nil {
		return fmt.Errorf("%s: %w", path, err)
	}
	if len(lost) > 0 {
		s.notify(fmt.Sprintf("%s: this format leaves out %s; .szx does not", path, strings.Join(lost, ", and ")))
	}
	return hostfile.Write(path, file)
}
