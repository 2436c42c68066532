package screen

import (
	"bytes"
	"image"
	"image/png"

	"se280/internal/hostfile"
)

// SquarePixels returns a copy of the machine's picture with each line doubled, which gives it its true shape.
func SquarePixels(picture *image.RGBA) *image.RGBA {
	size := picture.Rect.Size()
	doubled := image.NewRGBA(image.Rect(0, 0, size.X, 2*size.Y))
	for y := range 2 * size.Y {
		copy(doubled.Pix[y*doubled.Stride:][:doubled.Stride], picture.Pix[y/2*picture.Stride:])
	}
	return doubled
}

// EncodePNG returns a picture, just as it is, as a PNG file.
func EncodePNG(picture *image.RGBA) ([]byte, error) {
	var encoded bytes.Buffer
	err := png.Encode(&encoded, picture)
	return encoded.Bytes(), err
}

// WritePNG saves the machine's picture with square pixels.
func WritePNG(path string, picture *image.RGBA) error {
	encoded, err := EncodePNG(SquarePixels(picture))
	if err != nil {
		return err
	}
	return hostfile.Write(path, encoded)
}
