package tape

import (
	"math"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"se280/internal/suites"
)

var recordedBlocks = [][]byte{header(Code, "sound", 5, 32768), saved(0xFF, someBytes...)}

// cassette samples a tape, as a worn one sounds if hiss is not 0: muffled,
// off centre and humming.
func cassette(tape *Tape, rate int, volume, hiss float64) (samples []float64) {
	random := rand.New(rand.NewPCG(1, 2))
	var time, muffled float64
	for _, p := range signal(tape) {
		level := map[bool]float64{true: 1, false: -1}[p.High]
		for time += float64(p.Length) * float64(rate) / Clock; float64(len(samples)) < time; {
			if muffled += (level - muffled) * 0.4; hiss == 0 {
				muffled = level
			}
			hum := 3 * math.Sin(2*math.Pi*50*float64(len(samples))/float64(rate))
			samples = append(samples, volume*(muffled+hiss*(4+hum+random.NormFloat64())))
		}
	}
	return samples
}

func TestWAVBlocksAreFound(t *testing.T) {
	tape := mustParse(t, "a.tap", tapFile(recordedBlocks...))
	pcm16 := func(v float64) []byte { return u16(int(v * 32767)) }
	for name, c := range map[string]struct {
		encoding, channels, rate, bits int
		volume, hiss                   float64
		frame                          func(float64) []byte
	}{
		"8 bits":       {wavPCM, 1, 22050, 8, 0.9, 0, func(v float64) []byte { return u8(128 + int(v*127)) }},
		"24 bits":      {wavPCM, 1, 48000, 24, 0.5, 0, func(v float64) []byte { return le(3, int(v*(1<<23))) }},
		"float":        {wavFloat, 1, 44100, 32, 0.5, 0, func(v float64) []byte { return u32(int(math.Float32bits(float32(v)))) }},
		"quiet":        {wavPCM, 1, 44100, 16, 0.03, 0, pcm16},
		"worn":         {wavPCM, 1, 44100, 16, 0.4, 0.06, pcm16},
		"right only":   {wavPCM, 2, 44100, 16, 0.5, 0, func(v float64) []byte { return join(pcm16(0), pcm16(v)) }},
		"out of phase": {wavPCM, 2, 44100, 16, 0.5, 0, func(v float64) []byte { return join(pcm16(-v), pcm16(v)) }},
	} {
		var samples []byte
		for _, v := range cassette(tape, c.rate, c.volume, c.hiss) {
			samples = append(samples, c.frame(v)...)
		}
		got := mustParse(t, "a.wav", wavFile(c.encoding, c.channels, c.rate, c.bits, samples))
		if diff := cmp.Diff(recordedBlocks, standardData(got)); diff != "" {
			t.Errorf("%s: %s\n%s", name, diff, got.Catalogue())
		}
		if drift := (got.Duration() - tape.Duration()).Abs(); drift.Milliseconds() > 0 {
			t.Errorf("%s: the length is out by %v", name, drift)
		}
	}
}

// convert has one of Fuse's utilities turn a file into another format.
func convert(t *testing.T, tool, from string, file []byte, to string) *Tape {
	t.Helper()
	dir := t.TempDir()
	from, to = filepath.Join(dir, from), filepath.Join(dir, to)
	if err := os.WriteFile(from, file, 0o666); err != nil {
		t.Fatal(err)
	}
	if said, err := exec.Command(suites.Tool(t, tool), from, to).CombinedOutput(); err != nil {
		t.Fatalf("%s: %v: %s", tool, err, said)
	}
	file, err := os.ReadFile(to)
	if err != nil {
		t.Fatal(err)
	}
	return mustParse(t, to, file)
}

func TestRecordingsMadeByFuse(t *testing.T) {
	for tool, to := range map[string]string{"tape2wav": "out.wav", "tapeconv": "out.csw"} {
		if diff := cmp.Diff(recordedBlocks, standardData(convert(t, tool, "in.tap", tapFile(recordedBlocks...), to))); diff != "" {
			t.Errorf("%s: %s", to, diff)
		}
	}
}

func record(t *testing.T, name string, takes ...Take) []byte {
	t.Helper()
	file, err := Append(name, nil, takes...)
	if err != nil {
		t.Fatal(err)
	}
	return file
}

func TestFuseReadsWhatIsSaved(t *testing.T) {
	for from, to := range map[string]string{"in.tap": "out.tzx", "in.TZX": "out.tap"} {
		file := record(t, from, Take{Data: recordedBlocks[0]}, Take{Data: recordedBlocks[1]})
		if diff := cmp.Diff(recordedBlocks, standardData(convert(t, "tapeconv", strings.ToLower(from), file, to))); diff != "" {
			t.Errorf("%s: %s", from, diff)
		}
	}
}

func TestAppendRefusals(t *testing.T) {
	block := Take{Data: saved(0xFF, 1)}
	for _, c := range []struct {
		name string
		file []byte
		take Take
		want string
	}{
		{"a.wav", nil, block, "only a .tap or a .tzx"},
		{"a.tap", pzxFile(), block, "only a .tap or a .tzx"},
		{"a.tap", []byte("a letter to a friend"), block, "not a tape"},
		{"a.tap", join(tapFile(block.Data), u8(9)), block, "its end is damaged"},
		{"a.tap", nil, Take{Pulses: []uint32{1}}, "save to a .tzx"},
		{"a.tap", nil, Take{Data: make([]byte, 65536)}, "too long"},
	} {
		if _, err := Append(c.name, c.file, c.take); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("got %v, want %q", err, c.want)
		}
	}
}

func TestRecorder(t *testing.T) {
	fast := turbo(1200, 1000, 300, 600, 8, 1000, append(someBytes, recordedBlocks[0]...))
	source := mustParse(t, "a.tzx", tzxFile(pureTone(900, 5000), silent(500), standard(1000, recordedBlocks[0]), fast))
	var r Recorder
	var takes []Take
	now := int64(Clock)
	for _, length := range lengths(source) {
		r.Edge(now)
		now += int64(length)
		takes = append(takes, r.Takes(now)...)
	}
	got := mustParse(t, "b.tzx", record(t, "b.tzx", takes...))
	if len(got.Blocks) != 2 || !cmp.Equal(got.Blocks[0].Data, recordedBlocks[0]) {
		t.Fatalf("a tone, a header and a turbo block were recorded as\n%s", got.Catalogue())
	}
	want := lengths(mustParse(t, "c.tzx", tzxFile(fast)))
	all := lengths(got)
	for i, length := range all[len(all)-len(want):] {
		if math.Abs(float64(length)-float64(want[i])) > 5 {
			t.Fatalf("pulse %d of the turbo block is %d, not %d", i, length, want[i])
		}
	}
}
