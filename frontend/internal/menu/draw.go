package menu

import (
	"se280/frontend/internal/paint"
)

// The menu needs a canvas of this many units.
const (
	Width  = 760
	Height = 560
)

const (
	panelWidth   = 720
	panelHeight  = 520
	dialogWidth  = 560
	panelRadius  = 14
	sidebarWidth = 184
	margin       = 22
	titleHeight  = 58
	helpHeight   = 54
	lineHeight   = 19
	maxNoteLines = 6
	gap          = 10
)

var noteStyle = paint.Style{Size: 13.5, Colour: paint.Soft}

// Draw draws the menu in the middle of an area, and notes where the mouse can act on it.
func (m *Menu) Draw(c *paint.Canvas, area paint.Rect) {
	m.targets = m.targets[:0]
	if !m.IsOpen() {
		return
	}
	page := m.top().source()
	panel := paint.Around(area.Centre(), panelWidth, panelHeight)
	if !m.sidebar {
		panel = paint.Around(area.Centre(), dialogWidth, dialogHeight(c, page))
	}
	c.Box(area, 0, paint.Veil)
	c.Glow(panel, 14, paint.Shadow)
	c.Outlined(panel, panelRadius, paint.Panel, paint.Edge)
	m.onClick(c, area, m.Dismiss)
	m.onClick(c, panel, nil)
	if m.sidebar {
		m.drawSidebar(c, paint.Area(panel.X+6, panel.Y+6, sidebarWidth-6, panel.H-12))
		panel.X, panel.W = panel.X+sidebarWidth, panel.W-sidebarWidth
	}
	m.drawPage(c, panel, page)
}

func (m *Menu) onClick(c *paint.Canvas, r paint.Rect, click func()) {
	m.targets = append(m.targets, target{area: c.Pixels(r), click: click})
}

func (m *Menu) hovers(c *paint.Canvas, r paint.Rect) bool { return m.pointer.In(c.Pixels(r)) }

func noteLines(c *paint.Canvas, page Page, panelWidth float64) []string {
	return c.Wrap(page.Note, panelWidth-2*margin, maxNoteLines, noteStyle)
}

// headHeight is the height of all that lies above the rows.
func headHeight(page Page, noteLines int) float64 {
	height := titleHeight + page.ArtHeight
	if noteLines > 0 {
		height += float64(noteLines)*lineHeight + gap
	}
	return height
}

func dialogHeight(c *paint.Canvas, page Page) float64 {
	if !page.Roomy {
		return panelHeight
	}
	head := headHeight(page, len(noteLines(c, page, dialogWidth)))
	return min(head+float64(len(page.Rows))*roomyRowHeight+gap+1, panelHeight)
}

func (m *Menu) drawSidebar(c *paint.Canvas, area paint.Rect) {
	const itemHeight = 40
	c.Box(area, panelRadius-5, paint.Sunken)
	head := paint.Area(area.X, area.Y, area.W, titleHeight-6)
	c.Logo(paint.Around(head.At(area.X+30), 26, 26))
	c.Text("se280", head.At(area.X+52), paint.Heading)
	for i, section := range m.sections {
		item := paint.Area(area.X+8, head.Bottom()+float64(i)*itemHeight, area.W-16, itemHeight-2)
		colour := paint.Ink
		switch {
		case i == m.section && m.onSidebar:
			c.Box(item, rowRadius, paint.Selection)
		case i == m.section:
			c.Box(item, rowRadius, paint.Raised)
		case m.hovers(c, item):
			c.Box(item, rowRadius, paint.Panel)
		default:
			colour = paint.Soft
		}
		c.Icon(section.Icon, item.At(item.X+22), iconSize, colour)
		c.Text(section.Name, item.At(item.X+44), paint.Body.In(colour))
		m.onClick(c, item, func() {
			m.section = i
			m.Open()
		})
	}
	for i, hint := range [][2]string{{"Tab", "Next page"}, {"Esc", "Back"}} {
		y := area.Bottom() - 50 + 26*float64(i)
		c.Keycap(hint[0], paint.Pt(area.X+16, y))
		c.Text(hint[1], paint.Pt(area.X+60, y), paint.Small)
	}
}

func (m *Menu) drawPage(c *paint.Canvas, area paint.Rect, page Page) {
	m.drawTitle(c, paint.Area(area.X, area.Y, area.W, titleHeight), page)
	lines := noteLines(c, page, area.W)
	for i, line := range lines {
		c.Text(line, paint.Pt(area.X+margin, area.Y+titleHeight+(float64(i)+0.25)*lineHeight), noteStyle)
	}
	rowsY := area.Y + headHeight(page, len(lines))
	if page.Art != nil {
		page.Art(c, paint.Area(area.X+margin, rowsY-page.ArtHeight, area.W-2*margin, page.ArtHeight))
	}
	if len(page.Rows) == 0 {
		return
	}
	if page.Roomy {
		m.drawRows(c, paint.Area(area.X+gap, rowsY, area.W-2*gap, area.Bottom()-gap-rowsY), page)
		return
	}
	help := paint.Area(area.X+margin, area.Bottom()-helpHeight, area.W-2*margin, helpHeight)
	m.drawRows(c, paint.Area(area.X+gap, rowsY, area.W-2*gap, help.Y-rowsY), page)
	if !m.onSidebar {
		drawHelp(c, help, page.Rows[m.top().selected].Help)
	}
}

func (m *Menu) drawTitle(c *paint.Canvas, area paint.Rect, page Page) {
	x := area.X + margin
	if len(m.stack) > 1 && !page.Fixed {
		m.drawButton(c, paint.LeftIcon, area.At(x+8), m.Back)
		x += 30
	}
	c.Text(c.Fit(page.Title, area.Right()-52-x, paint.Heading), area.At(x), paint.Heading)
	if !page.Fixed {
		m.drawButton(c, paint.CloseIcon, area.At(area.Right()-margin-8), m.Dismiss)
	}
}

func (m *Menu) drawButton(c *paint.Canvas, icon paint.Icon, at paint.Point, click func()) {
	button := paint.Around(at, 32, 32)
	if m.hovers(c, button) {
		c.Box(button, rowRadius, paint.Raised)
	}
	c.Icon(icon, at, iconSize, paint.Soft)
	m.onClick(c, button, click)
}

func drawHelp(c *paint.Canvas, area paint.Rect, help string) {
	const helpLineHeight = 17
	lines := c.Wrap(help, area.W, 2, paint.Small)
	if len(lines) > 0 {
		c.Box(paint.Area(area.X, area.Y, area.W, 1), 0, paint.Raised)
	}
	for i, line := range lines {
		c.Text(line, paint.Pt(area.X, area.Centre().Y+(float64(i)-float64(len(lines)-1)/2)*helpLineHeight), paint.Small)
	}
}
