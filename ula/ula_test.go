package ula

import (
	"image/color"
	"testing"
)

var timing48 = Timing{LineT: 224, Lines: 312, FirstPixel: 14336, InterruptT: 32, Contention: SinclairContention}

var (
	black      = color.RGBA{0, 0, 0, 0xFF}
	red        = color.RGBA{0xDB, 0, 0, 0xFF}
	blue       = color.RGBA{0, 0, 0xDB, 0xFF}
	brightRed  = color.RGBA{0xFF, 0, 0, 0xFF}
	brightCyan = color.RGBA{0, 0xFF, 0xFF, 0xFF}
)

const paperX, paperY = borderColumns * cellPixels, borderLines

func drawing(timing Timing) (u *ULA, low, high *[8192]byte) {
	u, low, high = New(timing, 6), new([8192]byte), new([8192]byte)
	u.SetScreen(0, low, high)
	u.SetDrawing(0, true)
	return u, low, high
}

func expectPixels(t *testing.T, u *ULA, x, y int, want ...color.RGBA) {
	t.Helper()
	for i, colour := range want {
		if got := u.Picture().RGBAAt(x+i, y); got != colour {
			t.Errorf("pixel %d,%d is %v, want %v", x+i, y, got, colour)
		}
	}
}

func TestModes(t *testing.T) {
	const redOnBlue, line9 = 0x0A, 0x0120
	for name, c := range map[string]struct {
		mode uint8
		fill func(low, high *[8192]byte)
		want []color.RGBA
	}{
		"Sinclair":      {0, func(l, _ *[8192]byte) { l[line9], l[0x1820] = 0x80, redOnBlue }, []color.RGBA{red, red, blue}},
		"second screen": {1, func(_, h *[8192]byte) { h[line9], h[0x1820] = 0x40, redOnBlue }, []color.RGBA{blue, blue, red, red, blue}},
		"line colours":  {2, func(l, h *[8192]byte) { l[line9], h[line9] = 0x80, 0x42 }, []color.RGBA{brightRed, brightRed, black}},
		"high resolution": {6 | 2<<3, func(l, h *[8192]byte) { l[line9], h[line9] = 0x80, 0x80 }, []color.RGBA{
			brightRed, brightCyan, brightCyan, brightCyan, brightCyan, brightCyan, brightCyan, brightCyan, brightRed, brightCyan}},
	} {
		t.Run(name, func(t *testing.T) {
			u, low, high := drawing(timing48)
			c.fill(low, high)
			u.SetMode(0, c.mode)
			u.EndFrame()
			expectPixels(t, u, paperX, paperY+9, c.want...)
		})
	}
}

func TestPaletteColoursInkPaperAndBorder(t *testing.T) {
	u, low, _ := drawing(timing48)
	low[0], low[attributesOffset] = 0x80, 0xC0|2<<3|1
	for entry, value := range map[uint8]uint8{48 + 1: 0x1C, 48 + 8 + 2: 0xE3, 8 + 5: 0x01, plusModeGroup: 1} {
		u.SelectPlus(entry)
		u.WritePlus(0, value)
		if got := u.ReadPlus(); got != value {
			t.Errorf("register %d reads %02X, want %02X", entry, got, value)
		}
	}
	u.SetBorder(0, 5)
	u.EndFrame()
	expectPixels(t, u, paperX-1, paperY, color.RGBA{0, 0, 0x6D, 0xFF}, brightRed, brightRed, brightCyan)
}

func TestFlashSwapsEverySixteenFrames(t *testing.T) {
	u, low, _ := drawing(timing48)
	low[attributesOffset] = attributeFlash | 0x0A
	for frame := range 40 {
		u.EndFrame()
		expectPixels(t, u, paperX, paperY, []color.RGBA{blue, red}[frame/16%2])
	}
}

func TestBorderFollowsTheBeam(t *testing.T) {
	at := timing48.FirstPixel - timing48.LineT + 2*cellT + 3
	u, _, _ := drawing(timing48)
	u.SetBorder(at, 2)
	u.EndFrame()
	expectPixels(t, u, paperX+2*cellPixels-1, paperY-1, black, red)

	fine := timing48
	fine.FineBorder = true
	u, _, _ = drawing(fine)
	u.SetBorder(at-fineBorderLagT, 2)
	u.EndFrame()
	expectPixels(t, u, paperX+2*cellPixels+11, paperY-1, black, red)
}

func TestCuttingTheFrameChangesNothing(t *testing.T) {
	whole, low, high := drawing(timing48)
	for i := range low {
		low[i] = byte(i * 37)
	}
	cut := New(timing48, 6)
	cut.SetScreen(0, low, high)
	cut.SetDrawing(0, true)
	for at := 0; at < timing48.FrameT(); at += 13 {
		cut.CatchUp(at)
	}
	whole.EndFrame()
	cut.EndFrame()
	if *whole.Canvas() != *cut.Canvas() {
		t.Error("the pictures differ")
	}
}

func TestContention(t *testing.T) {
	plus3 := Timing{LineT: 228, Lines: 311, FirstPixel: 14365, Contention: AmstradContention}
	for _, c := range []struct {
		timing Timing
		from   int64
		want   []int64
	}{
		{timing48, 14334, []int64{0, 6, 5, 4, 3, 2, 1, 0, 0, 6}},
		{timing48, 14335 + 191*224 + 120, []int64{6, 5, 4, 3, 2, 1, 0, 0, 0}},
		{timing48, 14335 + 192*224, []int64{0}},
		{plus3, 14360, []int64{0, 1, 0, 7, 6, 5, 4, 3, 2, 1}},
	} {
		u := New(c.timing, 6)
		for i, want := range c.want {
			if got := int64(u.Delays()[c.from+int64(i)]); got != want {
				t.Errorf("delay at %d is %d, want %d", c.from+int64(i), got, want)
			}
		}
	}
}

func TestFloatingBus(t *testing.T) {
	u, low, _ := drawing(timing48)
	low[0], low[attributesOffset], low[1], low[attributesOffset+1] = 1, 2, 3, 4
	for i, want := range []byte{0xFF, 1, 2, 3, 4, 0xFF} {
		if got := u.FloatingBus(14337 + i); got != want {
			t.Errorf("at %d the bus has %02X, want %02X", 14337+i, got, want)
		}
	}
}
