package tape

import (
	"bytes"
	"encoding/json"
	"testing"
)

const frameT = 70000

func advance(d *Deck, now int64) {
	for !d.Advance(now, true) {
	}
}

// A bench runs a deck frame by frame.
type bench struct {
	Deck
	now int64
}

func newBench(t *testing.T, blocks ...[]byte) *bench {
	b := &bench{}
	b.Insert(mustParse(t, "a.tzx", tzxFile(blocks...)))
	return b
}

func (b *bench) run(frames int, listening bool) {
	for range frames {
		b.now += frameT
		advance(&b.Deck, b.now)
		b.EndFrame(b.now, listening)
	}
}

func TestLevelChangesOnTheTState(t *testing.T) {
	b := newBench(t, pureTone(100, 2))
	b.Play(1000)
	for _, c := range []struct {
		now  int64
		high bool
	}{{1000, true}, {1099, true}, {1100, false}, {1199, false}, {1200, true}, {1200 + millisecond, false}} {
		if advance(&b.Deck, c.now); b.Level() != c.high {
			t.Errorf("at %d the level is %v", c.now, b.Level())
		}
	}
	if b.Running() || !b.AtEnd() {
		t.Errorf("the tape has not run out: %+v", b.Deck)
	}
}

func TestMotorFollowsTheLoader(t *testing.T) {
	b := newBench(t, pureTone(2000, 2500), silent(500), pureTone(2000, 60000))
	if b.run(10, false); b.Running() {
		t.Fatal("it started with no one listening")
	}
	b.run(5, true)
	if b.run(50, false); !b.Loading() {
		t.Fatal("a second's wait in the pilot tone is part of loading")
	}
	b.run(25, true)
	b.run(1, false)
	heard := b.Place
	if b.run(2, false); b.Loading() || !b.Running() {
		t.Fatalf("just after the loader left: loading %v, running %v", b.Loading(), b.Running())
	}
	if b.run(patience, false); b.Running() || b.Place != heard {
		t.Fatalf("stopped at %+v, last heard at %+v", b.Place, heard)
	}
}

func TestUserOverrulesTheMotor(t *testing.T) {
	b := newBench(t, pureTone(2000, 60000))
	b.Play(b.now)
	if b.run(2*patience, false); !b.Running() || b.Loading() {
		t.Fatalf("after Play: running %v, loading %v", b.Running(), b.Loading())
	}
	b.run(1, true)
	b.Stop()
	if b.run(2*patience, true); b.Running() {
		t.Fatal("the loader that was stopped started the tape again")
	}
	b.run(2*patience, false)
	if b.run(1, true); !b.Running() {
		t.Fatal("a later loader did not start the tape")
	}
}

func TestStopMarks(t *testing.T) {
	for is48K, wantBlock := range map[bool]int{true: 1, false: 3} {
		b := newBench(t, pureTone(9, 1), stopIf48K, pureTone(9, 1), silent(0), pureTone(9, 1))
		b.Play(0)
		for !b.Advance(frameT, is48K) {
		}
		if got := b.Tape.BlockAt(b.Place.Cursor); b.Running() || got != wantBlock {
			t.Errorf("48K %v: at block %d, running %v", is48K, got, b.Running())
		}
	}
}

func TestCueAndTake(t *testing.T) {
	first, second := saved(0xFF, 1, 2, 3), saved(0xFF, 4)
	b := newBench(t, u8(0x30), text("x"), standard(9, first), silent(5), silent(0), standard(9, second), pureTone(500, 9), standard(9, first))
	if !b.Cue(0) || !bytes.Equal(b.Cued(), first) {
		t.Fatalf("cued % X", b.Cued())
	}
	if b.Take(2); !bytes.Equal(b.Cued(), first[2:]) {
		t.Fatalf("after two bytes, cued % X", b.Cued())
	}
	if !b.Cue(0) || !bytes.Equal(b.Cued(), second) {
		t.Fatalf("the next block is % X", b.Cued())
	}
	var played Cursor
	for played.Step != b.Place.Step || played.Played != b.Place.Played {
		b.Tape.Next(&played)
	}
	if played != b.Place.Cursor {
		t.Errorf("cued at %+v, played to %+v", b.Place.Cursor, played)
	}
	if b.Cue(0) {
		t.Error("it passed over a signal that is not standard")
	}
}

func TestStoredDeckFindsItsTape(t *testing.T) {
	b := newBench(t, pureTone(2000, 60000))
	b.run(9, true)
	var stored Deck
	if encoded, err := json.Marshal(b.Deck); err != nil || json.Unmarshal(encoded, &stored) != nil {
		t.Fatal("the deck does not go through JSON")
	}
	same, other := newBench(t, pureTone(2000, 60000)), newBench(t, pureTone(2001, 60000))
	if same.Restore(stored); same.Tape == nil || same.Place != b.Place {
		t.Errorf("with the same tape: %+v", same.Deck)
	}
	if other.Restore(stored); other.Deck != (Deck{}) {
		t.Errorf("with another tape: %+v", other.Deck)
	}
}
