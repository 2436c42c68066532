package menu

import (
	"fmt"
	"image"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"se280/frontend/internal/input"
	"se280/frontend/internal/paint"
)

// A rig is a menu that is drawn after everything done to it, as in the window.
type rig struct {
	*Menu
	canvas paint.Canvas
	done   []string
	level  int
}

func newRig() *rig {
	r := new(rig)
	action := func(label string) Row { return Row{Label: label, Do: func() { r.done = append(r.done, label) }} }
	long := Page{Title: "Long"}
	for i := range 100 {
		long.Rows = append(long.Rows, action(fmt.Sprint("Row ", i)))
	}
	r.Menu = New(
		Section{Name: "One", Page: func() Page {
			return Page{Rows: []Row{
				action("First"),
				{Label: "Level", Value: fmt.Sprint("at ", r.level), Step: func(by int) { r.level += by }},
				{Label: "Grey"},
				{Label: "Deeper", Mark: More, Do: func() { r.Push(func() Page { return long }) }},
			}}
		}},
		Section{Name: "Two", Page: func() Page { return Page{Rows: []Row{action("Second")}} }},
		Section{Name: "Empty", Page: func() Page { return Page{} }},
	)
	return r
}

func (r *rig) draw() {
	r.canvas.Reset(image.Pt(2*Width, 2*Height))
	r.canvas.SetScale(2)
	r.Draw(&r.canvas, r.canvas.Bounds())
}

func (r *rig) press(names ...input.Name) {
	for _, name := range names {
		r.Strike(input.Stroke{Key: input.Key{Name: name}})
		r.draw()
	}
}

func (r *rig) write(text string) {
	for _, char := range text {
		r.Strike(input.Stroke{Char: char})
		r.draw()
	}
}

func (r *rig) click(t *testing.T, text string, offset int) {
	t.Helper()
	r.draw()
	at, found := paint.Find(r.canvas.Shapes(), text)
	if !found {
		t.Fatalf("%q is not shown", text)
	}
	r.Click(at.Add(image.Pt(offset, 0)))
	r.draw()
}

func (r *rig) want(t *testing.T, done ...string) {
	t.Helper()
	if !slices.Equal(r.done, done) {
		t.Errorf("did %q, want %q", r.done, done)
	}
}

func TestKeyboard(t *testing.T) {
	r := newRig()
	r.Open()
	r.press(input.Down, input.Enter, input.Enter, input.Left, input.Up, input.Right, input.Enter)
	r.press(input.Down, input.Right, input.Right, input.Left, input.Down, input.Enter)
	r.press(input.Down, input.Right, input.End, input.Enter, input.Down, input.Enter, input.Escape, input.Tab, input.Enter)
	r.want(t, "Second", "First", "Row 99", "Row 0", "Second")
	if r.press(input.Escape); r.level != 1 || r.IsOpen() {
		t.Errorf("level %d, open %v", r.level, r.IsOpen())
	}
}

func TestMouse(t *testing.T) {
	r := newRig()
	r.Open()
	r.click(t, "First", 0)
	r.click(t, "at 0", 150)
	r.click(t, "at 1", 150)
	r.click(t, "at 2", -150)
	r.click(t, "Grey", 0)
	r.click(t, "Deeper", 0)
	r.Scroll(-20)
	r.click(t, "Row 45", 0)
	r.click(t, "Two", 0)
	r.click(t, "Second", 0)
	r.want(t, "First", "Row 45", "Second")
	if r.Click(image.Pt(1, 1)); r.level != 1 || r.IsOpen() {
		t.Errorf("level %d, open %v", r.level, r.IsOpen())
	}
}

func TestAFixedPageStays(t *testing.T) {
	r := newRig()
	r.Push(func() Page {
		return Page{Fixed: true, Roomy: true, Rows: []Row{{Label: "Grey"}, {Hotkey: 'd', Do: func() { r.level++ }}}}
	})
	r.press(input.Escape, input.Left, input.Tab)
	r.Click(image.Pt(1, 1))
	if r.write("xD"); !r.IsOpen() || r.level != 1 {
		t.Errorf("level %d, open %v", r.level, r.IsOpen())
	}
}

func TestAnyInputLeavesARowSelected(t *testing.T) {
	r := newRig()
	rapid.Check(t, func(t *rapid.T) {
		r.Open()
		for range 20 {
			switch rapid.IntRange(0, 3).Draw(t, "kind") {
			case 0:
				r.Click(image.Pt(rapid.IntRange(0, 2*Width).Draw(t, "x"), rapid.IntRange(0, 2*Height).Draw(t, "y")))
			case 1:
				r.Scroll(rapid.Float64Range(-80, 80).Draw(t, "notches"))
			default:
				r.Strike(input.Stroke{Key: input.Key{Name: input.Name(rapid.IntRange(0, int(input.Down)).Draw(t, "key"))}})
			}
			if r.draw(); r.IsOpen() {
				if v := r.top(); v.selected < 0 || v.selected >= max(1, len(v.source().Rows)) {
					t.Fatalf("row %d is selected", v.selected)
				}
			}
		}
	})
}

func TestBrowser(t *testing.T) {
	root := t.TempDir()
	for _, name := range []string{"a.txt", "Zed.tap", "b.tap", ".hidden", "games/Wonky.tap", "apps/x"} {
		path := filepath.Join(root, name)
		if err := os.MkdirAll(filepath.Dir(path), 0o755); err != nil {
			t.Fatal(err)
		}
		if err := os.WriteFile(path, nil, 0o644); err != nil {
			t.Fatal(err)
		}
	}
	r := newRig()
	browser := Browser{
		FolderLabel: "This",
		Icon: func(name string) paint.Icon {
			return map[string]paint.Icon{".tap": paint.TapeIcon}[filepath.Ext(name)]
		},
		Pick: func(path string) { r.done = append(r.done, filepath.ToSlash(strings.TrimPrefix(path, root))) },
	}
	r.Browse(browser, root)
	var labels []string
	for _, row := range r.top().source().Rows {
		labels = append(labels, row.Label)
	}
	if want := []string{"Up one folder", "This", "apps", "games", "b.tap", "Zed.tap", "a.txt"}; !slices.Equal(labels, want) {
		t.Errorf("listed %q, want %q", labels, want)
	}

	r.write("GAM")
	r.press(input.Enter, input.End, input.Enter)
	r.press(input.Backspace, input.Enter) // the folder just left is selected
	r.click(t, "This", 0)
	r.write(filepath.Join(root, "a.txt"))
	r.press(input.Enter, input.Escape)
	r.write("nothing")
	r.press(input.Enter)
	t.Setenv("HOME", root)
	t.Setenv("USERPROFILE", root)
	for _, pasted := range []string{"../apps/x", " \"~/b.tap\"\r\nmore"} {
		r.press(input.Escape)
		r.Paste(pasted)
		r.press(input.Enter)
	}
	r.want(t, "/games/Wonky.tap", "/games", "/a.txt", "/apps/x", "/b.tap")

	r.Browse(browser, filepath.Join(root, "gone"))
	if note := r.top().source().Note; !strings.Contains(note, "gone: ") {
		t.Errorf("a missing folder has the note %q", note)
	}
}
