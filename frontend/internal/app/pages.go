package app

import (
	"slices"

	"se280/frontend/internal/menu"
	"se280/frontend/internal/paint"
)

const (
	machineSection  = "Machine"
	tapeSection     = "Tape"
	disksSection    = "Card and disks"
	captureSection  = "Capture"
	controlsSection = "Controls"
	keysSection     = "Keys"
)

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

// ask shows a question with its answers, and one more that leaves things as they are.
func (a *App) ask(title, note string, answers ...menu.Row) {
	answers = append(answers, menu.Row{Icon: paint.CloseIcon, Label: "Cancel", Shortcut: "Esc", Do: a.menu.Back})
	a.menu.Push(func() menu.Page { return menu.Page{Title: title, Note: note, Rows: answers, Roomy: true} })
}
