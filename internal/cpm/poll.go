package cpm

import (
	"errors"
	"time"

	"se280/z80core"
)

// Interpreters poll the keyboard as they run and print, to look for a break
// key, and throw away what else they find. Input that was not typed just now
// would be lost that way, so a poll is shown it only when the program is waiting.

const (
	ready = 0xff // a console status

	tightGap  = 300    // T-states between polls that leave no room for real work
	tightRun  = 1000   // polls that close are a wait, even if they count something
	widestGap = 20_000 // T-states between the polls of any waiting loop

	nap = 10 * time.Millisecond

	// longestTimeout outlasts a 16-bit count of centiseconds, such as INKEY's.
	longestTimeout = 11 * time.Minute
)

var errStuck = errors.New("the input has ended, and the program is in a loop that only a key could break")

// A waitDetector recognises a program that does nothing but poll: one whose
// registers and memory are the same at two polls in a row.
type waitDetector struct {
	polls, tightPolls int // since the last call of another kind
	lastPoll, gap     int64
	readClock         bool
	skipped           time.Duration // by the clock, in this wait

	registers z80core.State
	ram       memory
}

func (w *waitDetector) reset() { w.polls, w.tightPolls, w.readClock, w.skipped = 0, 0, false, 0 }

// observe notes a poll, and reports whether the program is waiting.
func (w *waitDetector) observe(registers z80core.State, ram *memory) bool {
	w.gap, w.lastPoll = registers.T-w.lastPoll, registers.T
	registers.T, registers.Fetches = 0, 0
	w.polls++
	if w.tightPolls++; w.gap > tightGap {
		w.tightPolls = 0
	}
	if w.tightPolls >= tightRun || sampled(w.polls-1) && w.gap <= widestGap && registers == w.registers && *ram == w.ram {
		w.polls = 0
		return true
	}
	if sampled(w.polls) {
		w.registers, w.ram = registers, *ram
	}
	return false
}

// sampled picks the polls at which to copy memory: often at first, for a quick
// answer, and then seldom, to cost a busy program little.
func sampled(poll int) bool { return poll >= 2 && (poll&(poll-1) == 0 || poll%256 == 0) }

// keyStatus answers a poll.
func (s *system) keyStatus() (uint8, error) {
	c := s.console
	if err := c.listen(); err != nil {
		return 0, err
	}
	if !c.offered && s.waiting.observe(s.cpu.State, &s.ram) {
		if c.drained() {
			return 0, s.waitInVain()
		}
		if err := c.await(time.After(nap)); err != nil {
			return 0, err
		}
		c.offered = len(c.keys) > 0
	}
	if c.offered {
		return ready, nil
	}
	return 0, nil
}

func (s *system) keyIfAny() (uint8, error) {
	if status, err := s.keyStatus(); status != ready {
		return 0, err
	}
	s.waiting.reset()
	return s.console.readKey()
}

// waitInVain deals with a wait for input that has ended. If the program watches
// the clock the wait may have a time limit, so the clock is first run forward.
func (s *system) waitInVain() error {
	w := &s.waiting
	switch {
	case w.readClock && w.skipped < longestTimeout:
		step := max(nap, w.skipped/64)
		s.booted, w.skipped = s.booted.Add(-step), w.skipped+step
		return nil
	case w.readClock || w.gap <= tightGap:
		return errExit
	}
	return errStuck
}
