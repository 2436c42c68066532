package accuracy

import (
	"bytes"
	"image"
	"image/color"
	"image/png"
	"path"
	"path/filepath"
	"strings"
	"testing"

	"se280/internal/screen"
	"se280/internal/suites"
	"se280/machine"
)

// hue drops the brightness, which each emulator chooses for itself.
func hue(c color.Color) [3]bool {
	r, g, b, _ := c.RGBA()
	return [3]bool{r > 0x8000, g > 0x8000, b > 0x8000}
}

// screenTimingErrors counts the pixels of kosarev/zx's reference that a tape does not reproduce.
func screenTimingErrors(t *testing.T, tape string) (wrong int) {
	t.Helper()
	// The reference is 63 by 63 Spectrum pixels from the top left, enlarged, with its top row cut thin.
	const folder, size, scale, left = "zx/tests/screen_timing/", 63, 6, 2
	reference, err := png.Decode(bytes.NewReader(suites.Read(t, folder+"expected_output.png")))
	if err != nil {
		t.Fatal(err)
	}
	if want := image.Rect(0, 0, size*scale, 376); reference.Bounds() != want {
		t.Fatalf("the reference covers %v, not %v", reference.Bounds(), want)
	}
	r := load(t, machine.Spectrum48, folder+tape)
	r.press(`{wait 50}\n{wait 100}`)
	r.draw()
	picture := r.Machine.Picture()
	for y := range size {
		for x := range 2 * size { // ours has two pixels across for each
			if hue(picture.At(2*left+x, y)) != hue(reference.At(x*scale/2, y*scale)) {
				wrong++
			}
		}
	}
	return wrong
}

func TestScreenTiming(t *testing.T) {
	if wrong := screenTimingErrors(t, "screen_timing_early.tap"); wrong != 0 {
		t.Errorf("%d pixels differ", wrong)
	}
	if screenTimingErrors(t, "screen_timing_late.tap") == 0 {
		t.Error("the tape for a video chip that is one T-state later gives the same picture")
	}
}

// The digests are model-labelled: each is of a picture that a model looked at and
// found whole. With -artifacts the pictures are kept.
func TestPictures(t *testing.T) {
	for _, c := range []struct {
		model  machine.Model
		plus   bool
		name   string
		keys   string
		digest uint32
	}{
		{machine.Spectrum48, false, "tests/IR_Contention.tap", "", 0x2b766418},
		{machine.Spectrum48, false, "rainbow/ula48.tap", "", 0xac711fcc},
		{machine.Spectrum128, false, "rainbow/ula128.tap", "", 0xdcddff63},
		{machine.Pentagon, false, "pentagon/UKflag.sna", "", 0x84d3f200},
		{machine.TC2048, false, "timex/2048demo.tap", "", 0xa48fb6b7},
		{machine.TC2048, false, "timex/testtimexmode6.tap", "", 0xd36e2fce},
		{machine.TC2048, true, "timex/cascade.tap", "", 0x7f86d599},
		{machine.TC2048, true, "timex/DemoHAM8.tap", "", 0x61c392b9},
		{machine.Spectrum48, true, "ULAplus/HAM256.tap", "", 0xd3645cac},
		{machine.SpectrumSE, false, "chloe/ham8x1.tap", "", 0x41858654},
		{machine.SpectrumSE, false, "chloe/MMUtest.tap", "", 0x721f34f6},
		{machine.SpectrumSE, false, "chloe/SEtest.tap", strings.Repeat("{wait 30} ", 3), 0x43161e76},
		{machine.SpectrumSE, false, "chloe/SEtest.tap", strings.Repeat("{wait 30} ", 5), 0x300f9588},
		{machine.SpectrumSE, false, "chloe/SEtest.tap", strings.Repeat("{wait 30} ", 7), 0x0e19508d},
	} {
		t.Run(path.Base(c.name), func(t *testing.T) {
			options := optionsFor(t, c.model, originalROMs[c.model]...)
			options.Hardware.ULAplus = c.plus
			r := start(t, options, extras+c.name)
			r.settle()
			r.press("{wait 400}" + c.keys + "{wait 20}")
			if got := r.digest(); got != c.digest {
				t.Errorf("the picture's digest is %#08x, want %#08x", got, c.digest)
			}
			if err := screen.WritePNG(filepath.Join(t.ArtifactDir(), "picture.png"), r.Machine.Picture()); err != nil {
				t.Error(err)
			}
		})
	}
}
