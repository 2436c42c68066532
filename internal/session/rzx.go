package session

import (
	"fmt"

	"se280/internal/media"
	"se280/internal/rzx"
	"se280/machine"
)

// An rzxPlayer hands the parts of a recording to the machine, one after another.
type rzxPlayer struct {
	session   *Session
	recording *rzx.Recording
	part      int
	frame     int // the next of that part
	played    int // frames handed over in all
}

func (s *Session) openRZX(file *media.File) error {
	if s.Recording() || s.Machine == nil && s.options.Record != "" {
		return fmt.Errorf("%s: the playing of an RZX file cannot be recorded", file.Name)
	}
	recording, warnings, err := rzx.Parse(file.Name, file.Data)
	if err != nil {
		return err
	}
	s.warn(warnings)
	first := &recording.Parts[0]
	if _, err := s.bootSnapshot(first.SnapshotName, first.Snapshot); err != nil {
		return err
	}
	s.setPassive(true)
	s.rzx = &rzxPlayer{session: s, recording: recording}
	s.Machine.PlayRZX(first.T, s.rzx.next, s.rzx.finish)
	return nil
}

func (p *rzxPlayer) next() (frame machine.RZXFrame, more bool) {
	part := &p.recording.Parts[p.part]
	if p.frame == part.Frames() {
		return frame, false
	}
	frame.Fetches, frame.Inputs = part.Frame(p.frame)
	p.frame++
	p.played++
	return frame, true
}

// finish goes on with the next part, or leaves the machine to the user.
func (p *rzxPlayer) finish(desync error) {
	s := p.session
	p.part, p.frame = p.part+1, 0
	if desync != nil || p.part == len(p.recording.Parts) {
		p.end(p.explain(desync))
		return
	}
	part := &p.recording.Parts[p.part]
	if part.Snapshot != nil {
		if _, err := s.Machine.LoadSnapshot(part.SnapshotName, part.Snapshot); err != nil {
			p.end(err)
			return
		}
	}
	s.Machine.PlayRZX(part.T, p.next, p.finish)
}

func (p *rzxPlayer) end(err error) {
	p.session.stopRZX()
	p.session.fail(err)
}

func (p *rzxPlayer) explain(desync error) error {
	if desync == nil {
		return nil
	}
	err := fmt.Errorf("%s: out of step in frame %d of %d: %w", p.recording.Name, p.played, p.recording.Frames(), desync)
	if r := &p.session.rig; r.set.OpenSE {
		return fmt.Errorf("%w\nit was probably made with the original ROM of the %s; %s", err, r.config.Model.Title(), addROMHint)
	}
	return err
}

func (s *Session) rzxPlaying() bool { return s.Machine.PlayingRZX() }

// tendRZX notices that a poke or another change from outside has ended the playing.
func (s *Session) tendRZX() {
	if p := s.rzx; p != nil && !s.Machine.PlayingRZX() {
		s.stopRZX()
		s.notify(fmt.Sprintf("%s: stopped in frame %d of %d, because the machine was changed", p.recording.Name, p.played, p.recording.Frames()))
	}
}

func (s *Session) stopRZX() {
	if s.rzx != nil {
		s.rzx = nil
		s.Machine.StopRZX()
		s.setPassive(false)
	}
}

// setPassive keeps the console from touching the machine, or lets it again.
func (s *Session) setPassive(on bool) {
	if s.Console != nil {
		s.Console.Passive = on
	}
}
