package techdemos

import (
	"bytes"
	"errors"
	"math"
	"os"
	"path/filepath"
	"testing"

	"se280/internal/wav"
	"se280/machine"
)

// The players' DMA sends a sample every 228 T-states.
const movieSampleRate = 3_500_000.0 / 228

// movie makes a film of our own, so that the large real ones are not needed.
// Each frame is 512 samples, a header, and here a whole bitmap: stripes, with
// a tone whose cycle is 32 samples.
func movie(frames int) []byte {
	const keyFrame, blueBorder, bitmapSize = 0, 1, 6144
	frame := make([]byte, 512)
	for i := range frame {
		frame[i] = byte(128 + 100*math.Sin(2*math.Pi*float64(i)/32))
	}
	frame = append(frame, keyFrame, blueBorder, bitmapSize&0xFF, bitmapSize>>8)
	frame = append(frame, bytes.Repeat([]byte{0xF0}, bitmapSize)...)
	return bytes.Repeat(frame, frames)
}

func TestVideoPlayers(t *testing.T) {
	const stripes = "30f9bdf1"
	for program, file := range map[string]string{"AARDMAN": "AARDMAN.MVZ", "BADAPPLE": "BA.MVZ", "TAKEONME": "TOM.MVZ"} {
		t.Run(program, func(t *testing.T) {
			card := cardWith(t, "PROGRAMS/"+program+"/PRG")
			folder := filepath.Join(card, "PROGRAMS", program, "RSC")
			if err := errors.Join(os.Mkdir(folder, 0o777), os.WriteFile(filepath.Join(folder, file), movie(150), 0o666)); err != nil {
				t.Fatal(err)
			}
			samples := show{[]string{`RUN "` + program + `"`}, pressSpace, 120, stripes}.watch(t, card)

			path := filepath.Join(t.TempDir(), "movie.wav")
			w, err := wav.Create(path)
			if err != nil {
				t.Fatal(err)
			}
			if err := errors.Join(w.Write(samples[len(samples)-4*machine.SampleRate:]), w.Close()); err != nil {
				t.Fatal(err)
			}
			checkPitch(t, path, movieSampleRate/32)
		})
	}
}
