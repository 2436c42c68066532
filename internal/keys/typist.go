package keys

import (
	"fmt"
	"strings"

	"se280/internal/console"
	"se280/machine"
)

const (
	// The ROMs scan once a frame, and take a key for the same press until it has been up for five.
	downFrames     = 3
	upFrames       = 2
	sameKeyFrames  = 6
	escapeFrames   = 12 // Escape is polled between statements, and some take a while
	sinclairFrames = 4  // its editor keeps only one key, and clicks for each

	// patience is how long after the editor last ran a key is still meant for it.
	patience = 30
	// longPatience replaces it while the ROM is too busy to take keys.
	longPatience = 60 * 60
)

// A Typist presses queued keys at a pace that the machine can follow.
type Typist struct {
	m       *machine.Machine
	console *console.Console // may be nil

	queue     []queued
	down      Stroke
	countdown int
	sinceEdit int  // frames since the editor ran, or the ROM was too busy for keys
	away      int  // frames since the editor ran
	checking  int  // frames for which the ROM has been checking syntax
	entered   bool // the last key given to the editor was Enter
}

type queued struct {
	Stroke
	direct bool
}

// NewTypist returns a typist for a machine, and its console if it has one.
func NewTypist(m *machine.Machine, c *console.Console) *Typist {
	return &Typist{m: m, console: c, sinceEdit: patience}
}

// Press queues strokes for the real key matrix, a few frames each. Nothing is queued on an error.
func (t *Typist) Press(strokes ...Stroke) error { return t.enqueue(strokes, false) }

// Type is Press for a person's typing. While the line editor runs it gets the
// keys directly, as fast as it can take them.
func (t *Typist) Type(strokes ...Stroke) error { return t.enqueue(strokes, true) }

func (t *Typist) enqueue(strokes []Stroke, direct bool) error {
	for _, stroke := range strokes {
		_, hasChord := t.Chord(stroke)
		if _, hasCode := t.code(stroke); stroke.Char != 0 && !hasChord && !hasCode {
			return fmt.Errorf("the machine has no key for %q", stroke.Char)
		}
	}
	for _, stroke := range strokes {
		t.queue = append(t.queue, queued{stroke, direct})
	}
	return nil
}

// Busy reports whether keys are still to be pressed or released.
func (t *Typist) Busy() bool {
	return len(t.queue) > 0 || t.countdown > 0 || t.console != nil && t.console.Pending()
}

// Editing reports whether a key pressed now is most likely meant for the line editor.
func (t *Typist) Editing() bool { return t.sinceEdit < patience }

// Cancel drops the queue and lets go of all keys.
func (t *Typist) Cancel() {
	t.queue, t.down, t.countdown = nil, Stroke{}, 0
	if t.console != nil {
		t.console.Cancel()
	}
}

// Chord returns the keys of the matrix for a stroke, as things stand on the machine.
func (t *Typist) Chord(stroke Stroke) (machine.Keys, bool) {
	if stroke.Char == 0 {
		return stroke.Chord, stroke.Chord != 0
	}
	seBasic := t.speaks(console.SEBasic)
	if seBasic && stroke.Char == '£' {
		return 0, false
	}
	return Chord(stroke.Char, seBasic && t.console.CapsLock())
}

func (t *Typist) speaks(d console.Dialect) bool { return t.console != nil && t.console.Dialect() == d }

func (t *Typist) code(stroke Stroke) (byte, bool) {
	if t.console == nil {
		return 0, false
	}
	if stroke.Char != 0 {
		return t.console.Dialect().Encode(stroke.Char)
	}
	// The other editors know only the codes from Edit to Enter.
	return stroke.code, stroke.hasCode && (t.speaks(console.SEBasic) || stroke.code >= 0x07 && stroke.code <= 0x0D)
}

// Frame moves on by one frame, and returns the keys to hold down during it.
func (t *Typist) Frame() machine.Keys {
	t.followEditor()
	if t.countdown > 0 {
		if t.countdown--; t.countdown == 0 {
			t.release()
		}
	}
	for t.countdown == 0 && len(t.queue) > 0 && t.begin(t.queue[0]) {
		t.queue = t.queue[1:]
	}
	return t.down.Chord
}

// followEditor keeps type-ahead for the editor for as long as the ROM would miss it on the matrix.
func (t *Typist) followEditor() {
	const (
		interpreterEnd = 0x5C00       // part of SE Basic runs from RAM
		longerThanVAL  = patience / 2 // VAL also checks syntax, but briefly
	)
	if t.checking++; !t.checkingSyntax() {
		t.checking = 0
	}
	t.sinceEdit, t.away = min(t.sinceEdit+1, patience), t.away+1
	switch {
	case t.console == nil:
	case t.console.Editing():
		t.sinceEdit, t.away = 0, 0
	case !t.Editing() || t.away > longPatience:
	case t.m.Registers().PC >= interpreterEnd: // machine code has taken over
		t.away = longPatience
	case t.console.Digesting() || t.checking > longerThanVAL || t.inDeafCommand():
		t.sinceEdit = 0
	}
}

// checkingSyntax reports whether the ROM is checking a line, or listing the program after it.
func (t *Typist) checkingSyntax() bool {
	const varFlags, flagRunning = 0x5C3B, 0x80
	return t.m.Peek(varFlags)&flagRunning == 0
}

// inDeafCommand reports whether SE Basic is in a direct command that takes no interrupts, such as SAVE or PLAY.
func (t *Typist) inDeafCommand() bool {
	bank, _ := t.m.Locate(0)
	_, inProgram := t.console.Line()
	return t.speaks(console.SEBasic) && !inProgram && (bank.IsDivMMC() || !t.m.Registers().IFF1)
}

// begin starts a stroke, or reports false if it has to wait.
func (t *Typist) begin(next queued) bool {
	chord, hasChord := t.Chord(next.Stroke)
	if code, ok := t.code(next.Stroke); ok && (!hasChord || t.Editing() && t.goesDirect(next)) {
		// After Enter a program may start, and the keys that follow are then meant for it.
		if t.entered && t.console.Status() == console.Busy && t.Editing() {
			return false
		}
		t.console.Press(code)
		t.entered = code == named["enter"].code
		return true
	}
	if t.Editing() && chord != Escape && (t.console.Pending() || t.console.Digesting()) {
		return false
	}
	t.down, t.countdown = Stroke{Chord: chord, Scancode: next.Scancode}, downFrames
	switch {
	case chord == Escape:
		t.countdown = escapeFrames
	case next.Scancode != 0:
		t.m.SendScancode(machine.Scancode{Code: next.Scancode})
	case chord == 0:
		t.countdown = next.Wait
	}
	return true
}

func (t *Typist) goesDirect(next queued) bool {
	// A Spectrum has these in extended mode only.
	if !t.speaks(console.SEBasic) && strings.ContainsRune(`[]{}~|\`, next.Char) {
		return true
	}
	// The Sinclair editor needs the real keys to make keywords of them.
	return next.direct && !t.speaks(console.Sinclair)
}

func (t *Typist) release() {
	was := t.down
	if was.Chord == 0 && was.Scancode == 0 {
		return
	}
	t.down, t.countdown = Stroke{}, upFrames
	if !t.speaks(console.SEBasic) {
		t.countdown = sinclairFrames
	}
	if was.Scancode != 0 {
		t.m.SendScancode(machine.Scancode{Code: was.Scancode, Released: true})
	}
	if len(t.queue) == 0 || was.Scancode != 0 {
		t.countdown = sameKeyFrames
	} else if next, _ := t.Chord(t.queue[0].Stroke); next&was.Chord&^(capsShift|symbolShift) != 0 || was.Chord&machine.KeyEnter != 0 {
		t.countdown = sameKeyFrames
	}
}
