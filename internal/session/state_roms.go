package session

import (
	"errors"
	"fmt"
	"path/filepath"
	"slices"

	"se280/machine"
	"se280/roms"
)

type patch struct {
	Offset uint16
	Bytes  []byte
}

func diff(old, patched []byte) (patches []patch) {
	for i, b := range patched {
		switch last := len(patches) - 1; {
		case b == old[i]:
		case last >= 0 && int(patches[last].Offset)+len(patches[last].Bytes) == i:
			patches[last].Bytes = append(patches[last].Bytes, b)
		default:
			patches = append(patches, patch{uint16(i), []byte{b}})
		}
	}
	return patches
}

func patched(rom []byte, patches []patch) []byte {
	rom = slices.Clone(rom)
	for _, p := range patches {
		copy(rom[min(int(p.Offset), len(rom)):], p.Bytes)
	}
	return rom
}

// rigForState looks for the ROMs that a state names, among all that the options and the store can give.
func (s *Session) rigForState(saved *savedState) (rig, error) {
	want := saved.Machine.Identity()
	if _, err := machine.ParseModel(string(want.Model)); err != nil {
		return rig{}, err
	}
	candidates, err := s.rigsFor(want.Model)
	for _, r := range candidates {
		r.config.Options = want.Options
		if r.firmware != nil {
			r.config.ROM = patched(r.firmware.ROM, saved.Patches)
		}
		if want.TRDOS == "" {
			r.config.TRDOS = nil
		} else if r.config.TRDOS == nil {
			pentagon, _ := s.options.Store.ForMachine(string(machine.Pentagon), nil)
			r.config.TRDOS = pentagon.TRDOS
		}
		if r.config.Identity() == want {
			return r, nil
		}
	}
	return rig{}, errors.Join(missingROMs(want, saved.BaseROM), err)
}

func (s *Session) rigsFor(model machine.Model) (rigs []rig, err error) {
	if s.Machine != nil && s.Machine.Model() == model {
		rigs = append(rigs, s.rig)
	}
	var r rig
	if model == machine.Chloe {
		r, err = s.chloeRig(false)
		selfTest, _ := (&Session{options: Options{Firmware: SelfTest}}).chloeRig(false)
		rigs = append(rigs, selfTest)
	} else {
		r, err = s.rigFor(model)
		// The state may date from before the user installed this model's own ROMs.
		emptyStore := roms.Store{Dir: filepath.Join(s.options.Store.Dir, "none")}
		if openSE, err := emptyStore.ForMachine(string(model), nil); err == nil {
			rigs = append(rigs, s.rigOf(model, openSE))
		}
	}
	if err == nil {
		rigs = append(rigs, r)
	}
	return rigs, err
}

func missingROMs(want machine.Identity, baseROM string) error {
	if baseROM != "" {
		want.ROM = baseROM
	}
	needs := "the ROM with SHA-256 " + want.ROM
	if want.DivMMC != "" {
		needs += ", the divMMC ROM " + want.DivMMC
	}
	if want.TRDOS != "" {
		needs += ", the TR-DOS ROM " + want.TRDOS
	}
	return fmt.Errorf("it was saved on a %s with %s; give the same with --firmware or --rom", want.Model.Title(), needs)
}
