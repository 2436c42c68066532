package conformance

import (
	"fmt"
	"image"
	"image/color"
	"math"
)

// The drawing area of SCREEN 1.
const (
	plotWidth, plotHeight = 240, 192
	plotMargin            = 8  // pixels to its left
	reportHeight          = 16 // the rows at the bottom in which BASIC says Ok
)

// dots lists the pixels that are set above the report, in PLOT's coordinates.
func (w *witness) dots() (dots []image.Point) {
	for y := reportHeight; y < plotHeight; y++ {
		row := plotHeight - 1 - y
		line := w.bitmap[row&0xC0<<5|row&0x07<<8|row&0x38<<2:]
		for x := range plotWidth {
			if column := x + plotMargin; line[column/8]<<(column%8)&0x80 != 0 {
				dots = append(dots, image.Pt(x, y))
			}
		}
	}
	return dots
}

// box gives the left, bottom, right and top dots.
func (w *witness) box(string) string {
	var box image.Rectangle
	for _, dot := range w.dots() {
		box = box.Union(image.Rect(dot.X, dot.Y, dot.X+1, dot.Y+1))
	}
	if box.Empty() {
		return "empty"
	}
	return fmt.Sprint(box.Min.X, box.Min.Y, box.Max.X-1, box.Max.Y-1)
}

// radii gives the distances of the nearest and the furthest dot from a point.
func (w *witness) radii(point string) string {
	var centre image.Point
	if _, err := fmt.Sscanf(point, "%d,%d", &centre.X, &centre.Y); err != nil {
		return err.Error()
	}
	nearest, furthest := math.Inf(1), 0.0
	for _, dot := range w.dots() {
		distance := math.Hypot(float64(dot.X-centre.X), float64(dot.Y-centre.Y))
		nearest, furthest = min(nearest, distance), max(furthest, distance)
	}
	return decimal(nearest) + " " + decimal(furthest)
}

// colour gives what the display shows at a point in PLOT's coordinates.
func (w *witness) colour(point string) string {
	var x, y int
	if _, err := fmt.Sscanf(point, "%d,%d", &x, &y); err != nil {
		return err.Error()
	}
	const scale = 2 // of the picture, which has the drawing area at its centre
	size := w.outcome.Picture.Bounds().Size()
	return octal(w.outcome.Picture.RGBAAt(size.X/2+scale*(x-plotWidth/2), size.Y/2+scale*(plotHeight/2-1-y)))
}

func (w *witness) border(string) string { return octal(w.outcome.Picture.RGBAAt(0, 0)) }

// octal spells a colour as PALETTE takes it.
func octal(c color.RGBA) string { return fmt.Sprintf("%d%d%d", c.B>>6, c.G>>5, c.R>>5) }
