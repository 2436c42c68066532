package session

import (
	"errors"
	"fmt"
	"strings"

	"se280/internal/card"
	"se280/internal/listing"
	"se280/machine"
)

// slot stands between the machine and its card, to count, record and replay what passes.
type slot struct {
	card          *card.Card
	lacksSystem   bool
	foreign       bool // the DOS knows a recording's card, not this one
	reads, writes int64
	recorder      *recorder
	replay        *replay
}

var errNoCard = errors.New("no card")

func (s *slot) Sectors() uint32 {
	switch {
	case s.replay != nil:
		return s.replay.sectors
	case s.card == nil:
		return 0
	}
	return s.card.Sectors()
}

func (s *slot) ReadSector(n uint32, dst *[512]byte) error {
	s.reads++
	err := errNoCard
	if s.replay != nil {
		err = s.replay.access(n, dst)
	} else if s.card != nil {
		err = s.card.ReadSector(n, dst)
	}
	s.recorder.sector(n, dst, err)
	return err
}

func (s *slot) WriteSector(n uint32, src *[512]byte) error {
	s.writes++
	err := errNoCard
	if s.replay != nil {
		err = s.replay.access(n, nil)
	} else if s.card != nil {
		err = s.card.WriteSector(n, src)
	}
	s.recorder.sector(n, nil, err)
	return err
}

// Card returns the SD card, which is nil until a machine has had a slot for one.
func (s *Session) Card() *card.Card { return s.slot.card }

// CardActivity returns how many sectors have been read and written.
func (s *Session) CardActivity() (reads, writes int64) { return s.slot.reads, s.slot.writes }

// ChangeCard starts the machine again with another image or folder as its card.
func (s *Session) ChangeCard(path string) error {
	return s.Reconfigure(func(o *Options) { o.Card = path })
}

func (s *Session) openCard(r rig) error {
	if s.slot.card != nil {
		return nil
	}
	options := card.Options{Path: s.options.Card, ReadOnly: s.options.ReadOnly, Notify: s.options.Notify}
	if r.firmware != nil {
		options.System = r.firmware.System
	}
	opened, err := card.Open(options)
	s.slot.card, s.slot.lacksSystem = opened, options.System == nil
	if err == nil && r.firmware != nil && options.Path != "" {
		s.checkAutoexec()
	}
	return err
}

// checkAutoexec explains the report, such as "Syntax error in 12592", that text gives at start-up.
func (s *Session) checkAutoexec() {
	const name = "/AUTOEXEC.BAS"
	data, _ := s.slot.card.ReadFile(name)
	if program, err := listing.Parse(name, data, listing.Options{}); err == nil && !program.Tokenised {
		s.notify(fmt.Sprintf(`%s: %s is text, but at start-up the ROM takes it for a tokenised program; LOAD it, KILL it, and SAVE "%[2]s","T"`, s.options.Card, name))
	}
}

// replaceCard closes the card that old opened first, since the new one may be the same file.
func (s *Session) replaceCard(r rig, old Options) error {
	if s.slot.card == nil {
		return nil
	}
	s.abandonListing()
	if err := s.closeCard(); err != nil {
		s.notify(err.Error())
	}
	err := s.openCard(r)
	if err != nil {
		s.options = old
		err = errors.Join(err, s.openCard(s.rig))
		s.plugCard(s.Machine)
		s.takeOverCard()
	}
	return err
}

func (s *Session) closeCard() error {
	c := s.slot.card
	if c == nil {
		return nil
	}
	s.slot.card = nil
	err := c.Close()
	if s.options.Card == "" {
		if written := c.Written(); len(written) > 0 {
			s.notify(fmt.Sprintf("the scratch card is dropped, and with it %s; give --card FOLDER to keep files", strings.Join(written, ", ")))
		}
	}
	return err
}

// plugCard puts the card in a machine's slot.
func (s *Session) plugCard(m *machine.Machine) {
	if s.slot.card != nil && m != nil {
		s.slot.card.Insert(m)
		m.InsertCard(&s.slot)
	}
}

// tendCard lets the card trade changes with the host.
func (s *Session) tendCard() {
	if s.slot.card != nil {
		s.fail(s.slot.card.Idle())
	}
}

func (s *Session) cardVersion() card.Version {
	if s.slot.card == nil {
		return card.Version{}
	}
	return s.slot.card.Version()
}

// resumeCard makes the card safe for a machine that has gone back to when it was at version.
func (s *Session) resumeCard(version card.Version) error {
	if s.slot.card != nil {
		if err := s.slot.card.Resume(version); err != nil {
			return err
		}
	}
	s.slot.foreign = false
	return nil
}

// leaveCard says why the machine as it is now must not be dropped for one saved at version.
func (s *Session) leaveCard(version card.Version) error {
	if s.slot.card == nil || s.replay != nil {
		return nil
	}
	return s.slot.card.CanLeave(version)
}

// tryCard finds out on a spare machine whether a state can go on with the card as it is now.
func (s *Session) tryCard(r rig, saved *savedState) error {
	if err := s.leaveCard(saved.Card); err != nil || r.config.DivMMC == nil {
		return err
	}
	spare, err := machine.New(r.config)
	if err != nil {
		return err
	}
	if err := errors.Join(spare.Restore(saved.Machine), s.openCard(r)); err != nil {
		return err
	}
	defer s.plugCard(s.Machine)
	s.plugCard(spare)
	return s.slot.card.Resume(saved.Card)
}

// reclaimCard must come before the machine runs on from a replay, however that ended.
func (s *Session) reclaimCard() {
	if s.slot.foreign && s.replay == nil {
		s.takeOverCard()
	}
}

// takeOverCard gives the real card to a DOS that has been using another.
func (s *Session) takeOverCard() {
	s.slot.foreign = false
	if err := s.resumeCard(card.Version{}); err != nil {
		s.notify("the machine starts again, since " + err.Error())
		s.PowerCycle()
	}
}
