package app

import (
	"slices"
	"strings"

	"se280/frontend/internal/menu"
	"se280/frontend/internal/paint"
	"se280/internal/plaintext"
	"se280/internal/session"
)

// unsavedFloppies leaves out those that a flag has the session save when it closes.
func (a *App) unsavedFloppies() []*session.Floppy {
	if a.session == nil {
		return nil
	}
	flags, drives := a.session.Options().Floppy, a.session.Drives()
	return slices.DeleteFunc(a.session.UnsavedFloppies(), func(f *session.Floppy) bool {
		return flags.WriteBack && f.Path != "" || flags.SaveAs != "" && len(drives) > 0 && f == drives[0].Floppy
	})
}

func (a *App) askToQuit() {
	unsaved := a.unsavedFloppies()
	if a.quit = len(unsaved) == 0; a.quit {
		return
	}
	var names, files []string
	for _, f := range unsaved {
		if names = append(names, baseName(f.Name)); f.Path != "" {
			files = append(files, baseName(f.Path))
		}
	}
	quitAfter := func(save func(*session.Floppy) bool) func() {
		return func() {
			a.quit = !slices.ContainsFunc(a.unsavedFloppies(), func(f *session.Floppy) bool { return !save(f) })
		}
	}
	answers := []menu.Row{{Icon: paint.FileIcon, Label: "Save a copy and quit", Help: "In " + plaintext.Line(a.capturesFolder()), Do: quitAfter(a.copyFloppy)}}
	if len(files) > 0 { // a blank disk has no original
		answers = append(answers,
			menu.Row{Icon: paint.DiskIcon, Label: "Change the original and quit", Help: "Writes to " + strings.Join(files, ", "), Do: quitAfter(a.saveFloppy)})
	}
	answers = append(answers, menu.Row{Icon: paint.WarningIcon, Label: "Drop the changes and quit", Do: func() { a.quit = true }})
	a.menu.Close()
	a.ask("Changes are not saved", "The machine has written to "+strings.Join(names, ", ")+".", answers...)
}
