package conformance

import (
	"strings"
	"testing"
	"time"

	"se280/internal/testrun"
)

func result(t *testing.T, expectation string, outcome testrun.Outcome, seen ...string) Result {
	t.Helper()
	cases, err := parse("f", sampleHead+"- t | END | "+expectation)
	if err != nil {
		t.Fatal(err)
	}
	return Result{Case: cases[0], Verdict: cases[0].judge(outcome, seen), Outcome: outcome, seen: seen}
}

func TestJudge(t *testing.T) {
	for _, c := range []struct {
		expectation, output, report, seen string
		want                              Verdict
	}{
		{"= .5 a", " 0.5 \na\n", "", "", Agrees},
		{"= 1 2", "12\n", "", "", Differs},
		{"= 1", "1 2\n", "", "", Differs},
		{"= 1", "1\n", "Overflow in 10", "", Differs},
		{"REM", "stray\n", "", "", Differs},
		{"= ~.367879441", "0.36787944", "", "", Agrees},
		{"= ~.367879441", "0.36787914", "", "", Differs},
		{"= ~1E-11", "0", "", "", Differs},
		{"= ~0", "none", "", "", Differs},
		{"= ... b ...", "a a b", "", "", Agrees},
		{"= ... b", "b a", "", "", Differs},
		{"== a b", "a b\n", "", "", Agrees},
		{"== a b", "a  b\n", "", "", Differs},
		{"! Overflow", "", "Overflow in 10", "", Agrees},
		{"! Overflow in 20", "", "Overflow in 10", "", Differs},
		{"! Overflow", "", "Syntax error in 10", "", Differs},
		{"! any error", "", "Overflow", "", Agrees},
		{"! any error", "", "", "", Differs},
		{"! any error", "", "Break in 10", "", Differs},
		{"= 1", "", "Syntax error in 10", "", Missing},
		{"! Break", "", "Break\nSyntax error", "", Missing},
		{"@ dots = 2..4", "", "", "4", Agrees},
		{"@ dots = 2..4", "", "", "5", Differs},
		{"disputed: why", "x", "Syntax error", "", Open},
	} {
		r := result(t, c.expectation, testrun.Outcome{Output: c.output, Report: c.report}, strings.Fields(c.seen)...)
		if r.Verdict != c.want {
			t.Errorf("%+v: %s", c, r.Verdict)
		}
	}
}

func TestAFaultOutweighsADoubt(t *testing.T) {
	for kind, want := range map[testrun.FaultKind]Verdict{testrun.Hang: Hangs, testrun.Restart: Crashes} {
		if r := result(t, "foreign: why", testrun.Outcome{Fault: &testrun.Fault{Kind: kind}}); r.Verdict != want {
			t.Errorf("%s: %s", kind, r.Verdict)
		}
	}
}

func TestVerdictOfAKeyword(t *testing.T) {
	refused := testrun.Outcome{Report: syntaxError}
	agrees, open := result(t, "REM", testrun.Outcome{}), result(t, "foreign: why", refused)
	missing, wrongReport := result(t, "= 1", refused), result(t, "! Overflow", refused)
	for i, c := range []struct {
		results []Result
		want    Verdict
	}{
		{[]Result{agrees, open}, Agrees},
		{[]Result{open}, Open},
		{[]Result{missing, wrongReport, open}, Missing},
		{[]Result{missing, agrees}, Differs},
		{[]Result{wrongReport}, Differs},
	} {
		if rows := Summarise(c.results); len(rows) != 1 || rows[0].Verdict() != c.want {
			t.Errorf("row %d: %s, want %s", i, rows[0].Verdict(), c.want)
		}
	}
}

func TestGuestTextStaysText(t *testing.T) {
	var out strings.Builder
	PrintCase(testrun.Printer{Out: &out}, result(t, "= 1", testrun.Outcome{Output: "\x1b[2J", Report: "\x1b[2J"}))
	if text := out.String(); strings.Contains(text, "\x1b") || !strings.Contains(text, "[2J") {
		t.Errorf("%q", text)
	}
}

func TestEarHearsNotes(t *testing.T) {
	var w witness
	set := func(ms time.Duration, pairs ...byte) {
		for i := 0; i < len(pairs); i += 2 {
			w.ear.write(portSelect, pairs[i], ms*time.Millisecond)
			w.ear.write(portData, pairs[i+1], ms*time.Millisecond)
		}
	}
	set(0, 0, 250, 8, 15)
	set(500, 0, 244, 1, 1) // period 500, by way of 244
	set(1000, 7, 0xFF)
	w.ear.write(portSelect, secondChip, 0)
	set(1500, 2, 125, 9, 16)
	w.ear.finish(2 * time.Second)
	for observer, want := range map[string]string{
		"hertz": "437.5 218.8 875", "pitches": "0 -12 12", "starts": "0 0.5 1.5", "lengths": "0.5 0.5 0.5",
		"volumes": "15 15 16", "voices": "2", "sounding": "1",
	} {
		if got := observers[observer](&w, ""); got != want {
			t.Errorf("%s = %s, want %s", observer, got, want)
		}
	}
}
