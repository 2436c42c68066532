package input

import (
	"slices"
	"time"
	"unicode"
)

const (
	// A character from a key held for this long is the host's own repeat.
	minRepeatAge = 150 * time.Millisecond

	// The window library does not repeat named keys, so a Reader does.
	repeatDelay    = 450 * time.Millisecond
	repeatInterval = 50 * time.Millisecond
)

// A Press is an entry of a Poll's journal.
type Press struct {
	Name      Name
	Letter    rune // if it was pressed with Ctrl
	Modifiers Modifiers
}

// A Poll is one look at the keyboard. The window library keeps characters in
// order, but only says which keys went down, not when or how often.
type Poll struct {
	Pressed   []Key
	Held      []Key
	Chars     []rune
	Modifiers Modifiers

	// Where Exact is set, Journal lists presses in order. It may run ahead of
	// the other fields, by presses that the next Poll will show.
	Exact   bool
	Journal []Press
}

// A Reader turns polls into strokes.
type Reader struct {
	last     Stroke
	lastAt   time.Time
	repeatAt time.Time
	ahead    []Press
}

// Strokes returns what was struck since the last poll, in order.
func (r *Reader) Strokes(p Poll, now time.Time) []Stroke {
	strokes, typed := r.printing(p, now)
	if p.Exact {
		ordered := r.inJournalOrder(p, typed)
		strokes = slices.DeleteFunc(strokes, func(silent Stroke) bool {
			return slices.ContainsFunc(ordered, func(s Stroke) bool { return s.IsCommand() && s.Legend == silent.Legend })
		})
		strokes = append(strokes, ordered...)
	} else {
		strokes = append(strokes, inLikelyOrder(p, typed)...)
	}
	for _, s := range strokes {
		if !s.Repeat {
			r.last, r.lastAt, r.repeatAt = s, now, now.Add(repeatDelay)
		}
	}
	if !slices.Contains(p.Held, r.last.Key) {
		r.last = Stroke{}
	}
	if r.last.Name != Printing && !now.Before(r.repeatAt) {
		r.repeatAt = now.Add(repeatInterval)
		strokes = append(strokes, Stroke{Key: r.last.Key, Modifiers: p.Modifiers, Repeat: true})
	}
	return strokes
}

// printing pairs characters with the keys that typed them. Keys that typed nothing are silent.
func (r *Reader) printing(p Poll, now time.Time) (silent, typed []Stroke) {
	unpaired := slices.DeleteFunc(slices.Clone(p.Pressed), func(k Key) bool { return k.Name != Printing })
	pair := func(s *Stroke, i int) {
		s.Key = unpaired[i]
		unpaired = slices.Delete(unpaired, i, i+1)
	}
	for _, char := range p.Chars {
		s := Stroke{Char: char, Modifiers: p.Modifiers}
		if i := slices.IndexFunc(unpaired, func(k Key) bool { return k.Legend == unicode.ToLower(char) }); i >= 0 {
			pair(&s, i)
		} else if char == r.last.Char && !slices.Contains(p.Pressed, r.last.Key) && now.Sub(r.lastAt) >= minRepeatAge {
			s.Key, s.Repeat = r.last.Key, true
		}
		typed = append(typed, s)
	}
	for i := range typed {
		switch {
		case typed[i].Key != Key{}:
		case len(unpaired) > 0:
			pair(&typed[i], 0)
		case r.last.Name == Printing && r.last.Char == 0: // an input method hands the character over late
			typed[i].Key = r.last.Key
		}
	}
	for _, key := range unpaired {
		silent = append(silent, Stroke{Key: key, Modifiers: p.Modifiers})
	}
	return silent, typed
}

// inJournalOrder puts named keys and commands among the typed characters. A press that this
// poll does not show yet waits for the next one, and then no longer.
func (r *Reader) inJournalOrder(p Poll, typed []Stroke) []Stroke {
	var strokes []Stroke
	overdue := len(r.ahead)
	journal := append(r.ahead, p.Journal...)
	for ; len(journal) > 0; journal, overdue = journal[1:], overdue-1 {
		press := journal[0]
		key := Key{Name: press.Name, Legend: press.Letter}
		isChar := key == Key{}
		shown := slices.ContainsFunc(p.Pressed, func(k Key) bool { return k.Name == key.Name && k.Legend == key.Legend })
		if isChar && len(typed) > 0 {
			strokes, typed = append(strokes, typed[0]), typed[1:]
		} else if !isChar && (shown || overdue > 0 || len(typed) > 0) {
			strokes = append(strokes, Stroke{Key: key, Modifiers: press.Modifiers})
		} else if overdue <= 0 {
			break
		}
	}
	r.ahead = journal
	return append(strokes, typed...)
}

// inLikelyOrder takes named keys to have come last, except that a key which is
// already up again came before a character whose key is still down.
func inLikelyOrder(p Poll, typed []Stroke) []Stroke {
	var finished, unfinished []Stroke
	for _, key := range p.Pressed {
		switch {
		case key.Name == Printing:
		case slices.Contains(p.Held, key):
			unfinished = append(unfinished, Stroke{Key: key, Modifiers: p.Modifiers})
		default:
			finished = append(finished, Stroke{Key: key, Modifiers: p.Modifiers})
		}
	}
	split := len(typed)
	for split > 0 && slices.Contains(p.Held, typed[split-1].Key) {
		split--
	}
	return slices.Concat(typed[:split], finished, typed[split:], unfinished)
}
