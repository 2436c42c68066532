package techdemos

import (
	"fmt"
	"hash/crc32"
	"image"
	"io"
	"math"
	"path/filepath"
	"testing"

	"se280/internal/headless"
	"se280/internal/keys"
	"se280/internal/screen"
	"se280/internal/session"
	"se280/internal/suites"
	"se280/roms"
	"se280/ula"
)

func options(t *testing.T) session.Options {
	t.Helper()
	return session.Options{Store: roms.Store{Dir: t.TempDir()}, Firmware: suites.Path(t, "sebasic4/bin")}
}

// A show is something to run, and a picture that it must come to.
type show struct {
	lines []string
	keys  string
	// The picture was taken this many frames after the last key. It may come
	// sooner or a little later, as the speed of the card or of typing changes.
	frame   int
	picture string
}

// watch runs a show on a card, and returns its sound from the end of start-up.
// A long run also shows that the firmware fixes leave its picture alone.
func (sh show) watch(t *testing.T, card string) []int16 {
	t.Helper()
	t.Run("fixes", func(t *testing.T) {
		suites.Long(t)
		sh.watchOn(t, card, true)
	})
	return sh.watchOn(t, card, false)
}

func (sh show) watchOn(t *testing.T, card string, fixes bool) (samples []int16) {
	t.Helper()
	const grace = 120 // frames
	o := options(t)
	o.Card, o.Fixes, o.Draw, o.Listen = card, fixes, true, true
	o.ReadOnly = fixes // the plain run must find the card as it was
	s, err := session.Start(o, nil)
	if err != nil {
		t.Fatal(err)
	}
	defer func() { _ = s.Close() }()
	strokes, err := keys.Parse(sh.keys)
	if err != nil {
		t.Fatal(err)
	}
	seen := false
	look := func() (done bool, err error) {
		if !s.Booting() {
			samples = append(samples, s.Machine.Sound()...)
			seen = seen || digest(s.Machine.Picture()) == sh.picture
		}
		return false, nil
	}
	result, err := headless.Run(t.Context(), s, headless.Job{
		Lines: sh.lines, Keys: strokes, Frames: &sh.frame, AfterFrame: look, Stdout: io.Discard,
		Report: func(report string) { t.Errorf("BASIC reports %s", report) },
		Notify: func(message string) { t.Log(message) },
	})
	if err != nil || result.Ending != headless.Done {
		t.Fatalf("the run ended with %+v, %v", result, err)
	}
	got, path := digest(s.Machine.Picture()), filepath.Join(t.ArtifactDir(), "picture.png")
	if err := screen.WritePNG(path, s.Machine.Picture()); err != nil {
		t.Fatal(err)
	}
	for i := 0; i < grace && !seen; i++ {
		s.RunFrame()
		_, _ = look()
	}
	if !seen {
		t.Errorf("picture %s never came; at its frame there was %s, which go test -artifacts keeps", sh.picture, got)
	}
	return samples
}

// digest leaves out the top and bottom borders, where the music players draw
// bars that show how long they took.
func digest(picture *image.RGBA) string {
	const border = (ula.Height - 192) / 2
	return fmt.Sprintf("%08x", crc32.ChecksumIEEE(picture.Pix[border*picture.Stride:(ula.Height-border)*picture.Stride]))
}

// loudness is the root mean square.
func loudness(samples []int16) float64 {
	var sum float64
	for _, v := range samples {
		sum += float64(v) * float64(v)
	}
	return math.Sqrt(sum / float64(len(samples)))
}
