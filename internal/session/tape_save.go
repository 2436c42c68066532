package session

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"

	"se280/internal/hostfile"
	"se280/internal/media"
	"se280/internal/tape"
	"se280/machine"
)

// tapeSaving is what SAVE has done in this session.
type tapeSaving struct {
	unwritten []tape.Take
	written   int    // blocks
	content   []byte // of the file, if the deck has not been offered it yet
	told      bool
	// searched is false until the deck has gone back to the first of those blocks.
	searched bool
}

// CheckTapeToSaveTo says why SAVE could not add to a file, which need not exist yet.
func CheckTapeToSaveTo(path string) error {
	file, err := readIfThere(path)
	if err != nil {
		return err
	}
	return tape.CheckWritable(path, file)
}

func readIfThere(path string) ([]byte, error) {
	file, err := hostfile.Read(path, media.MaxSize)
	if errors.Is(err, fs.ErrNotExist) {
		return nil, nil
	}
	return file, err
}

func (s *Session) takeSaved(take machine.Take) {
	if !s.Replaying() {
		s.tapes.saving.unwritten = append(s.tapes.saving.unwritten, tape.Take(take))
	}
}

// writeTakes adds what has been saved to the file. What the file held stays.
func (s *Session) writeTakes() error {
	saving, path := &s.tapes.saving, s.options.Tape.SaveTo
	takes := saving.unwritten
	if saving.unwritten = nil; len(takes) == 0 {
		return nil
	}
	if path == "" {
		s.tellOfSaving("what is saved to tape is not being kept")
		return nil
	}
	file, err := readIfThere(path)
	if err == nil {
		file, err = tape.Append(path, file, takes...)
	}
	if err != nil {
		return err
	}
	if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
		return hostfile.Describe(path, err)
	}
	if err := hostfile.Write(path, file); err != nil {
		return err
	}
	saving.written, saving.content = saving.written+len(takes), file
	s.tellOfSaving("saving to the tape " + path)
	return nil
}

func (s *Session) tellOfSaving(message string) {
	if !s.tapes.saving.told {
		s.tapes.saving.told = true
		s.notify(message)
	}
}

// offerSavedTape lets VERIFY and LOAD find what this session has saved, unless
// another tape is in the deck with more to give. The latest file comes first,
// since it may have the name of an earlier one.
func (s *Session) offerSavedTape() {
	saving, path := &s.tapes.saving, s.options.Tape.SaveTo
	content, deck := saving.content, s.Machine.TapeStatus()
	inDeck := deck.Tape != nil && deck.Tape.Name == path
	if inDeck && deck.Starved && saving.written > 0 && !saving.searched {
		saving.searched = true
		s.Machine.SeekTape(max(0, len(deck.Tape.Blocks)-saving.written))
	}
	if saving.content = nil; content == nil || deck.Tape != nil && !inDeck && (!deck.Spent || len(s.TapeSides()) > 0) {
		return
	}
	t, err := machine.ParseTape(path, content)
	if err != nil {
		s.fail(err)
		return
	}
	isHeader := func(block int) bool { _, ok := t.Blocks[block].Header(); return ok }
	latest := len(t.Blocks) - 1
	if isHeader(latest) { // the rest is a second away, and a VERIFY may follow it at once
		s.RemoveTape()
		return
	}
	if latest > 0 && isHeader(latest-1) {
		latest--
	}
	saving.searched = false
	s.putInDeck(t, &media.File{Name: path, Path: path, Kind: media.Tape, Data: content})
	s.Machine.SeekTape(latest)
}
