package menu

import (
	"image/color"

	"se280/frontend/internal/paint"
)

const (
	rowHeight      = 37
	roomyRowHeight = 58
	rowRadius      = 8
	rowPadding     = 12
	iconSize       = 19
	scrollbarWidth = 12
	stepperWidth   = 176
)

// scroll keeps the view within count rows, of which only some are visible at once.
func (v *view) scroll(count, visible int) {
	v.selected = min(max(v.selected, 0), count-1)
	if v.follow {
		v.top = min(max(v.top, v.selected-visible+1), v.selected)
	}
	v.top, v.follow = max(0, min(v.top, count-visible)), false
	v.selected = min(max(v.selected, v.top), v.top+visible-1)
}

func (m *Menu) drawRows(c *paint.Canvas, area paint.Rect, page Page) {
	v, count, height := m.top(), len(page.Rows), float64(rowHeight)
	if page.Roomy {
		height = roomyRowHeight
	}
	m.visible = max(1, int(area.H/height))
	v.scroll(count, m.visible)
	if count > m.visible {
		area.W -= scrollbarWidth
		m.drawScrollbar(c, paint.Area(area.Right(), area.Y, scrollbarWidth, float64(m.visible)*height-2), count)
	}
	for i := v.top; i < min(count, v.top+m.visible); i++ {
		box := paint.Area(area.X, area.Y+float64(i-v.top)*height, area.W, height-2)
		m.targets = append(m.targets, target{
			area:  c.Pixels(box.Inset(0, -1)),
			hover: func() { v.selected, m.onSidebar = i, false },
			click: page.Rows[i].activate,
		})
		m.drawRow(c, box, page.Rows[i], i == v.selected && !m.onSidebar, page.Roomy)
	}
}

func (m *Menu) drawScrollbar(c *paint.Canvas, track paint.Rect, count int) {
	const minThumb = 24
	v := m.top()
	length := max(minThumb, track.H*float64(m.visible)/float64(count))
	thumb := paint.Area(track.X+6, track.Y+(track.H-length)*float64(v.top)/float64(count-m.visible), 5, length)
	c.Box(thumb, 3, paint.Faint)
	pixels := c.Pixels(track)
	m.onClick(c, track, func() { v.top = count*(m.pointer.Y-pixels.Min.Y)/pixels.Dy() - m.visible/2 })
}

func (m *Menu) drawRow(c *paint.Canvas, box paint.Rect, row Row, selected, roomy bool) {
	ink, soft := paint.Ink, paint.Soft
	switch {
	case !row.enabled():
		ink, soft = paint.Faint, paint.Faint
		if selected {
			c.Box(box, rowRadius, paint.Raised)
		}
	case selected:
		soft = paint.Ink
		c.Box(box, rowRadius, paint.Selection)
	}
	left := box.X + rowPadding
	if row.Icon != paint.NoIcon {
		c.Icon(row.Icon, box.At(left+iconSize/2), iconSize, soft)
		left += iconSize + rowPadding
	}
	width := m.drawRowEnd(c, box, row, soft) - left
	label := box.At(left)
	if roomy && row.Help != "" {
		label.Y -= 10
		c.Text(c.Fit(row.Help, width, paint.Small), paint.Pt(left, label.Y+21), paint.Small.In(soft))
	}
	c.Text(c.Fit(row.Label, width, paint.Body), label, paint.Body.In(ink))
}

// drawRowEnd draws a row's mark, value and shortcut from right to left, and returns where the label must end.
func (m *Menu) drawRowEnd(c *paint.Canvas, box paint.Rect, row Row, colour color.NRGBA) float64 {
	x := box.Right() - rowPadding
	x -= drawMark(c, box.At(x), row.Mark, colour)
	style := noteStyle.In(colour)
	switch {
	case row.Step != nil:
		x -= stepperWidth
		stepper := paint.Area(x, box.Y, stepperWidth, box.H)
		c.Icon(paint.LeftIcon, box.At(x+7), 15, colour)
		c.TextCentred(c.Fit(row.Value, stepperWidth-32, style), stepper.Centre(), style.In(paint.Ink))
		c.Icon(paint.RightIcon, box.At(stepper.Right()-7), 15, colour)
		m.onClick(c, paint.Area(x-gap, box.Y, stepperWidth/2, box.H), func() { row.Step(-1) })
		x -= gap
	case row.Value != "":
		x -= c.TextRight(c.Fit(row.Value, box.W/2, style), box.At(x), style) + gap
	}
	if row.Shortcut != "" {
		x -= c.Keycap(row.Shortcut, box.At(x-c.KeycapWidth(row.Shortcut))) + gap
	}
	return x
}

// drawMark draws a mark that ends at a point, and returns the room it takes.
func drawMark(c *paint.Canvas, end paint.Point, mark Mark, colour color.NRGBA) float64 {
	const switchWidth, switchHeight, markSize = 36, 20, 15
	switch mark {
	case SwitchOff, SwitchOn:
		track := paint.Area(end.X-switchWidth, end.Y-switchHeight/2, switchWidth, switchHeight)
		fill, knob := paint.Faint, track.X+switchHeight/2
		if mark == SwitchOn {
			fill, knob = paint.Green, track.Right()-switchHeight/2
		}
		c.Box(track, switchHeight/2, fill)
		c.Box(paint.Around(track.At(knob), 14, 14), 7, paint.Ink)
		return switchWidth + gap
	case Ticked:
		c.Icon(paint.CheckIcon, paint.Pt(end.X-markSize/2, end.Y), iconSize, paint.Green)
	case More:
		c.Icon(paint.RightIcon, paint.Pt(end.X-markSize/2, end.Y), markSize, colour)
	default:
		return 0
	}
	return markSize + gap
}
