package snapshot

import (
	"bytes"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"pgregory.net/rapid"
)

var models = []Model{Spectrum48, Spectrum128, Plus3, Pentagon, TC2048, SE}

// sample returns a snapshot in which no two registers or banks are alike.
func sample(model Model) *Snapshot {
	random := rand.NewChaCha8([32]byte{1})
	s := &Snapshot{Model: model, T: 40001, PortFE: 5, Joystick: Sinclair2, Issue2: true, CPU: Registers{
		AF: 0x0102, BC: 0x0304, DE: 0x0506, HL: 0x0708, AltAF: 0x090A, AltBC: 0x0B0C, AltDE: 0x0D0E, AltHL: 0x0F10,
		IX: 0x1112, IY: 0x1314, SP: 0x9516, PC: 0x8718, I: 0x19, R: 0x9A, IM: 2, IFF1: true, IFF2: true,
	}}
	for _, bank := range model.banks() {
		_, _ = random.Read(s.RAM[bank][:BankSize>>(bank%3)])
	}
	if model.paged() {
		s.Port7FFD, s.AY = 0x13, &AY{Selected: 7, Registers: [16]byte{1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16}}
	}
	if model == Plus3 {
		s.Port1FFD = 0x0C
	}
	if model.timex() {
		s.PortFF = 0x3E
	}
	return s
}

func encode(tb testing.TB, s *Snapshot, format Format) []byte {
	tb.Helper()
	data, _, err := s.Encode(format)
	if err != nil {
		tb.Fatal(err)
	}
	return data
}

func parse(t *testing.T, data []byte) *Snapshot {
	t.Helper()
	s, warnings, err := Parse("nameless", data)
	if err != nil || len(warnings) > 0 {
		t.Fatal(warnings, err)
	}
	return s
}

func checkEqual(t *testing.T, want, got *Snapshot) {
	t.Helper()
	if diff := cmp.Diff(want, got, cmp.Comparer(func(a, b [BankSize]byte) bool { return a == b })); diff != "" {
		t.Error(diff)
	}
}

func TestSZXKeepsEverything(t *testing.T) {
	for _, model := range models {
		s := sample(model)
		s.CPU.MemPtr, s.CPU.AfterEI, s.CPU.FlagsSet, s.CPU.Halted, s.PortFE = 0x1234, true, true, true, 0x1D
		s.ULAplus = &ULAplus{Enabled: true, Selected: 9, Palette: [64]byte{63: 7}}
		s.Beta = &Beta{Paged: true, Outward: true, System: 1, Track: 2, Sector: 3, Data: 4, Status: 5}
		s.Dock[1], s.EX[7] = &[SlotSize]byte{1}, &[SlotSize]byte{2}
		s.ROM = bytes.Repeat([]byte{3}, BankSize)
		checkEqual(t, s, parse(t, encode(t, s, SZX)))
	}
}

func TestOlderFormatsKeepWhatTheyHaveRoomFor(t *testing.T) {
	for format, models := range map[Format][]Model{
		Z80: models[:5], Z80v2: models[:5], Z80v1: {Spectrum48}, SNA: {Spectrum48, Pentagon},
	} {
		for _, model := range models {
			t.Run(fmt.Sprint(format, "/", model), func(t *testing.T) {
				want := sample(model)
				got := parse(t, encode(t, want, format))
				if format != Z80 {
					want.T, want.Port1FFD = model.usualT(), want.Port1FFD&0x04
				}
				if format == SNA {
					want.AY, want.Joystick, want.Issue2 = nil, NoJoystick, false
				}
				if format == SNA && model == Pentagon {
					want.Beta = &Beta{System: betaUsualSystem}
				}
				if format == SNA && model == Spectrum48 {
					le.PutUint16(want.RAM[2][want.CPU.SP%BankSize-2:], want.CPU.PC)
				}
				checkEqual(t, want, got)
			})
		}
	}
}

func TestSNA128WithEachBankOnTop(t *testing.T) {
	for bank := range byte(8) {
		s := sample(Pentagon)
		s.Port7FFD, s.Beta = bank, &Beta{Paged: true}
		if got := parse(t, encode(t, s, SNA)); got.RAM != s.RAM || got.Model != Pentagon || !got.Beta.Paged {
			t.Errorf("bank %d: the snapshot changed", bank)
		}
	}
}

func TestZ80KeepsTheTimeAtTheEdgesOfEachQuarter(t *testing.T) {
	s := sample(Spectrum48)
	for _, s.T = range []int{0, 17471, 17472, 34944, 52415, 52416, 69887} {
		if got := parse(t, encode(t, s, Z80)).T; got != s.T {
			t.Errorf("T = %d, want %d", got, s.T)
		}
	}
}

func TestRuns(t *testing.T) {
	for plain, packed := range map[string]string{
		"aaaa": "aaaa", "aaaaa": "\xED\xED\x05a", "\xED\xED": "\xED\xED\x02\xED", "\xEDaaaaaa": "\xEDa\xED\xED\x05a",
	} {
		if got := string(compress([]byte(plain))); got != packed {
			t.Errorf("compress(%q) = %q, want %q", plain, got, packed)
		}
	}
	rapid.Check(t, func(t *rapid.T) {
		var plain []byte
		for _, count := range rapid.SliceOf(rapid.IntRange(1, 600)).Draw(t, "runs") {
			plain = append(plain, bytes.Repeat([]byte{rapid.SampledFrom([]byte{0, runMark, 1}).Draw(t, "value")}, count)...)
		}
		got, packed := make([]byte, len(plain)), compress(plain)
		if used, _ := expand(got, packed); used != len(packed) || !bytes.Equal(got, plain) {
			t.Fatal("the bytes changed")
		}
	})
}

func TestPictures(t *testing.T) {
	for _, c := range []struct {
		size   int
		model  Model
		portFF byte
	}{
		{6912, Spectrum48, 0}, {6976, Spectrum48, 0}, {12288, TC2048, 2}, {12352, TC2048, 2}, {12289, TC2048, 0x0E}, {12353, TC2048, 0x0E},
	} {
		file := make([]byte, c.size)
		_, _ = rand.NewChaCha8([32]byte{}).Read(file)
		if c.portFF&modeHiRes == modeHiRes {
			file[scrHiColour] = c.portFF
		}
		s := parse(t, file)
		if s.Model != c.model || s.PortFF != c.portFF || !bytes.Equal(encode(t, s, SCR), file) {
			t.Errorf("%d bytes: a %s with port FF = %02X, or the picture changed", c.size, s.Model, s.PortFF)
		}
	}
	if s := parse(t, patched(patched(make([]byte, 7040), 0, []byte("PLUS3DOS\x1A")...), 128, 7)); s.RAM[5][0] != 7 {
		t.Error("the +3DOS header is part of the picture")
	}
	if s := parse(t, make([]byte, scrBitmap)); s.RAM[5][scrStandard-1] != 0x38 {
		t.Error("a picture with no colours is not black on white")
	}
}

func TestHaltedPCMayBePastTheHalt(t *testing.T) {
	s := sample(Spectrum48)
	s.CPU.Halted, *s.ram(s.CPU.PC - 1), *s.ram(s.CPU.PC) = true, opcodeHalt, 0
	if got := parse(t, encode(t, s, SZX)).CPU.PC; got != s.CPU.PC-1 {
		t.Errorf("PC = %04X, want %04X", got, s.CPU.PC-1)
	}
}

func TestOldLibspectrumSwappedAF(t *testing.T) {
	w := szxWriter{encode(t, sample(Spectrum48), SZX)}
	w.block(szxCreator, make([]byte, szxCreatorSize), []byte("libspectrum: 0.5.0"))
	if got := parse(t, w.data).CPU.AF; got != 0x0201 {
		t.Errorf("AF = %04X", got)
	}
}

func patched(data []byte, offset int, with ...byte) []byte {
	data = slices.Clone(data)
	copy(data[offset:], with)
	return data
}

func TestDamagedFiles(t *testing.T) {
	s48, s128 := sample(Spectrum48), sample(Spectrum128)
	sna, z80, v1, szx := encode(t, s48, SNA), encode(t, s128, Z80), encode(t, s48, Z80v1), encode(t, s48, SZX)
	for _, c := range []struct {
		name string
		data []byte
		want string
	}{
		{"a.txt", []byte("hello"), "a.txt: offset 0: not an SNA"},
		{"a.sna", sna[:100], "a.sna: offset 100: the file ends early"},
		{"a.sna", patched(sna, snaSP, 0xFF, 0xFF), "offset 23: the stack pointer FFFF is in ROM"},
		{"A.SNA", encode(t, s128, SNA)[:100000], "offset 100000: the file ends inside RAM bank 6"},
		{"a.z80", z80[:40], "offset 40: the file ends inside the header"},
		{"a.z80", z80[:z80HeaderV3], "without any RAM"},
		{"a.z80", z80[:200], "offset 86: memory page 3 needs 16384 bytes"},
		{"a.z80", patched(z80, z80HeaderV1, 9), "offset 30: no version"},
		{"a.z80", patched(z80, z80Hardware, 15), "offset 34: made on a Timex TC2068, which is not emulated"},
		{"a.z80", patched(z80, z80Hardware, 99), "unknown machine type 99"},
		{"a.z80", patched(z80, z80HeaderV3, 9, 0), "memory page 3 expands to 9 bytes"},
		{"a.z80", v1[:1000], "of the 49152 bytes of RAM"},
		{"a.szx", szx[:szxHeader], "without the Z80's registers"},
		{"a.szx", szx[:len(szx)-1], "block RAMP: needs"},
		{"a.szx", patched(szx, len(szx)-1, ^szx[len(szx)-1]), "block RAMP: damaged compressed data"},
		{"a.szx", patched(szx, szxVersion, 2), "offset 4: unknown SZX version 2.5"},
		{"a.szx", append(szx[:szxHeader:szxHeader], strings.Repeat("NONE\x00\x00\x00\x00", 2000)...), "limit of 1024 blocks"},
		{"a.scr", make([]byte, 6911), "an SCR picture has 6912"},
		{"a.szx", make([]byte, MaxSize+1), "limit of 16 MiB"},
	} {
		if _, _, err := Parse(c.name, c.data); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("got %v, want %q", err, c.want)
		}
	}
}

func TestBlemishesWarn(t *testing.T) {
	s := sample(Spectrum48)
	for _, format := range []Format{SNA, Z80, SZX} {
		got, warnings, err := Parse("a."+string(format), append(encode(t, s, format), make([]byte, 100)...))
		if err != nil || got.CPU != s.CPU || len(warnings) != 1 || !strings.Contains(warnings[0], "ignored 100 bytes") {
			t.Errorf("%s: %v, %v", format, warnings, err)
		}
	}
}

func TestMissingBanksWarn(t *testing.T) {
	file := encode(t, sample(Spectrum128), Z80)[:z80HeaderV3+z80BlockHeader+BankSize]
	if _, warnings, err := Parse("a.z80", file); err != nil || !strings.Contains(fmt.Sprint(warnings), "banks [1 2 3 4 5 6 7]") {
		t.Error(warnings, err)
	}
}

func TestWhatAFormatCannotHold(t *testing.T) {
	stackInROM, allRAM, inTRDOS, palette := sample(Spectrum48), sample(Plus3), sample(Pentagon), sample(Spectrum48)
	stackInROM.CPU.SP, allRAM.Port1FFD, inTRDOS.Beta = 0x4001, specialPaging, &Beta{Paged: true}
	for s, format := range map[*Snapshot]Format{
		stackInROM: SNA, allRAM: SNA, inTRDOS: Z80, sample(SE): SNA, sample(SE): Z80, sample(Spectrum128): Z80v1,
	} {
		if _, _, err := s.Encode(format); err == nil || !strings.Contains(err.Error(), "use .szx") {
			t.Errorf("a %s as %s: %v", s.Model, format, err)
		}
	}
	palette.ULAplus = &ULAplus{Enabled: true}
	if _, lost, _ := palette.Encode(Z80); !slices.Equal(lost, []string{"the ULAplus palette"}) {
		t.Errorf("lost %q", lost)
	}
}

func FuzzParse(f *testing.F) {
	for _, format := range []Format{Z80, Z80v2, Z80v1, SZX, SNA, SCR} {
		f.Add("a."+string(format[:3]), encode(f, &Snapshot{Model: Spectrum48, CPU: Registers{PC: 1}}, format))
	}
	f.Fuzz(func(t *testing.T, name string, data []byte) {
		s, _, err := Parse(name, data)
		if err != nil {
			return
		}
		if got := parse(t, encode(t, s, SZX)); got.CPU != s.CPU && !s.CPU.Halted || got.T != s.T {
			t.Errorf("read back %+v at %d, want %+v at %d", got.CPU, got.T, s.CPU, s.T)
		}
	})
}
