package session

import (
	"compress/gzip"
	"crypto/sha256"
	"encoding/json"
	"errors"
	"fmt"
	"os"

	"se280/internal/hostfile"
	"se280/machine"
)

const recordingMagic = "SE280REC"

// An entry is one line of a recording. It has one of the fields after At.
type entry struct {
	At int64 // the tick, for all but a sector

	// State begins the recording, and follows each change that no event can repeat.
	State   *savedState `json:",omitempty"`
	Sectors uint32      `json:",omitempty"` // the size of the card, with State

	Event  *machine.Event  `json:",omitempty"`
	Sector *recordedSector `json:",omitempty"`
	// Check is a digest of the CPU, for the replay to prove itself against.
	Check string `json:",omitempty"`
}

// A recordedSector is one access to the card, so a replay needs no card.
type recordedSector struct {
	Number uint32
	Data   []byte `json:",omitempty"` // of a read
	Failed bool   `json:",omitempty"`
}

// A recorder writes a recording as the machine runs. A nil recorder does nothing.
type recorder struct {
	session  *Session
	file     *os.File
	packer   *gzip.Writer
	encoder  *json.Encoder
	unpacked int
	err      error
	unwatch  func()

	// A new state is written only when the machine next runs, so that a long rewind costs one.
	stale   bool
	staleAt int64
	ranTo   int64
	frames  int
}

// StartRecording records the run from now on, in a file that replays it exactly.
func (s *Session) StartRecording(path string) error {
	if s.Machine.PlayingRZX() {
		return fmt.Errorf("%s: an RZX file cannot be recorded while it plays", path)
	}
	if err := s.StopRecording(); err != nil {
		return err
	}
	file, err := os.Create(path)
	if err != nil {
		return hostfile.Describe(path, err)
	}
	r := &recorder{session: s, file: file, packer: gzip.NewWriter(file)}
	r.encoder = json.NewEncoder(r)
	_, r.err = file.Write(append([]byte(recordingMagic), fileVersion))
	s.recorder, s.slot.recorder = r, r
	r.follow(s.Machine)
	return nil
}

// Recording reports whether the run is being recorded.
func (s *Session) Recording() bool { return s.recorder != nil }

// StopRecording finishes the recording, if there is one.
func (s *Session) StopRecording() error {
	r := s.recorder
	if r == nil {
		return nil
	}
	r.catchUp()
	r.check()
	r.unwatch()
	s.recorder, s.slot.recorder = nil, nil
	if err := errors.Join(r.err, r.packer.Close(), r.file.Close()); err != nil {
		return hostfile.Describe(r.file.Name(), err)
	}
	return nil
}

// Write counts what the encoder gives the packer.
func (r *recorder) Write(text []byte) (int, error) {
	if r.unpacked += len(text); r.unpacked > maxUnpacked {
		return 0, fmt.Errorf("the recording ends here, at the limit of %s before compression", hostfile.Size(maxUnpacked))
	}
	return r.packer.Write(text)
}

func (r *recorder) write(e entry) {
	if r.err == nil {
		r.err = r.encoder.Encode(e)
	}
}

func (r *recorder) follow(m *machine.Machine) {
	if r == nil {
		return
	}
	r.unwatch = m.WatchEvents(r.event)
	r.goStale()
}

func (r *recorder) event(e machine.Event) {
	switch {
	case e.Kind == machine.EventChanged && r.session.running:
		r.ranTo = r.session.Machine.Now()
		r.goStale()
		r.catchUp()
	case e.Kind == machine.EventChanged:
		r.goStale()
	case !r.stale:
		r.write(entry{At: r.session.Machine.Now(), Event: &e})
	}
}

func (r *recorder) goStale() {
	if !r.stale {
		r.stale, r.staleAt = true, r.ranTo
	}
}

// catchUp writes the state that is owed, if one is.
func (r *recorder) catchUp() {
	if r != nil && r.stale {
		r.stale = false
		r.write(entry{At: r.staleAt, State: r.session.capture(), Sectors: r.session.slot.Sectors()})
	}
}

func (r *recorder) sector(n uint32, data *[512]byte, err error) {
	if r == nil {
		return
	}
	sector := &recordedSector{Number: n, Failed: err != nil}
	if data != nil && err == nil {
		sector.Data = data[:]
	}
	r.write(entry{Sector: sector})
}

func (r *recorder) ran() {
	if r != nil {
		r.ranTo = r.session.Machine.Now()
	}
}

// frameEnded keeps the file usable about once a second, in case the process dies.
func (r *recorder) frameEnded() {
	const checkFrames = 50
	if r == nil {
		return
	}
	if r.frames++; r.frames%checkFrames == 0 && !r.stale {
		r.check()
		r.err = errors.Join(r.err, r.packer.Flush())
	}
	if r.err != nil {
		r.session.fail(r.session.StopRecording())
	}
}

func (r *recorder) check() {
	r.write(entry{At: r.session.Machine.Now(), Check: digest(r.session.Machine)})
}

// digest sums up the CPU. Any difference in a run soon shows in its registers or its count of fetches.
func digest(m *machine.Machine) string {
	r := m.Registers()
	sum := sha256.Sum256(fmt.Append(nil, r.T, r.Fetches, r.PC, r.SP, r.AF(), r.BC, r.DE, r.HL, r.IX, r.IY))
	return fmt.Sprintf("%x", sum[:8])
}
