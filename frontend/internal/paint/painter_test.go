package paint

import (
	"bytes"
	"image"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"
)

var size = image.Pt(120, 80)

func newCanvas(scale float64) *Canvas {
	c := new(Canvas)
	c.Reset(size)
	c.SetScale(scale)
	return c
}

var anyShape = rapid.Custom(func(t *rapid.T) Shape {
	c := newCanvas(1.3)
	r := Around(Pt(rapid.Float64Range(-10, 100).Draw(t, "x"), rapid.Float64Range(-10, 70).Draw(t, "y")), 40, 25)
	switch rapid.IntRange(0, 3).Draw(t, "kind") {
	case 0:
		c.Box(r, 6, Veil)
	case 1:
		c.Glow(r, 5, Shadow)
	case 2:
		c.Text("Åjg|", r.Centre(), Body)
	default:
		c.Icon(Icon(rapid.IntRange(0, int(InfoIcon)).Draw(t, "icon")), r.Centre(), 18, Ink)
	}
	return c.Shapes()[0]
})

func TestRepaintingTheChangesEqualsPaintingAfresh(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		before := rapid.SliceOfN(anyShape, 0, 5).Draw(t, "before")
		from := rapid.IntRange(0, len(before)).Draw(t, "from")
		to := rapid.IntRange(from, len(before)).Draw(t, "to")
		after := slices.Replace(slices.Clone(before), from, to, rapid.SliceOfN(anyShape, 0, 2).Draw(t, "new")...)

		var used, fresh Painter
		used.Paint(size, before)
		got, _ := used.Paint(size, after)
		if want, _ := fresh.Paint(size, after); !bytes.Equal(got.Pix, want.Pix) {
			t.Fatal("the pictures differ")
		}
		if _, dirty := used.Paint(size, after); !dirty.Empty() {
			t.Fatalf("repainted %v with nothing changed", dirty)
		}
	})
}

func TestBoxesHaveCrispSidesAtAFractionalScale(t *testing.T) {
	c := newCanvas(1.37)
	box := Area(10.2, 10.2, 40, 30)
	c.Box(box, 6, Ink)
	picture, _ := new(Painter).Paint(size, c.Shapes())
	edge := c.Pixels(box).Min
	outside, inside, corner := picture.RGBAAt(edge.X-1, 35), picture.RGBAAt(edge.X, 35), picture.RGBAAt(edge.X, edge.Y)
	if outside.A != 0 || inside.A != 255 || corner.A != 0 {
		t.Errorf("outside %v, inside %v, corner %v", outside, inside, corner)
	}
}

func TestTextStaysWithinItsWidth(t *testing.T) {
	c := newCanvas(1)
	path := "/a/very/long/path/to/some/folder/game.tzx"
	if fitted := c.Fit(path, 150, Body); !strings.HasPrefix(fitted, "/a/") || !strings.HasSuffix(fitted, ".tzx") || c.Width(fitted, Body) > 150 {
		t.Errorf("Fit gave %q", fitted)
	}
	lines := c.Wrap(strings.Repeat(path+": no such file. ", 5), 150, 4, Body)
	if len(lines) != 4 {
		t.Errorf("Wrap gave %q", lines)
	}
	for _, line := range lines {
		if c.Width(line, Body) > 150 {
			t.Errorf("%q is too wide", line)
		}
	}
}
