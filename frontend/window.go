package frontend

import (
	"image"

	"github.com/hajimehoshi/ebiten/v2"

	"se280/frontend/internal/app"
	"se280/frontend/internal/hud"
	"se280/frontend/internal/paint"
)

const noLimit = -1

var cursorModes = map[app.Cursor]ebiten.CursorModeType{
	app.CursorVisible:  ebiten.CursorModeVisible,
	app.CursorHidden:   ebiten.CursorModeHidden,
	app.CursorCaptured: ebiten.CursorModeCaptured,
}

// prepareWindow sets what holds for as long as the window is open.
func prepareWindow(first app.Window) {
	ebiten.SetWindowResizingMode(ebiten.WindowResizingModeEnabled)
	ebiten.SetWindowSizeLimits(app.PictureWidth*3/4, app.PictureHeight*3/4+hud.BarHeight, noLimit, noLimit)
	ebiten.SetWindowClosingHandled(true)
	ebiten.SetWindowIcon([]image.Image{paint.LogoImage(32), paint.LogoImage(48), paint.LogoImage(128)})
	ebiten.SetScreenClearedEveryFrame(false)
	ebiten.SetTPS(ebiten.SyncWithFPS)
	resize(first.Scale)
	applyWindow(app.Window{}, first)
}

// applyWindow carries out what the App asks now and did not ask before.
func applyWindow(before, now app.Window) {
	if now.Title != before.Title {
		ebiten.SetWindowTitle(now.Title)
	}
	if now.FullScreen != before.FullScreen {
		ebiten.SetFullscreen(now.FullScreen)
	}
	if now.Resizes != before.Resizes {
		resize(now.Scale)
	}
	if now.Cursor != before.Cursor {
		ebiten.SetCursorMode(cursorModes[now.Cursor])
	}
}

func resize(scale float64) {
	if scale == 0 {
		scale = suitableScale()
	}
	ebiten.SetWindowSize(int(scale*app.PictureWidth), int(scale*app.PictureHeight)+hud.BarHeight)
}

// suitableScale is the largest of the usual sizes that leaves room for the desktop's own bars.
func suitableScale() float64 {
	const desktopBars = 120
	if monitor := ebiten.Monitor(); monitor != nil {
		width, height := monitor.Size()
		for _, scale := range []float64{2, 1.5} {
			if scale*app.PictureWidth <= float64(width) && scale*app.PictureHeight+hud.BarHeight+desktopBars <= float64(height) {
				return scale
			}
		}
	}
	return 1
}
