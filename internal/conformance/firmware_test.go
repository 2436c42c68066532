package conformance

import (
	"slices"
	"testing"

	"se280/internal/fixes"
	"se280/internal/session"
	"se280/internal/session/sessiontest"
	"se280/machine"
)

// surveys keeps the two runs of the whole suite, which several tests read.
var surveys = map[bool][]Result{}

// survey runs the suite on the published 4.2.0, or skips.
func survey(t *testing.T, withFixes bool) []Result {
	t.Helper()
	firmware := sessiontest.Firmware(t)
	if !fixes.Fits(firmware.ROM) || fixes.Applied(firmware.ROM) {
		t.Skip("the installed firmware is not the published 4.2.0")
	}
	if surveys[withFixes] == nil {
		options := session.Options{Model: machine.Chloe, LoadedFirmware: firmware, Fixes: withFixes}
		results, _, err := Run(t.Context(), suite(t), Options{Session: options, Limit: DefaultLimit})
		if err != nil {
			t.Fatal(err)
		}
		surveys[withFixes] = results
	}
	return surveys[withFixes]
}

func TestNothingCrashesOrHangsWithTheFixes(t *testing.T) {
	for _, r := range survey(t, true) {
		if r.Outcome.Fault != nil {
			t.Errorf("%s: %s", r.Name(), r.actual())
		}
	}
}

func TestTheFixesSpoilNothing(t *testing.T) {
	original := survey(t, false)
	for i, r := range survey(t, true) {
		if original[i].Verdict == Agrees && r.Verdict != Agrees {
			t.Errorf("%s\nexpected %s\nactual   %s", r.Name(), r.expected(), r.actual())
		}
	}
}

func TestTheGraveFaultsAreFoundAndFixed(t *testing.T) {
	original, fixed := survey(t, false), survey(t, true)
	for _, name := range []string{
		"LET: a long string again", "LET: a string that grows",
		"variables: a variable made after a long string name",
		"MOD: gives the remainder", "MOD: has the sign of the left operand",
		"^: a fractional power", "^: a computed power",
		"INSTR: finds the first match", "INSTR: from a start",
		"COPY: copies a file", "NAME: renames a file", `OPEN: "A" appends`,
		"SEEK: moves forwards", "SEEK: moves back to the start",
		"HEX$: two digits", "HEX$: four digits", "OCT$: three digits", "STR$: base 2", "STR$: base 36",
		"SPC: 0", "MID$: a position past the end", "CONT: after STOP", "ON ERROR: GOTO 0 turns it off",
		"RUN: starts at a line just typed", "BEEP: is near 800 Hz",
	} {
		i := slices.IndexFunc(fixed, func(r Result) bool { return r.Name() == name })
		if i < 0 {
			t.Errorf("no case is called %s", name)
		} else if !original[i].Verdict.Failed() || fixed[i].Verdict != Agrees {
			t.Errorf("%s: %s on the original ROM, and %s with the fixes: %s", name, original[i].Verdict, fixed[i].Verdict, fixed[i].actual())
		}
	}
}
