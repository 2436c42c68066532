package machine

// deck is the tape recorder. Its State is saved with the machine.
type deck struct{ State deckState }

type deckState struct{}

func (m *Machine) buildDeck()           {}
func (m *Machine) restoreDeck(*State)   {}
func (m *Machine) readEAR(int64) bool   { return false }
func (m *Machine) writeMIC(int64, bool) {}
func (m *Machine) deckEndFrame(int64)   {}
