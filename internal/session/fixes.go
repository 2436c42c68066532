package session

import (
	"fmt"

	"se280/internal/fixes"
)

func (r *rig) applyFixes() error {
	patched, err := fixes.Apply(r.config.ROM)
	if err != nil {
		return fmt.Errorf("cannot apply the fixes to %s: %w", r.name, err)
	}
	r.config.ROM, r.name = patched, r.name+" with fixes"
	return nil
}

func (s *Session) watchForFaults() {
	fixes.Watch(s.Machine, func(hint string) { s.notify(hint) })
}
