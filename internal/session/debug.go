package session

import (
	"se280/disk/sdcard"
	"se280/internal/card"
	"se280/machine"
)

// CardSlot returns what the machine has as its card, for a debugger to stand in front of. It is nil if there is none.
func (s *Session) CardSlot() sdcard.Medium {
	if s.slot.card == nil {
		return nil
	}
	return &s.slot
}

// CardVersion is to be kept with a state for GoBackTo.
func (s *Session) CardVersion() card.Version { return s.cardVersion() }

// GoBackTo puts the machine in a state from its own past, when the card was at
// version. If that would endanger the card, it says why and changes nothing.
func (s *Session) GoBackTo(state *machine.State, version card.Version) error {
	if err := s.tryCard(s.rig, &savedState{Machine: state, Card: version}); err != nil {
		return err
	}
	if err := s.Machine.Restore(state); err != nil {
		return err
	}
	for h := &s.history; len(h.points) > 0 && h.points[len(h.points)-1].state.Now() > state.Now(); {
		h.drop(len(h.points) - 1)
	}
	s.resumed()
	return s.resumeCard(version)
}

// AbandonBoot stops waiting for the first prompt, and hurrying towards it, until the next reset.
func (s *Session) AbandonBoot() { s.offBoot = true }
