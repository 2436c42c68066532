package app

import (
	"fmt"
	"slices"

	"se280/frontend/internal/menu"
	"se280/frontend/internal/paint"
	"se280/internal/session"
	"se280/internal/settings"
	"se280/machine"
)

const (
	machineSection  = "Machine"
	tapeSection     = "Tape"
	disksSection    = "Card and disks"
	captureSection  = "Capture"
	controlsSection = "Controls"
	keysSection     = "Keys"
)

const volumeStep = 10

var scales = []float64{0, 1, 1.5, 2, 3, 4}

func (a *App) sections() []menu.Section {
	return []menu.Section{
		{Icon: paint.FolderIcon, Name: "File", Page: a.filePage},
		{Icon: paint.ChipIcon, Name: machineSection, Page: a.machinePage},
		{Icon: paint.ClockIcon, Name: "States", Page: a.statesPage},
		{Icon: paint.TapeIcon, Name: tapeSection, Page: a.tapePage},
		{Icon: paint.CardIcon, Name: disksSection, Page: a.disksPage},
		{Icon: paint.ScreenIcon, Name: "Picture, sound", Page: a.picturePage},
		{Icon: paint.CameraIcon, Name: captureSection, Page: a.capturePage},
		{Icon: paint.JoystickIcon, Name: controlsSection, Page: a.controlsPage},
		{Icon: paint.KeyboardIcon, Name: keysSection, Page: a.keysPage},
	}
}

// stepped is the value that lies some places from the present one in a list, going round.
func stepped[T comparable](values []T, present T, by int) T {
	return values[(max(0, slices.Index(values, present))+by+len(values))%len(values)]
}

// onlyIf greys out a row that cannot act.
func onlyIf(possible bool, do func()) func() {
	if possible {
		return do
	}
	return nil
}

func (a *App) filePage() menu.Page {
	return menu.Page{Title: "File", Roomy: true, Note: "You can also drop any file on this window.", Rows: []menu.Row{
		{Icon: paint.FolderIcon, Label: "Open a file", Shortcut: shortcut(openKey), Do: a.browse,
			Help: "A BASIC program, tape, disk, snapshot, state or zip"},
		{Icon: paint.KeyboardIcon, Label: "Paste text", Shortcut: shortcut(pasteKey), Do: a.paste,
			Help: "Types it in; numbered lines join the program"},
		{Icon: paint.FileIcon, Label: "Copy the screen's text", Shortcut: shortcut(copyKey), Do: a.copyScreen,
			Help: "Puts what the screen says on the clipboard"},
		{Icon: paint.CloseIcon, Label: "Quit", Shortcut: shortcut(quitKey), Do: a.askToQuit,
			Help: "Files saved on the card are kept"},
	}}
}

func speedName(speed float64) string {
	if speed == unlimited {
		return "Flat out"
	}
	return fmt.Sprintf("%.0f%%", 100*speed)
}

func (a *App) machinePage() menu.Page {
	model, fixes := a.session.Machine.Model(), a.session.Options().Fixes
	return menu.Page{Title: "Machine", Rows: []menu.Row{
		{Label: "Model", Value: model.Title(), Mark: menu.More, Do: func() { a.menu.Push(a.modelsPage) },
			Help: "The Chloe, or one of the Spectrums that it descends from."},
		{Label: "Firmware", Value: a.session.FirmwareName(), Mark: menu.More, Do: func() { a.menu.Push(a.firmwarePage) },
			Help: "Install SE Basic IV, or ROMs of your own for the other models."},
		{Label: "Firmware fixes", Mark: menu.Switch(fixes), Do: onlyIf(model == machine.Chloe || fixes, a.askAboutFixes),
			Help: "Mends faults of the SE Basic IV 4.2.0 ROM itself, such as in MOD, ^ and string assignment."},
		{Label: "Speed", Value: speedName(a.speed), Step: func(by int) { a.speed = stepped(speeds, a.speed, by) },
			Help: "To hurry for a moment, hold " + shortcut(forwardKey) + " while the machine runs."},
		{Label: "Pause", Mark: menu.Switch(a.paused), Shortcut: shortcut(pauseKey), Do: a.togglePause,
			Help: "The machine also waits while this menu is open."},
		{Label: "Reset", Shortcut: shortcut(resetKey), Do: a.reset, Help: "Presses the reset button."},
		{Label: "Turn off and on", Do: func() { a.session.PowerCycle(); a.resume() }, Help: "Starts from cold, with all memory cleared."},
		{Label: "NMI", Shortcut: shortcut(nmiKey), Do: a.nmi, Help: "Presses the NMI button. In SE Basic IV it breaks into a program that ignores Esc."},
	}}
}

func (a *App) modelsPage() menu.Page {
	page := menu.Page{Title: "Model", Note: "Another model starts afresh, without the program now in memory."}
	for i, model := range machine.Models() {
		row := menu.Row{Label: model.Title(), Do: func() { a.chooseModel(model) }, Help: "Tapes that you open will load on this model."}
		if model == machine.Chloe {
			row.Help = "Runs SE Basic IV. Tapes, disks and snapshots that you open will pick the model they need."
		}
		if model == a.session.Machine.Model() {
			row.Mark, page.First = menu.Ticked, i
		}
		page.Rows = append(page.Rows, row)
	}
	return page
}

func (a *App) chooseModel(model machine.Model) {
	if _, err := a.options.Session.Store.Installed(); model == machine.Chloe && a.options.Session.Firmware == "" && err != nil {
		a.menu.Push(a.firmwarePage)
		return
	}
	a.reconfigure(func(o *session.Options) {
		o.Model, o.ROMs, o.FallBack = chosenModel(model), nil, false
		if model == a.options.Session.Model { // --rom was meant for this one
			o.ROMs = a.options.Session.ROMs
		}
	}, func(s *settings.Settings) { s.Machine = model })
}

func (a *App) askAboutFixes() {
	on := !a.session.Options().Fixes
	label := "Restart with the original ROM"
	if on {
		label = "Restart with the fixes"
	}
	a.ask("Firmware fixes", "The fixes are small patches applied in memory; your firmware files stay as they are. "+
		"The machine has to restart, so SAVE your program first.",
		menu.Row{Icon: paint.ChipIcon, Label: label, Do: func() {
			a.reconfigure(func(o *session.Options) { o.Fixes = on }, func(s *settings.Settings) { s.Fixes = on })
		}})
}

// ask shows a question with its answers, and one more that leaves things as they are.
func (a *App) ask(title, note string, answers ...menu.Row) {
	answers = append(answers, menu.Row{Icon: paint.CloseIcon, Label: "Cancel", Shortcut: "Esc", Do: a.menu.Back})
	a.menu.Push(func() menu.Page { return menu.Page{Title: title, Note: note, Rows: answers, Roomy: true} })
}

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
