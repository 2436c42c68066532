package testrun

import (
	"fmt"
	"io"
	"strings"
	"time"

	"se280/internal/plaintext"
)

// A Printer words results for a person. Nothing that a test prints can act on the terminal.
type Printer struct {
	Out    io.Writer
	Colour bool
	// Verbose lists the tests that pass too.
	Verbose bool
}

// A Colour is one that terminals know.
type Colour int

const (
	Red    Colour = 31
	Green  Colour = 32
	Yellow Colour = 33
)

// Paint gives text as it should be printed.
func (p Printer) Paint(colour Colour, text string) string {
	if !p.Colour {
		return plaintext.Line(text)
	}
	return fmt.Sprintf("\x1b[%dm%s\x1b[0m", colour, plaintext.Line(text))
}

// Print tells how one test went.
func (p Printer) Print(r Result) {
	name := plaintext.Line(r.Name)
	switch r.Verdict {
	case Passed:
		if p.Verbose {
			fmt.Fprintf(p.Out, "%s    %s (%.2fs on the machine)\n", p.Paint(Green, "ok"), name, r.Elapsed.Seconds())
		}
		return
	case Failed:
		fmt.Fprintf(p.Out, "%s  %s\n", p.Paint(Red, "FAIL"), name)
	case Broken:
		fmt.Fprintf(p.Out, "%s %s\n", p.Paint(Red, "ERROR"), name)
	}
	for _, problem := range r.Problems {
		p.PrintProblem(problem)
	}
	for _, note := range r.Notes {
		p.PrintProblem(Problem{Summary: "note: " + note})
	}
	for _, path := range r.Written {
		fmt.Fprintf(p.Out, "%s %s\n", p.Paint(Yellow, "wrote"), plaintext.Line(path))
	}
}

// PrintProblem indents a problem under the name of its test.
func (p Printer) PrintProblem(problem Problem) {
	const indent = "      "
	fmt.Fprintln(p.Out, indent+plaintext.Line(problem.Summary))
	inHunk := false
	for line := range strings.Lines(problem.Detail) {
		line = strings.TrimSuffix(line, "\n")
		switch inHunk = inHunk || strings.HasPrefix(line, "@@ "); {
		case inHunk && strings.HasPrefix(line, "-"):
			line = p.Paint(Red, line)
		case inHunk && strings.HasPrefix(line, "+"):
			line = p.Paint(Green, line)
		default:
			line = plaintext.Line(line)
		}
		fmt.Fprintln(p.Out, indent+"  "+line)
	}
}

// A Tally counts results by their verdict.
type Tally [Broken + 1]int

// Count makes a Tally.
func Count(results []Result) (t Tally) {
	for _, r := range results {
		t[r.Verdict]++
	}
	return t
}

// PrintTotals ends a run.
func (p Printer) PrintTotals(t Tally, took time.Duration, firmware string) {
	counts, colour := fmt.Sprint(t[Passed], " passed"), Green
	for verdict, word := range [...]string{Updated: "updated", Failed: "failed", Broken: "could not run"} {
		if word != "" && t[verdict] > 0 {
			counts += fmt.Sprintf(", %d %s", t[verdict], word)
		}
	}
	if t[Failed]+t[Broken] > 0 {
		colour = Red
	}
	fmt.Fprintf(p.Out, "%s in %.2fs on %s\n", p.Paint(colour, counts), took.Seconds(), plaintext.Line(firmware))
}
