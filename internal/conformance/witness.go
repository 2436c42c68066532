package conformance

import (
	"errors"
	"fmt"
	"io/fs"
	"strconv"
	"strings"
	"unicode/utf8"

	"se280/internal/screen"
	"se280/internal/session"
	"se280/internal/testrun"
)

// A witness keeps what a case did besides printing: its screen, sound and files.
type witness struct {
	wanted []string // paths on the card

	outcome testrun.Outcome
	text    string
	bitmap  []byte
	files   map[string]string
	cpuHz   int64
	midi    []int
	ear     ear
}

// observers each put one thing that a witness saw into words.
var observers = map[string]func(w *witness, argument string) string{
	"shows":   (*witness).shows,
	"where":   (*witness).where,
	"file":    func(w *witness, path string) string { return w.files[path] },
	"seconds": func(w *witness, _ string) string { return decimal(float64(w.outcome.TStates) / float64(w.cpuHz)) },

	"dots":   func(w *witness, _ string) string { return strconv.Itoa(len(w.dots())) },
	"box":    (*witness).box,
	"radii":  (*witness).radii,
	"colour": (*witness).colour,
	"border": (*witness).border,

	"hertz":    eachNote(func(n, _ note) float64 { return n.hertz() }),
	"pitches":  eachNote(note.semitonesFrom),
	"starts":   eachNote(func(n, first note) float64 { return (n.start - first.start).Seconds() }),
	"lengths":  eachNote(func(n, _ note) float64 { return (n.end - n.start).Seconds() }),
	"volumes":  eachNote(func(n, _ note) float64 { return float64(n.volume) }),
	"voices":   (*witness).voices,
	"sounding": func(w *witness, _ string) string { return strconv.Itoa(w.ear.soundingAtEnd) },
	"register": (*witness).register,
	"midi":     func(w *witness, _ string) string { return strings.Trim(fmt.Sprint(w.midi), "[]") },
}

func needsPicture(observer string) bool { return observer == "colour" || observer == "border" }

// attend watches a session until the function that it returns is called.
func (w *witness) attend(s *session.Session) (leave func()) {
	m := s.Machine
	m.OnMIDI(func(_ int64, b byte) { w.midi = append(w.midi, int(b)) })
	stopListening := w.ear.listen(s)
	return func() {
		stopListening()
		w.text, w.bitmap, w.cpuHz = screen.Text(m), m.AppendBank(nil, m.ScreenBank()), m.CPUHz()
		w.files = map[string]string{}
		for _, path := range w.wanted {
			switch data, err := s.Card().ReadFile("/" + path); {
			case errors.Is(err, fs.ErrNotExist):
				w.files[path] = "absent"
			case err != nil:
				w.files[path] = err.Error()
			default:
				w.files[path] = strconv.Quote(string(data))
			}
		}
	}
}

func (w *witness) shows(text string) string {
	if strings.Contains(w.text, text) {
		return "yes"
	}
	return "no"
}

// where gives the row and column of a text on the screen, from 1.
func (w *witness) where(text string) string {
	for row, line := range splitLines(w.text) {
		if before, _, found := strings.Cut(line, text); found {
			return fmt.Sprint(row+1, utf8.RuneCountInString(before)+1)
		}
	}
	return "nowhere"
}

func decimal(value float64) string { return strconv.FormatFloat(value, 'g', 4, 64) }
