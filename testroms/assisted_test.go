package testroms

import (
	"testing"

	"se280/machine"
)

func TestAssisted(t *testing.T) {
	const f1 = 0x05
	r, card := newRig(t, assisted), formattedCard()
	r.InsertCard(card)
	hold := func(c machine.Controls) func() { return func() { r.SetControls(c) } }
	r.finish(t, map[string]func(){
		"hold Z, T and M":        hold(machine.Controls{Keys: machine.KeyZ | machine.KeyT | machine.KeyM}),
		"release the keys":       hold(machine.Controls{}),
		"press F1":               func() { r.SendScancode(machine.Scancode{Code: f1}) },
		"release F1":             func() { r.SendScancode(machine.Scancode{Code: f1, Released: true}) },
		"push up, left and fire": hold(machine.Controls{Joystick: machine.JoyUp | machine.JoyLeft | machine.JoyFire}),
		"drag 5 right and 3 up with the left button": hold(machine.Controls{MouseX: 5, MouseY: 3, Buttons: machine.MouseLeft}),

		"press NMI":       r.NMI,
		"start listening": func() { r.SetListening(true) },
		"stop listening":  func() { r.SetListening(false) },
		"warm reset": func() {
			r.SetControls(machine.Controls{Joystick: machine.JoyRight})
			r.Reset()
		},
		"cold reset": func() {
			r.SetControls(machine.Controls{Joystick: machine.JoyLeft})
			r.PowerCycle()
		},
	})
	r.requirePasses(t, 30)

	for i, b := range card.sector {
		if b != byte(2-i) || card.writes != 1 {
			t.Fatalf("after %d writes, byte %d of the sector is %02X", card.writes, i, b)
		}
	}
	const dacHz = 3_500_000.0 / 228 / 16
	if on, off := strength(r.samples, dacHz), strength(r.samples, dacHz*228/227); on < 6000 || off > on/2 {
		t.Errorf("the DAC has %.1f Hz at a level of %.0f, and %.0f one prescaler step away", dacHz, on, off)
	}
}
