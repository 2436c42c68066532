package app

import (
	"fmt"

	"se280/frontend/internal/menu"
	"se280/frontend/internal/paint"
	"se280/internal/settings"
)

const volumeStep = 10

var scales = []float64{0, 1, 1.5, 2, 3, 4}

func (a *App) picturePage() menu.Page {
	size, whole := "To suit the display", a.settings.WholePixels
	if scale := a.settings.Scale; scale != 0 {
		size = fmt.Sprintf("%.0f × %.0f", scale*PictureWidth, scale*PictureHeight)
	}
	return menu.Page{Title: "Picture and sound", Roomy: true, Rows: []menu.Row{
		{Icon: paint.ScreenIcon, Label: "Window size", Value: size, Step: a.stepScale, Help: "Or drag it to any size"},
		{Icon: paint.ExpandIcon, Label: "Full screen", Mark: menu.Switch(a.view.FullScreen), Shortcut: shortcut(fullScreenKey), Do: a.toggleFullScreen,
			Help: "Moving the mouse shows the status bar"},
		{Icon: paint.GridIcon, Label: "Whole pixels only", Mark: menu.Switch(whole), Do: func() { a.remember(func(s *settings.Settings) { s.WholePixels = !whole }) },
			Help: "Enlarges by whole numbers, and leaves a margin"},
		{Icon: paint.SpeakerIcon, Label: "Volume", Value: fmt.Sprintf("%d%%", a.settings.Volume), Step: a.stepVolume, Help: "It does not affect recordings"},
	}}
}

func (a *App) stepScale(by int) {
	scale := stepped(scales, a.settings.Scale, by)
	a.remember(func(s *settings.Settings) { s.Scale = scale })
	a.view.Scale = scale
	a.view.Resizes++
}

func (a *App) stepVolume(by int) {
	volume := min(max(a.settings.Volume+by*volumeStep, 0), settings.MaxVolume)
	a.remember(func(s *settings.Settings) { s.Volume = volume })
}

func (a *App) controlsPage() menu.Page {
	return menu.Page{Title: "Controls", Roomy: true, Note: "Any gamepad is the joystick, and its Start button opens this menu.", Rows: []menu.Row{
		{Icon: paint.KeyboardIcon, Label: "Cursor keys are the joystick", Mark: menu.Switch(a.settings.CursorJoystick), Shortcut: shortcut(joystickKey), Do: a.toggleCursorJoystick,
			Help: "Tab fires. At the prompt they still move the cursor"},
		{Icon: paint.JoystickIcon, Label: "Joystick type", Value: joystickLayouts[a.settings.Joystick].title, Step: a.stepJoystick,
			Help: "Pick the same in the game's own menu"},
		{Icon: paint.MouseIcon, Label: "Give the mouse to the machine", Mark: menu.Switch(a.mouse.captured), Shortcut: shortcut(mouseKey), Do: a.toggleMouse,
			Help: "As a Kempston mouse, until you take it back"},
	}}
}

func (a *App) stepJoystick(by int) {
	joystick := stepped(settings.Joysticks, a.settings.Joystick, by)
	a.remember(func(s *settings.Settings) { s.Joystick = joystick })
}
