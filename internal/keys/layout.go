// Package keys turns text and key names into presses of the machine's keys, and paces them.
package keys

import (
	"strings"
	"unicode"

	"se280/machine"
)

const (
	capsShift   = machine.KeyCapsShift
	symbolShift = machine.KeySymbolShift

	// Escape is the chord that breaks into a BASIC program.
	Escape = capsShift | machine.KeySpace
)

// The legends of the matrix in key order; a NUL marks a key with none.
const (
	bareLegends   = "\x00zxcv" + "asdfg" + "qwert" + "12345" + "09876" + "poiuy" + "\nlkjh" + " \x00mnb"
	symbolLegends = "\x00:`?/" + "~|\\{}" + "\x00\x00\x00<>" + "!@#$%" + "_)('&" + "\";\x00][" + "\x00=+-^" + "\x00\x00.,*"
)

// A Stroke is one step of typing: a character, a named key or a pause.
type Stroke struct {
	Char     rune
	Chord    machine.Keys // of a named key
	Scancode uint8        // of a function key
	Wait     int          // frames

	code    byte // what the line editor gets for a named key
	hasCode bool
}

func editingKey(chord machine.Keys, code byte) Stroke {
	return Stroke{Chord: chord, code: code, hasCode: true}
}

var named = map[string]Stroke{
	"enter":     editingKey(machine.KeyEnter, 0x0D),
	"space":     {Char: ' '},
	"esc":       {Chord: Escape},
	"break":     {Chord: Escape},
	"tab":       editingKey(capsShift|machine.Key1, 0x07),
	"edit":      editingKey(capsShift|machine.Key1, 0x07),
	"capslock":  {Chord: capsShift | machine.Key2},
	"pageup":    editingKey(capsShift|machine.Key3, 0x04),
	"pagedown":  editingKey(capsShift|machine.Key4, 0x05),
	"left":      editingKey(capsShift|machine.Key5, 0x08),
	"down":      editingKey(capsShift|machine.Key6, 0x0A),
	"up":        editingKey(capsShift|machine.Key7, 0x0B),
	"right":     editingKey(capsShift|machine.Key8, 0x09),
	"backspace": editingKey(capsShift|machine.Key0, 0x0C),
	"home":      editingKey(symbolShift|machine.KeyQ, 0x02),
	"delete":    editingKey(symbolShift|machine.KeyW, 0x7F),
	"end":       editingKey(symbolShift|machine.KeyE, 0x03),
	"insert":    editingKey(symbolShift|machine.KeyI, 0x00),
	"clear":     editingKey(symbolShift|machine.KeyEnter, 0x01),
	"help":      editingKey(symbolShift|machine.KeySpace, 0x10),
	"caps":      {Chord: capsShift},
	"symbol":    {Chord: symbolShift},

	"f1": {Scancode: 0x05}, "f2": {Scancode: 0x06}, "f3": {Scancode: 0x04}, "f4": {Scancode: 0x0C},
	"f5": {Scancode: 0x03}, "f6": {Scancode: 0x0B}, "f7": {Scancode: 0x83}, "f8": {Scancode: 0x0A},
	"f9": {Scancode: 0x01}, "f10": {Scancode: 0x09}, "f11": {Scancode: 0x78}, "f12": {Scancode: 0x07},
	"f13": {Scancode: 0x2F}, "f14": {Scancode: 0x37},
}

// Named returns the stroke for a name such as "enter", "left" or "f1".
func Named(name string) (Stroke, bool) {
	stroke, ok := named[strings.ToLower(name)]
	return stroke, ok
}

// Char returns the stroke for a character. A line feed is Enter, and a tab is Tab.
func Char(r rune) Stroke {
	switch r {
	case '\n':
		return named["enter"]
	case '\t':
		return named["tab"]
	}
	return Stroke{Char: r}
}

// Chord returns the keys that give a character. On the Chloe, Caps Shift undoes caps lock.
func Chord(r rune, capsLock bool) (chord machine.Keys, ok bool) {
	if r == '£' {
		r = '`' // the same key, on a Spectrum
	}
	if r <= 0 || r > unicode.MaxASCII {
		return 0, false
	}
	if key := strings.IndexRune(bareLegends, unicode.ToLower(r)); key >= 0 {
		if unicode.IsLetter(r) && unicode.IsUpper(r) != capsLock {
			chord = capsShift
		}
		return chord | 1<<key, true
	}
	if key := strings.IndexRune(symbolLegends, r); key >= 0 {
		return symbolShift | 1<<key, true
	}
	return 0, false
}
