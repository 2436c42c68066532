package session

import (
	"bytes"
	"compress/gzip"
	"encoding/json"
	"errors"
	"fmt"
	"io"

	"se280/internal/card"
	"se280/internal/hostfile"
	"se280/internal/media"
	"se280/machine"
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
