package machine

import (
	"bytes"
	"encoding/json"
	"math/rand/v2"
	"regexp"
	"strconv"
	"strings"
	"testing"
)

func stored(tb testing.TB, m *Machine) []byte {
	tb.Helper()
	text, err := json.Marshal(m.Save(nil))
	if err != nil {
		tb.Fatal(err)
	}
	return text
}

func load(m *Machine, text []byte) error {
	var state State
	if err := json.Unmarshal(text, &state); err != nil {
		return err
	}
	return m.Restore(&state)
}

func TestRestoredMachineLooksAndSoundsTheSame(t *testing.T) {
	var inBurst, inTimed int
	check := func(t *testing.T, model Model, random *rand.Rand) {
		rom := exerciser(busyWrites(random))
		original, card := build(t, model, rom)
		for tick := random.Int64N(original.FrameTicks() * 2); original.Now() < tick; {
			original.RunUntil(tick)
		}
		// Half the time, go on into the burst that writes a sector.
		if model == Chloe && random.IntN(2) == 0 {
			for original.board.DMA.Control&dmaMode != dmaBurst {
				original.Step()
			}
			original.RunUntil(original.Now() + random.Int64N(16000))
		}
		switch original.board.DMA.Control & dmaMode {
		case dmaBurst:
			inBurst++
		case dmaLoop:
			inTimed++
		}
		restored, otherCard := build(t, model, rom)
		*otherCard = *card
		if err := load(restored, stored(t, original)); err != nil {
			t.Fatal(err)
		}
		if show(original, 3, original.RunFrame) != show(restored, 3, restored.RunFrame) || *card != *otherCard {
			t.Error("the restored machine went its own way")
		}
		if model == Chloe && *card == (memoryCard{}) {
			t.Error("the exerciser wrote nothing to the card")
		}
	}
	eachModel(t, 2, check)
	for seed := range uint64(20) {
		check(t, Chloe, rand.New(rand.NewPCG(seed, 1)))
	}
	if inBurst == 0 || inTimed == 0 {
		t.Errorf("%d states were saved in a card write by DMA and %d in timed DMA", inBurst, inTimed)
	}
}

func TestStatesOfOtherMachinesAreRefused(t *testing.T) {
	m, _ := build(t, Spectrum48, exerciser(nil))
	otherROM, _ := build(t, Spectrum48, make([]byte, bankSize))
	otherModel, _ := build(t, TC2048, exerciser(nil))
	for want, text := range map[string][]byte{
		"SHA-256":           stored(t, otherROM),
		"of a tc2048":       stored(t, otherModel),
		"from a later":      bytes.Replace(stored(t, m), []byte(`"Version":1`), []byte(`"Version":99`), 1),
		"no format version": []byte("{}"),
		"clock":             bytes.Replace(stored(t, m), []byte(`"FrameStart":0`), []byte(`"FrameStart":99`), 1),
	} {
		if err := load(m, text); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func TestStatesShareUnchangedMemory(t *testing.T) {
	m, _ := build(t, Chloe, exerciser(nil))
	first := m.Save(nil)
	m.Poke(0x8000, 1)
	if extra := m.Save(first).SizeBeyond(first) - first.SizeBeyond(first); extra != pageSize {
		t.Errorf("one poke costs %d bytes", extra)
	}
}

// FuzzDamagedState changes numbers in a stored state. What still loads must still run.
func FuzzDamagedState(f *testing.F) {
	for seed := range uint64(3 * len(Models())) {
		f.Add(seed, uint8(seed))
	}
	rom := exerciser(busyWrites(rand.New(rand.NewPCG(1, 1))))
	// Long arrays of bytes would soak up all the damage, so only named fields get it.
	field := regexp.MustCompile(`":-?\d+`)
	f.Fuzz(func(t *testing.T, seed uint64, changes uint8) {
		random := rand.New(rand.NewPCG(seed, 2))
		m, _ := build(t, Models()[seed%uint64(len(Models()))], rom)
		m.RunUntil(random.Int64N(m.FrameTicks()))
		text := stored(t, m)
		head, tail, _ := bytes.Cut(text, []byte(`"RAM"`))
		for range changes%8 + 1 {
			fields := field.FindAllIndex(head, -1)
			at := fields[random.IntN(len(fields))]
			value := int64(random.Uint64()) >> []int{0, 24, 32, 48, 55, 55, 55, 55}[random.IntN(8)]
			if random.IntN(4) != 0 {
				value = max(value, -value)
			}
			damaged := bytes.Join([][]byte{head[:at[0]+2], strconv.AppendInt(nil, value, 10), head[at[1]:]}, nil)
			if load(m, bytes.Join([][]byte{damaged, tail}, []byte(`"RAM"`))) != nil {
				continue
			}
			head = damaged
			for range 2 {
				if !m.RunFrame() {
					t.Fatal("a frame did not end")
				}
			}
			m.Picture()
		}
	})
}
