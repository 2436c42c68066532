// Package compare runs the same BASIC programs on two firmware builds, and tells
// where they part. It needs no expected files: the first build is the expectation.
package compare

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math"
	"slices"
	"text/tabwriter"

	"se280/internal/plaintext"
	"se280/internal/testrun"
)

// A Pair is what one program did on each build.
type Pair struct {
	Name string
	A, B testrun.Outcome
	Err  error // the program's own files are bad
}

// Run runs a program on both builds.
func Run(ctx context.Context, a, b *testrun.Bench, c testrun.Case) Pair {
	pair := Pair{Name: c.Name}
	program, err := c.Program()
	if err == nil {
		pair.A, err = a.Run(ctx, program)
	}
	if err == nil {
		pair.B, err = b.Run(ctx, program)
	}
	pair.Err = err
	return pair
}

// ending is the report, or the kind of fault. Where a fault happened moves with every build.
func ending(o testrun.Outcome) string {
	if o.Fault != nil {
		return "a " + string(o.Fault.Kind)
	}
	return fmt.Sprintf("%q", testrun.ReportText(o.Report))
}

func hung(o testrun.Outcome) bool { return o.Fault != nil && o.Fault.Kind == testrun.Hang }

// outputs returns the two texts to compare. An endless program gets further on the faster build.
func (p Pair) outputs() (a, b string) {
	a, b = p.A.Output, p.B.Output
	if shorter := min(len(a), len(b)); hung(p.A) && hung(p.B) && a[:shorter] == b[:shorter] {
		return a[:shorter], b[:shorter]
	}
	return a, b
}

// Differs reports whether the output or the report does.
func (p Pair) Differs() bool {
	a, b := p.outputs()
	return a != b || ending(p.A) != ending(p.B)
}

// Change is how much longer the program took on B, as a share of its time on A.
// It is 0 unless both did the same thing and came to an end.
func (p Pair) Change() float64 {
	if p.Differs() || p.A.Fault != nil || p.A.TStates == 0 {
		return 0
	}
	return float64(p.B.TStates-p.A.TStates) / float64(p.A.TStates)
}

// A Report prints a comparison as it goes.
type Report struct {
	testrun.Printer
	A, B string // what to call the builds
	// Tolerance is the Change up to which T-states count as the same.
	Tolerance float64

	Same, Different int
	errs            []error
	timed           []Pair
}

// Add counts a pair, and prints it at once if it differs.
func (r *Report) Add(p Pair) {
	switch {
	case p.Err != nil:
		r.errs = append(r.errs, p.Err)
	case p.Differs():
		r.Different++
		r.printDifference(p)
	case math.Abs(p.Change()) > r.Tolerance:
		r.timed = append(r.timed, Pair{Name: p.Name, A: testrun.Outcome{TStates: p.A.TStates}, B: testrun.Outcome{TStates: p.B.TStates}})
	default:
		r.Same++
		if p.A.Fault != nil {
			fmt.Fprintf(r.Out, "%s  %s ends in %s on both builds\n", r.Paint(testrun.Yellow, "note"), plaintext.Line(p.Name), ending(p.A))
		}
	}
}

func (r *Report) printDifference(p Pair) {
	fmt.Fprintf(r.Out, "%s  %s\n", r.Paint(testrun.Red, "DIFF"), plaintext.Line(p.Name))
	if ending(p.A) != ending(p.B) {
		r.PrintProblem(testrun.Problem{Summary: fmt.Sprintf("the report was %s, and is now %s", ending(p.A), ending(p.B))})
		if fault := p.B.Fault; fault != nil {
			r.PrintProblem(testrun.Problem{Summary: fault.Error(), Detail: fault.Details})
		}
	}
	if a, b := p.outputs(); a != b {
		r.PrintProblem(testrun.Problem{Summary: "the output differs", Detail: testrun.Diff(r.A, r.B, a, b)})
	}
}

// Finish lists the programs that differ only in time, the most slowed first, and
// the totals. It returns the errors of the programs that could not run.
func (r *Report) Finish() error {
	if len(r.timed) > 0 {
		slices.SortStableFunc(r.timed, func(a, b Pair) int { return cmp.Compare(b.Change(), a.Change()) })
		table := tabwriter.NewWriter(r.Out, 0, 0, 2, ' ', tabwriter.AlignRight)
		fmt.Fprintln(table, "T-states on A\ton B\tchange\t  same output and report")
		for _, p := range r.timed {
			fmt.Fprintf(table, "%d\t%d\t%+.2f%%\t  %s\n", p.A.TStates, p.B.TStates, 100*p.Change(), plaintext.Line(p.Name))
		}
		r.errs = append(r.errs, table.Flush())
	}
	fmt.Fprintf(r.Out, "%d with another output or report, %d with other T-states only, %d the same\n", r.Different, len(r.timed), r.Same)
	return errors.Join(r.errs...)
}
