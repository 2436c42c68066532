package keyboard

import (
	"strconv"
	"unicode"

	"se280/frontend/internal/input"
	"se280/internal/keys"
	"se280/machine"
)

const (
	capsShift   = machine.KeyCapsShift
	symbolShift = machine.KeySymbolShift
	shifts      = capsShift | symbolShift
)

var strokeNames = map[input.Name]string{
	input.Enter: "enter", input.Escape: "esc", input.Backspace: "backspace", input.Tab: "tab",
	input.Delete: "delete", input.Insert: "insert", input.Home: "home", input.End: "end",
	input.PageUp: "pageup", input.PageDown: "pagedown",
	input.Left: "left", input.Right: "right", input.Up: "up", input.Down: "down",
}

var joystickKeys = map[input.Name]machine.Joystick{
	input.Left: machine.JoyLeft, input.Right: machine.JoyRight, input.Up: machine.JoyUp, input.Down: machine.JoyDown,
	input.Tab: machine.JoyFire,
}

// A press is a host key on its way to the matrix or the joystick.
type press struct {
	key      input.Key
	chord    machine.Keys
	joystick machine.Joystick
	shifted  bool // the host's Shift went into choosing the character

	stroke keys.Stroke // the same key as typing, if typed is set
	typed  bool

	age      int // in frames
	released bool
	short    bool // released before minFrames
}

// typedStroke reports false for a key that types nothing, and for one held with Alt as Symbol Shift.
func typedStroke(s input.Stroke) (keys.Stroke, bool) {
	switch {
	case s.Name >= input.F1:
		return keys.Named("f" + strconv.Itoa(int(s.Name-input.F1)+1))
	case s.Name == input.Enter && s.Modifiers&input.Alt != 0:
		return keys.Named("clear")
	case s.Name != input.Printing:
		return keys.Named(strokeNames[s.Name])
	}
	// On a Mac, Option is both Alt and the way to such characters as # and [.
	symbolShifted := s.Modifiers&input.Alt != 0 && s.Char > unicode.MaxASCII
	return keys.Char(s.Char), s.Char != 0 && !symbolShifted
}

func (k *Keyboard) newPress(t Typist, s input.Stroke) (press, bool) {
	if direction := joystickKeys[s.Name]; k.CursorJoystick && direction != 0 {
		return press{key: s.Key, joystick: direction}, true
	}
	p := press{key: s.Key}
	if p.stroke, p.typed = typedStroke(s); p.typed {
		p.chord, _ = t.Chord(p.stroke)
	}
	if p.chord != 0 {
		p.shifted = s.Modifiers&input.Shift != 0 && s.Char > ' '
		return p, true
	}
	alt := s.Modifiers&input.Alt != 0
	if !alt && s.Char == 0 {
		return p, false
	}
	p.chord, _ = keys.Chord(s.Legend, false)
	if alt && p.chord != 0 {
		p.chord |= symbolShift
	}
	return p, p.chord != 0
}

// combine merges the keys that are down with the host's own shift keys.
func combine(down []press, modifiers input.Modifiers) (matrix machine.Keys, joystick machine.Joystick) {
	var onMatrix []press
	for _, p := range down {
		joystick |= p.joystick
		if p.chord != 0 {
			onMatrix, matrix = append(onMatrix, p), matrix|p.chord&^capsShift
		}
	}
	shift, alt := modifiers&input.Shift != 0, modifiers&input.Alt != 0
	if alt {
		matrix |= symbolShift
	}
	// Both shifts together are a key of their own, so only Shift with Alt may give that.
	if wantsCapsShift(onMatrix, matrix, shift) && (matrix&symbolShift == 0 || shift && alt) {
		matrix |= capsShift
	}
	return matrix, joystick
}

func wantsCapsShift(down []press, matrix machine.Keys, shift bool) bool {
	if len(down) == 1 {
		p := down[0]
		own := p.chord&capsShift != 0
		if p.shifted {
			return own && (shift || p.age < minFrames)
		}
		return own || shift
	}
	// Among several keys the case of a letter means nothing, and Caps Shift with Space would be Break.
	for _, p := range down {
		if p.chord == keys.Escape || p.key.Name != input.Printing && p.chord&capsShift != 0 && matrix&machine.KeySpace == 0 {
			return true
		}
	}
	return shift
}
