// Package pace keeps the machine in time with the wall clock, and its sound in
// time with the sound card.
//
// Frames fall due by the clock alone, so the display's refresh rate plays no
// part. The sound card has a crystal of its own, so the sound is stretched by
// a fraction of a percent to keep a small, steady amount of it in hand.
package pace

import "time"

// maxDebt is the lateness that is still made up for. After a longer stall,
// racing to catch up would be worse than losing the time.
const maxDebt = 100 * time.Millisecond

// A Pacer says when each frame is due. The zero value has a frame due at once.
type Pacer struct {
	next time.Time
}

// Wait is how long from now the next frame is due.
func (p *Pacer) Wait(now time.Time) time.Duration { return max(0, p.next.Sub(now)) }

// Take reports whether a frame is due, and if so counts one of the given length as run.
func (p *Pacer) Take(now time.Time, length time.Duration) bool {
	if now.Before(p.next) {
		return false
	}
	if now.Sub(p.next) > maxDebt {
		p.next = now
	}
	p.next = p.next.Add(length)
	return true
}

// Restart forgets time spent paused or unthrottled, so that none of it is made up for.
func (p *Pacer) Restart() { p.next = time.Time{} }
