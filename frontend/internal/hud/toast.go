package hud

import (
	"image"
	"image/color"
	"slices"
	"time"

	"se280/frontend/internal/paint"
	"se280/internal/plaintext"
)

// A Tone says what kind of news a message is.
type Tone uint8

// The tones, least lasting first.
const (
	Done Tone = iota
	Tip
	Note
	Problem
)

var tones = [...]struct {
	icon   paint.Icon
	colour color.NRGBA
	stay   time.Duration // besides the time to read it
}{
	Done:    {paint.CheckIcon, paint.Green, 1500 * time.Millisecond},
	Tip:     {paint.InfoIcon, paint.Cyan, 1500 * time.Millisecond},
	Note:    {paint.InfoIcon, paint.Cyan, 3 * time.Second},
	Problem: {paint.WarningIcon, paint.Yellow, 6 * time.Second},
}

const (
	maxToasts     = 3
	maxToastRunes = 600
	maxToastLines = 5
	timePerRune   = 45 * time.Millisecond
)

type toast struct {
	tone  Tone
	text  string
	until time.Time
	area  image.Rectangle
}

// Toasts are the messages at the top of the window.
type Toasts struct {
	shown []toast
}

// Add shows a message for as long as it takes to read. One that is already shown stays longer, and is no news.
func (t *Toasts) Add(tone Tone, text string, now time.Time) (news bool) {
	runes := []rune(plaintext.Lines(text))
	runes = runes[:min(len(runes), maxToastRunes)]
	text = string(runes)
	news = !slices.ContainsFunc(t.shown, func(old toast) bool { return old.text == text })
	t.shown = slices.DeleteFunc(t.shown, func(old toast) bool { return old.text == text || old.tone < Note })
	t.shown = append(t.shown, toast{tone: tone, text: text, until: now.Add(tones[tone].stay + time.Duration(len(runes))*timePerRune)})
	t.shown = t.shown[max(0, len(t.shown)-maxToasts):]
	return news
}

// Clear dismisses every message.
func (t *Toasts) Clear() { t.shown = nil }

// Click dismisses the message at a place, and reports whether there was one.
func (t *Toasts) Click(at image.Point) bool {
	before := len(t.shown)
	t.shown = slices.DeleteFunc(t.shown, func(old toast) bool { return at.In(old.area) })
	return len(t.shown) < before
}

// Draw drops the messages whose time is up, and draws the rest.
func (t *Toasts) Draw(c *paint.Canvas, now time.Time) {
	const maxWidth, lineHeight, padding, iconRoom = 560, 19, 9, 40
	style := paint.Style{Size: 13.5, Colour: paint.Ink}
	t.shown = slices.DeleteFunc(t.shown, func(old toast) bool { return now.After(old.until) })
	y := float64(padding)
	for i, toast := range t.shown {
		lines, width := c.Wrap(toast.text, maxWidth, maxToastLines, style), 0.0
		for _, line := range lines {
			width = max(width, c.Width(line, style))
		}
		width += iconRoom + 2*padding
		box := paint.Area((c.Bounds().W-width)/2, y, width, float64(len(lines))*lineHeight+2*padding)
		c.Glow(box, 5, paint.Shadow)
		c.Outlined(box, 10, paint.Panel, paint.Edge)
		c.Icon(tones[toast.tone].icon, box.At(box.X+iconRoom/2+1), 18, tones[toast.tone].colour)
		for n, line := range lines {
			c.Text(line, paint.Pt(box.X+iconRoom, y+padding+(float64(n)+0.5)*lineHeight), style)
		}
		t.shown[i].area = c.Pixels(box)
		y = box.Bottom() + padding
	}
}
