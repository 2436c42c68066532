package keyboard

import (
	"slices"
	"testing"
	"unicode"

	"se280/frontend/internal/input"
	"se280/internal/keys"
	"se280/machine"
)

type typist struct {
	editing, busy, capsLock bool
	typed                   []keys.Stroke
}

func (t *typist) Type(s ...keys.Stroke) error { t.typed = append(t.typed, s...); return nil }
func (t *typist) Busy() bool                  { return t.busy }
func (t *typist) Editing() bool               { return t.editing }
func (t *typist) Cancel()                     { t.typed = nil }

func (t *typist) Chord(s keys.Stroke) (machine.Keys, bool) {
	if s.Char == 0 {
		return s.Chord, s.Chord != 0
	}
	return keys.Chord(s.Char, t.capsLock)
}

// char is a character typed on the key with the given legend.
func char(typed, legend rune, modifiers input.Modifiers) input.Stroke {
	return input.Stroke{Key: input.Key{Code: int(legend), Legend: legend}, Char: typed, Modifiers: modifiers}
}

func letter(r rune) input.Stroke         { return char(r, unicode.ToLower(r), 0) }
func named(name input.Name) input.Stroke { return input.Stroke{Key: input.Key{Name: name}} }

func strike(t *testing.T, k *Keyboard, guest *typist, strokes ...input.Stroke) {
	t.Helper()
	for _, s := range strokes {
		if err := k.Strike(guest, s); err != nil {
			t.Fatal(err)
		}
	}
}

func TestHeldKeys(t *testing.T) {
	const shift, alt = input.Shift, input.Alt
	for name, c := range map[string]struct {
		strokes   []input.Stroke
		modifiers input.Modifiers
		capsLock  bool
		want      machine.Keys
	}{
		"several at once":         {strokes: []input.Stroke{letter('q'), letter('p'), letter(' ')}, want: machine.KeyQ | machine.KeyP | machine.KeySpace},
		"Shift alone":             {modifiers: shift, want: capsShift},
		"Shift after a key":       {strokes: []input.Stroke{letter('z')}, modifiers: shift, want: capsShift | machine.KeyZ},
		"Shift let go first":      {strokes: []input.Stroke{char('Z', 'z', shift)}, want: machine.KeyZ},
		"a British quote":         {strokes: []input.Stroke{char('"', '2', shift)}, modifiers: shift, want: symbolShift | machine.KeyP},
		"a French digit":          {strokes: []input.Stroke{char('1', '1', shift)}, modifiers: shift, want: machine.Key1},
		"a Russian letter":        {strokes: []input.Stroke{char('й', 'q', 0)}, want: machine.KeyQ},
		"lower case on the Chloe": {strokes: []input.Stroke{letter('a')}, capsLock: true, want: capsShift | machine.KeyA},
		"upper case on the Chloe": {strokes: []input.Stroke{char('A', 'a', shift)}, modifiers: shift, capsLock: true, want: machine.KeyA},
		"no Break from a letter":  {strokes: []input.Stroke{letter('a'), letter(' ')}, capsLock: true, want: machine.KeyA | machine.KeySpace},
		"no Break from an arrow":  {strokes: []input.Stroke{named(input.Left), letter(' ')}, want: machine.Key5 | machine.KeySpace},
		"two arrows":              {strokes: []input.Stroke{named(input.Left), named(input.Up)}, want: capsShift | machine.Key5 | machine.Key7},
		"Esc among other keys":    {strokes: []input.Stroke{named(input.Escape), letter('q')}, want: keys.Escape | machine.KeyQ},
		"Alt is Symbol Shift":     {strokes: []input.Stroke{char(0, 'a', alt)}, modifiers: alt, want: symbolShift | machine.KeyA},
		"both shifts":             {modifiers: shift | alt, want: shifts},
		"a dead key":              {strokes: []input.Stroke{char(0, '\'', 0)}},
	} {
		var k Keyboard
		guest := &typist{capsLock: c.capsLock}
		var held []input.Key
		for _, s := range c.strokes {
			held = append(held, s.Key)
		}
		k.Hold(held, c.modifiers)
		strike(t, &k, guest, c.strokes...)
		for frame := range 100 {
			if got, _ := k.Frame(guest); got != c.want && (frame >= minFrames || name != "Shift let go first") {
				t.Errorf("%s: frame %d holds %#x, want %#x", name, frame, got, c.want)
				break
			}
		}
		k.Hold(nil, 0)
		if got, _ := k.Frame(guest); got != 0 {
			t.Errorf("%s: %#x is stuck", name, got)
		}
	}
}

func TestABurstOfKeysIsSpreadOut(t *testing.T) {
	var k Keyboard
	guest := new(typist)
	strike(t, &k, guest, letter('a'), letter('b'), letter('b'))
	k.Hold([]input.Key{letter('b').Key}, 0)
	got := ""
	for range 20 {
		matrix, _ := k.Frame(guest)
		got += map[machine.Keys]string{0: ".", machine.KeyA: "a", machine.KeyB: "b"}[matrix]
	}
	if want := "aaa..bbb......bbbbbb"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestTheEditorGetsCharactersInOrder(t *testing.T) {
	var k Keyboard
	guest := new(typist)
	strike(t, &k, guest, letter('a'), letter('B'))
	k.Frame(guest)
	guest.editing = true
	repeat := letter('x')
	repeat.Repeat = true
	strike(t, &k, guest, char('é', '2', 0), char(0, 'a', input.Alt), named(input.Enter), named(input.F1+9), repeat)
	guest.busy = true
	strike(t, &k, guest, repeat)
	f10, _ := keys.Named("f10")
	if want := []keys.Stroke{keys.Char('B'), keys.Char('é'), {Chord: symbolShift | machine.KeyA}, keys.Char('\n'), f10, keys.Char('x')}; !slices.Equal(guest.typed, want) {
		t.Errorf("typed %v, want %v", guest.typed, want)
	}
}

func TestCursorKeysAreTheJoystickOnlyOutsideTheEditor(t *testing.T) {
	for _, editing := range []bool{false, true} {
		k, guest := Keyboard{CursorJoystick: true}, &typist{editing: editing}
		k.Hold([]input.Key{{Name: input.Up}, {Name: input.Tab}}, 0)
		strike(t, &k, guest, named(input.Up), named(input.Tab))
		matrix, joystick := k.Frame(guest)
		if matrix != 0 || (joystick == machine.JoyUp|machine.JoyFire) == editing || (len(guest.typed) == 2) != editing {
			t.Errorf("editing %v: matrix %#x, joystick %#x, typed %v", editing, matrix, joystick, guest.typed)
		}
		k.Release()
		if _, joystick := k.Frame(guest); joystick != 0 {
			t.Errorf("%#x is stuck", joystick)
		}
	}
}
