package machine

import (
	"math/rand/v2"
	"strings"
	"testing"
)

// wildROM is random bytes, with many port instructions and no HALT to end the fun.
func wildROM(random *rand.Rand) []byte {
	ports := []uint16{0x7FFD, 0x1FFD, 0xFC3B, 0xFD3B, 0xFD3B, 0xBF3B, 0xFF3B, 0xFFFD, 0xBFFD, 0x2FFD, 0x3FFD,
		0xF4, 0xFF, 0xFE, 0xE3, 0xE7, 0xEB, 0x1F, 0x3F, 0x5F, 0x7F}
	var rom []byte
	for len(rom) < bankSize {
		port, value := ports[random.IntN(len(ports))], byte(random.Uint32())
		if port == 0xFC3B && value < 0xC0 {
			value = []byte{unoConfig, unoSpeed, unoRasterLine, unoRasterControl, dmaControl, dmaDestination, dmaLength}[value%7]
		}
		rom = append(rom, 0x01, byte(port), byte(port>>8), 0x3E, value, 0xED, 0x79-byte(random.UintN(4)/3))
		for range random.IntN(3) {
			if b := byte(random.Uint32()); b != 0x76 {
				rom = append(rom, b)
			}
		}
	}
	return rom[:bankSize]
}

func eachModel(t *testing.T, seeds uint64, test func(t *testing.T, model Model, random *rand.Rand)) {
	for _, model := range Models() {
		t.Run(string(model), func(t *testing.T) {
			for seed := range seeds {
				test(t, model, rand.New(rand.NewPCG(seed, 280)))
			}
		})
	}
}

func TestCutsAndProbesChangeNothing(t *testing.T) {
	eachModel(t, 4, func(t *testing.T, model Model, random *rand.Rand) {
		rom := wildROM(random)
		if random.IntN(3) == 0 {
			rom = exerciser(busyWrites(random))
		}
		plain, _ := build(t, model, rom)
		want := show(plain, 3, plain.RunFrame)

		cut, _ := build(t, model, rom)
		if show(cut, 3, func() bool { return cut.RunUntil(cut.Now() + random.Int64N(3000)) }) != want {
			t.Error("cutting the run changed it")
		}

		probed, _ := build(t, model, rom)
		accesses := 0
		probed.Trace(func(pc uint16) {
			if pc%16 == 0 {
				probed.Stop()
			}
		})
		probed.WatchMemory(func(Access) { accesses++ })
		probed.WatchPorts(func(Access) { accesses++ })
		if show(probed, 3, probed.RunFrame) != want || accesses == 0 {
			t.Errorf("watching %d accesses changed the run", accesses)
		}

		dark, _ := build(t, model, rom)
		dark.SetDrawing(false)
		dark.SetListening(false)
		if show(dark, 3, dark.RunFrame); dark.Registers() != plain.Registers() {
			t.Error("the run is different with no picture and no sound")
		}
	})
}

func FuzzRandomROM(f *testing.F) {
	for seed := range uint64(5 * len(Models())) {
		f.Add(seed, []byte{})
	}
	f.Add(uint64(0), []byte{0xDD, 0xDD, 0xDD, 0x76})
	f.Fuzz(func(t *testing.T, seed uint64, start []byte) {
		rom := wildROM(rand.New(rand.NewPCG(seed, 0)))
		copy(rom, start)
		m, _ := build(t, Models()[seed%uint64(len(Models()))], rom)
		for frame := range int64(4) {
			if !m.RunFrame() || m.Frames() != frame+1 {
				t.Fatalf("frame %d did not end", frame)
			}
			m.NMI()
		}
	})
}

func TestFramesAllocateNothing(t *testing.T) {
	eachModel(t, 1, func(t *testing.T, model Model, random *rand.Rand) {
		m, _ := build(t, model, exerciser(busyWrites(random)))
		m.Hook(7, func() {})
		show(m, 5, m.RunFrame)
		if allocations := testing.AllocsPerRun(20, func() { m.RunFrame(); m.Picture() }); allocations != 0 {
			t.Errorf("%v allocations in each frame", allocations)
		}
	})
}

func TestHookStopsBeforeItsInstruction(t *testing.T) {
	rom := make([]byte, bankSize)
	copy(rom, []byte{0x3C, 0x18, 0xFD}) // inc a; jr 0
	m, _ := build(t, Spectrum48, rom)
	remove := m.Hook(1, m.Stop)
	for want := range uint8(3) {
		if m.RunFrame() || m.Registers().PC != 1 || m.Registers().A != want {
			t.Fatalf("stopped with %+v, want PC 1 and A %d", m.Registers(), want)
		}
	}
	if m.Step(); m.Registers().PC != 0 {
		t.Errorf("a step went to %04X", m.Registers().PC)
	}
	if remove(); !m.RunFrame() {
		t.Error("a hook that was removed still stops the machine")
	}
}

func TestBadConfigs(t *testing.T) {
	for want, config := range map[string]Config{
		"no machine is called":       {Model: "zx81"},
		"needs 32768 bytes of ROM":   {Model: Chloe, ROM: make([]byte, bankSize)},
		"divMMC ROM has 8192 bytes":  {Model: Chloe, ROM: make([]byte, 2*bankSize)},
		"TR-DOS ROM has 16384 bytes": {Model: Spectrum48, ROM: make([]byte, bankSize), TRDOS: []byte{1}},
	} {
		if _, err := New(config); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}
