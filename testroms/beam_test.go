package testroms

import (
	"image/color"
	"testing"
)

func TestChangesInMidFrame(t *testing.T) {
	r := newRig(t, beam)
	r.SetDrawing(true)
	r.finish(t, nil)
	for range 3 {
		r.RunFrame()
	}
	picture := r.Picture()
	letters := map[color.RGBA]byte{
		{0, 0, 0, 255}: '.', {255, 0, 0, 255}: 'r', {0, 255, 0, 255}: 'g',
		{0, 0, 255, 255}: 'b', {255, 255, 0, 255}: 'y', {255, 255, 255, 255}: 'w',
	}
	for line := range 192 {
		for column := range 32 {
			var want string
			switch {
			case line == 24 && column >= 15 && column <= 18:
				continue // the change falls somewhere in here
			case line < 24 || line == 24 && column < 15:
				want = "rrrrrrrr........"
			case line < 48:
				want = "gggggggg........"
			case line < 96:
				want = "bbbbbbbb........"
			case line < 144:
				want = "yyyyyyyy........"
			default:
				want = "wwww...........w"
			}
			got := make([]byte, len(want))
			for x := range got {
				got[x] = letters[picture.RGBAAt(paperLeft+16*column+x, paperTop+line)]
			}
			if string(got) != want {
				t.Fatalf("line %d, column %d: %q, want %q", line, column, got, want)
			}
		}
	}
}
