package compare

import (
	"errors"
	"strings"
	"testing"

	"se280/internal/testrun"
)

func TestReport(t *testing.T) {
	type outcome = testrun.Outcome
	hang := &testrun.Fault{Kind: testrun.Hang, Cause: "stuck", Place: "rom1:0001"}
	var out strings.Builder
	r := Report{Printer: testrun.Printer{Out: &out}, A: "old", B: "new", Tolerance: 0.01}
	for _, p := range []Pair{
		{Name: "near", A: outcome{TStates: 1000}, B: outcome{TStates: 1010}},
		{Name: "faster", A: outcome{TStates: 1000}, B: outcome{TStates: 500}},
		{Name: "slower", A: outcome{TStates: 1000}, B: outcome{TStates: 1011}},
		{Name: "mod\x1b", A: outcome{Output: "2\n"}, B: outcome{Output: "3\n"}},
		{Name: "report", A: outcome{Report: "Overflow"}},
		{Name: "stuck", B: outcome{Fault: hang}},
		{Name: "endless", A: outcome{Output: "1\n", Fault: hang}, B: outcome{Output: "1\n1\n", Fault: hang}},
		{Name: "bad", Err: errors.New("bad.bas: empty")},
	} {
		r.Add(p)
	}
	if err := r.Finish(); err == nil || err.Error() != "bad.bas: empty" {
		t.Errorf("the error is %v", err)
	}
	const want = `DIFF  mod\x1b
      the output differs
        --- old
        +++ new
        @@ -1 +1 @@
        -2
        +3
DIFF  report
      the report was "Overflow", and is now "Ok"
DIFF  stuck
      the report was "Ok", and is now a hang
      hang at PC rom1:0001: stuck
note  endless ends in a hang on both builds
  T-states on A  on B   change  same output and report
           1000  1011   +1.10%  slower
           1000   500  -50.00%  faster
3 with another output or report, 2 with other T-states only, 2 the same
`
	if out.String() != want {
		t.Error(testrun.Diff("want", "got", want, out.String()))
	}
}
