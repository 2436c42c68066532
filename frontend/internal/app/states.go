package app

import (
	"fmt"
	"image"
	"os"
	"path/filepath"
	"time"

	"se280/frontend/internal/capture"
	"se280/frontend/internal/hud"
	"se280/frontend/internal/menu"
	"se280/frontend/internal/paint"
	"se280/internal/home"
	"se280/internal/hostfile"
	"se280/internal/media"
	"se280/internal/screen"
)

const (
	stateExtension = ".state"
	stateSlots     = 9
	rewindLeap     = 5 * time.Second
)

type states struct {
	slot    int
	canUndo bool
	preview preview
}

// A preview is a slot's screenshot, read again only when the slot changes.
type preview struct {
	path    string
	saved   time.Time // zero for an empty slot
	picture *image.RGBA
}

func statePath(name string) string { return filepath.Join(home.Data(), "states", name+stateExtension) }
func undoPath() string             { return statePath("before-load") }
func (s *states) path() string     { return statePath(fmt.Sprint("slot", s.slot)) }
func previewPath(state string) string {
	return state[:len(state)-len(stateExtension)] + ".png"
}

func (s *states) look() preview {
	p := preview{path: s.path()}
	if info, err := os.Stat(p.path); err == nil {
		p.saved = info.ModTime()
	}
	if p.path != s.preview.path || !p.saved.Equal(s.preview.saved) {
		if !p.saved.IsZero() {
			p.picture, _ = capture.ReadPNG(previewPath(p.path)) // the state is good without it
		}
		s.preview = p
	}
	return s.preview
}

func (a *App) statesPage() menu.Page {
	slot := a.states.look()
	return menu.Page{Title: "States", Art: slot.draw, ArtHeight: 212, Rows: []menu.Row{
		{Label: "Slot", Value: fmt.Sprint(a.states.slot, " of ", stateSlots),
			Step: func(by int) { a.states.slot = (a.states.slot-1+by+stateSlots)%stateSlots + 1 },
			Help: "A state is the whole machine at one instant. Files on the card are not part of it."},
		{Label: "Save in this slot", Shortcut: shortcut(saveKey), Do: a.saveState, Help: "Replaces what the slot holds."},
		{Label: "Load this slot", Shortcut: shortcut(loadKey), Do: onlyIf(!slot.saved.IsZero(), a.loadState), Help: "Goes back to the moment shown above."},
		{Label: "Undo the last load", Do: onlyIf(a.states.canUndo, a.undoLoad), Help: "Goes back to how things were just before a state or a file was opened."},
		{Label: "Rewind five seconds", Value: fmt.Sprintf("%.0f s kept", a.session.History().Seconds()), Do: onlyIf(a.session.History() > 0, a.leapBack),
			Help: "Or hold " + shortcut(rewindKey) + " while the machine runs, and watch it go backwards."},
	}}
}

func (p preview) draw(c *paint.Canvas, area paint.Rect) {
	const height = 198
	frame := paint.Area(area.X, area.Y, height*PictureWidth/PictureHeight, height)
	c.Outlined(frame, 4, paint.Sunken, paint.Edge)
	if p.saved.IsZero() {
		c.TextCentred("Empty", frame.Centre(), paint.Body.In(paint.Faint))
		return
	}
	if p.picture != nil {
		c.Picture(frame.Inset(2, 2), p.picture)
	}
	x := frame.Right() + 20
	c.Text("Saved", paint.Pt(x, frame.Y+12), paint.Small)
	c.Text(p.saved.Format("2 January 2006"), paint.Pt(x, frame.Y+36), paint.Body)
	c.Text(p.saved.Format(time.TimeOnly), paint.Pt(x, frame.Y+58), paint.Body)
}

func (a *App) writeState(path string) error {
	if err := os.MkdirAll(filepath.Dir(path), 0o755); err != nil {
		return hostfile.Describe(path, err)
	}
	return a.session.SaveState(path)
}

func (a *App) saveState() {
	path := a.states.path()
	if a.report(a.writeState(path)) && a.report(screen.WritePNG(previewPath(path), a.view.Picture)) {
		a.say(hud.Done, fmt.Sprint("Saved in slot ", a.states.slot))
	}
}

func (a *App) loadState() {
	if a.states.look().saved.IsZero() {
		a.say(hud.Tip, fmt.Sprintf("Slot %d is empty. %s saves in it.", a.states.slot, shortcut(saveKey)))
		return
	}
	a.swapState(a.states.path(), fmt.Sprint("Loaded slot ", a.states.slot))
}

func (a *App) undoLoad() { a.swapState(undoPath(), "Undid the load") }

func (a *App) swapState(path, done string) {
	if file, err := media.Open(path); a.report(err) && a.openUndoably(file) {
		a.machineChanged(nil)
		a.say(hud.Done, done)
	}
}

// openUndoably opens a file and keeps the state that it replaces, as one wrong key could otherwise cost an hour's typing.
func (a *App) openUndoably(file *media.File) bool {
	present := statePath("loading")
	kept := a.report(a.writeState(present))
	if !a.report(a.session.Open(file)) {
		_ = os.Remove(present) // nothing was replaced, so the earlier undo stands
		return false
	}
	a.states.canUndo = kept && a.report(os.Rename(present, undoPath()))
	return true
}

func (a *App) leapBack() {
	until := a.session.Machine.Elapsed() - rewindLeap
	for a.session.Machine.Elapsed() > until && a.stepBack() {
	}
	a.resume()
}
