package tape

// A Motor says whether a deck is running, and on whose word.
type Motor uint8

// The states of the motor.
const (
	Waiting   Motor = iota // stopped until a loader listens
	Following              // running for as long as a loader listens
	Paused                 // stopped by the user, against the loader that is listening
	Playing                // started by the user; runs to a stop mark or the end
)

// A Place is a Cursor and what is left of the pulse before it.
type Place struct {
	Cursor
	Length, Left uint32
}

// A Deck plays a tape against a clock, and works its own motor as an attentive
// user would. It is plain data apart from Tape, and every value is safe to run.
// The zero value is an empty deck.
type Deck struct {
	Tape *Tape `json:"-"`
	// TapeID stands for Tape in a stored state.
	TapeID uint32
	Motor  Motor
	Place  Place
	Time   int64 // at which the tape is at Place
	// RunOut is how much longer a tape that has stopped keeps its level, so
	// that the loader sees its last edge.
	RunOut uint32
	// Held keeps the tape still while its bytes are handed over at once.
	Held bool

	// Heard is where the tape was when a loader last listened, Unheard frames ago.
	Heard     Place
	Unheard   uint8
	Listening bool
}

const (
	// patience is how many frames the tape runs on unheard. The ROM looks away
	// for a whole second at the start of each pilot tone.
	patience = 75
	// silence is the length from which a pulse is a gap, not signal.
	silence = 10 * millisecond
)

// Insert puts in a tape, wound to its start. nil empties the deck.
func (d *Deck) Insert(t *Tape) {
	*d = Deck{Tape: t}
	if t != nil {
		d.TapeID = t.id
	}
}

// Restore takes over a saved deck. One that was read from a file has lost its
// tape, and keeps the one that is in d if that is the same.
func (d *Deck) Restore(saved Deck) {
	if saved.Tape == nil && saved.TapeID == d.TapeID {
		saved.Tape = d.Tape
	}
	if *d = saved; d.Tape == nil {
		*d = Deck{}
	}
}

// Running reports whether the tape is moving.
func (d *Deck) Running() bool { return d.Motor == Following || d.Motor == Playing }

// Loading reports whether a program is taking in the tape just now. That
// includes a loader's wait in a pilot tone that it has found.
func (d *Deck) Loading() bool {
	if !d.Running() {
		return false
	}
	return d.Unheard <= 1 || d.Unheard < patience && d.Heard.Step == d.Place.Step && d.Place.Length < silence
}

// AtEnd reports whether the tape has run out.
func (d *Deck) AtEnd() bool { return d.Tape.BlockAt(d.Place.Cursor) == len(d.Tape.Blocks) }

// Spent reports whether nothing but silence is left on the tape.
func (d *Deck) Spent() bool {
	_, found := d.Tape.search(d.Place.Cursor, (*Block).soundsAfter)
	return found == nil
}

// Level is the signal at the deck's Time. A deck that stands still gives none.
func (d *Deck) Level() bool { return d.Place.High && (d.Running() || d.RunOut > 0) }

// Play starts the tape, from its beginning if it has run out.
func (d *Deck) Play(now int64) {
	if d.AtEnd() {
		d.Seek(0)
	}
	d.start(now, Playing)
	if !d.Listening {
		d.Unheard = patience
	}
}

// Stop stops the tape until Play, or until another loader comes along.
func (d *Deck) Stop() { d.Motor, d.RunOut, d.Held = Paused, 0, false }

// Seek winds to the start of a block.
func (d *Deck) Seek(block int) {
	d.Place = Place{Cursor: d.Tape.Seek(block)}
	d.Heard, d.RunOut, d.Held = d.Place, 0, false
	if d.Motor == Paused {
		d.Motor = Waiting
	}
}

func (d *Deck) start(now int64, motor Motor) {
	if !d.Running() {
		d.Time = now
	}
	d.Motor, d.Heard, d.Unheard = motor, d.Place, 0
}

// Advance moves towards now, but only as far as the next pulse, and reports
// whether it got there. Call it until it does. is48K makes the marks for such
// a machine stop the tape.
func (d *Deck) Advance(now int64, is48K bool) (arrived bool) {
	elapsed := now - d.Time
	if d.Held || elapsed < 0 || elapsed > Clock { // no frame is that long
		d.Time, d.Held, elapsed = now, false, 0
	}
	switch {
	case !d.Running():
		d.RunOut -= min(d.RunOut, uint32(elapsed))
		d.Time = now
		return true
	case elapsed < int64(d.Place.Left):
		d.Place.Left -= uint32(elapsed)
		d.Time = now
		return true
	}
	d.Time += int64(d.Place.Left)
	pulse := d.Tape.Next(&d.Place.Cursor)
	if pulse.Mark == End && d.Place.Length < silence {
		d.Place.High = !d.Place.High // to finish the last pulse
	}
	d.Place.Length, d.Place.Left = pulse.Length, pulse.Length
	if pulse.Mark == End || pulse.Mark == Stop || pulse.Mark == StopIf48K && is48K {
		d.Motor, d.RunOut = Waiting, millisecond
	}
	return false
}

// EndFrame works the motor, given whether a loader is listening. The deck must
// have been advanced to now.
func (d *Deck) EndFrame(now int64, listening bool) {
	// A loader that left during this frame heard some of it.
	if listening || d.Listening {
		d.Heard, d.Unheard = d.Place, 0
	} else {
		d.Unheard = min(d.Unheard, patience-1) + 1
	}
	d.Listening = listening
	switch {
	case d.Motor == Waiting && listening && !d.AtEnd():
		d.start(now, Following)
	case d.Motor == Following && d.Unheard == patience:
		// Winding back loses nothing that played while no one was listening.
		d.Motor, d.Place = Waiting, d.Heard
	case d.Motor >= Paused && d.Motor != Playing && d.Unheard == patience:
		d.Motor = Waiting
	}
}
