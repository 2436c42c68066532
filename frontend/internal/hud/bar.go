// Package hud draws what lies around and over the picture while the machine
// runs: the status bar, and messages that go away by themselves.
package hud

import (
	"image"
	"image/color"
	"slices"

	"se280/frontend/internal/paint"
)

// BarHeight is the height of the status bar, in device-independent pixels.
const BarHeight = 32

const (
	barPadding = 10
	barIcon    = 17
	barGap     = 7
)

// An Item is a part of the status bar. Any of its fields may be left out.
type Item struct {
	Icon     paint.Icon
	Text     string
	Colour   color.NRGBA
	Shortcut string
	Lamp     color.NRGBA
	Click    func()
}

type button struct {
	area  image.Rectangle
	click func()
}

// A Bar is the strip along the bottom of the window.
type Bar struct {
	buttons []button
}

// Draw puts some items at each end of the bar. If room is short, the very first stays and those in the middle give way.
func (b *Bar) Draw(c *paint.Canvas, left, right []Item, pointer image.Point) {
	b.Hide()
	bar := paint.Area(0, c.Bounds().H-BarHeight, c.Bounds().W, BarHeight)
	c.Box(bar, 0, paint.Sunken)
	start, end := 4.0, bar.W-4
	for _, item := range slices.Backward(right) {
		if width := item.width(c); start+left[0].width(c) <= end-width {
			end -= width
			b.drawItem(c, item, paint.Area(end, bar.Y, width, bar.H), pointer)
		}
	}
	for i, item := range left {
		if width := item.width(c); i == 0 || start+width <= end {
			b.drawItem(c, item, paint.Area(start, bar.Y, width, bar.H), pointer)
			start += width
		}
	}
}

// Hide makes the bar deaf to the mouse until it is drawn again.
func (b *Bar) Hide() { b.buttons = b.buttons[:0] }

// Click acts on the item at a place, and reports whether there was one.
func (b *Bar) Click(at image.Point) bool {
	for _, button := range b.buttons {
		if at.In(button.area) {
			button.click()
			return true
		}
	}
	return false
}

const lampSize = 8

func (item Item) width(c *paint.Canvas) float64 {
	width := float64(2*barPadding - barGap)
	if item.Icon != paint.NoIcon {
		width += barIcon + barGap
	}
	if item.Text != "" {
		width += c.Width(item.Text, paint.Small) + barGap
	}
	if item.Shortcut != "" {
		width += c.KeycapWidth(item.Shortcut) + barGap
	}
	if item.Lamp.A != 0 {
		width += lampSize + barGap
	}
	return width
}

func (b *Bar) drawItem(c *paint.Canvas, item Item, area paint.Rect, pointer image.Point) {
	if item.Click != nil {
		b.buttons = append(b.buttons, button{c.Pixels(area), item.Click})
		if pointer.In(c.Pixels(area)) {
			c.Box(area.Inset(0, 3), 6, paint.Raised)
		}
	}
	style, x := paint.Small, area.X+barPadding
	if item.Colour.A != 0 {
		style.Colour = item.Colour
	}
	if item.Icon != paint.NoIcon {
		c.Icon(item.Icon, area.At(x+barIcon/2.0), barIcon, style.Colour)
		x += barIcon + barGap
	}
	if item.Text != "" {
		x += c.Text(item.Text, area.At(x), style) + barGap
	}
	if item.Shortcut != "" {
		x += c.Keycap(item.Shortcut, area.At(x)) + barGap
	}
	if item.Lamp.A != 0 {
		c.Box(paint.Around(area.At(x+lampSize/2), lampSize, lampSize), lampSize/2, item.Lamp)
	}
}
