// Package capture names the window's screenshots and recordings, and records GIF films.
package capture

import (
	"bytes"
	"errors"
	"fmt"
	"image"
	"image/draw"
	"image/png"
	"io/fs"
	"os"
	"path/filepath"
	"time"

	"se280/internal/hostfile"
)

// Limits on a picture that is read back.
const (
	maxPictureBytes = 4 << 20
	maxPictureSide  = 2048
)

// NewPath names a file in dir for the given moment that does not exist yet, and makes dir.
func NewPath(dir string, now time.Time, extension string) (string, error) {
	if err := os.MkdirAll(dir, 0o755); err != nil {
		return "", hostfile.Describe(dir, err)
	}
	stem := filepath.Join(dir, "se280-"+now.Format("2006-01-02-150405"))
	path := stem + extension
	for n := 2; ; n++ {
		_, err := os.Lstat(path)
		if errors.Is(err, fs.ErrNotExist) {
			return path, nil
		}
		if err != nil {
			return "", hostfile.Describe(path, err)
		}
		path = fmt.Sprintf("%s-%d%s", stem, n, extension)
	}
}

// ReadPNG reads a screenshot back.
func ReadPNG(path string) (*image.RGBA, error) {
	data, err := hostfile.Read(path, maxPictureBytes)
	if err != nil {
		return nil, err
	}
	size, err := png.DecodeConfig(bytes.NewReader(data))
	if err != nil {
		return nil, hostfile.Describe(path, err)
	}
	if max(size.Width, size.Height) > maxPictureSide {
		return nil, fmt.Errorf("%s: more than %d pixels along a side", path, maxPictureSide)
	}
	decoded, err := png.Decode(bytes.NewReader(data))
	if err != nil {
		return nil, hostfile.Describe(path, err)
	}
	picture := image.NewRGBA(decoded.Bounds())
	draw.Draw(picture, picture.Rect, decoded, picture.Rect.Min, draw.Src)
	return picture, nil
}
