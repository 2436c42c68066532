package accuracy

import (
	"hash/crc32"
	"strings"
	"testing"

	"se280/internal/keys"
	"se280/internal/media"
	"se280/internal/screen"
	"se280/internal/session"
	"se280/internal/suites"
	"se280/machine"
	"se280/roms"
)

const extras = "zesarux-extras/extras/media/spectrum/"

// originalROMs are what the public tests were written for.
var originalROMs = map[machine.Model][]string{
	machine.Spectrum48:  {"fuse/roms/48.rom"},
	machine.Spectrum128: {"fuse/roms/128-0.rom", "fuse/roms/128-1.rom"},
	machine.Plus3:       {"fuse/roms/plus3-0.rom", "fuse/roms/plus3-1.rom", "fuse/roms/plus3-2.rom", "fuse/roms/plus3-3.rom"},
	machine.Pentagon:    {"fuse/roms/128-0.rom", "fuse/roms/128-1.rom"},
	machine.TC2048:      {"fuse/roms/tc2048.rom"},
	machine.SpectrumSE:  {"fuse/roms/se-0.rom", "fuse/roms/se-1.rom"},
}

// optionsFor has a Kempston joystick, as the command line does.
func optionsFor(t *testing.T, model machine.Model, romNames ...string) session.Options {
	t.Helper()
	options := session.Options{Model: model, Store: roms.Store{Dir: t.TempDir()}, Hardware: machine.Options{Joystick: machine.Kempston}}
	for _, name := range romNames {
		options.ROMs = append(options.ROMs, suites.Path(t, name))
	}
	return options
}

// A rig is a session that keeps all that the ROM prints.
type rig struct {
	*session.Session
	t       *testing.T
	printed strings.Builder
}

// start turns a machine on with a file of the public material, unless name is empty.
func start(t *testing.T, options session.Options, name string) *rig {
	t.Helper()
	var file *media.File
	var err error
	if name != "" {
		if file, err = media.Open(suites.Path(t, name)); err != nil {
			t.Fatal(err)
		}
	}
	r := &rig{t: t}
	if r.Session, err = session.Start(options, file); err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() {
		if err := r.Close(); err != nil {
			t.Error(err)
		}
	})
	if r.Console == nil {
		t.Fatal(r.ConsoleErr)
	}
	r.Console.NoScrollPrompt = true
	r.Console.OnPrint = func(c rune) { r.printed.WriteRune(c) }
	return r
}

// load runs a file on a model with its original ROMs, until it has loaded.
func load(t *testing.T, model machine.Model, name string) *rig {
	t.Helper()
	r := start(t, optionsFor(t, model, originalROMs[model]...), name)
	r.settle()
	return r
}

func (r *rig) until(what string, done func() bool) {
	r.t.Helper()
	const patience = 20000 // frames
	for range patience {
		if done() {
			return
		}
		r.RunFrame()
	}
	r.t.Fatalf("no sign of %s; the screen says:\n%s", what, screen.Text(r.Machine))
}

func (r *rig) settle() {
	r.t.Helper()
	r.until("an end to loading and typing", func() bool { return !r.Booting() && !r.Loading() && !r.Typist.Busy() })
}

func (r *rig) untilPrinted(text string) {
	r.t.Helper()
	r.until(text, func() bool { return strings.Contains(r.printed.String(), text) })
}

func (r *rig) wait(frames int) {
	for range frames {
		r.RunFrame()
	}
}

// press types text in the notation of --type.
func (r *rig) press(text string) {
	r.t.Helper()
	strokes, err := keys.Parse(text)
	if err == nil {
		err = r.Typist.Type(strokes...)
	}
	if err != nil {
		r.t.Fatal(err)
	}
	r.settle()
}

// draw runs one frame with the picture on.
func (r *rig) draw() {
	r.Machine.SetDrawing(true)
	r.RunFrame()
	r.Machine.SetDrawing(false)
}

func (r *rig) digest() uint32 {
	r.draw()
	return crc32.ChecksumIEEE(r.Machine.Picture().Pix)
}

// expectLines fails for each line that text lacks, however it is spaced.
func expectLines(t *testing.T, text string, lines ...string) {
	t.Helper()
	squeeze := func(s string) string { return strings.Join(strings.Fields(s), " ") }
	for _, line := range lines {
		if !strings.Contains(squeeze(text), squeeze(line)) {
			t.Errorf("%q is not in:\n%s", line, text)
		}
	}
}
