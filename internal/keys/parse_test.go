package keys

import (
	"slices"
	"strings"
	"testing"

	"se280/machine"
)

func TestParse(t *testing.T) {
	got, err := Parse(`a\n\\\{` + "\r\n" + `{Wait 7}{ESC}{f1}{q+p}{caps+symbol}\x`)
	want := []Stroke{
		{Char: 'a'}, named["enter"], {Char: '\\'}, {Char: '{'}, named["enter"], {Wait: 7}, {Chord: Escape}, {Scancode: 0x05},
		{Chord: machine.KeyQ | machine.KeyP}, {Chord: capsShift | symbolShift}, {Char: '\\'}, {Char: 'x'},
	}
	if err != nil || !slices.Equal(got, want) {
		t.Errorf("got %v, %v; want %v", got, err, want)
	}
}

func TestParseSaysWhatIsWrong(t *testing.T) {
	for text, want := range map[string]string{
		"{esc": "has no }", "{wait -1}": "number of frames", "{escape}": "no key is called {escape}", "{}": "no key", "\xff": "not UTF-8",
	} {
		if _, err := Parse(text); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v, want %q", text, err, want)
		}
	}
}

func FuzzParse(f *testing.F) {
	f.Add(`a\n{wait 3}{q+p}{f1}`)
	f.Fuzz(func(t *testing.T, text string) {
		if strokes, err := Parse(text); err == nil && len(strokes) > len(text) {
			t.Errorf("%d strokes from %d bytes", len(strokes), len(text))
		}
	})
}
