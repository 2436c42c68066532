package app

import (
	"image"
	"time"

	"se280/frontend/internal/hud"
	"se280/frontend/internal/input"
	"se280/internal/keys"
	"se280/internal/session"
	"se280/internal/settings"
	"se280/machine"
)

// The Kempston mouse counts once for each of this many steps across the picture.
const mouseStepsAcross = 320

type mouse struct {
	captured bool
	settled  bool // the pointer has made the jump that capturing it causes
	x, y     float64
	clicked  input.Buttons // since the last frame, so that a short click is not missed
	movedAt  time.Time
}

// A joystickLayout is the keys that a joystick presses: right, left, down, up and fire.
type joystickLayout struct{ title, keys string }

var joystickLayouts = map[settings.Joystick]joystickLayout{
	settings.Kempston:  {"Kempston", ""},
	settings.Sinclair1: {"Sinclair (6 to 0)", "76890"},
	settings.Sinclair2: {"Sinclair (1 to 5)", "21345"},
	settings.Cursor:    {"Cursor (5 to 8, 0)", "85670"},
	settings.QAOP:      {"Q A O P Space", "poaq "},
}

// padKeys lets a gamepad work the menu.
var padKeys = map[input.Pad]input.Name{
	input.PadLeft: input.Left, input.PadRight: input.Right, input.PadUp: input.Up, input.PadDown: input.Down,
	input.PadFire: input.Enter, input.PadSecond: input.Escape,
}

// typist is the session's, which also takes keys as typing while the machine starts or loads a listing.
type typist struct {
	*keys.Typist
	session *session.Session
}

func (t typist) Editing() bool { return t.Typist.Editing() || t.session.Booting() }

func (a *App) typist() typist { return typist{a.session.Typist, a.session} }

func (a *App) handle(event input.Event) {
	before := a.input
	a.input = event
	if before.Focused && !event.Focused {
		a.keyboard.Release()
		a.mouse.captured, a.input.Held, a.input.Modifiers = false, nil, 0
	}
	if before.FullScreen != event.FullScreen { // the desktop can change it too
		a.view.FullScreen = event.FullScreen
	}
	a.keyboard.Hold(a.input.Held, a.input.Modifiers)
	a.keyboard.CursorJoystick = a.settings.CursorJoystick
	a.handleMouse(before.Pointer)
	a.handlePad(event.Pad &^ before.Pad)
	for _, stroke := range event.Strokes {
		a.strike(stroke)
	}
	if len(event.Dropped) > 0 && a.report(checkOrdinary(event.Dropped[0])) {
		a.open(event.Dropped[0])
	}
	if len(event.Dropped) > 1 {
		a.say(hud.Note, "Files open one at a time, so only the first was taken.")
	}
	if event.Closing {
		a.askToQuit()
	}
}

func (a *App) strike(s input.Stroke) {
	switch {
	case s.IsCommand() || s.Name == input.Menu || s.Name == input.Pause:
		a.command(s)
	case a.menu.IsOpen():
		a.menu.Strike(s)
	case a.paused:
		a.say(hud.Tip, "Paused. "+shortcut(pauseKey)+" goes on.")
	case a.session == nil:
	case s.Name == input.Escape && a.inDeafInput():
		a.session.Typist.Cancel()
		a.session.Machine.NMI()
	default:
		a.report(a.keyboard.Strike(a.typist(), s))
	}
}

// inDeafInput reports whether SE Basic waits in INPUT, which takes Esc for a space and stops only for an NMI.
func (a *App) inDeafInput() bool {
	s := a.session
	return runsSEBasic(s) && !s.Replaying() && s.Console.Editing() && s.Console.InInput()
}

func (a *App) handlePad(pressed input.Pad) {
	if pressed&input.PadMenu != 0 {
		a.toggleMenu()
	}
	for bit, name := range padKeys {
		if pressed&bit != 0 && a.input.Focused {
			a.menu.Strike(input.Stroke{Key: input.Key{Name: name}})
		}
	}
}

func (a *App) handleMouse(before image.Point) {
	at := a.input.Pointer
	if a.mouse.captured && !a.menu.IsOpen() {
		a.moveGuestMouse(at.Sub(before))
		return
	}
	if a.mouse.settled = false; at != before {
		a.mouse.movedAt = a.now()
		a.menu.Point(at)
	}
	a.menu.Scroll(a.input.Wheel)
	switch {
	case a.input.Clicked&input.RightButton != 0:
		a.toggleMenu()
	case a.input.Clicked&input.LeftButton == 0, a.toasts.Click(at), a.bar.Click(at):
	default:
		a.menu.Click(at)
	}
}

func (a *App) moveGuestMouse(by image.Point) {
	m := &a.mouse
	m.clicked |= a.input.Clicked
	if m.settled {
		steps := mouseStepsAcross / float64(max(1, a.view.PictureAt.Dx()))
		m.x, m.y = m.x+steps*float64(by.X), m.y-steps*float64(by.Y)
	}
	m.settled = m.settled || by != image.Point{}
}

// controls is all that the person holds during the next frame.
func (a *App) controls() machine.Controls {
	c := machine.Controls{MouseX: uint8(int64(a.mouse.x)), MouseY: uint8(int64(a.mouse.y))}
	c.Keys, c.Joystick = a.keyboard.Frame(a.typist())
	if a.input.Focused {
		c.Joystick |= machine.Joystick(a.input.Pad &^ input.PadMenu)
	}
	if layout := joystickLayouts[a.settings.Joystick]; layout.keys != "" {
		for bit, key := range layout.keys {
			if chord, _ := keys.Chord(key, false); c.Joystick&(1<<bit) != 0 {
				c.Keys |= chord
			}
		}
		c.Joystick = 0
	}
	if a.mouse.captured {
		c.Buttons = machine.MouseButtons(a.input.Buttons | a.mouse.clicked)
	}
	a.mouse.clicked = 0
	return c
}
