package app

import (
	"fmt"
	"image"
	"image/color"
	"math"
	"time"

	"se280/frontend/internal/hud"
	"se280/frontend/internal/menu"
	"se280/frontend/internal/paint"
	"se280/internal/plaintext"
)

// The picture's size at scale 1, in device-independent pixels.
const (
	PictureWidth  = 640
	PictureHeight = 480
)

const (
	// In full screen the bar and the pointer go when the mouse has been still for this long.
	pointerPatience = 3 * time.Second
	// maxMenuZoom keeps the menu from filling a large display.
	maxMenuZoom = 1.4
	// lampGlow is how long a lamp stays lit, so that the briefest access is seen.
	lampGlow = 150 * time.Millisecond
)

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

func (a *App) draw() {
	c, now := &a.canvas, a.now()
	c.Reset(a.input.Size)
	a.view.Title, a.view.Cursor = a.title(), a.cursor(now)
	if a.input.Density > 0 {
		screen := image.Rectangle{Max: a.input.Size}
		if !a.input.FullScreen && a.session != nil {
			screen.Max.Y -= int(math.Round(hud.BarHeight * a.input.Density))
		}
		a.view.PictureAt = placePicture(screen, a.settings.WholePixels)
		a.drawOverlay(screen, now)
	}
	a.view.Shapes = c.Shapes()
	a.shown.post(&a.view)
}

func (a *App) drawOverlay(screen image.Rectangle, now time.Time) {
	c, density := &a.canvas, a.input.Density
	width, height := float64(screen.Dx()), float64(max(1, screen.Dy()))
	scale := min(width/menu.Width, height/menu.Height, density*maxMenuZoom)
	c.SetScale(scale)
	a.menu.Draw(c, paint.Area(0, 0, width/scale, height/scale))

	c.SetScale(density)
	if a.session != nil && (!a.input.FullScreen || a.stopped() || a.view.Cursor == CursorVisible) {
		a.bar.Draw(c, a.barStart(), a.barEnd(now), a.input.Pointer)
	} else {
		a.bar.Hide()
	}
	c.SetScale(min(width/PictureWidth, max(scale, density)))
	a.toasts.Draw(c, now)
}

// placePicture centres the picture in its true shape.
func placePicture(screen image.Rectangle, wholePixels bool) image.Rectangle {
	scale := min(float64(screen.Dx())/PictureWidth, float64(screen.Dy())/PictureHeight)
	if wholePixels && scale >= 1 {
		scale = math.Floor(scale)
	}
	size := image.Pt(int(math.Round(scale*PictureWidth)), int(math.Round(scale*PictureHeight)))
	return image.Rectangle{Max: size}.Add(screen.Size().Sub(size).Div(2))
}

func (a *App) cursor(now time.Time) Cursor {
	switch {
	case a.menu.IsOpen():
	case a.mouse.captured:
		return CursorCaptured
	case a.input.FullScreen && now.Sub(a.mouse.movedAt) > pointerPatience:
		return CursorHidden
	}
	return CursorVisible
}

func (a *App) title() string {
	if a.session == nil {
		return "se280"
	}
	title := a.session.Machine.Model().Title() + " - se280"
	if a.opened != "" {
		title = plaintext.Line(a.opened) + " - " + title
	}
	if a.stopped() {
		title += " (paused)"
	}
	return title
}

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
	items = append(items, a.mediaItems(now)...)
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
	case a.session.Hurrying():
		item.Text = "Loading"
	case speed != 1:
		item.Text, item.Click = speedName(speed), func() { a.menu.OpenAt(machineSection) }
	case a.session.Replaying():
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
