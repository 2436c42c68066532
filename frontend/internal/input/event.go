// Package input describes what the person does, in terms that do not depend on
// the window library, and puts their key presses and characters in order.
package input

import (
	"image"
	"slices"
)

// A Name is a key that types no character.
type Name uint8

// The named keys. Printing stands for all the others.
const (
	Printing Name = iota
	Enter
	Escape
	Backspace
	Tab
	Delete
	Insert
	Home
	End
	PageUp
	PageDown
	Left
	Right
	Up
	Down
	Menu
	Pause
	F1
	F14 = F1 + 13
)

// A Key is a key of the host's keyboard, other than a modifier.
type Key struct {
	Name   Name
	Code   int  // tells printing keys apart
	Legend rune // what is on a printing key, in lower case; 0 if that is not known
}

// Modifiers is the set of modifier keys that are down.
type Modifiers uint8

// The modifiers. Command on a Mac counts as Ctrl.
const (
	Shift Modifiers = 1 << iota
	Ctrl
	Alt
)

// A Stroke is one press of a key, or one repeat of a key that is held.
type Stroke struct {
	Key
	Char      rune // what it typed, or 0
	Modifiers Modifiers
	Repeat    bool
}

// IsCommand reports whether the stroke is meant for the window and not the machine.
// Windows reports AltGr as Ctrl, but then there is a character.
func (s Stroke) IsCommand() bool { return s.Modifiers&Ctrl != 0 && s.Char == 0 }

// Buttons is a set of mouse buttons.
type Buttons uint8

// The mouse buttons, in the order of the machine's mouse port.
const (
	RightButton Buttons = 1 << iota
	LeftButton
	MiddleButton
)

// Pad is what is pressed on any gamepad.
type Pad uint8

// The gamepad's controls, in the order of the Kempston port.
const (
	PadRight Pad = 1 << iota
	PadLeft
	PadDown
	PadUp
	PadFire
	PadSecond
	PadMenu
)

// State is what stays as it is until the person changes it.
type State struct {
	Size       image.Point // of the window, in pixels
	Density    float64     // pixels to a device-independent pixel
	Focused    bool
	FullScreen bool
	Modifiers  Modifiers
	Pointer    image.Point
	Buttons    Buttons
	Pad        Pad
}

// An Event is all that happened between two looks at the window.
type Event struct {
	State
	Held    []Key
	Strokes []Stroke
	Clicked Buttons
	Wheel   float64 // notches away from the person
	Dropped []string
	Closing bool
}

// Adds reports whether e says anything that is not known from the event before it.
func (e Event) Adds(before Event) bool {
	return e.State != before.State || !slices.Equal(e.Held, before.Held) ||
		len(e.Strokes) > 0 || e.Clicked != 0 || e.Wheel != 0 || len(e.Dropped) > 0 || e.Closing
}
