package conformance

import (
	"fmt"
	"slices"
	"strings"
)

// A Tally counts cases by their verdict.
type Tally [verdicts]int

// Count makes a Tally.
func Count(results []Result) (t Tally) {
	for _, r := range results {
		t[r.Verdict]++
	}
	return t
}

// Failed is the number of cases that depart from the reference.
func (t Tally) Failed() int { return t[Differs] + t[Missing] + t[Crashes] + t[Hangs] }

func (t Tally) String() string {
	var parts []string
	for v, verb := range [verdicts]string{"agree", "differ", "missing", "crash", "hang", "open"} {
		parts = append(parts, fmt.Sprintf("%d %s", t[v], verb))
	}
	return fmt.Sprintf("%d cases: %s", t[Agrees]+t.Failed()+t[Open], strings.Join(parts, ", "))
}

// A Row holds the results for one keyword.
type Row struct {
	Group, Keyword string
	Results        []Result
}

// Summarise gathers results by keyword.
func Summarise(results []Result) (rows []Row) {
	for _, r := range results {
		if len(rows) == 0 || rows[len(rows)-1].Keyword != r.Keyword {
			rows = append(rows, Row{Group: r.Group, Keyword: r.Keyword})
		}
		last := &rows[len(rows)-1]
		last.Results = append(last.Results, r)
	}
	return rows
}

// Verdict is Agrees, Differs, Open if no case could be judged, or Missing if the ROM takes none of the keyword's forms.
func (row Row) Verdict() Verdict {
	tally := Count(row.Results)
	// A keyword that is not there fails, too, where it is meant to.
	runs := func(r Result) bool { return r.Verdict != Missing && r.Verdict != Open && !r.expectsError() }
	switch {
	case tally[Missing] > 0 && !slices.ContainsFunc(row.Results, runs):
		return Missing
	case tally.Failed() > 0:
		return Differs
	case tally[Agrees] > 0:
		return Agrees
	}
	return Open
}
