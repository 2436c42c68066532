package tape

// Cue winds to the first bit of the next standard block and holds the tape
// there, for Take. It reports false, and does nothing, if some other signal
// comes first or the user has stopped the tape. Advance lets the tape go again.
func (d *Deck) Cue(now int64) bool {
	if d.Motor == Paused {
		return false
	}
	// Silence and the rest of a standard block are passed over.
	skips, found := d.Tape.search(d.Place.Cursor, func(b *Block, played uint32) bool {
		return played < b.leader || b.Data == nil && b.soundsAfter(played)
	})
	if found == nil || found.Data == nil {
		return false
	}
	// Every pulse is gone through, as each may change the level.
	c := &d.Place.Cursor
	for range skips {
		for d.block().skip(c) {
		}
		*c = Cursor{Step: d.Tape.steps[c.Step].next, High: c.High}
	}
	for b := d.block(); c.Played < b.leader && b.skip(c); {
	}
	d.Place.Length, d.Place.Left = 0, 0
	if d.Motor != Playing {
		d.start(now, Following)
	}
	d.Heard, d.Unheard, d.Held = d.Place, 0, true
	return true
}

// search returns the first block from c on that is wanted, given how many of
// its pulses have been played, and the number of steps to it.
func (t *Tape) search(c Cursor, wanted func(b *Block, played uint32) bool) (steps int, found *Block) {
	at, played := c.Step, c.Played
	for ; uint64(at) < uint64(len(t.steps)) && steps <= len(t.steps); steps++ {
		if b := &t.Blocks[t.steps[at].block]; wanted(b, played) {
			return steps, b
		}
		at, played = t.steps[at].next, 0
	}
	return 0, nil
}

// soundsAfter is false once no more than a tail pulse and a pause are left.
func (b *Block) soundsAfter(played uint32) bool { return uint64(played)+mostTrailing < b.pulses }

func (d *Deck) block() *Block { return &d.Tape.Blocks[d.Tape.BlockAt(d.Place.Cursor)] }

func (b *Block) skip(c *Cursor) bool {
	_, ok := b.next(c)
	return ok
}

// Cued returns the bytes that a held tape has yet to give.
func (d *Deck) Cued() []byte {
	if !d.Held || d.AtEnd() {
		return nil
	}
	b := d.block()
	taken := (d.Place.Played - b.leader) / pulsesPerByte
	return b.Data[min(taken, uint32(len(b.Data))):]
}

// Take moves past n of the bytes that Cued returned.
func (d *Deck) Take(n int) {
	for range n * pulsesPerByte {
		d.block().skip(&d.Place.Cursor)
	}
	d.Heard = d.Place
}
