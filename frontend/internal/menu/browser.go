package menu

import (
	"cmp"
	"os"
	"path/filepath"
	"strings"

	"se280/frontend/internal/input"
	"se280/frontend/internal/paint"
	"se280/internal/plaintext"
)

// maxPasted is the most characters of a path that are taken from the clipboard.
const maxPasted = 1024

// A Browser is a page for picking a file. Typing narrows the list.
type Browser struct {
	Title string
	// Icon gives the icon of a file by its name. Files with none are listed last.
	Icon func(name string) paint.Icon
	// FolderLabel, if set, labels a row that picks the folder itself.
	FolderLabel string
	Pick        func(path string)

	menu    *Menu
	dir     string
	entries []entry
	problem string
	filter  []rune
}

// Browse pushes a browser that starts in dir.
func (m *Menu) Browse(b Browser, dir string) {
	b.menu = m
	if absolute, err := filepath.Abs(dir); err == nil {
		dir = absolute
	}
	b.read(dir)
	m.Push(b.listing(""))
}

// enter moves to a folder, and selects the entry that the person came from.
func (b *Browser) enter(dir string) {
	from := ""
	if filepath.Dir(b.dir) == dir {
		from = filepath.Base(b.dir)
	}
	b.read(dir)
	b.menu.Replace(b.listing(from))
}

func (b *Browser) read(dir string) {
	entries, err := listFolder(dir, b.Icon)
	b.dir, b.entries, b.filter, b.problem = dir, entries, nil, ""
	if err != nil {
		b.problem = err.Error()
	}
}

// typedPath is the place that the person has typed, if that is more than a name.
func (b *Browser) typedPath() (string, bool) {
	typed := filepath.FromSlash(string(b.filter))
	first, rest, isPath := strings.Cut(typed, string(filepath.Separator))
	if filepath.IsAbs(typed) {
		return typed, true
	}
	if home, err := os.UserHomeDir(); first == "~" && err == nil {
		return filepath.Join(home, rest), true
	}
	return filepath.Join(b.dir, typed), isPath || typed == ".."
}

// listing builds the page once, as a folder may be large.
func (b *Browser) listing(selected string) Source {
	page := Page{Title: b.Title, Note: plaintext.Line(b.problem), Art: b.drawPlace, ArtHeight: 42, Typed: b.typed, Pasted: b.pasted}
	filter := strings.ToLower(string(b.filter))
	if filter == "" {
		page.Rows = b.ownRows()
	} else if path, ok := b.typedPath(); ok {
		page.Rows = []Row{{Icon: paint.RightIcon, Label: "Go to " + plaintext.Line(path), Do: func() { b.open(path) }}}
	}
	for _, e := range b.entries {
		hidden := strings.HasPrefix(e.name, ".") && !strings.HasPrefix(filter, ".")
		if hidden || !strings.Contains(strings.ToLower(e.name), filter) {
			continue
		}
		if e.name == selected {
			page.First = len(page.Rows)
		}
		row := Row{Icon: cmp.Or(e.icon, paint.FileIcon), Label: plaintext.Line(e.name), Do: func() { b.open(filepath.Join(b.dir, e.name)) }}
		if e.icon == paint.FolderIcon {
			row.Mark = More
		}
		page.Rows = append(page.Rows, row)
	}
	if len(page.Rows) == 0 {
		page.Rows = []Row{{Label: "No name here has that in it"}}
	}
	for i := range page.Rows {
		page.Rows[i].Help = "Type part of a name to find it, or a whole path to go there."
	}
	return func() Page { return page }
}

func (b *Browser) ownRows() (rows []Row) {
	if parent := filepath.Dir(b.dir); parent != b.dir {
		rows = append(rows, Row{Icon: paint.UpIcon, Label: "Up one folder", Shortcut: "Backspace", Do: func() { b.enter(parent) }})
	}
	if b.FolderLabel != "" {
		rows = append(rows, Row{Icon: paint.CheckIcon, Label: b.FolderLabel, Do: func() { b.Pick(b.dir) }})
	}
	return rows
}

func (b *Browser) open(path string) {
	if info, err := os.Stat(path); err == nil && info.IsDir() {
		b.enter(filepath.Clean(path))
		return
	}
	b.Pick(path)
}

func (b *Browser) typed(s input.Stroke) bool {
	switch filtering := len(b.filter) > 0; {
	case s.Char != 0:
		b.filter = append(b.filter, s.Char)
	case s.Name == input.Backspace && filtering:
		b.filter = b.filter[:len(b.filter)-1]
	case s.Name == input.Escape && filtering:
		b.filter = nil
	case (s.Name == input.Backspace || s.Name == input.Left) && !filtering:
		if !s.Repeat {
			b.enter(filepath.Dir(b.dir))
		}
		return true
	default:
		return false
	}
	b.menu.Replace(b.listing(""))
	return true
}

func (b *Browser) pasted(text string) {
	line, _, _ := strings.Cut(strings.TrimSpace(text), "\n")
	path := []rune(strings.Trim(line, "\"\r")) // Windows copies a path with quotes
	b.filter = append(b.filter, path[:min(len(path), maxPasted)]...)
	b.menu.Replace(b.listing(""))
}

// drawPlace shows the folder, and after it what has been typed.
func (b *Browser) drawPlace(c *paint.Canvas, area paint.Rect) {
	field := paint.Area(area.X-rowPadding, area.Y, area.W+2*rowPadding, area.H-gap)
	c.Outlined(field, rowRadius, paint.Sunken, paint.Raised)
	typed := c.Fit(plaintext.Line(string(b.filter)), area.W*3/4, paint.Body)
	x := area.X
	if !filepath.IsAbs(string(b.filter)) && !strings.HasPrefix(string(b.filter), "~") {
		const separator = string(filepath.Separator)
		place := plaintext.Line(strings.TrimSuffix(b.dir, separator) + separator)
		x += c.Text(c.Fit(place, area.W-c.Width(typed, paint.Body)-gap, paint.Body), field.At(x), paint.Body.In(paint.Soft))
	}
	x += c.Text(typed, field.At(x), paint.Body)
	c.Box(paint.Around(field.At(x+2), 1.5, 17), 0, paint.Cyan)
}
