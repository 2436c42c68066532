package session

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"

	"se280/internal/console"
	"se280/internal/keys"
	"se280/machine"
	"se280/roms"
	"se280/testroms"
)

// A rig is a machine's configuration, with where its ROMs came from.
type rig struct {
	config   machine.Config
	name     string
	firmware *roms.Firmware // the Chloe's, as it was before any fixes
	set      roms.Set       // any other model's
}

// FirmwareName says what the machine is running, such as "SE Basic IV 4.2.0".
func (s *Session) FirmwareName() string { return s.rig.name }

// modelFor returns the model that the user chose, or else the one that a file prefers.
func (s *Session) modelFor(preferred machine.Model) machine.Model {
	return cmp.Or(s.options.Model, preferred)
}

// bootDefault starts the machine that the options name, with no file to go by.
func (s *Session) bootDefault() error {
	r, err := s.defaultRig()
	if err != nil {
		return err
	}
	return s.boot(r)
}

func (s *Session) defaultRig() (rig, error) {
	o := &s.options
	if o.Model != "" {
		return s.rigFor(o.Model)
	}
	if len(o.ROMs) > 0 && o.Firmware == "" {
		return s.rigForROMs()
	}
	r, err := s.rigFor(machine.Chloe)
	if !errors.Is(err, roms.ErrNotInstalled) || !o.FallBack || o.Firmware != "" || o.Fixes {
		return r, err
	}
	r, fallbackErr := s.rigFor(machine.Spectrum48)
	if fallbackErr != nil {
		return r, fmt.Errorf("%w\nthere is nothing to fall back on either: %w", err, fallbackErr)
	}
	s.notify(fmt.Sprintf("running %s, since %v", r.name, err))
	return r, nil
}

// rigForROMs finds the model that takes as many ROMs as the user gave.
func (s *Session) rigForROMs() (rig, error) {
	r, firstErr := s.rigFor(machine.Spectrum48)
	if firstErr == nil {
		return r, nil
	}
	for _, model := range []machine.Model{machine.Spectrum128, machine.Plus3} {
		if r, err := s.rigFor(model); err == nil {
			return r, nil
		}
	}
	return r, firstErr
}

// rigFor finds the ROMs for a model.
func (s *Session) rigFor(model machine.Model) (rig, error) {
	o := &s.options
	if model == machine.Chloe {
		return s.chloeRig(o.Fixes)
	}
	set, err := o.Store.ForMachine(string(model), o.ROMs)
	return s.rigOf(model, set), err
}

func (s *Session) rigOf(model machine.Model, set roms.Set) rig {
	return rig{name: set.Name, set: set, config: machine.Config{
		Model: model, ROM: bytes.Join(set.Banks, nil), DivMMC: set.DivMMC, TRDOS: set.TRDOS, Options: s.options.Hardware,
	}}
}

func (s *Session) chloeRig(withFixes bool) (rig, error) {
	firmware, err := s.loadFirmware()
	if err != nil {
		return rig{}, err
	}
	r := rig{name: firmware.Version(), firmware: firmware, config: machine.Config{
		Model: machine.Chloe, ROM: firmware.ROM, DivMMC: firmware.DOS, Options: s.options.Hardware,
	}}
	if s.options.Firmware == SelfTest {
		r.name = "the self-test"
	}
	if withFixes {
		err = r.applyFixes()
	}
	return r, err
}

func (s *Session) loadFirmware() (*roms.Firmware, error) {
	o := &s.options
	switch {
	case o.LoadedFirmware != nil:
		return o.LoadedFirmware, nil
	case o.Firmware == SelfTest:
		rom, dos := testroms.SelfTest()
		return &roms.Firmware{ROM: rom, DOS: dos, Source: SelfTest}, nil
	case o.Firmware == "":
		return o.Store.Installed()
	}
	firmware, err := o.Store.Open(o.Firmware)
	if err == nil {
		s.notify(firmware.Warnings...)
	}
	return firmware, err
}

// boot replaces the machine by a new one that has just been turned on.
func (s *Session) boot(r rig) error {
	m, err := machine.New(r.config)
	if err != nil {
		return err
	}
	if r.config.DivMMC != nil {
		if err := s.openCard(r); err != nil {
			return err
		}
	}
	s.abandonWork()
	s.ejectMedia()
	s.plugCard(m)
	m.SetDrawing(s.options.Draw)
	m.SetListening(s.options.Listen)
	s.Machine, s.rig, s.midFrame, s.history = m, r, false, history{}
	s.Console, s.ConsoleErr = console.Attach(m, s.options.Symbols)
	s.Typist = keys.NewTypist(m, s.Console)
	s.watchForFaults()
	s.attachTape()
	s.recorder.follow(m)
	if s.options.OnMachine != nil {
		s.options.OnMachine(s)
	}
	return nil
}

func (s *Session) ejectMedia() {
	if s.Machine != nil {
		s.ejectTape()
		s.ejectFloppies()
	}
}

// Reconfigure changes the options and starts a new machine by them.
// On an error the session goes on as it was.
func (s *Session) Reconfigure(change func(*Options)) error {
	old := s.options
	change(&s.options)
	r, err := s.defaultRig()
	if err == nil && (s.options.Card != old.Card || s.options.ReadOnly != old.ReadOnly || r.firmware != nil && s.slot.lacksSystem) {
		err = s.replaceCard(r, old)
	}
	if err == nil {
		err = s.boot(r)
	}
	if err != nil {
		s.options = old
	}
	return err
}
