package app

import (
	"bytes"
	"image"
	"slices"
	"sync"

	"se280/frontend/internal/paint"
)

// A Cursor says what becomes of the mouse pointer.
type Cursor uint8

// The states of the pointer.
const (
	CursorVisible Cursor = iota
	CursorHidden
	CursorCaptured
)

// Window is what the App asks of the window system.
type Window struct {
	Title      string
	Scale      float64 // as in the settings
	Resizes    int     // counts requests for Scale, which the person may since have overridden by hand
	FullScreen bool
	Cursor     Cursor
	Stopped    bool // the machine is not running, so input is not urgent
}

// A View is all that the window shows.
type View struct {
	Window
	Picture   *image.RGBA // the machine's, or nil
	PictureAt image.Rectangle
	Shapes    []paint.Shape // drawn over the picture
}

// copyFrom makes v equal to other without sharing memory, and reports whether that changed how it looks.
func (v *View) copyFrom(other *View) bool {
	changed := v.PictureAt != other.PictureAt || !slices.Equal(v.Shapes, other.Shapes)
	v.Window, v.PictureAt, v.Shapes = other.Window, other.PictureAt, append(v.Shapes[:0], other.Shapes...)
	if other.Picture == nil {
		return changed
	}
	if v.Picture == nil {
		v.Picture = image.NewRGBA(other.Picture.Rect)
	}
	if !bytes.Equal(v.Picture.Pix, other.Picture.Pix) {
		copy(v.Picture.Pix, other.Picture.Pix)
		changed = true
	}
	return changed
}

// A mailbox hands the latest View from the App's goroutine to the window's.
type mailbox struct {
	mutex sync.Mutex
	view  View
}

func (m *mailbox) post(view *View) {
	m.mutex.Lock()
	defer m.mutex.Unlock()
	m.view.copyFrom(view)
}

// Look brings view up to date, and reports whether it needs drawing again. Any goroutine may call it.
func (a *App) Look(view *View) bool {
	a.shown.mutex.Lock()
	defer a.shown.mutex.Unlock()
	return view.copyFrom(&a.shown.view)
}
