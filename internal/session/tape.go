package session

import (
	"errors"

	"se280/internal/media"
)

// TapeOptions say how tapes are loaded and saved.
type TapeOptions struct{}

type (
	tapes     struct{}
	savedTape struct{}
)

func (s *Session) openTape(*media.File) error  { return errors.ErrUnsupported }
func (s *Session) attachTape()                 {}
func (s *Session) ejectTape()                  {}
func (s *Session) tendTape()                   {}
func (s *Session) tapeLoading() bool           { return false }
func (s *Session) tapeHurrying() bool          { return false }
func (s *Session) saveTape() savedTape         { return savedTape{} }
func (s *Session) restoreTape(savedTape) error { return nil }
func (s *Session) closeTapes() error           { return nil }
