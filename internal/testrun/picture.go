package testrun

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
	"strings"

	"se280/internal/hostfile"
	"se280/internal/screen"
)

// checkPicture compares the screen with a PNG file beside the test, or updates that.
func (k *checker) checkPicture(name string, got *image.RGBA) error {
	path := k.folder.pathOf(name)
	file, err := k.folder.read(name)
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return err
	}
	difference := "is still to be taken; --update does that"
	if len(file) > 0 {
		if difference, err = comparePicture(file, got); err != nil && !k.Update {
			return fmt.Errorf("%s: %w", path, err)
		}
	}
	switch {
	case difference == "" && err == nil:
	case k.Update:
		encoded, err := screen.EncodePNG(got)
		if err != nil {
			return err
		}
		return k.write(name, encoded)
	default:
		k.fail(Problem{Kind: "picture", Summary: fmt.Sprintf("the picture in %s %s", path, difference)})
	}
	return nil
}

// comparePicture says how a PNG file differs from a picture, if it does.
func comparePicture(file []byte, got *image.RGBA) (difference string, err error) {
	// The size comes first, so that nothing huge is ever unpacked.
	config, err := png.DecodeConfig(bytes.NewReader(file))
	if err != nil {
		return "", err
	}
	if size := got.Rect.Size(); config.Width != size.X || config.Height != size.Y {
		return fmt.Sprintf("is %d by %d, and the screen %d by %d", config.Width, config.Height, size.X, size.Y), nil
	}
	decoded, err := png.Decode(bytes.NewReader(file))
	if err != nil {
		return "", err
	}
	want := image.NewRGBA(got.Rect)
	draw.Draw(want, want.Rect, decoded, image.Point{}, draw.Src)
	var area image.Rectangle
	count := 0
	for y := range got.Rect.Dy() {
		for x := range got.Rect.Dx() {
			if want.RGBAAt(x, y) != got.RGBAAt(x, y) {
				count, area = count+1, area.Union(image.Rect(x, y, x+1, y+1))
			}
		}
	}
	if count == 0 {
		return "", nil
	}
	return fmt.Sprintf("differs from the screen in %d pixels, within x %d-%d and y %d-%d",
		count, area.Min.X, area.Max.X-1, area.Min.Y, area.Max.Y-1), nil
}

func (k *checker) saveScreenshot(picture *image.RGBA) error {
	if err := os.MkdirAll(k.Screenshots, 0o755); err != nil {
		return hostfile.Describe(k.Screenshots, err)
	}
	flat := strings.NewReplacer("/", "-", ":", "").Replace(strings.TrimLeft(k.Name, "./"))
	path := filepath.Join(k.Screenshots, flat+".failed"+pictureExt)
	encoded, err := screen.EncodePNG(picture)
	if err != nil {
		return err
	}
	k.result.Notes = append(k.result.Notes, "the last screen is in "+path)
	return hostfile.Write(path, encoded)
}
