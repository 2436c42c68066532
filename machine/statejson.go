package machine

import (
	"encoding/binary"
	"encoding/json"
	"errors"
	"fmt"

	"se280/ula"
	"se280/z80core"
)

// stateVersion rises when a stored field changes its meaning. Fields are stored
// by name, so one can be added freely if its zero value suits older states.
const stateVersion = 1

type storedState struct {
	Version  int
	Identity Identity
	Chips    chips
	RAM      [ramPages][]byte // empty for a page of zeros
	Canvas   []byte
}

// MarshalJSON implements json.Marshaler.
func (s *State) MarshalJSON() ([]byte, error) {
	if s.canvas == nil {
		return nil, errors.New("the state is empty")
	}
	stored := storedState{Version: stateVersion, Identity: s.identity, Chips: s.chips}
	for i, p := range s.ram {
		if *p != (z80core.Page{}) {
			stored.RAM[i] = p[:]
		}
	}
	var err error
	if stored.Canvas, err = binary.Append(nil, binary.LittleEndian, s.canvas); err != nil {
		return nil, err
	}
	return json.Marshal(&stored)
}

// UnmarshalJSON implements json.Unmarshaler. It refuses a state that could not have been saved.
func (s *State) UnmarshalJSON(data []byte) error {
	var stored storedState
	err := json.Unmarshal(data, &stored)
	switch {
	case stored.Version > stateVersion:
		return fmt.Errorf("the state has format %d, from a later se280; this one reads up to %d", stored.Version, stateVersion)
	case err != nil:
		return err
	case stored.Version < 1:
		return errors.New("the state has no format version")
	}
	loaded := State{identity: stored.Identity, chips: stored.Chips, canvas: new(ula.Canvas)}
	if _, err := binary.Decode(stored.Canvas, binary.LittleEndian, loaded.canvas); err != nil {
		return errors.New("the state's picture is cut short")
	}
	for i, bytes := range stored.RAM {
		if len(bytes) != 0 && len(bytes) != pageSize {
			return fmt.Errorf("page %d of the state's RAM has %d bytes", i, len(bytes))
		}
		loaded.ram[i] = new(z80core.Page)
		copy(loaded.ram[i][:], bytes)
	}
	if !loaded.clockIsSound() {
		return errors.New("the state's clock is impossible")
	}
	*s = loaded
	return nil
}

// clockIsSound guards the run loop, which trusts the present to lie in the present frame.
func (s *State) clockIsSound() bool {
	const (
		centuries    = 1 << 58
		longestFrame = 1 << 20
	)
	c := &s.chips.Board.Clock
	for _, count := range []int64{c.T, c.Ticks, c.FrameStart, c.Frames, s.chips.CPU.T, s.chips.Board.DMA.Next} {
		if count < 0 || count > centuries {
			return false
		}
	}
	intoFrame := s.Now() - c.FrameStart
	return c.Shift <= baseShift && intoFrame >= 0 && intoFrame < longestFrame
}
