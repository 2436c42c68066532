package tape

import (
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"se280/internal/suites"
)

var (
	someBytes = []byte{0xA5, 0x0F, 0x00, 0xFF, 0x6C}
	someRLE   = join(u8(20, 3, 255, 0), u32(70000), u8(1, 7))

	generalized = join(u8(0x19), sized(4, u16(30), u32(2), u8(2, 2), u32(13), u8(3, 3),
		u8(0), u16(2000, 0), u8(0), u16(600, 700), u8(0), u16(5), u8(1), u16(1),
		u8(0), u16(100, 200, 300), u8(2), u16(400, 0, 0), u8(3), u16(500, 600, 0),
		u8(0b00_01_10_00, 0b10_10_01_01, 0b00_00_10_01, 0b10_000000)))
	romAsGeneralized = join(u8(0x19), sized(4, u16(1000), u32(2), u8(2, 2), u32(24), u8(2, 2),
		u8(0), u16(2168, 0), u8(0), u16(667, 735), u8(0), u16(3223), u8(1), u16(1),
		u8(0), u16(855, 855), u8(0), u16(1710, 1710), saved(0xFF, 42)))
)

// samples has a file for every kind of block. Where tape2pulses does not know
// the kind, sameAs spells the same signal in blocks that it does know.
var samples = []struct {
	name         string
	file, sameAs []byte
}{
	{name: "two blocks.tap", file: tapFile(header(Program, "a", 5, 10), saved(0xFF, someBytes...))},
	{name: "10 standard.tzx", file: tzxFile(standard(0, saved(0x7F, 1)), standard(20, saved(0x80, 2)), standard(1, someBytes))},
	{name: "11 turbo.tzx", file: tzxFile(turbo(1000, 10, 300, 600, 3, 5, someBytes), turbo(900, 0, 200, 400, 8, 0, someBytes))},
	{name: "12 tone.tzx", file: tzxFile(pureTone(500, 7), pureTone(65535, 2))},
	{name: "13 pulses.tzx", file: tzxFile(join(u8(0x13, 4), u16(1, 200, 0, 30000)), pureTone(9, 2))},
	{name: "14 pure data.tzx", file: tzxFile(join(u8(0x14), u16(300, 700), u8(5), u16(12), sized(3, someBytes)))},
	{name: "15 direct.tzx", file: tzxFile(pureTone(9, 1), join(u8(0x15), u16(79, 3), u8(6), sized(3, someBytes)), pureTone(9, 2))},
	{
		name:   "18 csw.tzx",
		file:   tzxFile(join(u8(0x18), sized(4, u16(2), le(3, 50000), u8(2), u32(3), deflated(u8(20, 3, 255))))),
		sameAs: tzxFile(join(u8(0x13, 3), u16(1400, 210, 17850)), silent(2)),
	},
	{name: "19 generalized.tzx", file: tzxFile(generalized, romAsGeneralized)},
	{
		// A symbol with no edge prolongs the pulse before it. tape2pulses adds it to the one after.
		name:   "19 no edge.tzx",
		file:   tzxFile(u8(0x19), sized(4, u16(0), u32(0), u8(0, 0), u32(3), u8(1, 2), u8(0), u16(100), u8(1), u16(7), u8(0b010_00000))),
		sameAs: tzxFile(u8(0x13, 2), u16(107, 100)),
	},
	{name: "20 pause and stop.tzx", file: tzxFile(pureTone(9, 1), silent(3), pureTone(9, 2), silent(0), pureTone(9, 2))},
	{name: "21 group.tzx", file: tzxFile(u8(0x21), text("g"), pureTone(9, 3), u8(0x22), pureTone(8, 3))},
	{name: "23 jump.tzx", file: tzxFile(jumpBy(3), pureTone(1, 3), jumpBy(3), pureTone(2, 3), jumpBy(-3), pureTone(3, 3))},
	{name: "24 loop.tzx", file: tzxFile(loop(3, pureTone(5, 3), pureTone(6, 2)), loop(1, pureTone(7, 1)), pureTone(8, 1))},
	{
		name: "26 call.tzx",
		file: tzxFile(loop(2, callTo(4, 6, 4)), pureTone(3, 1), jumpBy(7),
			pureTone(1, 1), returns, loop(2, pureTone(2, 1)), returns),
		sameAs: tzxFile(loop(2, pureTone(1, 1), pureTone(2, 2), pureTone(1, 1)), pureTone(3, 1)),
	},
	{name: "28 select.tzx", file: tzxFile(u8(0x28), sized(2, u8(2), u16(1), text("a"), u16(2), text("b")), pureTone(1, 3), pureTone(2, 3))},
	{name: "2A stop if 48K.tzx", file: tzxFile(pureTone(9, 3), stopIf48K, pureTone(8, 3))},
	{name: "2B level.tzx", file: tzxFile(pureTone(9, 1), u8(0x2B), u32(1), u8(1), pureTone(8, 2), u8(0x2B), u32(1), u8(0), pureTone(7, 2))},
	{name: "30 information.tzx", file: tzxFile(pureTone(9, 1), u8(0x30), text("t"), u8(0x31, 5), text("m"),
		u8(0x32), sized(2, u8(1, 0), text("title")), u8(0x33, 1, 0, 3, 1), u8(0x35), []byte("sixteen letters."), sized(4, someBytes),
		tzxFile(pureTone(8, 2)))},
	{
		name: "16 withdrawn and unknown.tzx",
		file: tzxFile(pureTone(9, 1), u8(0x16), sized(4, someBytes), u8(0x17), sized(4, someBytes), u8(0x34), make([]byte, 8),
			u8(0x40, 0), sized(3, someBytes), u8(0x4B), sized(4, someBytes), pureTone(8, 2)),
		sameAs: tzxFile(pureTone(9, 1), pureTone(8, 2)),
	},
	{name: "blocks.pzx", file: pzxFile(pzxStandard(saved(0xFF, 1, 2)), pzxBlock("PAUS", u32(9000)), pzxBlock("BRWS", []byte("here")),
		pzxBlock("PULS", u16(0, 0x8003, 50, 0x8001, 0x8001, 5, 60)), pzxBlock("PAUS", u32(1<<31|70)),
		pzxBlock("DATA", u32(11), u16(33), u8(1, 3), u16(10, 20, 30, 40), u8(0xC5, 0x40)))},
	// tape2pulses rounds a sample to whole T-states, so these rates divide the clock.
	{name: "version 1.csw", file: csw1File(43750, someRLE)},
	{name: "version 2.csw", file: csw2File(50000, cswZRLE, deflated(someRLE))},
}

func TestPulsesEqualTape2Pulses(t *testing.T) {
	for _, s := range samples {
		t.Run(s.name, func(t *testing.T) {
			reference := s.file
			if s.sameAs != nil {
				reference = s.sameAs
			}
			compareWithTape2Pulses(t, mustParse(t, s.name, s.file), reference)
		})
	}
}

func TestLibspectrumSamples(t *testing.T) {
	for _, name := range []string{
		"jump.tzx", "loop.tzx", "loop2.tzx", "loopend.tzx", "no-pilot-gdb.tzx", "raw-data-block.tzx", "empty-drb.tzx",
		"trailing-pause-block.tzx", "turbo-zeropilot.tzx", "standard-tap.tap", "zero-tail.pzx", "empty.csw",
	} {
		t.Run(name, func(t *testing.T) {
			file := suites.Read(t, "libspectrum/test/"+name)
			compareWithTape2Pulses(t, mustParse(t, name, file), file)
		})
	}
}

func TestPublicTapesEqualTape2Pulses(t *testing.T) {
	suites.Long(t)
	for _, folder := range []string{"zesarux-extras", "Zero-Emulator"} {
		err := filepath.WalkDir(suites.Path(t, folder), func(path string, _ fs.DirEntry, err error) error {
			if format := formatByName(path); err != nil || format != TZX && format != PZX {
				return err
			}
			file, err := os.ReadFile(path)
			t.Run(filepath.Base(path), func(t *testing.T) { compareWithTape2Pulses(t, mustParse(t, path, file), file) })
			return err
		})
		if err != nil {
			t.Fatal(err)
		}
	}
}

func compareWithTape2Pulses(t *testing.T, tape *Tape, reference []byte) {
	t.Helper()
	dir := t.TempDir()
	in, out := filepath.Join(dir, "in"+filepath.Ext(tape.Name)), filepath.Join(dir, "out")
	if err := os.WriteFile(in, reference, 0o666); err != nil {
		t.Fatal(err)
	}
	if said, err := exec.Command(suites.Tool(t, "tape2pulses"), in, out).CombinedOutput(); err != nil {
		t.Fatalf("tape2pulses: %v: %s", err, said)
	}
	lines, err := os.ReadFile(out)
	if err != nil {
		t.Fatal(err)
	}
	var want []Pulse
	for line := range strings.Lines(string(lines)) {
		field, level, _ := strings.Cut(line, " : ")
		length, err := strconv.ParseUint(field, 10, 32)
		if err != nil {
			t.Fatal(err)
		}
		want = appendLevel(want, uint32(length), level == "1\n")
	}
	got := signal(tape)
	for i := range min(len(got), len(want)) {
		if got[i] != want[i] {
			t.Fatalf("pulse %d is %+v, and from tape2pulses %+v", i, got[i], want[i])
		}
	}
	if len(got) != len(want) {
		t.Fatalf("%d pulses, and from tape2pulses %d", len(got), len(want))
	}
}

func TestStandardBlockSignal(t *testing.T) {
	got := lengths(mustParse(t, "a.tap", tapFile([]byte{0x81})))
	want := slices.Concat(slices.Repeat([]uint32{2168}, 3223), []uint32{667, 735, 1710, 1710},
		slices.Repeat([]uint32{855}, 12), []uint32{1710, 1710, 3_500_000})
	if !slices.Equal(got, want) {
		t.Errorf("%d pulses ending in %v", len(got), got[len(got)-19:])
	}
}

func TestDurationIsTheSumOfThePulses(t *testing.T) {
	for _, s := range samples {
		tape := mustParse(t, s.name, s.file)
		var sum uint64
		for _, length := range lengths(tape) {
			sum += uint64(length)
		}
		if sum == 0 || duration(sum) != tape.Duration() {
			t.Errorf("%s: pulses last %v, Duration is %v", s.name, duration(sum), tape.Duration())
		}
	}
}

func TestCSWKeepsTimeAtAnyRate(t *testing.T) {
	tape := mustParse(t, "a.csw", csw1File(44100, slices.Repeat(u8(1), 44100)))
	if got := tape.Duration().Seconds(); got != 1 {
		t.Errorf("44100 samples last %v s", got)
	}
}

func TestPlayingDoesNotAllocate(t *testing.T) {
	var deck Deck
	deck.Insert(mustParse(t, "a.tzx", tzxFile(loop(100, generalized, romAsGeneralized))))
	deck.Play(0)
	now := int64(0)
	if n := testing.AllocsPerRun(100, func() { now += 70000; advance(&deck, now) }); n != 0 || !deck.Running() {
		t.Errorf("%v allocations in a frame; running is %v", n, deck.Running())
	}
}
