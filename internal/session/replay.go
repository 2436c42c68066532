package session

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io"

	"se280/internal/media"
)

// A replay feeds a recording back to the machine.
type replay struct {
	name     string
	timed    []entry
	accesses []recordedSector
	sectors  uint32
}

// Replaying reports whether a recording is in charge of the machine.
func (s *Session) Replaying() bool { return s.replay != nil }

func parseRecording(file *media.File) (r *replay, cutShort bool, err error) {
	text, err := unpack(file.Data, recordingMagic)
	if cutShort = errors.Is(err, io.ErrUnexpectedEOF); cutShort {
		text = text[:bytes.LastIndexByte(text, '\n')+1]
	} else if err != nil {
		return nil, false, err
	}
	r = &replay{name: file.Name}
	number := 0
	for line := range bytes.Lines(text) {
		var e entry
		number++
		if err := json.Unmarshal(line, &e); err != nil {
			return nil, false, fmt.Errorf("entry %d: %w", number, err)
		}
		if e.Sector != nil {
			r.accesses = append(r.accesses, *e.Sector)
		} else {
			r.timed = append(r.timed, e)
		}
	}
	if len(r.timed) == 0 || r.timed[0].State == nil {
		return nil, false, errors.New("it does not begin with a state")
	}
	return r, cutShort, nil
}

func (s *Session) openRecording(file *media.File) error {
	r, cutShort, err := parseRecording(file)
	if err == nil {
		err = s.replayEntry(r)
	}
	if err != nil {
		return fmt.Errorf("%s: %w", file.Name, err)
	}
	if cutShort {
		s.notify(file.Name + ": the recording breaks off; it plays as far as it goes")
	}
	return nil
}

// replayFrame runs to the end of the frame or of the recording.
func (s *Session) replayFrame() (frameEnded bool) {
	// A check is written each second, so a longer gap is damage.
	const longestGapSeconds = 60
	r := s.replay
	for len(r.timed) > 0 {
		m, at := s.Machine, r.timed[0].At
		var err error
		switch {
		case at-m.Now() > longestGapSeconds*m.TicksPerSecond():
			err = errors.New("the recording is damaged: its clock jumps")
		case m.Now() < at:
			if frameEnded = m.RunUntil(at); frameEnded || m.Now() < at {
				return frameEnded
			}
		default:
			err = s.replayEntry(r)
		}
		if err != nil {
			s.fail(fmt.Errorf("%s: %w", r.name, err))
			break
		}
	}
	s.stopReplay()
	s.takeOverCard()
	return true
}

func (s *Session) replayEntry(r *replay) error {
	e := r.timed[0]
	r.timed = r.timed[1:]
	switch {
	case e.State != nil:
		s.replay, s.slot.replay = nil, nil // a new machine would end the replay
		if err := s.restore(e.State, false); err != nil {
			return err
		}
		r.sectors = e.Sectors
		s.replay, s.slot.replay = r, r
		if s.Console != nil {
			s.Console.Passive = true
		}
	case e.Event != nil:
		s.Machine.Apply(*e.Event)
	case e.Check != digest(s.Machine) || e.At != s.Machine.Now():
		return fmt.Errorf("the replay has gone its own way by frame %d", s.Machine.Frames())
	}
	return nil
}

// stopReplay hands the machine to the user, with the real card in place of the recorded one.
func (s *Session) stopReplay() {
	if s.replay == nil {
		return
	}
	s.replay, s.slot.replay, s.slot.foreign = nil, nil, true
	if s.Console != nil {
		s.Console.Passive = false
	}
}

// access gives the next recorded use of the card. dst is nil for a write.
func (r *replay) access(n uint32, dst *[512]byte) error {
	if len(r.accesses) == 0 || r.accesses[0].Number != n {
		return errors.New("not in the recording")
	}
	next := r.accesses[0]
	r.accesses = r.accesses[1:]
	if next.Failed {
		return errors.New("failed in the recording")
	}
	if dst != nil {
		copy(dst[:], next.Data)
	}
	return nil
}
