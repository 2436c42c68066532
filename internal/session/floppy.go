package session

import (
	"errors"

	"se280/internal/media"
)

// FloppyOptions say what becomes of changes to a disk.
type FloppyOptions struct{}

type (
	floppies      struct{}
	savedFloppies struct{}
	rzxPlayback   struct{}
)

func (s *Session) openFloppy(*media.File) error        { return errors.ErrUnsupported }
func (s *Session) ejectFloppies()                      {}
func (s *Session) tendFloppies()                       {}
func (s *Session) floppyLoading() bool                 { return false }
func (s *Session) floppyHurrying() bool                { return false }
func (s *Session) saveFloppies() savedFloppies         { return savedFloppies{} }
func (s *Session) restoreFloppies(savedFloppies) error { return nil }
func (s *Session) closeFloppies() error                { return nil }

func (s *Session) openSnapshot(*media.File) error { return errors.ErrUnsupported }
func (s *Session) openScreen(*media.File) error   { return errors.ErrUnsupported }
func (s *Session) saveSnapshot(string) error      { return errors.ErrUnsupported }
func isSnapshotName(string) bool                  { return false }

func (s *Session) openRZX(*media.File) error { return errors.ErrUnsupported }
func (s *Session) rzxPlaying() bool          { return false }
func (s *Session) rzxFrame() bool            { return true }
func (s *Session) stopRZX()                  {}
