package conformance

import (
	"cmp"
	"math"
	"slices"
	"strconv"
	"strings"
	"time"

	"se280/ay"
	"se280/internal/session"
	"se280/machine"
)

const (
	portSelect, portData  = 0xFFFD, 0xBFFD
	firstChip, secondChip = 0xFF, 0xFE // written to portSelect
	chips, channels       = 2, 3
	chipHz                = 1_750_000
	// shortestNote leaves out the states that a chip passes through between two writes.
	shortestNote = 20 * time.Millisecond
)

// A note is a time for which one voice held a tone.
type note struct {
	voice      int
	period     int
	volume     byte // 16 is the envelope
	start, end time.Duration
}

func (n note) hertz() float64 { return chipHz / float64(2*ay.ClocksPerStep*max(n.period, 1)) }

func (n note) semitonesFrom(first note) float64 {
	return math.Round(12*math.Log2(n.hertz()/first.hertz())) + 0 // never -0
}

// An ear turns the writes to the sound chips into notes.
type ear struct {
	chips         [chips]ay.Chip
	chosen        int
	held          [chips * channels]note // silent if the volume is 0
	notes         []note
	soundingAtEnd int
}

func (e *ear) listen(s *session.Session) (stop func()) {
	m := s.Machine
	remove := m.WatchPorts(func(a machine.Access) {
		// The kernel plays a chime as it starts.
		if a.Write && !s.Booting() {
			e.write(a.Addr, a.Value, m.Elapsed())
		}
	})
	return func() {
		remove()
		e.finish(m.Elapsed())
	}
}

func (e *ear) write(port uint16, value byte, now time.Duration) {
	switch chip := &e.chips[e.chosen]; {
	case port == portSelect && (value == firstChip || value == secondChip):
		e.chosen = int(firstChip - value)
	case port == portSelect:
		chip.Select(value)
	case port == portData:
		chip.Write(value)
		for channel := range channels {
			r := &chip.Registers
			n := note{voice: e.chosen*channels + channel, start: now}
			if r[ay.RegEnable]>>channel&1 == 0 {
				n.period = int(r[ay.RegTone+2*channel]) | int(r[ay.RegTone+2*channel+1])<<8
				n.volume = min(r[ay.RegVolume+channel], 16)
			}
			e.hold(n)
		}
	}
}

// hold ends the voice's last note, unless n is the same.
func (e *ear) hold(n note) {
	last := &e.held[n.voice]
	if n.period == last.period && n.volume == last.volume {
		return
	}
	if last.end = n.start; last.volume > 0 && last.end-last.start >= shortestNote {
		e.notes = append(e.notes, *last)
	}
	*last = n
}

func (e *ear) finish(now time.Duration) {
	for voice, n := range e.held {
		if n.volume > 0 {
			e.soundingAtEnd++
		}
		e.hold(note{voice: voice, start: now})
	}
	slices.SortStableFunc(e.notes, func(a, b note) int { return cmp.Compare(a.start, b.start) })
}

// eachNote makes an observer that gives a figure for every note.
func eachNote(figure func(n, first note) float64) func(*witness, string) string {
	return func(w *witness, _ string) string {
		var words []string
		for _, n := range w.ear.notes {
			words = append(words, decimal(figure(n, w.ear.notes[0])))
		}
		return cmp.Or(strings.Join(words, " "), "silence")
	}
}

func (w *witness) voices(string) string {
	heard := map[int]bool{}
	for _, n := range w.ear.notes {
		heard[n.voice] = true
	}
	return strconv.Itoa(len(heard))
}

// register gives the last value written to a register of the first chip.
func (w *witness) register(number string) string {
	registers := w.ear.chips[0].Registers
	if n, err := strconv.Atoi(number); err == nil && n >= 0 && n < len(registers) {
		return strconv.Itoa(int(registers[n]))
	}
	return "no such register"
}
