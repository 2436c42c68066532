package tape

import (
	"bytes"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"pgregory.net/rapid"
)

func TestRefusals(t *testing.T) {
	good := standard(100, saved(0xFF, 1))
	badSymbol := slices.Clone(generalized)
	badSymbol[len(badSymbol)-2] = 0xFF
	for _, c := range []struct {
		name string
		file []byte
		want string
	}{
		{"a.tap", []byte("This is no tape."), "a.tap: offset 0: not a tape: its first block claims 26708 bytes and 14 follow"},
		{"a.tap", make([]byte, 100), "only zeros"},
		{"a.TZX", []byte("<html>"), "a.TZX: offset 0: the TZX signature is missing"},
		{"a.tzx", []byte("ZXTape!\x1A\x02\x00"), "offset 8: TZX version 2.00"},
		{"a.tzx", []byte("ZXTape!\x1A"), "middle of the TZX header"},
		{"a.tzx", tzxFile(u8(0x11, 0, 0)), "offset 10: the file ends in the middle of a block (type 11)"},
		{"a.tzx", tzxFile(good, jumpBy(0)), "offset 18: the tape loops for ever: block 2 leads back to block 2"},
		{"a.tzx", tzxFile(good, jumpBy(-1)), "loops for ever"},
		{"a.tzx", tzxFile(callTo(0)), "loops for ever"},
		{"a.tzx", tzxFile(loop(2, jumpBy(0))), "loops for ever"},
		{"a.tzx", tzxFile(jumpBy(2), jumpBy(0)), "loops for ever"},
		{"a.tzx", tzxFile(good, jumpBy(5)), "block 2 leads to block 7, but the tape has 2 blocks"},
		{"a.tzx", tzxFile(callTo(-1)), "leads to block 0"},
		{"a.tzx", tzxFile(loop(65535, silent(65535))), "limit of 24 hours"},
		{"a.tzx", tzxFile(loop(65535, pureTone(0, 65535))), "limit of 268435456 pulses"},
		{"a.tzx", tzxFile(bytes.Repeat(u8(0x22), maxBlocks+1)), "limit of 65536 blocks"},
		{"a.tzx", tzxFile(badSymbol), "offset 10: block 1 (type 19): it uses symbol 3, but defines only 3 symbols"},
		{"a.tzx", tzxFile(u8(0x19), sized(4, u16(0), u32(0), u8(0, 0), u32(1<<31), u8(1, 2), make([]byte, 9))), "do not fit"},
		{"a.tzx", tzxFile(u8(0x19), sized(4, u16(0), u32(0), u8(0, 0), u32(1<<31), u8(1, 1), u8(0), u16(1))), "pulses"},
		{"a.tzx", tzxFile(u8(0x19), sized(4, u16(0), u32(maxRuns+1), make([]byte, 8))), "separate tones"},
		{"a.tzx", tzxFile(u8(0x15), u16(0, 0), u8(8), sized(3, someBytes)), "samples have no length"},
		{"a.pzx", pzxBlock("PZXT", u8(2, 0)), "PZX version 2.0"},
		{"a.pzx", pzxFile(pzxBlock("DATA", u32(9), u16(0), u8(1, 1), u16(1, 2), u8(0))), "offset 10: DATA block: its fields do not fit"},
		{"a.csw", csw1File(0, someRLE), "offset 32: the sample rate is 0"},
		{"a.csw", csw2File(44100, 3, someRLE), "compression type 3"},
		{"a.csw", csw2File(44100, cswZRLE, someRLE), "cannot be unpacked"},
		{"a.csw", csw2File(44100, cswZRLE, deflated(bytes.Repeat(u8(1), maxRecorded+1))), "recorded pulses"},
		{"a.wav", wavFile(2, 1, 44100, 4, nil), "offset 12: 4-bit samples in encoding 2 are not supported"},
		{"a.wav", wavFile(1, 0, 44100, 8, nil), "no channels"},
		{"a.wav", wavFile(1, 1, 1, 8, nil), "sample rate of 1 Hz"},
		{"a.wav", wavFile(1, 1, 44100, 8, nil)[:36], "ends before any samples"},
		{"a.tap", make([]byte, maxFileSize+1), "a.tap: larger than the limit of 32 MiB"},
	} {
		if _, err := Parse(c.name, c.file); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("got %v, want %q", err, c.want)
		}
	}
}

func TestBlemishes(t *testing.T) {
	first, second := saved(0xFF, 1), saved(0xFF, someBytes...)
	tap, tzx, pzx := tapFile(first, second), tzxFile(standard(9, first), standard(9, second)), pzxFile(pzxStandard(first), pzxStandard(second))
	both := [][]byte{first, second}
	for _, c := range []struct {
		name    string
		file    []byte
		data    [][]byte
		warning string
	}{
		{"a.tap", tap[:len(tap)-2], [][]byte{first, second[:5]}, "a.tap: offset 5: the last block is short: 5 of 7 bytes"},
		{"a.tap", join(tap, u8(0x1A)), both, "offset 14: ignored 1 byte after the last block"},
		{"a.tap", join(tap, make([]byte, 200)), both, "ignored 100 empty blocks"},
		{"a.tzx", tzx[:len(tzx)-2], [][]byte{first, second[:5]}, "offset 18: the last block is short"},
		{"a.tzx", join(tzx, []byte("\r\nDownloaded from")), both, "ignored 17 bytes"},
		{"a.tzx", join(tzx, make([]byte, 200)), both, "ignored 200 bytes"},
		{"a.tzx", tzxFile(standard(9, first), u8(0x60), sized(4, someBytes), standard(9, second)), both, "unknown type 60"},
		{"a.tzx", tzxFile(u8(0x32), u16(2), u8(1, 0), text("title"), tzx[10:]), both, "longer than it says"},
		{"a.pzx", pzx[:len(pzx)-2], [][]byte{first, second[:5]}, "the last block is short"},
		{"a.pzx", join(pzx, pzxBlock("mine", someBytes)), both, `unknown type "mine"`},
		{"a.csw", csw1File(44100, someRLE[:6]), nil, "cut short"},
		{"a.tzx", tzxFile(), nil, "the tape is blank"},
	} {
		tape := mustParse(t, c.name, c.file)
		if len(tape.Warnings) != 1 || !strings.Contains(tape.Warnings[0], c.warning) {
			t.Errorf("warnings are %q, want %q", tape.Warnings, c.warning)
		}
		if diff := cmp.Diff(c.data, standardData(tape)); diff != "" {
			t.Errorf("%s: %s", c.warning, diff)
		}
	}
}

func TestTapesThatComeBack(t *testing.T) {
	tape := mustParse(t, "a.tzx", tzxFile(pureTone(5, 1), silent(0), jumpBy(-2)))
	var c Cursor
	for range 3 {
		if a, b := tape.Next(&c), tape.Next(&c); a.Length != 5 || b.Mark != Stop {
			t.Fatalf("a tape that stops each time round gave %+v, %+v", a, b)
		}
	}

	menu := join(u8(0x28), sized(2, u8(2), u16(1), text("Game"), u16(3), text("Trainer")))
	tape = mustParse(t, "a.tzx", tzxFile(menu, pureTone(1, 1), jumpBy(-2), pureTone(2, 1), jumpBy(-4)))
	if got := lengths(tape); !slices.Equal(got, []uint32{1}) {
		t.Errorf("a tape that returns to its menu played %v", got)
	}
	choice := tape.Blocks[0].Choices[1]
	if c = tape.Seek(choice.Block); choice.Text != "Trainer" || tape.Next(&c).Length != 2 {
		t.Errorf("the second choice is %+v", choice)
	}
}

func TestWhichBlocksTheROMCanRead(t *testing.T) {
	data := saved(0xFF, 42)
	for name, c := range map[string]struct {
		block    []byte
		readable bool
	}{
		"turbo at the ROM's speed": {turbo(2150, 3000, 860, 1700, 8, 100, data), true},
		"generalized":              {romAsGeneralized, true},
		"fast bits":                {turbo(2168, 3223, 400, 800, 8, 100, data), false},
		"short pilot":              {turbo(2168, 1000, 855, 1710, 8, 100, data), false},
		"fast pilot":               {turbo(1200, 6000, 855, 1710, 8, 100, data), false},
		"odd bits at the end":      {turbo(2168, 3223, 855, 1710, 4, 100, data), false},
	} {
		if got := mustParse(t, "a.tzx", tzxFile(c.block)).Blocks[0].Data; bytes.Equal(got, data) != c.readable || !c.readable && got != nil {
			t.Errorf("%s: Data is % X", name, got)
		}
	}
}

func TestDescriptions(t *testing.T) {
	for want, data := range map[string][]byte{
		`Program: "game" LINE 10`:            header(Program, "game", 9, 10),
		`Program: "©£ LOAD ▀A"`:              header(Program, "\x7F\x60 \xEF\x83\x90", 9, 0x8000),
		`Bytes: "\x1b[2J\x0d" CODE 32768,9`:  header(Code, "\x1B[2J\r", 9, 32768),
		`Bytes: "title" SCREEN$`:             header(Code, "title", 6912, 16384),
		`Number array: "n" DATA b()`:         header(NumberArray, "n", 9, 0x8200),
		`Character array: "COPY" DATA z$()`:  header(CharacterArray, "\xFF", 9, 0xDA00),
		"Data: 2 bytes":                      saved(0xFF, 1, 2),
		"Data: 1 byte, flag 7, bad checksum": {7, 1, 0},
	} {
		if got := describeData(data); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

func TestWantedMachine(t *testing.T) {
	large := turbo(1000, 900, 300, 600, 8, 0, make([]byte, 40000))
	hardware := func(entries ...int) []byte { return join(u8(0x33, len(entries)/3), u8(entries...)) }
	for _, c := range []struct {
		name  string
		block []byte
		want  Machine
	}{
		{"Game (1984).tzx", nil, AnyMachine},
		{"128/Game (1948) 1280.tzx", nil, AnyMachine},
		{"Game (1987)(48K-128K).tzx", nil, Spectrum128},
		{"game48.tzx", stopIf48K, Spectrum48},
		{"game128.zip/game.tzx", nil, Spectrum128},
		{"both 48-128.zip/game48.tzx", nil, Spectrum48},
		{"Game (+3).tzx", nil, Plus3},
		{"demo_Pentagon.tzx", nil, Pentagon},
		{"a.tzx", stopIf48K, Spectrum128},
		{"picture 128x96.tzx", standard(0, saved(0xFF, 0x3E, 0x02, 0xD3, 0xFF)), TC2048},
		{"a.tzx", join(large, large), Spectrum128},
		{"a.tzx", join(large, silent(0), large), AnyMachine},
		{"a.tzx", standard(0, saved(0xFF, []byte("\xF423388")...)), Spectrum128},
		{"a.tzx", standard(0, saved(0xFF, []byte("\xDF\xB0\"32765")...)), Spectrum128},
		{"a.tzx", standard(0, saved(0xFF, 0x01, 0xFD, 0x7F, 0x3E, 0x17, 0xED, 0x79)), Spectrum128},
		{"a.tzx", standard(0, saved(0xFF, 0x01, 0xFD, 0x7F, 0xED, 0x78)), AnyMachine},
		{"a.tzx", standard(0, saved(0xFF, []byte("\xDF32765")...)), Spectrum128},
		{"a.tzx", join(u8(0x32), sized(2, u8(1, 0), text("Game 128K"))), Spectrum128},
		{"a128.tzx", hardware(0, 1, 0, 0, 3, 2), Spectrum48},
		{"a.tzx", hardware(0, 1, 1, 0, 5, 1, 0, 3, 1), Spectrum128},
		{"a.tzx", hardware(0, 1, 3), Spectrum128},
		{"a.tzx", hardware(0, 0, 3), AnyMachine},
		{"a.tzx", hardware(0, 1, 0, 3, 0, 1), Spectrum128},
		{"a.tzx", hardware(0, 6, 1), TC2048},
	} {
		if got := mustParse(t, c.name, tzxFile(c.block)).Wants; got != c.want {
			t.Errorf("%s with % X wants %v, not %v", c.name, c.block, got, c.want)
		}
	}
}

func TestAnyDeckIsSafe(t *testing.T) {
	var tapes []*Tape
	for _, s := range samples {
		tapes = append(tapes, mustParse(t, s.name, s.file))
	}
	rapid.Check(t, func(t *rapid.T) {
		number := func() uint32 { return rapid.OneOf(rapid.Uint32Max(4), rapid.Uint32()).Draw(t, "number") }
		deck := Deck{
			Tape:  rapid.SampledFrom(tapes).Draw(t, "tape"),
			Motor: Motor(number()), Time: rapid.Int64().Draw(t, "time"), Held: number()%2 == 0, Unheard: uint8(number()),
			Place: Place{Cursor{number(), number(), number(), number(), number(), uint64(number()), true}, number(), number()},
		}
		if elapsed := deck.Tape.Elapsed(deck.Place.Cursor); elapsed < 0 || elapsed > deck.Tape.Duration() {
			t.Fatalf("%v into a tape of %v", elapsed, deck.Tape.Duration())
		}
		exercise(&deck)
	})
}

func exercise(deck *Deck) {
	for frame := range int64(4) {
		deck.Take(min(len(deck.Cued()), 3))
		advance(deck, frame*70000)
		deck.EndFrame(frame*70000, true)
		deck.Cue(frame * 70000)
	}
}

func FuzzParse(f *testing.F) {
	for _, s := range samples {
		f.Add(s.file)
	}
	f.Add(wavFile(1, 2, 8000, 16, bytes.Repeat(someBytes, 9)))
	f.Add(wavFile(3, 1, 8000, 32, bytes.Repeat(someBytes, 9)))
	f.Fuzz(func(t *testing.T, file []byte) {
		tape, err := Parse("fuzz", file)
		if err != nil {
			if !strings.HasPrefix(err.Error(), "fuzz: offset ") {
				t.Errorf("the error does not say where: %v", err)
			}
			return
		}
		if list := tape.Catalogue(); strings.ContainsAny(list, "\x00\a\r\x1B\u009B") {
			t.Errorf("control characters in %q", list)
		}
		var deck Deck
		deck.Insert(tape)
		for block := range min(len(tape.Blocks), 8) {
			deck.Seek(block)
			for range 100 {
				tape.Next(&deck.Place.Cursor)
			}
		}
	})
}
