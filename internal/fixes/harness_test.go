package fixes_test

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"se280/internal/card/fat"
	"se280/internal/card/image"
	"se280/internal/fixes"
	"se280/internal/headless"
	"se280/internal/media"
	"se280/internal/session"
	"se280/internal/suites"
	"se280/roms"
)

func original(t *testing.T) *roms.Firmware {
	t.Helper()
	firmware, err := roms.Store{Dir: t.TempDir()}.Open(suites.Path(t, "sebasic4"))
	if err != nil {
		t.Fatal(err)
	}
	return firmware
}

func withROM(firmware *roms.Firmware, rom []byte) *roms.Firmware {
	changed := *firmware
	changed.ROM = rom
	return &changed
}

func patched(t *testing.T) *roms.Firmware {
	t.Helper()
	firmware := original(t)
	rom, err := fixes.Apply(firmware.ROM)
	if err != nil {
		t.Fatal(err)
	}
	return withROM(firmware, rom)
}

// A program is loaded and run, and then its direct lines are entered.
type program struct {
	listing string
	direct  []string
	input   string
	onImage bool  // the card is a bare FAT32 image, which unlike a session's has no guards
	seconds int64 // of the machine's time, after which it counts as hung; 0 for a few
}

// run returns what the program prints, with each report on a line that starts with "! ", and the hints.
func (p program) run(t *testing.T, firmware *roms.Firmware) (transcript string, hints []string) {
	t.Helper()
	var file *media.File
	if p.listing != "" {
		path := filepath.Join(t.TempDir(), "test.bas")
		check(t, os.WriteFile(path, []byte(p.listing), 0o644))
		var err error
		file, err = media.Open(path)
		check(t, err)
	}
	s, err := session.Start(session.Options{LoadedFirmware: firmware, Notify: func(message string) {
		if strings.Contains(message, "--fixes") {
			hints = append(hints, message)
		}
	}}, file)
	check(t, err)
	defer func() { check(t, s.Close()) }()

	if p.onImage {
		s.Machine.InsertCard(newImage(t))
	}
	var midi []byte
	s.Machine.OnMIDI(func(_ int64, b byte) { midi = append(midi, b) })

	const secondsToBoot, secondsToRun = 6, 10
	var out strings.Builder
	report := func(text string) { out.WriteString("! " + text + "\n") }
	result, err := headless.Run(t.Context(), s, headless.Job{
		Lines: p.direct, Stdin: strings.NewReader(p.input), Stdout: &out, Report: report, Notify: report,
		MaxTicks: (secondsToBoot + max(p.seconds, secondsToRun)) * s.Machine.TicksPerSecond(),
	})
	if err != nil {
		report(err.Error())
	} else if result.Ending == headless.TimedOut {
		report("hangs")
	}
	if len(midi) > 0 {
		fmt.Fprintf(&out, "MIDI % X\n", midi)
	}
	return out.String(), hints
}

func check(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func newImage(t *testing.T) *image.Image {
	t.Helper()
	const sectors = 128 << 10
	card, err := image.Create(filepath.Join(t.TempDir(), "card.img"), sectors*fat.SectorSize)
	check(t, err)
	check(t, fat.Format(card, fat.PlanFAT32(sectors, 1)))
	t.Cleanup(func() { check(t, card.Close()) })
	return card
}
