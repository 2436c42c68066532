package machine

import (
	"crypto/sha256"
	"encoding/hex"
	"errors"
	"fmt"

	"se280/disk/sdcard"
	"se280/internal/sound"
	"se280/ula"
	"se280/z80core"
)

// A State is the whole machine at one instant, apart from its ROMs, which it
// names by hash, and from what is on its card and its tape. It never changes.
// It can be stored with encoding/json.
type State struct {
	identity Identity
	chips    chips
	ram      [ramPages]*z80core.Page
	canvas   *ula.Canvas
}

// Identity tells which machine a State belongs to.
type Identity struct {
	Model Model
	// The SHA-256 of each ROM in hexadecimal, or empty if there is none.
	ROM, DivMMC, TRDOS string
	Options
}

type chips struct {
	Board  board
	CPU    z80core.State
	Video  ula.State
	Sound  sound.State
	Card   sdcard.State
	Deck   deckState
	Drives drivesState
}

// Identity returns what a machine built from c puts in its states.
func (c Config) Identity() Identity {
	hash := func(rom []byte) string {
		if rom == nil {
			return ""
		}
		sum := sha256.Sum256(rom)
		return hex.EncodeToString(sum[:])
	}
	return Identity{c.Model, hash(c.ROM), hash(c.DivMMC), hash(c.TRDOS), c.Options}
}

// Identity tells which machine can restore s.
func (s *State) Identity() Identity { return s.identity }

// Now returns the tick at which s was saved.
func (s *State) Now() int64 { return s.chips.Board.Clock.ticks(s.chips.CPU.T) }

// Save returns the machine's state. Memory that is the same as in the state
// before, which may be nil, is shared with it, so a series of states is small.
func (m *Machine) Save(before *State) *State {
	if before == nil {
		before = &State{}
	}
	m.video.CatchUp(m.FrameT())
	s := &State{
		identity: m.identity,
		chips:    chips{m.board, m.cpu.State, m.video.State(), m.sound.State, m.card.State, m.deck.State, m.drives.State},
		canvas:   share(before.canvas, m.video.Canvas()),
	}
	for i := range s.ram {
		s.ram[i] = share(before.ram[i], &m.memory.ram[i])
	}
	return s
}

func share[T z80core.Page | ula.Canvas](before, now *T) *T {
	if before != nil && *before == *now {
		return before
	}
	return new(*now)
}

// SizeBeyond returns about how many bytes s holds that it does not share with other, which may be nil.
func (s *State) SizeBeyond(other *State) int {
	const chipsSize, canvasSize = 21 << 10, ula.Width / 2 * ula.Height
	size := chipsSize
	if other == nil || s.canvas != other.canvas {
		size += canvasSize
	}
	for i, p := range s.ram {
		if other == nil || p != other.ram[i] {
			size += pageSize
		}
	}
	return size
}

// Restore puts the machine back to a state saved by one of the same Identity.
// On an error the machine is unchanged.
func (m *Machine) Restore(s *State) error {
	if s.canvas == nil {
		return errors.New("the state is empty")
	}
	if err := s.identity.mismatch(m.identity); err != nil {
		return err
	}
	c := &s.chips
	m.board, m.cpu.State, m.sound.State, m.card.State = c.Board, c.CPU, c.Sound, c.Card
	m.drives.State = c.Drives
	for i, p := range s.ram {
		m.memory.ram[i] = *p
	}
	m.cpu.ForgetTrap()
	m.applyTiming()
	m.alignFrame()
	m.showScreen(m.board.Clock.FrameStart)
	m.video.SetState(c.Video)
	*m.video.Canvas() = *s.canvas
	m.sound.SetListening(m.Now(), m.listening)
	m.refreshMemory()
	m.restoreDeck(c.Deck)
	m.changed()
	return nil
}

func (saved Identity) mismatch(have Identity) error {
	switch {
	case saved == have:
		return nil
	case saved.Model != have.Model:
		return fmt.Errorf("the state is of a %s machine, not %s", saved.Model, have.Model)
	case saved.Options != have.Options:
		return fmt.Errorf("the state needs the hardware options %+v, not %+v", saved.Options, have.Options)
	case saved.ROM != have.ROM:
		return fmt.Errorf("the state needs the ROM with SHA-256 %s", saved.ROM)
	case saved.DivMMC != have.DivMMC:
		return fmt.Errorf("the state needs the divMMC ROM with SHA-256 %q", saved.DivMMC)
	}
	return fmt.Errorf("the state needs the TR-DOS ROM with SHA-256 %q", saved.TRDOS)
}
