package frontend

import (
	"image"
	"math"
	"time"

	"github.com/hajimehoshi/ebiten/v2"

	"se280/frontend/internal/app"
	"se280/frontend/internal/input"
	"se280/frontend/internal/paint"
)

// With the machine stopped and the person away, the window looks for input less often.
const (
	dozeAfter    = 2 * time.Second
	dozeInterval = 70 * time.Millisecond
)

// A game is the Ebiten side of the window. It passes input to the App and shows its View.
type game struct {
	app    *app.App
	events chan<- input.Event
	ended  <-chan struct{}

	start   func() // called once the window is open
	started bool
	sensor  sensor
	sent    input.Event
	sentAt  time.Time
	backlog []input.Event
	size    image.Point
	density float64

	view    app.View
	window  app.Window
	stale   bool
	painter paint.Painter
	picture *ebiten.Image
	overlay *ebiten.Image
}

// Layout gives the screen one pixel for each of the display's, so that Ebiten scales nothing.
func (g *game) Layout(width, height int) (int, int) {
	w, h := g.LayoutF(float64(width), float64(height))
	return int(w), int(h)
}

func (g *game) LayoutF(width, height float64) (float64, float64) {
	g.density = 1
	if monitor := ebiten.Monitor(); monitor != nil {
		g.density = monitor.DeviceScaleFactor()
	}
	g.size = image.Pt(max(1, int(math.Round(width*g.density))), max(1, int(math.Round(height*g.density))))
	return float64(g.size.X), float64(g.size.Y)
}

func (g *game) Update() error {
	if !g.started {
		g.started = true
		g.start()
	}
	select {
	case <-g.ended:
		return ebiten.Termination
	default:
	}
	event := g.sensor.sense()
	event.Size, event.Density = g.size, g.density
	if event.Adds(g.sent) {
		g.sent, g.sentAt, g.backlog = event, time.Now(), append(g.backlog, event)
	}
	// The window must stay live even when the App is busy, and lose no key.
	for len(g.backlog) > 0 && len(g.events) < cap(g.events) {
		g.events <- g.backlog[0]
		g.backlog = g.backlog[1:]
	}
	g.stale = g.app.Look(&g.view) || g.stale
	applyWindow(g.window, g.view.Window)
	g.window = g.view.Window
	if g.window.Stopped && !g.stale && time.Since(g.sentAt) > dozeAfter {
		time.Sleep(dozeInterval)
	}
	return nil
}

// Draw leaves the screen alone when nothing has changed, which lets Ebiten rest.
func (g *game) Draw(screen *ebiten.Image) {
	resized := g.overlay == nil || g.overlay.Bounds() != screen.Bounds()
	if !g.stale && !resized {
		return
	}
	g.stale = false
	if resized {
		if g.overlay != nil {
			g.overlay.Deallocate()
		}
		g.overlay = ebiten.NewImage(screen.Bounds().Dx(), screen.Bounds().Dy())
	}
	screen.Fill(paint.Backdrop)
	g.drawPicture(screen)
	g.drawOverlay(screen)
}

func (g *game) drawPicture(screen *ebiten.Image) {
	source, at := g.view.Picture, g.view.PictureAt
	if source == nil || at.Empty() {
		return
	}
	if g.picture == nil {
		g.picture = ebiten.NewImage(source.Rect.Dx(), source.Rect.Dy())
	}
	g.picture.WritePixels(source.Pix)
	// This filter blends only the one pixel of the display that an edge falls in.
	options := ebiten.DrawImageOptions{Filter: ebiten.FilterPixelated, DisableMipmaps: true}
	options.GeoM.Scale(float64(at.Dx())/float64(source.Rect.Dx()), float64(at.Dy())/float64(source.Rect.Dy()))
	options.GeoM.Translate(float64(at.Min.X), float64(at.Min.Y))
	screen.DrawImage(g.picture, &options)
}

func (g *game) drawOverlay(screen *ebiten.Image) {
	pixels, dirty := g.painter.Paint(screen.Bounds().Size(), g.view.Shapes)
	if !dirty.Empty() {
		rows := image.Rect(0, dirty.Min.Y, pixels.Rect.Dx(), dirty.Max.Y)
		g.overlay.SubImage(rows).(*ebiten.Image).WritePixels(pixels.Pix[rows.Min.Y*pixels.Stride : rows.Max.Y*pixels.Stride])
	}
	if used := paint.Extent(g.view.Shapes).Intersect(pixels.Rect); !used.Empty() {
		var options ebiten.DrawImageOptions
		options.GeoM.Translate(float64(used.Min.X), float64(used.Min.Y))
		screen.DrawImage(g.overlay.SubImage(used).(*ebiten.Image), &options)
	}
}
