package ay

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
)

func chipWith(registers map[byte]byte) *Chip {
	c := new(Chip)
	for register, v := range registers {
		c.Select(register)
		c.Write(v)
	}
	return c
}

func TestRegistersKeepOnlyTheirBits(t *testing.T) {
	widths := []int{8, 4, 8, 4, 8, 4, 5, 8, 5, 5, 5, 8, 8, 4, 8, 8}
	var c Chip
	for register, width := range widths {
		c.Select(byte(register))
		c.Write(0xFF)
		if got, want := c.Read(), byte(1<<width-1); got != want {
			t.Errorf("register %d reads %02X, want %02X", register, got, want)
		}
	}
}

func TestRegisterAbove15DeselectsTheChip(t *testing.T) {
	c := chipWith(map[byte]byte{0x10: 0x55})
	if c.Registers != [16]byte{} || c.Read() != 0xFF {
		t.Errorf("registers % X, read %02X", c.Registers, c.Read())
	}
}

func TestPortReadsBackOnlyAsAnOutput(t *testing.T) {
	for enable, want := range map[byte]byte{0x00: 0xFF, 0x80: 0xFF, 0x40: 0x12} {
		c := chipWith(map[byte]byte{RegEnable: enable, RegPortA: 0x12})
		c.Select(RegPortA)
		if got := c.Read(); got != want {
			t.Errorf("enable %02X: port reads %02X, want %02X", enable, got, want)
		}
	}
}

func TestToneHalfPeriod(t *testing.T) {
	for channel := range byte(3) {
		c := chipWith(map[byte]byte{2 * channel: 0x23, 2*channel + 1: 1, RegEnable: ^(1 << channel), RegVolume + channel: 15})
		for _, want := range []uint16{65535, 0, 65535} {
			steps := c.UntilChange()
			c.Advance(steps)
			if got := c.Output()[channel]; steps != 0x123 || got != want {
				t.Fatalf("channel %d: level %d after %d steps, want %d after 291", channel, got, steps, want)
			}
		}
	}
}

func TestUltrasonicToneIsItsMean(t *testing.T) {
	c := chipWith(map[byte]byte{RegEnable: 0xFE, RegVolume: 15})
	if got := c.Output()[0]; got != 32767 || c.UntilChange() != Never {
		t.Errorf("level %d, next change in %d steps", got, c.UntilChange())
	}
}

func TestEnvelopeShapes(t *testing.T) {
	// Five ramps of each, as the data sheet draws them.
	shapes := strings.Fields(`
		\____ \____ \____ \____ /____ /____ /____ /____
		\\\\\ \____ \/\/\ \^^^^ ///// /^^^^ /\/\/ /____`)
	const period = 3
	for shape, drawing := range shapes {
		c := chipWith(map[byte]byte{RegEnable: 0xFF, RegVolume: useEnvelope, RegEnvelopePeriod: period})
		c.Advance(1000) // writing the shape must restart it
		c.Select(RegEnvelopeShape)
		c.Write(byte(shape))
		for i := range len(drawing) * 16 {
			want := map[byte]int{'\\': 15 - i%16, '/': i % 16, '_': 0, '^': 15}[drawing[i/16]]
			if got := slices.Index(levels[:], c.Output()[0]); got != want {
				t.Fatalf("shape %d, position %d: volume %d, want %d", shape, i, got, want)
			}
			c.Advance(16 * period / ClocksPerStep)
		}
	}
}

func TestNoiseIsAMaximalSequence(t *testing.T) {
	c := chipWith(map[byte]byte{RegEnable: 0xF7, RegVolume: 15, RegNoise: 5})
	high := 0
	for shifts := 1; shifts <= 131071; shifts++ {
		c.Advance(16 * 5 / ClocksPerStep)
		if c.Output()[0] != 0 {
			high++
		}
		if repeats := c.Noise == noiseSeed; repeats != (shifts == 131071) {
			t.Fatalf("after %d shifts the register holds %05X", shifts, c.Noise)
		}
	}
	if high != 65536 {
		t.Errorf("high for %d shifts, want 65536", high)
	}
}

// Jumping from change to change must miss nothing that single steps show.
func TestJumpsEqualSingleSteps(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	var jumping, stepping Chip
	for range 20000 {
		register, v := byte(random.IntN(14)), byte(random.IntN(256)>>random.IntN(9))
		for _, c := range []*Chip{&jumping, &stepping} {
			c.Select(register)
			c.Write(v)
		}
		steps, before := min(jumping.UntilChange(), 500), jumping.Output()
		jumping.Advance(steps)
		for step := range steps {
			if stepping.Output() != before {
				t.Fatalf("output changed after %d of %d steps: %+v", step, steps, stepping)
			}
			stepping.Advance(1)
		}
		if jumping != stepping {
			t.Fatalf("jumped to %+v, stepped to %+v", jumping, stepping)
		}
	}
}
