package machine

import (
	"bytes"
	"encoding/binary"
	"encoding/json"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"se280/internal/suites"
	"se280/z80core"
)

const (
	romSave, romLoad = 0x04C2, 0x0556
	tapeReturn       = 0x8000 // where the routine under test returns to
	tapeBuffer       = 0x9000
	tapeStack        = 0xA000
)

func tapeOpenSE(t *testing.T) []byte {
	rom, err := os.ReadFile("/usr/share/spectrum-roms/opense.rom")
	if err != nil {
		t.Skip("opense-basic is not installed")
	}
	return rom
}

func withEachTapeROM(t *testing.T, test func(t *testing.T, rom []byte)) {
	t.Run("OpenSE", func(t *testing.T) { test(t, tapeOpenSE(t)) })
	t.Run("Sinclair", func(t *testing.T) { test(t, suites.Read(t, "fuse/roms/48.rom")) })
	t.Run("SE Basic 4", func(t *testing.T) { test(t, suites.Read(t, "fuse/roms/se-1.rom")) })
}

func tapeBlock(flag byte, data ...byte) []byte {
	sum := flag
	for _, b := range data {
		sum ^= b
	}
	return slices.Concat([]byte{flag}, data, []byte{sum})
}

func tapeOf(t *testing.T, blocks ...[]byte) *Tape {
	var file []byte
	for _, b := range blocks {
		file = append(binary.LittleEndian.AppendUint16(file, uint16(len(b))), b...)
	}
	parsed, err := ParseTape("test.tap", file)
	if err != nil {
		t.Fatal(err)
	}
	return parsed
}

// A tapeRig calls tape routines without starting BASIC.
type tapeRig struct {
	*Machine
	t *testing.T
}

func newTapeRig(t *testing.T, config Config, blocks ...[]byte) tapeRig {
	m, err := New(config)
	if err != nil {
		t.Fatal(err)
	}
	m.InsertTape(tapeOf(t, blocks...))
	return tapeRig{m, t}
}

func (r tapeRig) poke(addr uint16, values ...byte) {
	for i, value := range values {
		r.Poke(addr+uint16(i), value)
	}
}

func (r tapeRig) buffer() (loaded []byte) {
	for i := range uint16(8) {
		loaded = append(loaded, r.Peek(tapeBuffer+i))
	}
	return loaded
}

func (r tapeRig) begin(routine, af, length uint16) {
	r.poke(tapeStack, tapeReturn&0xFF, tapeReturn>>8)
	r.poke(tapeReturn, 0x18, 0xFE) // JR $
	s := z80core.State{PC: routine, SP: tapeStack, IX: tapeBuffer, DE: length, IM: 2}
	s.SetAF(af)
	r.SetRegisters(s)
}

// finish runs until the routine returns, and gives the registers that do not depend on time.
func (r tapeRig) finish() z80core.State {
	r.t.Helper()
	defer r.Hook(tapeReturn, r.Stop)()
	for r.RunFrame() {
		if r.Frames() > 1000 {
			r.t.Fatalf("the routine has not returned; PC is %04X", r.Registers().PC)
		}
	}
	s := r.Registers()
	s.T, s.Fetches, s.RBase, s.INT = 0, 0, 0, false
	return s
}

func TestInstantLoadEqualsRealLoad(t *testing.T) {
	const load, verify = 0xFF01, 0xFF00 // the flag in A, and carry
	five := tapeBlock(0xFF, 1, 2, 3, 4, 5)
	withEachTapeROM(t, func(t *testing.T, rom []byte) {
		for name, c := range map[string]struct {
			block      []byte
			af, length uint16
			memory     []byte
			options    Options
			succeeds   bool
		}{
			"load":                  {block: five, af: load, length: 5, succeeds: true},
			"load on issue 2":       {block: five, af: load, length: 5, options: Options{Issue2: true}, succeeds: true},
			"one byte":              {block: tapeBlock(0xFF, 7), af: load, length: 1, succeeds: true},
			"no bytes":              {block: []byte{0, 0}, af: 0x0001, length: 0, succeeds: true},
			"bad checksum":          {block: []byte{0xFF, 1, 2, 3, 9}, af: load, length: 3},
			"wrong flag":            {block: five, af: 0x0001, length: 5},
			"short block":           {block: five, af: load, length: 8},
			"no checksum":           {block: five, af: load, length: 6},
			"long block":            {block: five, af: load, length: 3},
			"length hides the flag": {block: five, af: 0x0001, length: 0xFF00},
			"verify":                {block: five, af: verify, length: 5, memory: []byte{1, 2, 3, 4, 5}, succeeds: true},
			"verify fails":          {block: five, af: verify, length: 5, memory: []byte{1, 2, 9, 4, 5}},
			"verify fails first":    {block: five, af: verify, length: 5, memory: []byte{9, 2, 3, 4, 5}},
			"verify fails last":     {block: five, af: verify, length: 5, memory: []byte{1, 2, 3, 4, 9}},
		} {
			t.Run(name, func(t *testing.T) {
				run := func(realTape bool) (tapeRig, z80core.State) {
					r := newTapeRig(t, Config{Model: Spectrum48, ROM: rom, Options: c.options}, c.block, five)
					r.SetRealTape(realTape)
					r.poke(tapeBuffer, c.memory...)
					r.begin(romLoad, c.af, c.length)
					return r, r.finish()
				}
				slow, want := run(true)
				fast, got := run(false)
				if diff := cmp.Diff(want, got); diff != "" || !bytes.Equal(slow.buffer(), fast.buffer()) {
					t.Errorf("real % X, instant % X\n%s", slow.buffer(), fast.buffer(), diff)
				}
				if succeeded := got.F&flagCarry != 0; succeeded != c.succeeds || fast.Frames() > 0 || slow.Frames() < 100 {
					t.Errorf("success is %v, after %d frames and %d in real time", succeeded, fast.Frames(), slow.Frames())
				}
			})
		}
	})
}

func TestNoShortcutUnderOtherMemory(t *testing.T) {
	rom := tapeOpenSE(t)
	patched := slices.Clone(rom)
	patched[0x0573] ^= 2 // the length of a wait
	for name, c := range map[string]struct {
		config Config
		page   func(r tapeRig)
	}{
		"DOCK":           {Config{Model: SpectrumSE, ROM: slices.Concat(rom, rom)}, func(r tapeRig) { r.writeF4(0, 0, 1) }},
		"+3 RAM":         {Config{Model: Plus3, ROM: slices.Repeat(rom, 4)}, func(r tapeRig) { r.write1FFD(0, 0, 1) }},
		"an unknown ROM": {Config{Model: Spectrum128, ROM: slices.Concat(patched, rom)}, func(tapeRig) {}},
	} {
		t.Run(name, func(t *testing.T) {
			r := newTapeRig(t, c.config, tapeBlock(0xFF, 1, 2))
			c.page(r)
			r.poke(0, rom[:pageSize]...)
			r.begin(romLoad, 0xFF01, 2)
			if s := r.finish(); s.F&flagCarry == 0 || r.Frames() < 50 || r.buffer()[1] != 2 {
				t.Errorf("loaded % X in %d frames", r.buffer(), r.Frames())
			}
		})
	}
}

func TestOnlyLoadersStartTheTape(t *testing.T) {
	for name, c := range map[string]struct {
		loop   []byte // a JR back to its start is added, and its opcode is the last byte here
		loader bool
	}{
		"counting in B":       {[]byte{0x04, 0xDB, 0xFE, 0x1F, 0xA9, 0xE6, 0x20, 0x28}, true}, // INC B; IN; RRA; XOR C; AND 20; JR Z
		"counting nothing":    {[]byte{0xDB, 0xFE, 0x87, 0x87, 0x30}, true},                   // IN; ADD A,A twice; JR NC
		"testing parity":      {[]byte{0x0E, 0xFE, 0xED, 0x68, 0xE8, 0x18}, true},             // LD C,FE; IN L,(C); RET PE; JR
		"waiting for a key":   {[]byte{0xAF, 0xDB, 0xFE, 0x2F, 0xE6, 0x1F, 0x28}, false},      // XOR A; IN; CPL; AND 1F; JR Z
		"counting to a key":   {[]byte{0x04, 0xDB, 0xFE, 0x1F, 0x38}, false},                  // INC B; IN; RRA; JR C
		"minding a key's row": {[]byte{0xDB, 0xFE, 0xFE, 0xBF, 0x28}, false},                  // IN; CP BF; JR Z
	} {
		r := newTapeRig(t, Config{Model: Spectrum48, ROM: make([]byte, bankSize)}, tapeBlock(0xFF, 1))
		r.poke(tapeBuffer, append(c.loop, byte(-len(c.loop)-1))...)
		r.SetRegisters(z80core.State{PC: tapeBuffer})
		r.RunFrame()
		if status := r.TapeStatus(); status.Playing != c.loader || status.Loading != c.loader {
			t.Errorf("%s: %+v", name, status)
		}
	}
}

func TestLoaderThatListensInBurstsStartsTheTape(t *testing.T) {
	r := newTapeRig(t, Config{Model: Spectrum48, ROM: make([]byte, bankSize)}, tapeBlock(0xFF, 1))
	r.poke(tapeBuffer, 0xDB, 0xFE, 0xE6, 0x40, 0xC0, 0x10, 0xF9, 0x76) // IN; AND 40; RET NZ; DJNZ; HALT
	r.SetRegisters(z80core.State{PC: tapeBuffer})
	if r.RunFrame(); !r.TapeStatus().Playing {
		t.Error("the tape stands still")
	}
}

func TestROMFindsItsBlockAfterAForeignSignal(t *testing.T) {
	withEachTapeROM(t, func(t *testing.T, rom []byte) {
		const tenSecondsOfTone = "\x12\x20\x03\xE6\xAA"
		foreign, err := ParseTape("a.tzx", []byte("ZXTape!\x1A\x01\x14"+tenSecondsOfTone+"\x10\x00\x00\x03\x00\xFF\x2A\xD5"))
		if err != nil {
			t.Fatal(err)
		}
		r := newTapeRig(t, Config{Model: Spectrum48, ROM: rom})
		r.InsertTape(foreign)
		r.begin(romLoad, 0xFF01, 1)
		if s := r.finish(); s.F&flagCarry == 0 || r.buffer()[0] != 0x2A {
			t.Errorf("loaded % X", r.buffer())
		}
	})
}

func TestLoadGoesOnFromAStoredState(t *testing.T) {
	config, block := Config{Model: Spectrum48, ROM: tapeOpenSE(t)}, tapeBlock(0xFF, bytes.Repeat([]byte{0x5A}, 200)...)
	r, other := newTapeRig(t, config, block), newTapeRig(t, config, block)
	r.SetRealTape(true)
	r.begin(romLoad, 0xFF01, 200)
	for r.Registers().DE > 100 {
		if r.RunUntil(r.Now() + 99_999); r.Frames() > 1 && !r.TapeStatus().Loading {
			t.Fatalf("not loading in frame %d", r.Frames())
		}
	}
	var stored State
	if encoded, err := json.Marshal(r.Save(nil)); err != nil || json.Unmarshal(encoded, &stored) != nil || other.Restore(&stored) != nil {
		t.Fatal("the state does not go through JSON")
	}
	if want, got := r.finish(), other.finish(); got != want || got.F&flagCarry == 0 || r.Now() != other.Now() {
		t.Errorf("ended at %d with %+v, and from the state at %d with %+v", r.Now(), want, other.Now(), got)
	}
}

func TestInstantSaveEqualsRealSave(t *testing.T) {
	withEachTapeROM(t, func(t *testing.T, rom []byte) {
		run := func(realTape bool) (s z80core.State, frames int64) {
			r := newTapeRig(t, Config{Model: Spectrum48, ROM: rom})
			var takes []Take
			r.OnSave(func(take Take) { takes = append(takes, take) })
			r.SetRealTape(realTape)
			r.poke(tapeBuffer, 0x00, 0xFF, 0x5A)
			r.begin(romSave, 0xC400, 3)
			s, frames = r.finish(), r.Frames()
			r.SetRegisters(z80core.State{PC: tapeReturn})
			for range 10 {
				r.RunFrame()
			}
			if realTape && strings.Contains(t.Name(), "SE_Basic") {
				// This ROM ends its pilot tone after 254 pulses, too few for any loader.
				if len(takes) != 1 || takes[0].Pulses == nil {
					t.Errorf("saved %v", takes)
				}
			} else if diff := cmp.Diff([]Take{{Data: tapeBlock(0xC4, 0x00, 0xFF, 0x5A)}}, takes); diff != "" {
				t.Errorf("real tape %v: %s", realTape, diff)
			}
			s.AltAF = 0 // what is left of timing the sync pulses
			return s, frames
		}
		want, _ := run(true)
		if got, frames := run(false); got != want || frames > 0 {
			t.Errorf("after %d frames: %s", frames, cmp.Diff(want, got))
		}
	})
}
