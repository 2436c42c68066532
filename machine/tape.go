package machine

import (
	"time"

	"se280/internal/tape"
)

// A Tape is a parsed tape file. It never changes, so machines can share one.
// Its Name, Title and Warnings are strings, and Blocks is what SeekTape counts.
type Tape tape.Tape

// Duration is the playing time of the whole tape.
func (t *Tape) Duration() time.Duration { return (*tape.Tape)(t).Duration() }

// ParseTape reads a TAP, TZX, PZX, CSW or WAV file, which its errors call by name.
func ParseTape(name string, data []byte) (*Tape, error) {
	t, err := tape.Parse(name, data)
	return (*Tape)(t), err
}

// deck is the tape recorder. Its State is saved with the machine.
type deck struct {
	State    deckState
	listener listener
	saver    saver
	// routines says which ROMs have tape routines that can be cut short.
	routines []bool
}

type deckState struct {
	tape.Deck
	RealTime bool // no shortcuts
	Loader   loaderSigns
}

// TapeStatus tells what the deck is doing.
type TapeStatus struct {
	Tape *Tape // nil if the deck is empty
	// Block is the index of the block under the head, or the number of blocks at the end.
	Block   int
	Elapsed time.Duration
	Playing bool
	// Loading is true while a program takes in the playing tape, which is when
	// a host may want to run as fast as it can.
	Loading bool
	// Resting is true while a loader works on what it has, and may be back for more.
	Resting bool
	// Spent is true once nothing but silence is left.
	Spent bool
	// Starved is true while a program listens to a tape that has run out.
	Starved  bool
	RealTape bool // as set by SetRealTape
}

// TapeStatus returns the state of the deck.
func (m *Machine) TapeStatus() TapeStatus {
	d := &m.deck.State
	if d.Tape == nil {
		return TapeStatus{RealTape: d.RealTime}
	}
	ahead := time.Duration(d.Place.Left) * time.Second / tape.Clock
	return TapeStatus{
		Tape: (*Tape)(d.Tape), Block: d.Tape.BlockAt(d.Place.Cursor), Elapsed: max(0, d.Tape.Elapsed(d.Place.Cursor)-ahead),
		Playing: d.Running(), Loading: d.Loading(), Resting: d.Loader.Away > 0, Spent: d.Spent(), Starved: d.Listening && d.AtEnd(), RealTape: d.RealTime,
	}
}

// InsertTape puts a tape in the deck, or empties it if t is nil. The deck
// starts by itself when a program listens for the tape, and stops when none does.
func (m *Machine) InsertTape(t *Tape) {
	m.deck.State.Insert((*tape.Tape)(t))
	m.changed()
}

// PlayTape starts the tape, which then runs to its next stop mark whether or
// not a program listens. A tape that has run out is rewound first.
func (m *Machine) PlayTape() { m.workDeck(func(d *tape.Deck) { d.Play(m.Now() / TicksPerT) }) }

// StopTape stops the tape, even though a program is listening.
func (m *Machine) StopTape() { m.workDeck((*tape.Deck).Stop) }

// SeekTape winds to the start of a block. Block 0 rewinds.
func (m *Machine) SeekTape(block int) { m.workDeck(func(d *tape.Deck) { d.Seek(block) }) }

func (m *Machine) workDeck(press func(*tape.Deck)) {
	if m.deck.State.Tape != nil {
		m.advanceDeck(m.Now())
		press(&m.deck.State.Deck)
		m.changed()
	}
}

// SetRealTape makes the ROM load and save pulse by pulse. Otherwise standard
// blocks take next to no time.
func (m *Machine) SetRealTape(on bool) {
	m.deck.State.RealTime = on
	m.changed()
}

func (m *Machine) buildDeck() { m.hookTapeRoutines() }

// restoreDeck gives a state from a file the tape that was in the deck before, if it is the right one.
func (m *Machine) restoreDeck(saved deckState) {
	m.deck.State.Restore(saved.Deck)
	m.deck.State.RealTime, m.deck.State.Loader = saved.RealTime, saved.Loader
	m.deck.saver.Recorder = tape.Recorder{}
}

// resetDeck ends a load, and rewinds a tape that has run out. Any other stays
// where it is, as it may hold several programs.
func (m *Machine) resetDeck() {
	d := &m.deck.State
	if d.Loader = (loaderSigns{}); d.Tape == nil {
		return
	}
	if d.Motor == tape.Following {
		d.Motor, d.Held = tape.Waiting, false
	}
	if d.Spent() {
		d.Seek(0)
	}
}

// readEAR gives the tape's level at the very tick of a read of port FE.
func (m *Machine) readEAR(now int64) bool {
	d := &m.deck.State
	if d.Tape == nil {
		return false
	}
	m.noteRead()
	m.advanceDeck(now)
	return d.Level()
}

func (m *Machine) advanceDeck(now int64) {
	d := &m.deck.State
	for arrived := false; !arrived; {
		wasRunning := d.Running()
		if arrived = d.Advance(now/TicksPerT, m.design.roms == 1); wasRunning && !d.Running() {
			// Only a loader that listens on past the stop wants more.
			d.Loader.Reads, d.Loader.Heard = 0, false
		}
		// The deck runs on a little after a load, and that is not for hearing.
		if level := d.Level() && (d.Motor == tape.Playing || d.Loading()); level != m.sound.Tape {
			m.sound.SetTapeLevel(d.Time*TicksPerT, level)
		}
	}
}

func (m *Machine) deckEndFrame(now int64) {
	m.finishTakes(now)
	d := &m.deck.State
	if d.Tape == nil {
		return
	}
	if !d.Held {
		m.advanceDeck(now)
	}
	d.EndFrame(now/TicksPerT, d.Loader.endFrame(d.Listening))
}
