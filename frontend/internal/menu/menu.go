package menu

import (
	"image"
	"slices"
	"unicode"

	"se280/frontend/internal/input"
)

// A view is an open page and the person's place in it.
type view struct {
	source   Source
	selected int
	top      int  // the first row shown
	follow   bool // scroll to the selected row when next drawn
}

// A target is a part of the menu as last drawn that answers the mouse.
type target struct {
	area  image.Rectangle
	hover func()
	click func()
}

// A Menu is either closed or shows the top of a stack of pages.
type Menu struct {
	sections  []Section
	section   int
	sidebar   bool
	onSidebar bool // the keyboard moves through the sections, not the rows
	stack     []*view

	targets []target
	pointer image.Point
	visible int // rows that fitted when last drawn
	wheel   float64
}

// New returns a closed menu.
func New(sections ...Section) *Menu { return &Menu{sections: sections, visible: 1} }

// IsOpen reports whether any page is shown.
func (m *Menu) IsOpen() bool { return len(m.stack) > 0 }

// Open shows the sections, at the one that was seen last.
func (m *Menu) Open() {
	m.show(m.section)
	m.onSidebar = true
}

// OpenAt shows the section of the given name.
func (m *Menu) OpenAt(name string) {
	m.show(max(0, slices.IndexFunc(m.sections, func(s Section) bool { return s.Name == name })))
}

func (m *Menu) show(section int) {
	m.Close()
	m.section, m.sidebar = (section+len(m.sections))%len(m.sections), true
	m.Push(m.sections[m.section].Page)
}

// Push shows a page over the present one, or by itself if the menu is closed.
func (m *Menu) Push(source Source) {
	m.stack = append(m.stack, &view{source: source, selected: source().First, follow: true})
	m.onSidebar, m.targets = false, nil
}

// Replace shows a page in place of the present one.
func (m *Menu) Replace(source Source) {
	m.stack = m.stack[:max(0, len(m.stack)-1)]
	m.Push(source)
}

// Back leaves the present page.
func (m *Menu) Back() {
	m.stack, m.targets = m.stack[:max(0, len(m.stack)-1)], nil
	m.sidebar = m.sidebar && m.IsOpen()
}

// Close leaves every page.
func (m *Menu) Close() { m.stack, m.targets, m.sidebar, m.onSidebar = nil, nil, false, false }

// Dismiss leaves every page that can be left.
func (m *Menu) Dismiss() {
	for m.IsOpen() && !m.top().source().Fixed {
		m.Back()
	}
}

func (m *Menu) top() *view { return m.stack[len(m.stack)-1] }

// TakesText reports whether the present page has a place for pasted text.
func (m *Menu) TakesText() bool { return m.IsOpen() && m.top().source().Pasted != nil }

// Paste gives text to the present page, if that takes any.
func (m *Menu) Paste(text string) {
	if m.TakesText() {
		m.top().source().Pasted(text)
	}
}

// Strike acts on a key.
func (m *Menu) Strike(s input.Stroke) {
	if !m.IsOpen() {
		return
	}
	page := m.top().source()
	switch {
	case page.Typed != nil && page.Typed(s):
	case s.Repeat && (s.Name == input.Escape || s.Name == input.Enter):
	case s.Name == input.Escape:
		if !page.Fixed {
			m.Back()
		}
	case s.Name == input.Tab && m.sidebar:
		by := 1
		if s.Modifiers&input.Shift != 0 {
			by = -1
		}
		m.show(m.section + by)
	case m.onSidebar:
		m.strikeSidebar(s, page)
	default:
		m.strikeRows(s, page)
	}
}

func (m *Menu) strikeSidebar(s input.Stroke, page Page) {
	switch s.Name {
	case input.Up:
		m.section--
		m.Open()
	case input.Down:
		m.section++
		m.Open()
	case input.Right, input.Enter:
		m.onSidebar = len(page.Rows) == 0
	}
}

func (m *Menu) strikeRows(s input.Stroke, page Page) {
	v, count := m.top(), len(page.Rows)
	if count == 0 {
		if m.onSidebar = m.sidebar && len(m.stack) == 1; m.onSidebar {
			m.strikeSidebar(s, page)
		}
		return
	}
	v.selected, v.follow = min(v.selected, count-1), true
	row := page.Rows[v.selected]
	hot := slices.IndexFunc(page.Rows, func(r Row) bool { return r.Hotkey != 0 && r.Hotkey == unicode.ToLower(s.Char) })
	switch {
	case hot >= 0:
		v.selected = hot
		page.Rows[hot].activate()
	case s.Name == input.Enter, s.Char == ' ', s.Name == input.Right && (row.Step != nil || row.Mark == More):
		row.activate()
	case s.Name == input.Left && row.Step != nil:
		row.Step(-1)
	case s.Name == input.Left && len(m.stack) > 1 && !page.Fixed:
		m.Back()
	case s.Name == input.Left:
		m.onSidebar = m.sidebar
	default:
		v.selected = m.moved(v.selected, count, s)
	}
}

// moved is the row that a key leads to. Up and Down wrap around, but not while repeating.
func (m *Menu) moved(row, count int, s input.Stroke) int {
	row += map[input.Name]int{
		input.Up: -1, input.Down: 1, input.PageUp: -m.visible, input.PageDown: m.visible, input.Home: -count, input.End: count,
	}[s.Name]
	if !s.Repeat && (s.Name == input.Up || s.Name == input.Down) {
		return (row + count) % count
	}
	return min(max(row, 0), count-1)
}

// Point moves the mouse pointer, which selects the row under it.
func (m *Menu) Point(at image.Point) {
	m.pointer = at
	if t := m.targetAt(at); t.hover != nil {
		t.hover()
	}
}

// Click presses the mouse button.
func (m *Menu) Click(at image.Point) {
	m.Point(at)
	if t := m.targetAt(at); t.click != nil {
		t.click()
	}
}

// Scroll turns the mouse wheel.
func (m *Menu) Scroll(notches float64) {
	const rowsPerNotch = 2
	m.wheel += notches * rowsPerNotch
	rows := int(m.wheel)
	m.wheel -= float64(rows)
	if m.IsOpen() {
		m.top().top -= rows
	}
}

func (m *Menu) targetAt(at image.Point) target {
	for _, t := range slices.Backward(m.targets) {
		if at.In(t.area) {
			return t
		}
	}
	return target{}
}
