package session

import (
	"bytes"
	"fmt"
	"path/filepath"

	"se280/internal/media"
	"se280/machine"
)

// maxTapeInState is the largest tape file that a state carries with it, so
// that it opens anywhere. A larger one, which means a WAV, is only named.
const maxTapeInState = 8 << 20

// A savedTape is the tape that was in the deck. Its position is in the machine's state.
type savedTape struct {
	Name string
	Path string `json:",omitempty"`
	Data []byte `json:",omitempty"`
}

func (s *Session) saveTape() savedTape {
	file := s.tapeFile()
	if file == nil {
		return savedTape{}
	}
	saved := savedTape{Name: filepath.Base(file.Name)}
	if len(file.Data) <= maxTapeInState {
		saved.Data = file.Data
	} else if file.Path != "" {
		saved.Path, _ = filepath.Abs(file.Path) // without it the state still opens
	}
	return saved
}

// restoreTape puts in the tape that the machine's state is about to ask for.
// The machine runs well enough without it, so its loss is only a warning.
func (s *Session) restoreTape(saved savedTape) error {
	current := s.tapeFile()
	// The file that is open already knows its other sides.
	if saved.Name == "" || current != nil && filepath.Base(current.Name) == saved.Name &&
		(saved.Data == nil || bytes.Equal(current.Data, saved.Data)) {
		return nil
	}
	file := &media.File{Name: saved.Name, Kind: media.Tape, Data: saved.Data}
	if saved.Data == nil {
		var err error
		if file, err = media.Open(saved.Path); err != nil {
			s.notify(fmt.Sprintf("the deck is empty, as the tape %s is too large to be kept in a state and cannot be found", saved.Name))
			return nil //nolint:nilerr // the user has been told
		}
	}
	t, err := machine.ParseTape(file.Name, file.Data)
	if err == nil {
		s.putInDeck(t, file)
	}
	return err
}
