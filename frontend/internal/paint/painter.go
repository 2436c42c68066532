package paint

import (
	"image"
	"image/color"
	"math"

	"golang.org/x/image/draw"
	"golang.org/x/image/font"
	"golang.org/x/image/math/fixed"
)

// A Painter keeps an image in step with a changing list of shapes.
type Painter struct {
	image *image.RGBA
	shown []Shape
	faces faces
}

// Paint brings the image up to date, and returns it and the part of it that changed.
func (p *Painter) Paint(size image.Point, shapes []Shape) (*image.RGBA, image.Rectangle) {
	dirty := difference(p.shown, shapes)
	if p.image == nil || p.image.Rect.Size() != size {
		p.image = image.NewRGBA(image.Rectangle{Max: size})
		dirty = p.image.Rect
	}
	p.shown = append(p.shown[:0], shapes...)
	part := p.image.SubImage(dirty).(*image.RGBA)
	draw.Draw(part, part.Rect, image.Transparent, image.Point{}, draw.Src)
	for _, shape := range shapes {
		if shape.bounds.Overlaps(part.Rect) {
			p.draw(part, shape)
		}
	}
	return p.image, part.Rect
}

// difference bounds every shape that is not in the same place in both lists.
func difference(a, b []Shape) image.Rectangle {
	for len(a) > 0 && len(b) > 0 && a[len(a)-1] == b[len(b)-1] {
		a, b = a[:len(a)-1], b[:len(b)-1]
	}
	var dirty image.Rectangle
	for i := range max(len(a), len(b)) {
		if i < len(a) && i < len(b) && a[i] == b[i] {
			continue
		}
		if i < len(a) {
			dirty = dirty.Union(a[i].bounds)
		}
		if i < len(b) {
			dirty = dirty.Union(b[i].bounds)
		}
	}
	return dirty
}

func (p *Painter) draw(dst *image.RGBA, s Shape) {
	dst = dst.SubImage(s.bounds).(*image.RGBA)
	switch s.kind {
	case boxShape:
		drawBox(dst, s)
	case iconShape:
		drawIcon(dst, s)
	case textShape:
		pen := font.Drawer{Dst: dst, Src: image.NewUniform(s.colour), Face: p.faces.get(s.face), Dot: fixed.P(s.origin.X, s.origin.Y)}
		pen.DrawString(s.text)
	case pictureShape:
		draw.BiLinear.Scale(dst, s.bounds, s.picture, s.picture.Rect, draw.Src, nil)
	}
}

func drawBox(dst *image.RGBA, s Shape) {
	halfW, halfH := float64(s.bounds.Dx())/2, float64(s.bounds.Dy())/2
	radius := min(s.radius, halfW, halfH)
	solid := s.bounds.Inset(int(math.Ceil(radius)))
	draw.Draw(dst, solid, image.NewUniform(s.colour), image.Point{}, draw.Over)
	for y := dst.Rect.Min.Y; y < dst.Rect.Max.Y; y++ {
		dy := max(0, math.Abs(float64(y-s.bounds.Min.Y)+0.5-halfH)-(halfH-radius))
		for x := dst.Rect.Min.X; x < dst.Rect.Max.X; x++ {
			if image.Pt(x, y).In(solid) {
				x = solid.Max.X - 1
				continue
			}
			dx := max(0, math.Abs(float64(x-s.bounds.Min.X)+0.5-halfW)-(halfW-radius))
			cover := clamp((radius - math.Sqrt(dx*dx+dy*dy) + 0.5) / s.blur)
			if s.blur > 1 {
				cover *= cover // light falls off faster than in a straight line
			}
			blend(dst, x, y, s.colour, cover)
		}
	}
}

func drawIcon(dst *image.RGBA, s Shape) {
	scale := float64(s.bounds.Dx()) / iconGrid
	for y := dst.Rect.Min.Y; y < dst.Rect.Max.Y; y++ {
		for x := dst.Rect.Min.X; x < dst.Rect.Max.X; x++ {
			gridX, gridY := (float64(x-s.bounds.Min.X)+0.5)/scale, (float64(y-s.bounds.Min.Y)+0.5)/scale
			blend(dst, x, y, s.colour, clamp(0.5-s.icon.distance(gridX, gridY)*scale))
		}
	}
}

// blend lays a colour over the given share of one pixel.
func blend(dst *image.RGBA, x, y int, colour color.NRGBA, cover float64) {
	alpha := uint32(cover*float64(colour.A) + 0.5)
	pixel := dst.Pix[dst.PixOffset(x, y):][:4]
	for i, channel := range [4]uint8{colour.R, colour.G, colour.B, math.MaxUint8} {
		pixel[i] = uint8((uint32(channel)*alpha + uint32(pixel[i])*(math.MaxUint8-alpha)) / math.MaxUint8)
	}
}

// Extent bounds a list of shapes.
func Extent(shapes []Shape) image.Rectangle { return difference(nil, shapes) }
