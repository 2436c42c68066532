package input

import (
	"slices"
	"testing"
	"time"
)

var enter = Key{Name: Enter}

func key(legend rune) Key { return Key{Code: int(legend), Legend: legend} }

// spell writes Enter as a line feed, a key that typed nothing as ^ and its legend, and + before a repeat.
func spell(strokes []Stroke) (text string) {
	for _, s := range strokes {
		if s.Repeat {
			text += "+"
		}
		switch {
		case s.Name == Enter:
			text += "\n"
		case s.Char == 0:
			text += "^" + string(s.Legend)
		default:
			text += string(s.Char)
		}
	}
	return text
}

func journal(text string) (presses []Press) {
	for _, char := range text {
		press := Press{}
		if char == '\n' {
			press.Name = Enter
		}
		presses = append(presses, press)
	}
	return presses
}

func TestStrokes(t *testing.T) {
	a, b, two := key('a'), key('b'), key('2')
	for name, c := range map[string]struct {
		polls []Poll // a quarter of a second apart
		want  string
	}{
		"Enter ends a line": {[]Poll{{Pressed: []Key{a, enter}, Held: []Key{a, enter}, Chars: []rune("a")}}, "a\n"},
		"Enter already up":  {[]Poll{{Pressed: []Key{a, b, enter}, Held: []Key{b}, Chars: []rune("ab")}}, "a\nb"},
		"a shortcut":        {[]Poll{{Pressed: []Key{a}, Modifiers: Ctrl}}, "^a"},
		"a held symbol repeats": {[]Poll{
			{Pressed: []Key{two}, Held: []Key{two}, Chars: []rune(`"`)},
			{Held: []Key{two}, Chars: []rune(`"`)},
		}, `"+"`},
		"a double letter is no repeat": {[]Poll{
			{Pressed: []Key{a}, Held: []Key{a}, Chars: []rune("a")},
			{Pressed: []Key{a}, Held: []Key{a}, Chars: []rune("aa")},
		}, "aaa"},
		"a held Enter repeats": {[]Poll{
			{Pressed: []Key{enter}, Held: []Key{enter}}, {Held: []Key{enter}}, {Held: []Key{enter}}, {},
		}, "\n+\n"},
		"several lines in one poll": {[]Poll{
			{Exact: true, Pressed: []Key{a, b, enter}, Chars: []rune("abba"), Journal: journal("a\n\nbb\na")},
		}, "a\n\nbb\na"},
		"the journal runs ahead": {[]Poll{
			{Exact: true, Pressed: []Key{a}, Chars: []rune("a"), Journal: journal("ab\n")},
			{Exact: true, Pressed: []Key{a, b, enter}, Chars: []rune("ba"), Journal: journal("a")},
		}, "ab\na"},
		"a command between other keys": {[]Poll{{
			Exact: true, Pressed: []Key{a, b, enter}, Chars: []rune("b"), Modifiers: Ctrl,
			Journal: []Press{{Name: Enter}, {Letter: 'a', Modifiers: Ctrl}, {}},
		}}, "\n^ab"},
		"a dead key holds up Enter for one poll": {[]Poll{
			{Exact: true, Pressed: []Key{enter}, Journal: journal("´\n")},
			{Exact: true},
		}, "\n"},
	} {
		var reader Reader
		got := ""
		for i, poll := range c.polls {
			got += spell(reader.Strokes(poll, time.Unix(0, 0).Add(time.Duration(i)*time.Second/4)))
		}
		if got != c.want {
			t.Errorf("%s: got %q, want %q", name, got, c.want)
		}
	}
}

func TestCharactersFindTheirKeys(t *testing.T) {
	a, two := key('a'), key('2')
	got := new(Reader).Strokes(Poll{Pressed: []Key{a, two}, Chars: []rune(`"A`)}, time.Now())
	if want := []Stroke{{Key: two, Char: '"'}, {Key: a, Char: 'A'}}; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestALateCharacterFindsItsKey(t *testing.T) {
	a := key('a')
	var reader Reader
	reader.Strokes(Poll{Pressed: []Key{a}, Held: []Key{a}}, time.Now())
	got := reader.Strokes(Poll{Held: []Key{a}, Chars: []rune("a")}, time.Now())
	if want := []Stroke{{Key: a, Char: 'a'}}; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}
