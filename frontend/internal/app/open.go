package app

import (
	"errors"
	"os"
	"path/filepath"
	"strings"

	"se280/frontend/internal/hud"
	"se280/frontend/internal/menu"
	"se280/frontend/internal/paint"
	"se280/internal/home"
	"se280/internal/media"
	"se280/internal/plaintext"
	"se280/internal/session"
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
		a.ask(plaintext.Line(filepath.Base(path)), "This is firmware or a ROM.",
			menu.Row{Icon: paint.ChipIcon, Label: "Install it", Help: "It is kept for every later start", Do: func() { a.install(path) }})
	default:
		a.unlessUnsaved(func() { a.openFile(file) })
	}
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
	a.ask(plaintext.Line(filepath.Base(dir)), "What shall be done with this folder?",
		menu.Row{Icon: paint.FolderIcon, Label: "Open a file in it", Do: func() {
			a.menu.Back()
			a.menu.Browse(menu.Browser{Title: "Open a file", Icon: fileIcon, Pick: a.open}, dir)
		}},
		menu.Row{Icon: paint.CardIcon, Label: "Use it as the SD card", Help: "The machine restarts", Do: func() { a.useCard(dir) }},
		menu.Row{Icon: paint.ChipIcon, Label: "Install the firmware in it", Do: func() { a.install(dir) }})
}

func (a *App) useCard(path string) {
	a.reconfigure(func(o *session.Options) { o.Card = path }, func(s *settings.Settings) {
		if s.Card = path; path == home.Card() {
			s.Card = ""
		}
	})
}

func (a *App) disksPage() menu.Page {
	card := a.session.Options().Card
	return menu.Page{
		Title: "Card and disks",
		Note:  "SAVE and LOAD on the Chloe use the SD card, which is now\n" + plaintext.Line(card),
		Rows: append([]menu.Row{
			{Icon: paint.CardIcon, Label: "Use another folder or image", Mark: menu.More,
				Do:   func() { a.pickFile("Choose the SD card", "Use this folder as the card", a.useCard) },
				Help: "The machine restarts with the new card, and it is remembered."},
			{Icon: paint.FolderIcon, Label: "Go back to my own card folder", Do: onlyIf(card != home.Card(), func() { a.useCard(home.Card()) }),
				Help: plaintext.Line(home.Card())},
		}, a.floppyRows()...),
	}
}
