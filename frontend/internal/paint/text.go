package paint

import (
	"image"
	"image/color"
	"math"
	"slices"
	"sort"
	"strings"
	"sync"

	"golang.org/x/image/font"
	"golang.org/x/image/font/gofont/gobold"
	"golang.org/x/image/font/gofont/goregular"
	"golang.org/x/image/font/opentype"
)

// A Style says how text looks.
type Style struct {
	Size   float64
	Bold   bool
	Colour color.NRGBA
}

// In is the same style in another colour.
func (s Style) In(colour color.NRGBA) Style {
	s.Colour = colour
	return s
}

type faceKey struct {
	pixels float64
	bold   bool
}

// maxFaces bounds the cache, which gains sizes while the window is resized.
const maxFaces = 32

// faces caches font faces, which are not safe to share between goroutines.
type faces map[faceKey]font.Face

var (
	regularFont = sync.OnceValue(func() *opentype.Font { return must(opentype.Parse(goregular.TTF)) })
	boldFont    = sync.OnceValue(func() *opentype.Font { return must(opentype.Parse(gobold.TTF)) })
)

// must is for calls on the embedded fonts, which cannot fail.
func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func (f *faces) get(key faceKey) font.Face {
	if face, ok := (*f)[key]; ok {
		return face
	}
	source := regularFont
	if key.bold {
		source = boldFont
	}
	const pointsPerInch = 72 // so that a point is a pixel
	face := must(opentype.NewFace(source(), &opentype.FaceOptions{Size: key.pixels, DPI: pointsPerInch}))
	if *f == nil || len(*f) >= maxFaces {
		*f = faces{}
	}
	(*f)[key] = face
	return face
}

func (c *Canvas) faceKey(style Style) faceKey {
	return faceKey{pixels: math.Round(2*style.Size*c.scale) / 2, bold: style.Bold}
}

// Width measures a line of text.
func (c *Canvas) Width(text string, style Style) float64 {
	return float64(font.MeasureString(c.faces.get(c.faceKey(style)), text).Ceil()) / c.scale
}

// Text draws a line that starts at at.X, with its capitals centred on at.Y, and returns its width.
func (c *Canvas) Text(text string, at Point, style Style) float64 {
	const capitalHeight = 0.72 // of the font's size
	key, width := c.faceKey(style), c.Width(text, style)
	origin := image.Pt(c.pixel(at.X), c.pixel(at.Y+style.Size*capitalHeight/2))
	reach := int(key.pixels) + 1
	bounds := image.Rect(-reach/4, -reach, c.pixel(width)+reach/4, reach/2).Add(origin)
	c.shapes = append(c.shapes, Shape{kind: textShape, bounds: bounds, origin: origin, text: text, face: key, colour: style.Colour})
	return width
}

// TextRight is Text for a line that ends at at.X.
func (c *Canvas) TextRight(text string, at Point, style Style) float64 {
	return c.Text(text, Point{at.X - c.Width(text, style), at.Y}, style)
}

// TextCentred is Text for a line with its middle at at.X.
func (c *Canvas) TextCentred(text string, at Point, style Style) {
	c.Text(text, Point{at.X - c.Width(text, style)/2, at.Y}, style)
}

const ellipsis = "…"

// Fit shortens text to a width by leaving out its middle, as the end of a name or path matters too.
func (c *Canvas) Fit(text string, width float64, style Style) string {
	if c.Width(text, style) <= width {
		return text
	}
	runes := []rune(text)
	keep := func(n int) string { return string(runes[:n-n/2]) + ellipsis + string(runes[len(runes)-n/2:]) }
	tooMany := sort.Search(len(runes), func(n int) bool { return c.Width(keep(n), style) > width })
	return keep(max(0, tooMany-1))
}

// Wrap breaks text into at most limit lines of a width. A word that is wider than a line is shortened.
func (c *Canvas) Wrap(text string, width float64, limit int, style Style) []string {
	var lines []string
	for paragraph := range strings.Lines(text) {
		line := ""
		for word := range strings.FieldsSeq(paragraph) {
			if longer := line + " " + word; line != "" && c.Width(longer, style) <= width {
				line = longer
				continue
			}
			if line != "" {
				lines = append(lines, line)
			}
			line = c.Fit(word, width, style)
		}
		lines = append(lines, line)
	}
	if len(lines) > limit {
		lines[limit-1] = c.Fit(strings.Join(lines[limit-1:], " "), width, style)
		lines = lines[:limit]
	}
	return lines
}

// Find returns the middle of the frontmost text that contains part. It lets tests read the window.
func Find(shapes []Shape, part string) (image.Point, bool) {
	for _, s := range slices.Backward(shapes) {
		if s.kind == textShape && strings.Contains(s.text, part) {
			return s.bounds.Min.Add(s.bounds.Max).Div(2), true
		}
	}
	return image.Point{}, false
}
