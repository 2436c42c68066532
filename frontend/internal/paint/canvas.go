// Package paint draws the window's controls.
//
// A Canvas only lists shapes, which is cheap enough to do between two emulated
// frames. A Painter turns the list into pixels at the display's own resolution,
// so text and edges are sharp at any size, and repaints only what has changed.
package paint

import (
	"image"
	"image/color"
	"math"
)

// A Point is a place on a Canvas, in units that are one pixel at scale 1.
type Point struct{ X, Y float64 }

// Pt is shorthand for a Point.
func Pt(x, y float64) Point { return Point{x, y} }

// Area is shorthand for a Rect.
func Area(x, y, w, h float64) Rect { return Rect{x, y, w, h} }

// A Rect is an area of a Canvas.
type Rect struct{ X, Y, W, H float64 }

// Right is the X of the right edge.
func (r Rect) Right() float64 { return r.X + r.W }

// Bottom is the Y of the bottom edge.
func (r Rect) Bottom() float64 { return r.Y + r.H }

// Centre is the middle of r.
func (r Rect) Centre() Point { return Point{r.X + r.W/2, r.Y + r.H/2} }

// Inset shrinks r by dx at each side and by dy at the top and the bottom.
func (r Rect) Inset(dx, dy float64) Rect { return Rect{r.X + dx, r.Y + dy, r.W - 2*dx, r.H - 2*dy} }

// At is a point on the line through the middle of r from left to right.
func (r Rect) At(x float64) Point { return Point{x, r.Y + r.H/2} }

// Around is the area of a given size with p in its middle.
func Around(p Point, w, h float64) Rect { return Rect{p.X - w/2, p.Y - h/2, w, h} }

type shapeKind uint8

const (
	boxShape shapeKind = iota
	iconShape
	textShape
	pictureShape
)

// A Shape is one thing to draw, measured in pixels. Equal shapes look the same.
type Shape struct {
	kind    shapeKind
	bounds  image.Rectangle
	colour  color.NRGBA
	radius  float64
	blur    float64
	icon    Icon
	text    string
	face    faceKey
	origin  image.Point
	picture *image.RGBA
}

// A Canvas collects shapes, back to front.
type Canvas struct {
	size   image.Point
	scale  float64
	shapes []Shape
	faces  faces
}

// Reset empties the canvas and gives it a size in pixels, at scale 1.
func (c *Canvas) Reset(size image.Point) {
	c.size, c.scale, c.shapes = size, 1, c.shapes[:0]
}

// SetScale sets the pixels to a unit for what is drawn next.
func (c *Canvas) SetScale(scale float64) { c.scale = scale }

// Bounds is the whole canvas.
func (c *Canvas) Bounds() Rect {
	return Rect{W: float64(c.size.X) / c.scale, H: float64(c.size.Y) / c.scale}
}

// Shapes is what has been drawn. It is valid until the next Reset.
func (c *Canvas) Shapes() []Shape { return c.shapes }

// Pixels gives the whole pixels that r covers.
func (c *Canvas) Pixels(r Rect) image.Rectangle {
	return image.Rectangle{
		Min: image.Pt(c.pixel(r.X), c.pixel(r.Y)),
		Max: image.Pt(c.pixel(r.Right()), c.pixel(r.Bottom())),
	}
}

func (c *Canvas) pixel(units float64) int { return int(math.Round(units * c.scale)) }

// Box fills a rectangle with rounded corners.
func (c *Canvas) Box(r Rect, radius float64, colour color.NRGBA) {
	c.shapes = append(c.shapes, Shape{kind: boxShape, bounds: c.Pixels(r), radius: radius * c.scale, blur: 1, colour: colour})
}

// Outlined fills a box and gives it a thin edge.
func (c *Canvas) Outlined(r Rect, radius float64, fill, edge color.NRGBA) {
	c.Box(r, radius, edge)
	inner := c.shapes[len(c.shapes)-1]
	width := max(1, int(c.scale))
	inner.bounds, inner.radius, inner.colour = inner.bounds.Inset(width), max(0, inner.radius-float64(width)), fill
	c.shapes = append(c.shapes, inner)
}

// Glow fills r with a colour that fades out over the given distance around it.
func (c *Canvas) Glow(r Rect, distance float64, colour color.NRGBA) {
	blur := 2 * distance * c.scale
	c.shapes = append(c.shapes, Shape{kind: boxShape, bounds: c.Pixels(r.Inset(-distance, -distance)), radius: 1.5 * blur, blur: blur, colour: colour})
}

// Icon draws an icon of the given size around a point.
func (c *Canvas) Icon(icon Icon, at Point, size float64, colour color.NRGBA) {
	corner := image.Pt(c.pixel(at.X-size/2), c.pixel(at.Y-size/2))
	bounds := image.Rectangle{Min: corner, Max: corner.Add(image.Pt(c.pixel(size), c.pixel(size)))}
	c.shapes = append(c.shapes, Shape{kind: iconShape, bounds: bounds, icon: icon, colour: colour})
}

// Picture stretches a picture over r. The picture must not change afterwards.
func (c *Canvas) Picture(r Rect, picture *image.RGBA) {
	c.shapes = append(c.shapes, Shape{kind: pictureShape, bounds: c.Pixels(r), picture: picture})
}
