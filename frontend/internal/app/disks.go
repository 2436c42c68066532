package app

import (
	"fmt"
	"slices"
	"time"

	"se280/frontend/internal/hud"
	"se280/frontend/internal/menu"
	"se280/frontend/internal/paint"
	"se280/internal/home"
	"se280/internal/media"
	"se280/internal/plaintext"
	"se280/internal/session"
	"se280/internal/settings"
)

func (a *App) disksPage() menu.Page {
	card := a.session.Options().Card
	page := menu.Page{Title: "Card and disks", Roomy: true, Note: "On the Chloe, SAVE and LOAD use the SD card.", Rows: []menu.Row{
		{Icon: paint.CardIcon, Label: "SD card", Mark: menu.More, Help: plaintext.Line(card),
			Do: func() { a.pickFile("Choose a card image or folder", "Use this folder as the card", a.useCard) }},
	}}
	if card != home.Card() {
		page.Rows = append(page.Rows, menu.Row{Icon: paint.FolderIcon, Label: "Go back to my own card", Help: plaintext.Line(home.Card()),
			Do: func() { a.useCard(home.Card()) }})
	}
	for i, drive := range a.session.Drives() {
		page.Rows = append(page.Rows, menu.Row{Icon: paint.DiskIcon, Label: driveName(i), Mark: menu.More, Help: describeFloppy(drive.Floppy),
			Do: func() { a.menu.Push(func() menu.Page { return a.drivePage(i) }) }})
	}
	return page
}

func (a *App) useCard(path string) {
	a.reconfigure(func(o *session.Options) { o.Card = path }, func(s *settings.Settings) {
		if s.Card = path; path == home.Card() {
			s.Card = ""
		}
	})
}

func driveName(drive int) string { return fmt.Sprintf("Drive %c", 'A'+drive) }

func describeFloppy(f *session.Floppy) string {
	switch {
	case f == nil:
		return "Empty"
	case f.Changed():
		return baseName(f.Name) + ", with changes that are not saved"
	}
	return baseName(f.Name)
}

func (a *App) drivePage(number int) menu.Page {
	s := a.session
	page := menu.Page{Title: driveName(number)}
	drives := s.Drives()
	if number >= len(drives) {
		return page
	}
	f, protected := drives[number].Floppy, drives[number].Protected
	insert := func(file *media.File) error { return s.InsertFloppy(number, file) }
	page.Note, page.Rows = describeFloppy(f), []menu.Row{
		{Label: "Put in a disk", Mark: menu.More, Do: func() { a.pickMedium("Put in a disk", insert) }, Help: "The program goes on running."},
		{Label: "Put in a blank disk", Do: func() { a.report(s.InsertBlankFloppy(number)) }, Help: "It is already formatted."},
	}
	if f == nil {
		return page
	}
	next := func() {
		if file, err := f.Siblings[0].Open(); a.report(err) {
			a.report(insert(file))
		}
	}
	page.Rows = append(page.Rows,
		menu.Row{Label: "Next disk of the set", Value: nextSide(f.Siblings), Do: onlyIf(len(f.Siblings) > 0, next),
			Help: "Other disks are found by name, in the same folder or zip."},
		menu.Row{Label: "Write-protected", Mark: menu.Switch(protected), Do: func() { a.report(s.ProtectFloppy(number, !protected)) }},
		menu.Row{Label: "Save the changes in its file", Do: onlyIf(f.Changed() && f.Path != "", func() { a.saveFloppy(f) }),
			Help: "Until you do, your file is not touched. " + plaintext.Line(f.Path)},
		menu.Row{Label: "Save a copy", Do: func() { a.copyFloppy(f) }, Help: "In " + plaintext.Line(a.capturesFolder())},
		menu.Row{Label: "Eject", Do: func() { a.report(s.EjectFloppy(number)) }, Help: "Its changes are kept, and you are asked about them when you quit."})
	return page
}

// saveFloppy writes a disk back to its file, or to a new one if it has none.
func (a *App) saveFloppy(f *session.Floppy) bool {
	if f.Path == "" {
		return a.copyFloppy(f)
	}
	ok := a.report(a.session.SaveFloppy(f, ""))
	if ok {
		a.saved(f.Path)
	}
	return ok
}

func (a *App) copyFloppy(f *session.Floppy) bool {
	path, ok := a.newCapture(f.Extension(), func(path string) error { return a.session.SaveFloppy(f, path) })
	if ok {
		a.saved(path)
	}
	return ok
}

func (a *App) floppyItem(now time.Time) (hud.Item, bool) {
	if !slices.ContainsFunc(a.session.Drives(), func(d session.Drive) bool { return d.Floppy != nil }) {
		return hud.Item{}, false
	}
	item := hud.Item{Icon: paint.DiskIcon, Text: "Disk", Click: func() { a.menu.OpenAt(disksSection) }}
	item.Lamp = lampColour(a.lamps.floppy.lit(a.floppyFrames, now))
	return item, true
}
