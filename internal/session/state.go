package session

import (
	"bytes"
	"compress/gzip"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"path/filepath"
	"slices"

	"se280/internal/card"
	"se280/internal/hostfile"
	"se280/internal/media"
	"se280/machine"
	"se280/roms"
)

const (
	stateMagic = "SE280STA"
	// fileVersion is the byte after the magic in states and recordings.
	fileVersion = 1
	// maxUnpacked limits a state or a recording once it is decompressed.
	maxUnpacked = 256 << 20
)

// A savedState is the machine and what was plugged into it.
type savedState struct {
	Machine *machine.State
	// Patches turn the ROM whose hash is BaseROM into the one that ran. They
	// are kept so that a state outlives changes to the fixes.
	BaseROM string       `json:",omitempty"`
	Patches []patch      `json:",omitempty"`
	Card    card.Version `json:",omitzero"`
	Tape    savedTape    `json:",omitzero"`
}

type patch struct {
	Offset uint16
	Bytes  []byte
}

// SaveState writes the machine to a file. A name that ends in .sna, .z80 or .szx gets that snapshot format.
func (s *Session) SaveState(path string) error {
	if isSnapshotName(path) {
		return s.saveSnapshot(path)
	}
	file := bytes.NewBuffer(append([]byte(stateMagic), fileVersion))
	packer := gzip.NewWriter(file)
	if err := errors.Join(json.NewEncoder(packer).Encode(s.capture()), packer.Close()); err != nil {
		return fmt.Errorf("%s: %w", path, err)
	}
	return hostfile.Write(path, file.Bytes())
}

// LoadState is Open for a path.
func (s *Session) LoadState(path string) error {
	file, err := media.Open(path)
	if err != nil {
		return err
	}
	return s.Open(file)
}

func (s *Session) capture() *savedState {
	saved := &savedState{Machine: s.Machine.Save(nil), Card: s.cardVersion(), Tape: s.saveTape()}
	if f := s.rig.firmware; f != nil {
		if saved.Patches = diff(f.ROM, s.rig.config.ROM); saved.Patches != nil {
			saved.BaseROM = machine.Config{ROM: f.ROM}.Identity().ROM
		}
	}
	return saved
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

// unpack checks the head of a state or a recording, and returns the rest decompressed.
// A stream that breaks off gives what it has, with io.ErrUnexpectedEOF.
func unpack(data []byte, magic string) ([]byte, error) {
	rest, ok := bytes.CutPrefix(data, []byte(magic))
	switch {
	case !ok || len(rest) == 0:
		return nil, errors.New("the file is cut short")
	case rest[0] > fileVersion:
		return nil, fmt.Errorf("it has format %d, from a later se280; this one reads up to %d", rest[0], fileVersion)
	}
	unpacker, err := gzip.NewReader(bytes.NewReader(rest[1:]))
	if err != nil {
		return nil, fmt.Errorf("the file is damaged: %s", err.Error())
	}
	text, err := io.ReadAll(io.LimitReader(unpacker, maxUnpacked+1))
	if len(text) > maxUnpacked {
		return nil, fmt.Errorf("it unpacks to more than the limit of %s", hostfile.Size(maxUnpacked))
	}
	if err != nil {
		err = fmt.Errorf("the file is damaged: %w", err)
	}
	return text, err
}

func (s *Session) openState(file *media.File) error {
	var saved savedState
	text, err := unpack(file.Data, stateMagic)
	if err == nil {
		err = json.Unmarshal(text, &saved)
	}
	if err == nil {
		err = s.restore(&saved, true)
	}
	if err != nil {
		return fmt.Errorf("%s: %w", file.Name, err)
	}
	return nil
}

// restore puts the session in a saved state. A replay has no use for the real card.
func (s *Session) restore(saved *savedState, withCard bool) error {
	if saved.Machine == nil {
		return errors.New("it holds no machine")
	}
	r, err := s.rigForState(saved)
	if err != nil {
		return err
	}
	if withCard {
		if err := s.tryCard(r, saved); err != nil {
			return err
		}
	}
	if err := s.boot(r); err != nil {
		return err
	}
	if err := errors.Join(s.restoreTape(saved.Tape), s.Machine.Restore(saved.Machine)); err != nil {
		return err
	}
	s.adoptFloppies()
	s.resumed()
	if withCard {
		return s.resumeCard(saved.Card)
	}
	return nil
}

// resumed follows any jump of the machine to another moment.
func (s *Session) resumed() {
	s.abandonWork()
	s.midFrame = false
	if s.Console != nil {
		s.Console.Forget()
	}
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

func patched(rom []byte, patches []patch) []byte {
	rom = slices.Clone(rom)
	for _, p := range patches {
		copy(rom[min(int(p.Offset), len(rom)):], p.Bytes)
	}
	return rom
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
