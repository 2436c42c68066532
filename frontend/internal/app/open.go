package app

import (
	"errors"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"se280/frontend/internal/hud"
	"se280/frontend/internal/menu"
	"se280/frontend/internal/paint"
	"se280/internal/media"
	"se280/internal/settings"
	"se280/roms"
)

// fileIcons only orders the browser's list. What a file holds decides how it is opened.
var fileIcons = map[paint.Icon]string{
	paint.FileIcon:   " .bas .zip .gz ",
	paint.TapeIcon:   " .tap .tzx .pzx .csw .wav ",
	paint.DiskIcon:   " .trd .scl .dsk ",
	paint.ClockIcon:  " .sna .z80 .szx " + stateExtension + " ",
	paint.PlayIcon:   " .rzx " + replayExtension + " ",
	paint.ScreenIcon: " .scr ",
	paint.CardIcon:   " .img ",
	paint.ChipIcon:   " .rom .bin ",
}

func fileIcon(name string) paint.Icon {
	for icon, extensions := range fileIcons {
		if strings.Contains(extensions, " "+strings.ToLower(filepath.Ext(name))+" ") {
			return icon
		}
	}
	return paint.NoIcon
}

// pickFile shows the browser where the last file was picked, or else in the working folder.
func (a *App) pickFile(title, folderLabel string, pick func(path string)) {
	dir := a.settings.Folder
	if _, err := os.Stat(dir); err != nil {
		dir = "."
	}
	a.menu.Browse(menu.Browser{Title: title, FolderLabel: folderLabel, Icon: fileIcon, Pick: func(path string) {
		a.remember(func(s *settings.Settings) { s.Folder = filepath.Dir(path) })
		pick(path)
	}}, dir)
}

func (a *App) browse() { a.pickFile("Open a file", "", a.open) }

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
	if a.report(a.session.Open(file)) {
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
			a.menu.Browse(menu.Browser{Title: "Open a file", Icon: fileIcon, Pick: a.open}, dir)
		}},
		menu.Row{Icon: paint.CardIcon, Label: "Use it as the SD card", Help: "The machine restarts", Do: func() { a.useCard(dir) }},
		menu.Row{Icon: paint.ChipIcon, Label: "Install the firmware in it", Do: func() { a.install(dir) }})
}
