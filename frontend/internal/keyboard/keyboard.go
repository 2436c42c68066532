// Package keyboard gives the host's keys to the machine, with no mode to choose.
//
// While BASIC's line editor runs, keys are typing: they go by character to a
// queue that drops nothing. At any other time they are held on the key matrix
// for as long as the person holds them, several at once, as games need. Which
// keys of the matrix those are still follows the character, so that INKEY$ sees
// what was typed on any layout.
package keyboard

import (
	"slices"

	"se280/frontend/internal/input"
	"se280/internal/keys"
	"se280/machine"
)

// A key that is up again sooner than a finger could manage is stretched to
// minFrames, and followed by a gap, so that a ROM's scan sees it.
const (
	minFrames      = 3
	gapFrames      = 2
	sameKeyFrames  = 6
	typistPatience = 120 // frames for which held keys wait for earlier typing
)

// A Typist queues typing for the machine.
type Typist interface {
	Type(...keys.Stroke) error
	Chord(keys.Stroke) (machine.Keys, bool)
	Busy() bool
	Editing() bool
	Cancel()
}

// A Keyboard tracks the host's keys. The zero value has none down.
type Keyboard struct {
	// CursorJoystick makes the cursor keys and Tab the joystick, outside the editor.
	CursorJoystick bool

	held      []input.Key
	modifiers input.Modifiers

	down      []press
	waiting   []press
	stretched press // the last key to have been stretched
	since     int   // frames since it was let go
	busyFor   int
}

// Hold says which keys are down now.
func (k *Keyboard) Hold(held []input.Key, modifiers input.Modifiers) {
	k.held, k.modifiers = held, modifiers
}

// Release lets go of everything.
func (k *Keyboard) Release() { *k = Keyboard{CursorJoystick: k.CursorJoystick} }

// Strike takes a key that went down. It fails for a character that the machine lacks.
func (k *Keyboard) Strike(t Typist, s input.Stroke) error {
	stroke, typed := typedStroke(s)
	switch {
	case s.Repeat && (s.Name == input.Escape || s.Name >= input.F1 || !t.Editing() || t.Busy()):
		return nil // repeats must not pile up behind a slow editor
	case s.Name == input.Escape:
		t.Cancel()
		k.waiting, k.down = nil, append(k.down, press{key: s.Key, chord: keys.Escape, age: minFrames})
		return t.Type(stroke)
	case s.Name >= input.F1:
		return t.Type(stroke)
	case typed && t.Editing():
		k.passWaiting(t)
		return t.Type(stroke)
	}
	p, ok := k.newPress(t, s)
	if ok && t.Editing() { // Symbol Shift with a key takes its turn among the characters
		return t.Type(keys.Stroke{Chord: p.chord})
	}
	if ok {
		k.waiting = append(k.waiting, p)
	}
	return nil
}

// passWaiting hands type-ahead to an editor that has come back.
func (k *Keyboard) passWaiting(t Typist) {
	for len(k.waiting) > 0 && k.waiting[0].typed {
		_ = t.Type(k.waiting[0].stroke) // only a character that the machine lacks can fail
		k.waiting = k.waiting[1:]
	}
}

// Frame moves on by a frame, and returns what is held during it.
func (k *Keyboard) Frame(t Typist) (machine.Keys, machine.Joystick) {
	k.lift()
	if t.Editing() {
		k.passWaiting(t)
	}
	if k.busyFor++; !t.Busy() {
		k.busyFor = 0
	}
	typing := k.busyFor > 0 && k.busyFor < typistPatience
	for !typing && len(k.waiting) > 0 && k.mayPress(k.waiting[0]) {
		k.down, k.waiting = append(k.down, k.waiting[0]), k.waiting[1:]
	}
	modifiers := k.modifiers
	if t.Busy() || len(k.waiting) > 0 || modifiers&input.Ctrl != 0 {
		modifiers = 0 // they belong to a later key than the one that is down
	}
	return combine(k.down, modifiers)
}

// lift lets go of the keys that are up on the host and have been down long enough.
func (k *Keyboard) lift() {
	k.since++
	for i := range k.down {
		p := &k.down[i]
		p.age++
		// A key that waits to go down again has been up in between.
		p.released = p.released || !k.stillDown(*p) || slices.ContainsFunc(k.waiting, func(next press) bool { return next.key == p.key })
		p.short = p.short || p.released && p.age < minFrames
	}
	k.down = slices.DeleteFunc(k.down, func(p press) bool {
		done := p.released && p.age >= minFrames
		if done && p.short {
			k.stretched, k.since = p, 0
		}
		return done
	})
}

func (k *Keyboard) stillDown(p press) bool { return slices.Contains(k.held, p.key) }

func (k *Keyboard) mayPress(next press) bool {
	gap := gapFrames
	if next.chord&k.stretched.chord&^shifts != 0 {
		gap = sameKeyFrames
	}
	resting := k.stretched.short && k.since < gap
	return !resting && !slices.ContainsFunc(k.down, func(p press) bool { return !k.stillDown(p) || p.released || p.key == next.key })
}
