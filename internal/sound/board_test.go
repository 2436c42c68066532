package sound

import (
	"crypto/sha256"
	"encoding/binary"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"se280/ay"
)

const (
	second = 28_000_000
	frame  = 262 * 224 * 8
)

var chloe = Config{TicksPerSecond: second, Chips: 2, Mixer: true}

func listening(config Config) *Board {
	b := New(config)
	b.SetListening(0, true)
	return b
}

// write takes pairs of a register and its value.
func write(b *Board, now int64, pairs ...byte) {
	for pair := range slices.Chunk(pairs, 2) {
		b.SelectRegister(pair[0])
		b.WriteRegister(now, pair[1])
	}
}

func split(samples []int16) (left, right []float64) {
	for pair := range slices.Chunk(samples, 2) {
		left, right = append(left, float64(pair[0])), append(right, float64(pair[1]))
	}
	return left, right
}

func peak(samples []float64) float64 {
	return max(slices.Max(samples), -slices.Min(samples))
}

// poke does one thing that a program might, chosen by the bits of n.
func poke(b *Board, now int64, n uint64) {
	v := byte(n >> 8)
	switch n % 16 {
	case 0:
		b.SetSpeaker(now, v&1 != 0, v&2 != 0)
	case 1:
		b.SetTapeLevel(now, v&1 != 0)
	case 2:
		b.SetDAC(now, v)
	case 3:
		b.SetMixer(now, v)
	case 4:
		b.SelectRegister(v | selectSecondChip)
	default:
		write(b, now, byte(n>>16)%16, v>>(n>>24%8))
	}
}

func TestSampleCountIsExact(t *testing.T) {
	for _, rate := range []int64{second, 28_375_200} {
		b, count := listening(Config{TicksPerSecond: rate, Chips: 1}), int64(0)
		random := rand.New(rand.NewPCG(1, 1))
		for now := int64(0); now < 100*rate; now += random.Int64N(5 * frame) {
			count += int64(len(b.Flush(now, nil)) / 2)
			if want := now * SampleRate / rate; count != want {
				t.Fatalf("%d samples by tick %d, want %d", count, now, want)
			}
		}
	}
}

func TestMixerPlacesEachSource(t *testing.T) {
	for place := range byte(4) {
		for sides := range byte(4) {
			b := listening(chloe)
			b.SetMixer(0, sides<<(6-2*place))
			if place == directPlace {
				b.SetDAC(0, 200)
			} else {
				write(b, 0, ay.RegVolume+place, 15)
			}
			left, right := split(b.Flush(frame, nil))
			if (peak(left) > 0) != (sides&2 != 0) || (peak(right) > 0) != (sides&1 != 0) {
				t.Errorf("mixer %08b: peaks %v and %v", b.MixerSetting(), peak(left), peak(right))
			}
		}
	}
}

func TestWithoutAMixerSoundIsMono(t *testing.T) {
	b := listening(Config{TicksPerSecond: second, Chips: 1})
	write(b, 0, ay.RegEnable, 0x3E, ay.RegTone, 100, ay.RegVolume, 15)
	if left, right := split(b.Flush(frame, nil)); peak(left) == 0 || !slices.Equal(left, right) {
		t.Errorf("peaks %v and %v", peak(left), peak(right))
	}
}

func TestChipSelection(t *testing.T) {
	for chips, want := range [][2]byte{{0xFF, 0xFF}, {2, 2}, {1, 2}} {
		b := New(Config{TicksPerSecond: second, Chips: chips})
		write(b, 0, 0, 1)
		b.SelectRegister(selectSecondChip)
		write(b, 0, 0, 2)
		var got [2]byte
		for i, chip := range []byte{selectFirstChip, selectSecondChip} {
			b.SelectRegister(chip)
			b.SelectRegister(0)
			got[i] = b.ReadRegister()
		}
		if got != want {
			t.Errorf("%d chips: read %v, want %v", chips, got, want)
		}
	}
}

func TestEverythingAtOnceDoesNotClipAndLeavesNoDC(t *testing.T) {
	for _, config := range []Config{chloe, {TicksPerSecond: second, Chips: 1}, {TicksPerSecond: second}} {
		b := listening(config)
		b.SetMixer(0, 0xFF)
		for _, chip := range []byte{selectFirstChip, selectSecondChip} {
			b.SelectRegister(chip)
			write(b, 0, ay.RegEnable, 0xFF, ay.RegVolume, 15, ay.RegVolume+1, 15, ay.RegVolume+2, 15)
		}
		b.SetSpeaker(0, true, true)
		b.SetTapeLevel(0, true)
		b.SetDAC(0, 0xFF)
		left, _ := split(b.Flush(second, nil))
		if got := peak(left); got < 28000 || got >= math.MaxInt16 {
			t.Errorf("%+v: peak %v", config, got)
		}
		if got := peak(left[SampleRate/4:]); got != 0 {
			t.Errorf("%+v: an offset of %v remains", config, got)
		}
	}
}

func TestListeningStartsWithoutAThump(t *testing.T) {
	b := New(chloe)
	b.SetSpeaker(10, true, true)
	// An envelope that dies away unheard must be over when listening starts.
	write(b, 20, ay.RegVolume, 15, ay.RegVolume+2, 0x10, ay.RegEnvelopePeriod+1, 8, ay.RegEnvelopeShape, 0)
	if got := b.Flush(second, nil); len(got) != 0 {
		t.Fatalf("%d samples with nobody listening", len(got))
	}
	b.SetListening(second, true)
	b.SetSpeaker(second+10, true, true)
	if left, _ := split(b.Flush(2*second, nil)); len(left) != SampleRate || peak(left) != 0 {
		t.Errorf("%d samples, peak %v", len(left), peak(left))
	}
}

// The digest holds every host to the same samples.
func TestSamplesDependOnlyOnEvents(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	steady, moved := listening(chloe), listening(chloe)
	var got []int16
	now := int64(0)
	for range 4000 {
		now += random.Int64N(frame / 20)
		n := random.Uint64()
		poke(steady, now, n)
		poke(moved, now, n)
		state := moved.State
		moved = New(chloe)
		moved.State = state
		if random.IntN(10) == 0 || now-moved.Buffer.Start > frame {
			got = moved.Flush(now, got)
		}
	}
	got = moved.Flush(now, got)
	if !slices.Equal(got, steady.Flush(now, nil)) {
		t.Error("flushing often and moving the state changed the samples")
	}
	hash := sha256.New()
	if err := binary.Write(hash, binary.LittleEndian, got); err != nil {
		t.Fatal(err)
	}
	if digest := fmt.Sprintf("%.8x", hash.Sum(nil)); digest != "60b68356c575e010" {
		t.Errorf("digest %s", digest)
	}
}

func TestSteadyStateDoesNotAllocate(t *testing.T) {
	b, now, dst := listening(chloe), int64(0), make([]int16, 0, 2048)
	write(b, 0, ay.RegEnable, 0, ay.RegTone, 100, ay.RegVolume, 15)
	if n := testing.AllocsPerRun(20, func() {
		now += frame
		b.SetDAC(now, byte(now>>7))
		b.Flush(now, dst)
	}); n != 0 {
		t.Errorf("%v allocations a frame", n)
	}
}

func FuzzDamagedState(f *testing.F) {
	for seed := range uint64(40) {
		f.Add(seed, int64(seed)*frame, int64(seed*seed)<<50, int64(seed)*second/4)
	}
	f.Add(uint64(1), int64(math.MaxInt64), int64(math.MinInt64), int64(math.MinInt64))
	f.Add(uint64(2), int64(math.MaxInt64-frame), int64(0), int64(math.MaxInt64))
	f.Fuzz(func(t *testing.T, seed uint64, start, steps, now int64) {
		random := rand.New(rand.NewPCG(seed, 0))
		b := New(chloe)
		noise := make([]byte, binary.Size(b.State))
		for i := range noise {
			noise[i] = byte(random.Uint32())
		}
		if _, err := binary.Decode(noise, binary.LittleEndian, &b.State); err != nil {
			t.Fatal(err)
		}
		b.Buffer.Start, b.ChipSteps[0] = start, steps
		for i := range int64(5) {
			poke(b, now+i*frame, random.Uint64())
			if n := len(b.Flush(now+i*frame, nil)) / 2; n > (maxGapSeconds+1)*SampleRate {
				t.Fatalf("%d samples from one flush", n)
			}
		}
	})
}

func BenchmarkFrame(b *testing.B) {
	for name, registers := range map[string][]byte{
		"silence": nil,
		"chord":   {7, 0x38, 0, 251, 2, 199, 4, 167, 8, 15, 9, 15, 10, 15},
		"noise":   {7, 0x07, 6, 1, 8, 15},
	} {
		b.Run(name, func(b *testing.B) {
			board, dst := listening(chloe), make([]int16, 0, 2048)
			write(board, 0, registers...)
			for now := int64(frame); b.Loop(); now += frame {
				board.Flush(now, dst)
			}
		})
	}
}
