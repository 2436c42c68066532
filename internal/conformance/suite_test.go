package conformance

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
)

// What the two texts of the reference define between them.
var (
	operators = strings.Fields(`^ * / \ MOD + - = <> < > <= >= NOT AND OR XOR`)
	functions = strings.Fields(`ABS ACOS ASC ASIN ATAN CHR$ COS DEEK EXP FIX FN INKEY$ INP INSTR INT LEFT$ LEN LOG MID$
		PEEK RIGHT$ RND SGN SIN SPC SQR STR$ STRING$ TAB TAN USR VAL VAL$`)
	statements = append(strings.Fields(`BEEP BLOAD BSAVE CALL CHDIR CIRCLE CLEAR CLOSE CLS COLOR CONT COPY DATA DELETE DIM
		DOKE DRAW EDIT ELSE END ERROR FILES FOR GOSUB GOTO IF INPUT KEY KILL LET LINE LIST LOAD LOCATE MERGE MKDIR NAME NEW
		NEXT OLD ON OPEN OUT PALETTE PLAY PLOT POKE PRINT RANDOMIZE READ REM RENUM RESTORE RETURN RMDIR RUN SAVE SCREEN SEEK
		SOUND STOP TRACE WAIT WEND WHILE`), "DEF FN", "ON ERROR")
	reports = [25]string{
		"NEXT without FOR", "Syntax error", "RETURN without GOSUB", "Out of DATA", "Illegal function call",
		"Overflow", "Out of memory", "Undefined line number", "Subscript out of range", "Undefined variable",
		"Address out of range", "Statement missing", "Type mismatch", "Out of screen", "Bad I/O device",
		"Undefined stream", "Undefined channel", "Undefined user function", "Line buffer overflow", "FOR without NEXT",
		"WHILE without WEND", "WEND without WHILE", "File not found", "Input past end", "Path not found",
	}
)

func suite(t *testing.T, names ...string) []*Case {
	t.Helper()
	cases, err := Suite()
	if err == nil {
		cases, err = Select(cases, names)
	}
	if err != nil {
		t.Fatal(err)
	}
	return cases
}

func (c *Case) source() string { return strings.Join(slices.Concat(c.program, c.commands), "\n") }

func TestEveryKeywordHasACaseThatUsesIt(t *testing.T) {
	cases := suite(t)
	for _, keyword := range slices.Concat(operators, functions, statements) {
		if !slices.ContainsFunc(cases, func(c *Case) bool { return c.Keyword == keyword && strings.Contains(c.source(), keyword) }) {
			t.Errorf("no case for %s", keyword)
		}
	}
}

func TestEveryReportIsRaisedByNumberAndByItsCause(t *testing.T) {
	for i, report := range reports {
		byNumber, byCause := false, false
		for _, c := range suite(t, report) {
			if len(c.reports) == 0 || !reportAgrees(report, c.reports[len(c.reports)-1]) {
				t.Errorf("%s ends with another report", c.Name())
			}
			byNumber = byNumber || c.source() == fmt.Sprint("10 ERROR ", i+1)
			byCause = byCause || !strings.Contains(c.source(), "ERROR")
		}
		if !byNumber || !byCause {
			t.Errorf("%s: raised by number %v, by its cause %v", report, byNumber, byCause)
		}
	}
}

func TestCasesExpectOnlyTheReferencesReports(t *testing.T) {
	known := append(reports[:], "Break", anyError)
	for _, c := range suite(t) {
		for _, report := range c.reports {
			if name, _, _ := strings.Cut(report, " in "); !slices.Contains(known, name) {
				t.Errorf("%s expects %q", c.Name(), report)
			}
		}
	}
}

func TestNamesAreUniqueAndKeywordsInOnePiece(t *testing.T) {
	seen, last := map[string]bool{}, ""
	for _, c := range suite(t) {
		if seen[c.Name()] || c.Keyword != last && seen[c.Keyword] {
			t.Errorf("%s comes twice", c.Name())
		}
		seen[c.Name()], seen[c.Keyword], last = true, true, c.Keyword
	}
}

func TestSelect(t *testing.T) {
	var keywords []string
	for _, c := range suite(t, "audio", "mid", "On Error", "MOD", "mod") {
		keywords = append(keywords, c.Keyword)
	}
	if diff := cmp.Diff([]string{"MOD", "MID$", "ON ERROR", "BEEP", "PLAY", "SOUND"}, slices.Compact(keywords)); diff != "" {
		t.Error(diff)
	}
	if _, err := Select(suite(t), []string{"mod", "frob"}); err == nil || !strings.Contains(err.Error(), `"frob"`) {
		t.Errorf("an unknown name gave %v", err)
	}
}

const sampleHead = "group: G\n[K]\n"

const sample = sampleHead + `- title | A=1 | 35 B=2 | C=3|4 | > RUN | < 5 | file: F "a\r"
# remark
  keys: x | == a  b | == | ! Break | @ where a b = 1 2
`

func TestParse(t *testing.T) {
	cases, err := parse("f", sample)
	if err != nil || len(cases) != 1 || len(cases[0].keys) != 1 {
		t.Fatal(cases, err)
	}
	want := &Case{
		Group: "G", Keyword: "K", Title: "title",
		program: []string{"10 A=1", "35 B=2", "45 C=3|4"}, commands: []string{"RUN"}, replies: []string{"5"},
		files: []cardFile{{"F", "a\r"}}, keyText: "x",
		lines: []string{"a  b", ""}, reports: []string{"Break"}, checks: []check{{"where", "a b", []string{"1", "2"}}},
	}
	cases[0].keys = nil
	if diff := cmp.Diff(want, cases[0], cmp.AllowUnexported(Case{}, cardFile{}, check{})); diff != "" {
		t.Error(diff)
	}
}

func TestParseRefuses(t *testing.T) {
	for text, want := range map[string]string{
		"- no keyword | END":                         "f:1: want a group",
		sampleHead + "- t | = 1":                     "nothing to run",
		sampleHead + "- t | END | = 1 | == 1":        "both",
		sampleHead + "- t | END | foreign: x | ! x":  "in doubt",
		sampleHead + "- t | END | @ smell = 1":       `f:3: "@ smell = 1": no observer`,
		sampleHead + "- t | END | @ dots":            "want =",
		sampleHead + "- t | END | file: F unquoted":  "invalid syntax",
		sampleHead + "- t | END | keys: {nosuchkey}": "nosuchkey",
	} {
		if _, err := parse("f", text); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q gave %v, want %q", text, err, want)
		}
	}
}

func FuzzParse(f *testing.F) {
	f.Add(sample)
	f.Fuzz(func(t *testing.T, text string) {
		cases, _ := parse("f", text)
		for _, c := range cases {
			if c.Keyword == "" || c.source() == "" && len(c.commands) == 0 {
				t.Errorf("an empty case: %+v", c)
			}
		}
	})
}
