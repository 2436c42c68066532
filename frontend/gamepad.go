package frontend

import (
	"github.com/hajimehoshi/ebiten/v2"

	"se280/frontend/internal/input"
)

// stickThreshold is how far a stick must lean to count, out of 1.
const stickThreshold = 0.45

var padButtons = map[ebiten.StandardGamepadButton]input.Pad{
	ebiten.StandardGamepadButtonLeftRight:   input.PadRight,
	ebiten.StandardGamepadButtonLeftLeft:    input.PadLeft,
	ebiten.StandardGamepadButtonLeftBottom:  input.PadDown,
	ebiten.StandardGamepadButtonLeftTop:     input.PadUp,
	ebiten.StandardGamepadButtonRightBottom: input.PadFire,
	ebiten.StandardGamepadButtonRightLeft:   input.PadFire,
	ebiten.StandardGamepadButtonRightRight:  input.PadSecond,
	ebiten.StandardGamepadButtonCenterRight: input.PadMenu,
}

// gamepads merges all that are plugged in.
func gamepads() (pad input.Pad) {
	for _, id := range ebiten.AppendGamepadIDs(nil) {
		if ebiten.IsStandardGamepadLayoutAvailable(id) {
			pad |= standardPad(id)
		} else {
			pad |= plainPad(id)
		}
	}
	return pad
}

func standardPad(id ebiten.GamepadID) input.Pad {
	pad := lean(
		ebiten.StandardGamepadAxisValue(id, ebiten.StandardGamepadAxisLeftStickHorizontal),
		ebiten.StandardGamepadAxisValue(id, ebiten.StandardGamepadAxisLeftStickVertical),
	)
	for button, bit := range padButtons {
		if ebiten.IsStandardGamepadButtonPressed(id, button) {
			pad |= bit
		}
	}
	return pad
}

// plainPad reads a device that Ebiten has no layout for, such as an adapter for an old joystick.
func plainPad(id ebiten.GamepadID) input.Pad {
	pad := lean(ebiten.GamepadAxisValue(id, 0), ebiten.GamepadAxisValue(id, 1))
	if ebiten.IsGamepadButtonPressed(id, ebiten.GamepadButton0) {
		pad |= input.PadFire
	}
	if ebiten.IsGamepadButtonPressed(id, ebiten.GamepadButton1) {
		pad |= input.PadSecond
	}
	return pad
}

func lean(x, y float64) input.Pad {
	return along(x, input.PadLeft, input.PadRight) | along(y, input.PadUp, input.PadDown)
}

func along(axis float64, negative, positive input.Pad) input.Pad {
	switch {
	case axis < -stickThreshold:
		return negative
	case axis > stickThreshold:
		return positive
	}
	return 0
}
