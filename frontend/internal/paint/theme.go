package paint

import (
	"image"
	"image/color"
)

// The window's colours.
var (
	Backdrop  = color.NRGBA{0x0B, 0x0D, 0x14, 0xFF}
	Veil      = color.NRGBA{0x06, 0x08, 0x10, 0xA8}
	Shadow    = color.NRGBA{0x00, 0x00, 0x00, 0xB0}
	Sunken    = color.NRGBA{0x12, 0x15, 0x20, 0xFF}
	Panel     = color.NRGBA{0x1A, 0x1E, 0x2C, 0xFF}
	Raised    = color.NRGBA{0x28, 0x2E, 0x42, 0xFF}
	Edge      = color.NRGBA{0x38, 0x40, 0x5A, 0xFF}
	Selection = color.NRGBA{0x2F, 0x5B, 0xD8, 0xFF}
	Ink       = color.NRGBA{0xF0, 0xF2, 0xF8, 0xFF}
	Soft      = color.NRGBA{0xA6, 0xAF, 0xC8, 0xFF}
	Faint     = color.NRGBA{0x66, 0x6F, 0x8A, 0xFF}
	Red       = color.NRGBA{0xFF, 0x5F, 0x5C, 0xFF}
	Yellow    = color.NRGBA{0xFF, 0xC8, 0x4A, 0xFF}
	Green     = color.NRGBA{0x45, 0xD4, 0x83, 0xFF}
	Cyan      = color.NRGBA{0x55, 0xC2, 0xFF, 0xFF}
)

// The window's text styles.
var (
	Heading = Style{Size: 19, Bold: true, Colour: Ink}
	Body    = Style{Size: 14.5, Colour: Ink}
	Small   = Style{Size: 12.5, Colour: Soft}
)

const keycapPadding = 7

var keycapStyle = Style{Size: 11.5, Colour: Ink}

// KeycapWidth measures a Keycap.
func (c *Canvas) KeycapWidth(name string) float64 {
	return c.Width(name, keycapStyle) + 2*keycapPadding
}

// Keycap draws the name of a key on a small cap that starts at at.X, and returns its width.
func (c *Canvas) Keycap(name string, at Point) float64 {
	const height = 20
	key := Rect{at.X, at.Y - height/2, c.KeycapWidth(name), height}
	c.Outlined(key, 5, Raised, Edge)
	c.Text(name, key.At(key.X+keycapPadding), keycapStyle)
	return key.W
}

// Logo draws the program's mark, a prompt on a blue screen with a colour bar, in a square.
func (c *Canvas) Logo(square Rect) {
	unit := square.W / 32
	part := func(x, y, w, h float64) Rect { return Rect{square.X + x*unit, square.Y + y*unit, w * unit, h * unit} }
	c.Box(square, 7*unit, Selection)
	c.Icon(RightIcon, part(11, 13, 0, 0).Centre(), 19*unit, Ink)
	c.Box(part(17, 17, 9, 2), unit, Ink)
	for i, colour := range []color.NRGBA{Red, Yellow, Green, Cyan} {
		c.Box(part(6+5*float64(i), 23, 5, 3), 0, colour)
	}
}

// LogoImage is the Logo by itself, as an icon of so many pixels along a side.
func LogoImage(side int) image.Image {
	var canvas Canvas
	canvas.Reset(image.Pt(side, side))
	canvas.Logo(canvas.Bounds())
	picture, _ := new(Painter).Paint(image.Pt(side, side), canvas.Shapes())
	return picture
}
