package ula

import (
	"encoding/binary"
	"image"
)

// The size of the picture with its border, in high-resolution pixels.
// It has the shape of a 4:3 screen, so each pixel is twice as tall as wide.
const (
	Width  = columns * cellPixels
	Height = rows

	cellPixels = 16
)

// rgba holds each 9-bit colour as the four bytes of a pixel.
var rgba = func() (table [512]uint32) {
	widen := func(level int) uint32 { return uint32(level&7<<5 | level&7<<2 | level&7>>1) }
	for grb := range table {
		table[grb] = widen(grb>>3) | widen(grb>>6)<<8 | widen(grb)<<16 | 0xFF<<24
	}
	return table
}()

// Picture returns the canvas as pixels. The next call reuses the image.
func (u *ULA) Picture() *image.RGBA {
	if u.picture == nil {
		u.picture = image.NewRGBA(image.Rect(0, 0, Width, Height))
		u.shown = new(Canvas)
		for row := range u.shown {
			fill(u.shown[row][:], ^Cell(0)) // the beam paints no such cell
		}
	}
	for row := range u.canvas {
		painted, shown := &u.canvas[row], &u.shown[row]
		if *painted == *shown {
			continue
		}
		pixels := u.picture.Pix[row*u.picture.Stride:]
		for column, cell := range painted {
			if cell != shown[column] {
				shown[column] = cell
				cell.expand((*[4 * cellPixels]byte)(pixels[4*cellPixels*column:]))
			}
		}
	}
	return u.picture
}

func (c Cell) expand(pixels *[4 * cellPixels]byte) {
	ink, paper := uint64(rgba[c>>inkShift%512]), uint64(rgba[c>>paperShift%512])
	pairs := [4]uint64{paper | paper<<32, paper | ink<<32, ink | paper<<32, ink | ink<<32}
	for pair := range cellPixels / 2 {
		binary.LittleEndian.PutUint64(pixels[8*pair:], pairs[c>>(14-2*pair)&3])
	}
}
