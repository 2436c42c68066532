package capture

import (
	"image"
	"image/color"
	"image/draw"
	"image/gif"
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"testing"
	"time"

	"se280/internal/screen"
)

var bounds = image.Rect(0, 0, 64, 24)

// numbered is a blue picture with a red dot that shows n.
func numbered(n int) *image.RGBA {
	picture := image.NewRGBA(bounds)
	draw.Draw(picture, bounds, image.NewUniform(color.RGBA{0, 0, 182, 255}), image.Point{}, draw.Src)
	picture.SetRGBA(n%64, n%24, color.RGBA{219, 36, 0, 255})
	return picture
}

// record makes a film at a pace the encoder can follow, and reads it back.
func record(t *testing.T, frames int, length time.Duration, picture func(int) *image.RGBA) *gif.GIF {
	t.Helper()
	path := filepath.Join(t.TempDir(), "film.gif")
	g, err := NewGIF(path, bounds)
	if err != nil {
		t.Fatal(err)
	}
	for n := range frames {
		for len(g.spare) == 0 {
			runtime.Gosched()
		}
		g.Add(picture(n), length)
	}
	if err := g.Close(); err != nil {
		t.Fatal(err)
	}
	file, err := os.Open(path)
	if err != nil {
		t.Fatal(err)
	}
	defer func() { _ = file.Close() }()
	film, err := gif.DecodeAll(file)
	if err != nil {
		t.Fatal(err)
	}
	return film
}

func wantTall(t *testing.T, got image.Image, want *image.RGBA) {
	t.Helper()
	for y := range 2 * bounds.Dy() {
		for x := range bounds.Dx() {
			if c := color.RGBAModel.Convert(got.At(x, y)); c != want.At(x, y/2) {
				t.Fatalf("pixel %d,%d is %v, want %v", x, y, c, want.At(x, y/2))
			}
		}
	}
}

func TestGIFHoldsEachDifferentPictureExactly(t *testing.T) {
	film := record(t, 100, 20*time.Millisecond, func(n int) *image.RGBA { return numbered(n / 5) })
	if len(film.Image) != 20 || film.LoopCount != 0 {
		t.Fatalf("%d frames and loop count %d, want 20 and 0", len(film.Image), film.LoopCount)
	}
	shown := image.NewRGBA(image.Rect(0, 0, film.Config.Width, film.Config.Height))
	for n, frame := range film.Image {
		draw.Draw(shown, frame.Rect, frame, frame.Rect.Min, draw.Src)
		wantTall(t, shown, numbered(n))
		if film.Delay[n] != 10 {
			t.Errorf("frame %d lasts %d hundredths, want 10", n, film.Delay[n])
		}
	}
}

func TestGIFKeepsTimeAtSixtyHertz(t *testing.T) {
	total := 0
	for _, delay := range record(t, 600, time.Second/60, numbered).Delay {
		if delay < 2 {
			t.Fatalf("a delay of %d, which viewers stretch", delay)
		}
		total += delay
	}
	if total < 999 || total > 1001 {
		t.Errorf("ten seconds last %d hundredths", total)
	}
}

func TestGIFOfTooManyColoursStaysClose(t *testing.T) {
	picture := image.NewRGBA(bounds)
	for y := range bounds.Dy() {
		for x := range bounds.Dx() {
			picture.SetRGBA(x, y, color.RGBA{uint8(4 * x), uint8(10 * y), 0, 255})
		}
	}
	film := record(t, 1, time.Second, func(int) *image.RGBA { return picture })
	if r, g, _, _ := film.Image[0].At(63, 0).RGBA(); r>>8 < 220 || g>>8 > 30 {
		t.Errorf("red became %v", film.Image[0].At(63, 0))
	}
}

func TestScreenshotsOfOneMomentAreAllKept(t *testing.T) {
	dir, now := filepath.Join(t.TempDir(), "new"), time.Date(2030, 4, 25, 13, 7, 9, 0, time.UTC)
	var paths []string
	for n := range 3 {
		path, err := NewPath(dir, now, ".png")
		if err != nil {
			t.Fatal(err)
		}
		if err := screen.WritePNG(path, numbered(n)); err != nil {
			t.Fatal(err)
		}
		paths = append(paths, path)
	}
	if got := filepath.Base(paths[1]); got != "se280-2030-04-25-130709-2.png" {
		t.Errorf("the second is called %s", got)
	}
	for n, path := range paths {
		picture, err := ReadPNG(path)
		if err != nil {
			t.Fatal(err)
		}
		wantTall(t, picture, numbered(n))
	}
}

func TestReadPNGRefusesAHugePicture(t *testing.T) {
	path := filepath.Join(t.TempDir(), "wide.png")
	if err := screen.WritePNG(path, image.NewRGBA(image.Rect(0, 0, maxPictureSide+1, 1))); err != nil {
		t.Fatal(err)
	}
	if _, err := ReadPNG(path); err == nil || !strings.Contains(err.Error(), "wide.png: more than") {
		t.Errorf("got %v", err)
	}
}
