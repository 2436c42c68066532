package app

import (
	"errors"
	"runtime"
	"slices"
	"strings"

	"se280/frontend/internal/hud"
	"se280/frontend/internal/input"
	"se280/internal/screen"
	"se280/internal/settings"
)

// The window's own keys are pressed with Ctrl, which the machine does not use.
const (
	menuKey       = 'm'
	openKey       = 'o'
	pasteKey      = 'v'
	copyKey       = 'c'
	pauseKey      = 'p'
	rewindKey     = 'z'
	forwardKey    = 'f'
	saveKey       = 's'
	loadKey       = 'l'
	resetKey      = 'r'
	nmiKey        = 'n'
	tapeKey       = 't'
	screenshotKey = 'i'
	joystickKey   = 'j'
	mouseKey      = 'g'
	keysKey       = 'k'
	fullScreenKey = '\n'
	quitKey       = 'q'
)

type command struct {
	key    rune
	title  string
	do     func() // nil for a key that acts while it is held
	always bool   // it needs no machine
}

func (a *App) commands() []command {
	return []command{
		{key: menuKey, title: "Menu", do: a.toggleMenu},
		{key: openKey, title: "Open a file", do: a.browse},
		{key: pasteKey, title: "Paste", do: a.paste, always: true},
		{key: copyKey, title: "Copy the screen", do: a.copyScreen},
		{key: pauseKey, title: "Pause", do: a.togglePause},
		{key: rewindKey, title: "Rewind (hold)"},
		{key: forwardKey, title: "Fast forward (hold)"},
		{key: saveKey, title: "Save state", do: a.saveState},
		{key: loadKey, title: "Load state", do: a.loadState},
		{key: resetKey, title: "Reset", do: a.reset},
		{key: nmiKey, title: "NMI", do: a.nmi},
		{key: tapeKey, title: "Tape", do: func() { a.menu.OpenAt(tapeSection) }},
		{key: screenshotKey, title: "Screenshot", do: a.screenshot},
		{key: joystickKey, title: "Cursor joystick", do: a.toggleCursorJoystick},
		{key: mouseKey, title: "Grab the mouse", do: a.toggleMouse},
		{key: keysKey, title: "This page", do: func() { a.menu.OpenAt(keysSection) }},
		{key: fullScreenKey, title: "Full screen", do: a.toggleFullScreen, always: true},
		{key: quitKey, title: "Quit", do: a.askToQuit, always: true},
	}
}

// shortcut names a command's keys.
func shortcut(key rune) string {
	if key == '\n' {
		return "Ctrl+Enter"
	}
	// A Mac takes Command-M to minimise the window.
	if runtime.GOOS == "darwin" && key != menuKey {
		return "Cmd+" + strings.ToUpper(string(key))
	}
	return "Ctrl+" + strings.ToUpper(string(key))
}

func (a *App) command(s input.Stroke) {
	key := s.Legend
	if named, ok := map[input.Name]rune{input.Menu: menuKey, input.Pause: pauseKey, input.Enter: fullScreenKey}[s.Name]; ok {
		key = named
	}
	for _, c := range a.commands() {
		if c.key == key && c.do != nil && !s.Repeat && (c.always || a.session != nil) {
			c.do()
		}
	}
}

func (a *App) commandHeld(key rune) bool {
	return a.input.Modifiers&input.Ctrl != 0 && slices.ContainsFunc(a.input.Held, func(k input.Key) bool { return k.Legend == key })
}

func (a *App) toggleMenu() {
	if a.menu.IsOpen() {
		a.menu.Dismiss()
	} else {
		a.menu.Open()
	}
}

func (a *App) togglePause() {
	a.paused = !a.paused
	a.menu.Close()
}

func (a *App) reset() {
	a.session.Reset()
	a.resume()
}

func (a *App) nmi() {
	a.session.Machine.NMI()
	a.resume()
}

// resume lets the person see the effect of what they just chose.
func (a *App) resume() {
	a.paused = false
	a.menu.Close()
}

func (a *App) toggleFullScreen() {
	on := !a.view.FullScreen
	a.view.FullScreen = on
	a.remember(func(s *settings.Settings) { s.FullScreen = on })
	if a.mouse.movedAt = a.now(); on {
		a.say(hud.Tip, shortcut(fullScreenKey)+" leaves full screen")
	}
}

func (a *App) toggleCursorJoystick() {
	on := !a.settings.CursorJoystick
	a.remember(func(s *settings.Settings) { s.CursorJoystick = on })
	switch {
	case a.menu.IsOpen():
	case on:
		a.say(hud.Done, "The cursor keys are the joystick, and Tab fires")
	default:
		a.say(hud.Done, "The cursor keys are keys again")
	}
}

func (a *App) toggleMouse() {
	if a.mouse.captured = !a.mouse.captured; a.mouse.captured {
		a.resume()
		a.say(hud.Tip, "The machine has the mouse. "+shortcut(mouseKey)+" gives it back.")
	}
}

// paste types the clipboard's text into the file browser, or else into the machine.
func (a *App) paste() {
	take := a.menu.Paste
	if !a.menu.TakesText() {
		if a.session == nil {
			return
		}
		a.resume()
		take = func(text string) { a.report(a.session.Paste(text)) }
	}
	go func() {
		text, err := a.clipboard.Read()
		if err == nil && text == "" {
			err = errors.New("the clipboard holds no text")
		}
		a.later(func() {
			if a.report(err) {
				take(text)
			}
		})
	}()
}

func (a *App) copyScreen() {
	text := screen.Text(a.session.Machine)
	a.menu.Close()
	go func() {
		err := a.clipboard.Write(text)
		a.later(func() {
			if a.report(err) {
				a.say(hud.Done, "Copied the screen's text")
			}
		})
	}()
}
