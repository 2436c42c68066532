package app

import (
	"errors"
	"os"
	"path/filepath"
	"slices"

	"se280/frontend/internal/hud"
	"se280/frontend/internal/menu"
	"se280/frontend/internal/paint"
	"se280/internal/media"
	"se280/roms"
)

// open does what a dropped or picked path calls for.
func (a *App) open(path string) {
	if a.session == nil {
		a.openFirst(path)
		return
	}
	if info, err := os.Stat(path); err == nil && info.IsDir() {
		a.askAboutFolder(path)
		return
	}
	file, err := media.Open(path)
	switch {
	case !a.report(err):
	case file.Kind == media.Firmware:
		a.ask(baseName(path), "This is firmware or a ROM.",
			menu.Row{Icon: paint.ChipIcon, Label: "Install it", Help: "It is kept for every later start", Do: func() { a.install(path) }})
	case isAmong(file, a.session.TapeSides()):
		a.askAboutSide(file, a.session.InsertTape)
	case isAmong(file, a.otherDisks()):
		a.askAboutSide(file, func(file *media.File) error { return a.session.InsertFloppy(0, file) })
	default:
		a.openFile(file)
	}
}

func isAmong(file *media.File, siblings []media.Sibling) bool {
	return slices.ContainsFunc(siblings, func(s media.Sibling) bool { return filepath.Base(s.Name) == filepath.Base(file.Name) })
}

// otherDisks is the rest of the set that the disk in drive A belongs to.
func (a *App) otherDisks() []media.Sibling {
	if drives := a.session.Drives(); len(drives) > 0 && drives[0].Floppy != nil {
		return drives[0].Floppy.Siblings
	}
	return nil
}

func (a *App) askAboutSide(file *media.File, insert func(*media.File) error) {
	a.ask(baseName(file.Name), "This belongs with the one that is in the machine now.",
		menu.Row{Icon: fileIcon(file.Name), Label: "Swap it in", Help: "The program goes on running", Do: func() {
			if a.report(insert(file)) {
				a.resume()
			}
		}},
		menu.Row{Icon: paint.PlayIcon, Label: "Start afresh with it", Do: func() { a.openFile(file) }})
}

func (a *App) openFile(file *media.File) {
	if a.openUndoably(file) {
		a.machineChanged(file)
	}
}

// openFirst takes a path on the first screen: firmware, or something that runs without any.
func (a *App) openFirst(path string) {
	installation, installErr := a.options.Session.Store.Install(path)
	if installErr == nil {
		a.installed(installation)
		return
	}
	file, err := media.Open(path)
	if err != nil || file.Kind == media.Firmware {
		a.report(installErr)
	} else if err = a.start(file); errors.Is(err, roms.ErrNotInstalled) {
		a.options.File = file
		a.say(hud.Note, filepath.Base(path)+" needs SE Basic IV, and will open once that is installed.")
	} else {
		a.report(err)
	}
}

func (a *App) askAboutFolder(dir string) {
	a.ask(baseName(dir), "What shall be done with this folder?",
		menu.Row{Icon: paint.FolderIcon, Label: "Open a file in it", Do: func() {
			a.menu.Back()
			a.pickFileIn(dir, openTitle, "", a.open)
		}},
		menu.Row{Icon: paint.CardIcon, Label: "Use it as the SD card", Help: "The machine restarts", Do: func() { a.useCard(dir) }},
		menu.Row{Icon: paint.ChipIcon, Label: "Install the firmware in it", Do: func() { a.install(dir) }})
}
