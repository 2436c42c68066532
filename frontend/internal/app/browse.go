package app

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"se280/frontend/internal/menu"
	"se280/frontend/internal/paint"
	"se280/internal/media"
	"se280/internal/plaintext"
	"se280/internal/settings"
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

// baseName is a file's own name, made safe to show.
func baseName(path string) string { return plaintext.Line(filepath.Base(path)) }

// nextSide names the first of some other sides, if there is one.
func nextSide(siblings []media.Sibling) string {
	if len(siblings) == 0 {
		return ""
	}
	return baseName(siblings[0].Name)
}

// checkOrdinary refuses a pipe or a device, as reading one could stop the window for good.
func checkOrdinary(path string) error {
	if info, err := os.Stat(path); err == nil && !info.Mode().IsRegular() && !info.IsDir() {
		return fmt.Errorf("%s: not an ordinary file", path)
	}
	return nil
}

// pickFile shows the browser where the last file was picked, or else in the working folder.
func (a *App) pickFile(title, folderLabel string, pick func(path string)) {
	dir := a.settings.Folder
	if info, err := os.Stat(dir); err != nil || !info.IsDir() {
		dir = "."
	}
	a.pickFileIn(dir, title, folderLabel, pick)
}

func (a *App) pickFileIn(dir, title, folderLabel string, pick func(path string)) {
	if a.menu.TakesText() { // one browser takes the place of another
		a.menu.Back()
	}
	a.menu.Browse(menu.Browser{Title: title, FolderLabel: folderLabel, Icon: fileIcon, Pick: func(path string) {
		if a.report(checkOrdinary(path)) {
			a.remember(func(s *settings.Settings) { s.Folder = filepath.Dir(path) })
			pick(path)
		}
	}}, dir)
}

const openTitle = "Open a file"

func (a *App) browse() { a.pickFile(openTitle, "", a.open) }

// pickMedium browses for a file to put into the running machine, and goes back to the page before.
func (a *App) pickMedium(title string, insert func(*media.File) error) {
	a.pickFile(title, "", func(path string) {
		if file, err := media.Open(path); a.report(err) && a.report(insert(file)) {
			a.menu.Back()
		}
	})
}
