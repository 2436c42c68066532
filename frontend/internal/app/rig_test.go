package app

import (
	"image"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"
	"unicode"

	"se280/frontend/internal/input"
	"se280/frontend/internal/paint"
	"se280/internal/home"
	"se280/internal/screen"
	"se280/machine"
	"se280/roms"
)

type fakeSpeaker struct{ bytes int }

func (s *fakeSpeaker) Ready() bool     { return true }
func (s *fakeSpeaker) Queued() int     { return 5000 }
func (s *fakeSpeaker) Play(pcm []byte) { s.bytes += len(pcm) }

type fakeClipboard struct{ text string }

func (c *fakeClipboard) Read() (string, error)   { return c.text, nil }
func (c *fakeClipboard) Write(text string) error { c.text = text; return nil }

// A rig is an App on a fake clock, with a person in front of it.
type rig struct {
	*App
	t         *testing.T
	clock     time.Time
	state     input.State
	speaker   fakeSpeaker
	clipboard fakeClipboard
	terminal  string
}

// newHome gives the test an empty SE280_HOME.
func newHome(t *testing.T) { t.Setenv("SE280_HOME", t.TempDir()) }

func needOpenSE(t *testing.T) {
	t.Helper()
	if _, err := (roms.Store{Dir: t.TempDir()}).ForMachine(string(machine.Spectrum48), nil); err != nil {
		t.Skip("OpenSE BASIC is not installed")
	}
}

func newRig(t *testing.T, options Options) *rig {
	t.Helper()
	r := &rig{t: t, clock: time.Now(), state: input.State{Size: image.Pt(960, 752), Density: 1, Focused: true}}
	options.Session.Store = roms.Store{Dir: home.Firmware()}
	options.Session.Notify = func(message string) { r.terminal += message + "\n" }
	var err error
	if r.App, err = New(options, &r.speaker, &r.clipboard); err != nil {
		t.Fatal(err)
	}
	r.now = func() time.Time {
		r.clock = r.clock.Add(200 * time.Microsecond) // or an unthrottled machine would run for ever
		return r.clock
	}
	t.Cleanup(r.close)
	r.send(input.Event{})
	return r
}

// newSpectrum is a rig at the prompt of OpenSE BASIC.
func newSpectrum(t *testing.T) *rig {
	t.Helper()
	needOpenSE(t)
	newHome(t)
	var options Options
	options.Session.Model = machine.Spectrum48
	r := newRig(t, options)
	r.until("the prompt", func() bool { return !r.session.Booting() })
	return r
}

func (r *rig) close() {
	select {
	case <-r.closed:
	default:
		if err := r.Close(); err != nil {
			r.t.Error(err)
		}
	}
}

func (r *rig) send(event input.Event) {
	event.State = r.state
	r.handle(event)
	r.tick()
}

func (r *rig) pass(length time.Duration) {
	for end := r.clock.Add(length); r.clock.Before(end); {
		wait := r.tick()
		r.clock = r.clock.Add(wait)
	}
}

func (r *rig) until(what string, done func() bool) {
	r.t.Helper()
	for end := r.clock.Add(time.Minute); !done(); r.pass(50 * time.Millisecond) {
		if r.clock.After(end) {
			r.t.Fatalf("waited in vain for %s; the screen says %q and the terminal %q", what, r.text(), r.terminal)
		}
	}
}

// awaitResult lets the work of another goroutine come back.
func (r *rig) awaitResult() {
	(<-r.results)()
	r.tick()
}

func (r *rig) text() string {
	if r.session == nil {
		return ""
	}
	return screen.Text(r.session.Machine)
}

func (r *rig) awaitText(text string) {
	r.t.Helper()
	r.until(text, func() bool { return strings.Contains(r.text(), text) })
}

func keyFor(char rune) input.Key { return input.Key{Code: int(char), Legend: unicode.ToLower(char)} }

// write types all of text between two looks at the keyboard.
func (r *rig) write(text string) {
	var event input.Event
	for _, char := range text {
		stroke := input.Stroke{Key: keyFor(char), Char: char}
		if char == '\n' {
			stroke = input.Stroke{Key: input.Key{Name: input.Enter}}
		}
		event.Strokes = append(event.Strokes, stroke)
	}
	r.send(event)
}

func (r *rig) press(names ...input.Name) {
	for _, name := range names {
		r.send(input.Event{Strokes: []input.Stroke{{Key: input.Key{Name: name}}}})
	}
}

func (r *rig) ctrl(key rune) {
	r.send(input.Event{Strokes: []input.Stroke{{Key: keyFor(key), Modifiers: input.Ctrl}}})
}

func (r *rig) holdCtrl(key rune, length time.Duration) {
	r.state.Modifiers = input.Ctrl
	r.send(input.Event{Held: []input.Key{keyFor(key)}})
	r.pass(length)
	r.state.Modifiers = 0
	r.send(input.Event{})
}

func (r *rig) drop(path string) { r.send(input.Event{Dropped: []string{path}}) }

// find returns where the window shows some text.
func (r *rig) find(text string) image.Point {
	r.t.Helper()
	at, found := paint.Find(r.view.Shapes, text)
	if !found {
		r.t.Fatalf("the window does not show %q; the terminal says %q", text, r.terminal)
	}
	return at
}

func (r *rig) click(texts ...string) {
	r.t.Helper()
	for _, text := range texts {
		r.state.Pointer = r.find(text)
		r.send(input.Event{Clicked: input.LeftButton})
	}
}

func writeFile(t *testing.T, path string, data []byte) string {
	t.Helper()
	if err := os.WriteFile(path, data, 0o644); err != nil {
		t.Fatal(err)
	}
	return path
}

func readFile(t *testing.T, path string) []byte {
	t.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return data
}

// captured returns the one file of a kind in the captures folder.
func (r *rig) captured(extension string) string {
	r.t.Helper()
	paths, _ := filepath.Glob(filepath.Join(r.capturesFolder(), "*"+extension))
	if len(paths) != 1 {
		r.t.Fatalf("the %s captures are %q; the terminal says %q", extension, paths, r.terminal)
	}
	return paths[0]
}
