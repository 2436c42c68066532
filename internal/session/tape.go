package session

import (
	"cmp"
	"errors"
	"fmt"

	"se280/internal/media"
	"se280/internal/tape"
	"se280/machine"
)

// TapeOptions say how tapes are loaded and saved.
type TapeOptions struct {
	// Real loads and saves pulse by pulse, at the speed of the real machine.
	Real bool
	// NoAutoload leaves it to the user to type LOAD.
	NoAutoload bool
	// SaveTo is the TAP or TZX file to which SAVE adds. Empty: nothing is kept.
	SaveTo string
}

// tapes is what the session knows of the deck beyond what the machine does.
type tapes struct {
	// files has the origin of every tape that a rewind could bring back.
	files map[*machine.Tape]*media.File
	// carried goes from one machine to the next.
	carried *machine.Tape
	load    tapeLoad
	basic   basicLoader
	saving  tapeSaving

	played               bool // since the user last reset the machine
	toldOfEnd, toldOfROM bool
}

var tapeModels = map[tape.Machine]machine.Model{
	tape.AnyMachine: machine.Spectrum48, tape.Spectrum48: machine.Spectrum48, tape.Spectrum128: machine.Spectrum128,
	tape.Plus3: machine.Plus3, tape.Pentagon: machine.Pentagon, tape.TC2048: machine.TC2048,
}

// openTape starts the machine that a tape is for, and loads it.
func (s *Session) openTape(file *media.File) error {
	t, err := machine.ParseTape(file.Name, file.Data)
	if err != nil {
		return err
	}
	r, err := s.rigForTape(t)
	if err != nil {
		return fmt.Errorf("%s: %w", file.Name, err)
	}
	if err := s.boot(r); err != nil {
		return err
	}
	s.warn(t.Warnings)
	s.putInDeck(t, file)
	if !s.options.Tape.NoAutoload && len(t.Blocks) > 0 {
		s.tapes.load = tapeLoad{stage: awaitingPrompt}
		s.tellOfNoStartLine(t)
	}
	return nil
}

func (s *Session) rigForTape(t *machine.Tape) (rig, error) {
	chosen := s.options.Model
	if chosen == machine.Chloe {
		if s.Machine == nil {
			return rig{}, errors.New("SE Basic IV 4.2 has no tape routines: leave out --machine, or choose another, such as 48k")
		}
		chosen = ""
	}
	r, err := s.rigFor(cmp.Or(chosen, tapeModels[t.Wants]))
	if err != nil && chosen == "" && len(s.options.ROMs) > 0 {
		r, err = s.rigForROMs()
	}
	r.config.ULAplus = r.config.ULAplus || t.UsesULAplus && chosen == ""
	return r, err
}

// InsertTape changes the tape under a running program, which Open would end.
func (s *Session) InsertTape(file *media.File) error {
	if file.Kind != media.Tape {
		return fmt.Errorf("%s: a %s, not a tape", file.Name, file.Kind)
	}
	t, err := machine.ParseTape(file.Name, file.Data)
	if err == nil {
		s.warn(t.Warnings)
		s.putInDeck(t, file)
	}
	return err
}

// RemoveTape empties the deck.
func (s *Session) RemoveTape() { s.Machine.InsertTape(nil) }

func (s *Session) putInDeck(t *machine.Tape, file *media.File) {
	s.tapes.files[t] = file
	s.Machine.InsertTape(t)
}

// tapeFile is where the tape in the deck came from. It is nil for an empty deck.
func (s *Session) tapeFile() *media.File { return s.tapes.files[s.Machine.TapeStatus().Tape] }

// TapeSides returns the other sides of the tape in the deck, the next one first.
func (s *Session) TapeSides() []media.Sibling {
	if file := s.tapeFile(); file != nil {
		return file.Siblings
	}
	return nil
}

// ChangeTapeSide puts in the next side.
func (s *Session) ChangeTapeSide() error {
	sides := s.TapeSides()
	if len(sides) == 0 {
		return errors.New("no other side of this tape was found beside it")
	}
	file, err := sides[0].Open()
	if err != nil {
		return err
	}
	return s.InsertTape(file)
}

// SetRealTape changes TapeOptions.Real without restarting.
func (s *Session) SetRealTape(on bool) {
	s.options.Tape.Real = on
	s.Machine.SetRealTape(on)
}

// ejectTape takes the tape out of a machine that is about to be replaced.
func (s *Session) ejectTape() {
	s.fail(s.writeTakes())
	s.tapes.carried = s.Machine.TapeStatus().Tape
}

// attachTape readies the deck of a new machine. It keeps the tape, rewound, so
// that a game can be tried on another model or carried on from a snapshot.
func (s *Session) attachTape() {
	carried, file := s.tapes.carried, s.tapes.files[s.tapes.carried]
	s.tapes = tapes{files: map[*machine.Tape]*media.File{}, saving: s.tapes.saving}
	if s.Machine.Model() == machine.Chloe {
		return
	}
	s.Machine.OnSave(s.takeSaved)
	s.Machine.WatchEvents(func(e machine.Event) {
		if e.Kind == machine.EventReset || e.Kind == machine.EventPowerCycle {
			s.tapes.played, s.tapes.load, s.tapes.basic = false, tapeLoad{}, basicLoader{}
		}
	})
	s.Machine.SetRealTape(s.options.Tape.Real)
	if file != nil {
		s.putInDeck(carried, file)
	}
}

func (s *Session) tendTape() {
	s.fail(s.writeTakes())
	s.offerSavedTape()
	status := s.Machine.TapeStatus()
	if s.options.Tape.Real && !status.RealTape { // a state may have brought the shortcuts back
		s.Machine.SetRealTape(true)
	}
	if status.Tape == nil {
		s.tapes.load, s.tapes.basic = tapeLoad{}, basicLoader{}
		return
	}
	s.tendLoad(status)
	s.followBASIC(status)
	s.tellOfTapeEnd(status)
	s.tellOfMissingROM(status)
}

// tapeLoading bridges the short gaps between the blocks of one load.
func (s *Session) tapeLoading() bool {
	status := s.Machine.TapeStatus()
	between := (status.Playing || status.Resting || s.tapes.basic.willLoad) && !status.Spent
	return s.tapes.load.stage != notLoading || status.Loading || between || s.Machine.Saving()
}

func (s *Session) tapeHurrying() bool {
	status := s.Machine.TapeStatus()
	return s.tapes.load.stage != notLoading || !status.RealTape && (status.Loading || s.Machine.Saving())
}

func (s *Session) closeTapes() error { return s.writeTakes() }
