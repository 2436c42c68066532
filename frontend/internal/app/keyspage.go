package app

import (
	"se280/frontend/internal/menu"
	"se280/frontend/internal/paint"
)

type keyUse struct{ keys, use string }

const clearKeys = "Alt+Enter"

var machineKeys = []keyUse{
	{"Esc", "Break into a program"},
	{"F1 to F14", "The Chloe's function keys"},
	{clearKeys, "Clear the line, on a Chloe"},
	{"Tab", "Edit, on a Spectrum"},
	{"Shift", "Caps Shift"},
	{"Alt", "Symbol Shift"},
	{"Shift+Alt", "Extended mode"},
}

func (a *App) keysPage() menu.Page {
	var windowKeys []keyUse
	for _, c := range a.commands() {
		windowKeys = append(windowKeys, keyUse{shortcut(c.key), c.title})
	}
	return menu.Page{
		Title: "Keys",
		Note:  "Just type: every character is where your own keyboard has it.",
		Art: func(c *paint.Canvas, area paint.Rect) {
			area.Y = drawKeyTable(c, area, "The machine", machineKeys)
			drawKeyTable(c, area, "The window", windowKeys)
		},
		ArtHeight: 410,
	}
}

// drawKeyTable draws a heading and two columns of keys, and returns the Y below them.
func drawKeyTable(c *paint.Canvas, area paint.Rect, heading string, uses []keyUse) float64 {
	const lineHeight, keyColumn = 26, 82
	c.Text(heading, paint.Pt(area.X, area.Y+lineHeight/2), paint.Style{Size: 13, Bold: true, Colour: paint.Cyan})
	lines := (len(uses) + 1) / 2
	for i, u := range uses {
		at := paint.Pt(area.X+float64(i/lines)*(area.W/2+8), area.Y+(float64(i%lines)+1.5)*lineHeight)
		c.Keycap(u.keys, at)
		c.Text(u.use, paint.Pt(at.X+keyColumn, at.Y), paint.Style{Size: 13.5, Colour: paint.Ink})
	}
	return area.Y + (float64(lines)+1.4)*lineHeight
}
