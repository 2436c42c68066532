package app

import (
	"image"
	"math"
	"time"

	"se280/frontend/internal/hud"
	"se280/frontend/internal/menu"
	"se280/frontend/internal/paint"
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
)

func (a *App) draw() {
	c, now := &a.canvas, a.now()
	c.Reset(a.input.Size)
	a.view.Title, a.view.Cursor, a.view.Stopped = a.title(), a.cursor(now), a.stopped()
	if a.input.Density > 0 {
		screen := image.Rectangle{Max: a.input.Size}
		aboveBar := screen
		if a.session != nil {
			aboveBar.Max.Y -= int(math.Round(hud.BarHeight * a.input.Density))
		}
		if !a.input.FullScreen {
			screen = aboveBar
		}
		a.view.PictureAt = placePicture(screen, a.settings.WholePixels)
		a.drawOverlay(aboveBar, now)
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
		title = a.opened + " - " + title
	}
	if a.stopped() {
		title += " (paused)"
	}
	return title
}
