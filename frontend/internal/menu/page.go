// Package menu is the window's menu: pages of rows, worked by mouse or keyboard.
//
// It knows nothing of the machine. A page is a value that its Source builds
// again whenever it is needed, so the menu never shows a stale setting.
package menu

import (
	"se280/frontend/internal/input"
	"se280/frontend/internal/paint"
)

// A Mark is the sign at the end of a row.
type Mark uint8

// The marks.
const (
	NoMark Mark = iota
	SwitchOff
	SwitchOn
	Ticked
	More // the row opens another page
)

// Switch is the mark of a setting that is on or off.
func Switch(on bool) Mark {
	if on {
		return SwitchOn
	}
	return SwitchOff
}

// A Row is one line of a page. With neither Do nor Step it is greyed out.
type Row struct {
	Icon     paint.Icon
	Label    string
	Value    string
	Mark     Mark
	Shortcut string // only shown; Hotkey is what the menu acts on
	Hotkey   rune
	Help     string

	Do   func()
	Step func(by int) // picks the value before or after this one
}

func (r Row) enabled() bool { return r.Do != nil || r.Step != nil }

func (r Row) activate() {
	switch {
	case r.Do != nil:
		r.Do()
	case r.Step != nil:
		r.Step(1)
	}
}

// A Page is a title, a note, a drawing and rows, from top to bottom.
type Page struct {
	Title string
	Note  string
	Rows  []Row

	Art       func(*paint.Canvas, paint.Rect)
	ArtHeight float64

	Roomy bool // each row shows its help, and the panel is only as tall as they need
	Fixed bool // it cannot be dismissed
	First int  // the row that is selected when it opens

	// Typed sees each stroke first, and reports whether it used it.
	Typed func(input.Stroke) bool
	// Pasted takes text from the clipboard.
	Pasted func(text string)
}

// A Source builds a page as it is now.
type Source func() Page

// A Section is a page listed at the side of the menu.
type Section struct {
	Icon paint.Icon
	Name string
	Page Source
}
