package machine

import (
	"bytes"
	"encoding/json"
	"math/rand/v2"
	"reflect"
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

// FuzzDamagedState changes numbers in the stored state of the chips. What would still load must still run.
func FuzzDamagedState(f *testing.F) {
	var machines []*Machine
	var states []*State
	for i, model := range Models() {
		m, _ := build(f, model, exerciser(busyWrites(rand.New(rand.NewPCG(1, 1)))))
		m.RunUntil(m.FrameTicks() / 2)
		machines, states = append(machines, m), append(states, m.Save(nil))
		for seed := range uint64(8) {
			f.Add(uint8(i), seed, uint8(seed))
		}
	}
	f.Fuzz(func(t *testing.T, model uint8, seed uint64, changes uint8) {
		random := rand.New(rand.NewPCG(seed, 2))
		m, state := machines[int(model)%len(machines)], *states[int(model)%len(states)]
		for range changes%16 + 1 {
			damage(reflect.ValueOf(&state.chips).Elem(), random)
		}
		if !state.clockIsSound() {
			return
		}
		if err := m.Restore(&state); err != nil {
			t.Fatal(err)
		}
		for range 2 {
			if !m.RunFrame() {
				t.Fatal("a frame did not end")
			}
		}
		m.Picture()
	})
}

// damage gives a random value to one stored field somewhere in v.
func damage(v reflect.Value, random *rand.Rand) {
	value := int64(random.Uint64()) >> random.IntN(64)
	switch {
	case !v.CanSet():
	case v.Kind() == reflect.Struct && v.NumField() > 0:
		damage(v.Field(random.IntN(v.NumField())), random)
	case v.Kind() == reflect.Array:
		damage(v.Index(random.IntN(v.Len())), random)
	case v.Kind() == reflect.Bool:
		v.SetBool(!v.Bool())
	case v.CanInt():
		v.SetInt(value)
	case v.CanUint():
		v.SetUint(uint64(value))
	}
}
