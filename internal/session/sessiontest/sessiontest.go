// Package sessiontest starts sessions for tests. A test skips, saying why, if the ROM that it needs is not installed.
package sessiontest

import (
	"errors"
	"strings"
	"testing"

	"se280/internal/console"
	"se280/internal/home"
	"se280/internal/session"
	"se280/machine"
	"se280/roms"
)

// Firmware returns the installed SE Basic IV.
func Firmware(tb testing.TB) *roms.Firmware {
	tb.Helper()
	firmware, err := roms.Store{Dir: home.Firmware()}.Installed()
	if errors.Is(err, roms.ErrNotInstalled) {
		tb.Skip(err)
	} else if err != nil {
		tb.Fatal(err)
	}
	return firmware
}

// Chloe returns a session at the prompt of the installed SE Basic IV.
func Chloe(tb testing.TB, options session.Options) *session.Session {
	tb.Helper()
	options.Model, options.LoadedFirmware = machine.Chloe, Firmware(tb)
	return Start(tb, options)
}

// OpenSE returns a session of another model at the prompt of OpenSE BASIC.
func OpenSE(tb testing.TB, model machine.Model, options session.Options) *session.Session {
	tb.Helper()
	options.Model, options.Store = model, roms.Store{Dir: tb.TempDir()}
	if _, err := options.Store.ForMachine(string(model), nil); err != nil {
		tb.Skip("OpenSE BASIC is not installed")
	}
	return Start(tb, options)
}

// Start returns a session that has booted, and closes it when the test ends.
func Start(tb testing.TB, options session.Options) *session.Session {
	tb.Helper()
	s, err := session.Start(options, nil)
	if err != nil {
		tb.Fatal(err)
	}
	tb.Cleanup(func() {
		if err := s.Close(); err != nil {
			tb.Error(err)
		}
	})
	for s.Booting() {
		s.RunFrame()
	}
	return s
}

// Finish runs until all is typed and the prompt is back, and returns what was
// printed, with each report other than Ok on a line that starts with "! ".
func Finish(tb testing.TB, s *session.Session) string {
	tb.Helper()
	const patience = 60 * 60 // frames
	var output strings.Builder
	c := s.Console
	c.NoScrollPrompt = true
	c.OnOutput = func(text string) { output.WriteString(text) }
	c.OnOutcome = func(outcome console.Outcome) {
		if outcome.Kind != console.Ok {
			output.WriteString("! " + outcome.Report + "\n")
		}
	}
	for frames := 0; s.Loading() || s.Typist.Busy() || c.Status() != console.Ready; frames++ {
		if frames == patience {
			tb.Fatalf("no prompt after %d frames; the output so far is %q", frames, output.String())
		}
		s.RunFrame()
		if err := s.Failure(); err != nil {
			tb.Fatal(err)
		}
	}
	return output.String()
}

// Enter types ASCII lines at the prompt, and returns what Finish does.
func Enter(tb testing.TB, s *session.Session, lines ...string) string {
	tb.Helper()
	for _, line := range lines {
		s.Console.Enter([]byte(line), nil)
	}
	return Finish(tb, s)
}
