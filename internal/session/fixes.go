package session

import "errors"

func (r *rig) applyFixes() error { return errors.New("no fixes yet") }

func (s *Session) watchForFaults() {}
