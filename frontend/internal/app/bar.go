package app

import (
	"fmt"
	"image/color"
	"time"

	"se280/frontend/internal/hud"
	"se280/frontend/internal/paint"
)

// lampGlow is how long a lamp stays lit, so that the briefest access is seen.
const lampGlow = 150 * time.Millisecond

// A lamp lights up when a count moves.
type lamp struct {
	count int64
	until time.Time
}

func (l *lamp) lit(count int64, now time.Time) bool {
	if count != l.count {
		l.count, l.until = count, now.Add(lampGlow)
	}
	return now.Before(l.until)
}

type lamps struct{ cardRead, cardWrite, floppy lamp }

func (a *App) barStart() []hud.Item {
	return []hud.Item{
		{Icon: paint.MenuIcon, Text: "Menu", Colour: paint.Ink, Shortcut: shortcut(menuKey), Click: a.toggleMenu},
		{Text: a.session.Machine.Model().Title(), Click: func() { a.menu.OpenAt(machineSection) }},
	}
}

func (a *App) barEnd(now time.Time) (items []hud.Item) {
	if item, ok := a.paceItem(); ok {
		items = append(items, item)
	}
	if a.films.gif != nil || a.films.wav != nil || a.session.Recording() {
		items = append(items, hud.Item{Text: "Recording", Colour: paint.Red, Lamp: paint.Red, Click: func() { a.menu.OpenAt(captureSection) }})
	}
	if a.mouse.captured {
		items = append(items, hud.Item{Text: "Free the mouse", Shortcut: shortcut(mouseKey)})
	}
	if a.settings.CursorJoystick {
		items = append(items, hud.Item{Icon: paint.JoystickIcon, Click: func() { a.menu.OpenAt(controlsSection) }})
	}
	if item, ok := a.tapeItem(); ok {
		items = append(items, item)
	}
	if item, ok := a.floppyItem(now); ok {
		items = append(items, item)
	}
	if a.session.Machine.Config().DivMMC != nil {
		items = append(items, hud.Item{Icon: paint.CardIcon, Text: "Card", Lamp: a.cardLamp(now), Click: func() { a.menu.OpenAt(disksSection) }})
	}
	return items
}

// paceItem says why the machine is not running at its own speed.
func (a *App) paceItem() (hud.Item, bool) {
	item := hud.Item{Icon: paint.ForwardIcon, Colour: paint.Yellow}
	switch speed := a.presentSpeed(); {
	case a.rewinding():
		item.Icon, item.Text = paint.RewindIcon, fmt.Sprintf("Rewinding: %.0f s left", a.session.History().Seconds())
	case a.held:
		item.Icon, item.Text = paint.PauseIcon, "Stopped by the debugger"
	case a.paused:
		item.Icon, item.Text, item.Shortcut, item.Click = paint.PauseIcon, "Paused", shortcut(pauseKey), a.togglePause
	case a.waiting():
		item.Text = "Hurrying"
	case speed != 1:
		item.Text, item.Click = speedName(speed), func() { a.menu.OpenAt(machineSection) }
	case a.session.Replaying() || a.session.Machine.PlayingRZX():
		item.Icon, item.Text = paint.PlayIcon, "Replaying"
	default:
		return item, false
	}
	return item, true
}

func (a *App) cardLamp(now time.Time) color.NRGBA {
	reads, writes := a.session.CardActivity()
	reading, writing := a.lamps.cardRead.lit(reads, now), a.lamps.cardWrite.lit(writes, now)
	if writing {
		return paint.Red
	}
	return lampColour(reading)
}

func lampColour(lit bool) color.NRGBA {
	if lit {
		return paint.Green
	}
	return paint.Edge
}
