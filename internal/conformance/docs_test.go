package conformance

import (
	"flag"
	"fmt"
	"os"
	"strings"
	"testing"

	"se280/internal/testrun"
)

var update = flag.Bool("update", false, "write the tables in docs/language.md")

const (
	docsPath = "../../docs/language.md"
	// All that follows this line is generated.
	docsMark = "<!-- The rest is written by: go test ./internal/conformance -run Docs -update -->\n"
)

func TestDocsHoldTodaysResults(t *testing.T) {
	original, fixed := survey(t, false), survey(t, true)
	data, err := os.ReadFile(docsPath)
	if err != nil {
		t.Fatal(err)
	}
	guide, tables, found := strings.Cut(strings.ReplaceAll(string(data), "\r\n", "\n"), docsMark)
	if !found {
		t.Fatalf("%s lacks the line %s", docsPath, docsMark)
	}
	want := totalsTable(original, fixed) + keywordTables(Summarise(original), Summarise(fixed)) + doubtsTable(fixed)
	if *update {
		if err := os.WriteFile(docsPath, []byte(guide+docsMark+want), 0o644); err != nil {
			t.Fatal(err)
		}
	} else if tables != want {
		t.Errorf("%s is stale; run this test with -update\n%s", docsPath, testrun.Diff("docs", "today", tables, want))
	}
}

var markdown = strings.NewReplacer(`\`, `\\`, "*", `\*`, "$", `\$`, "<", `\<`, "|", `\|`, "~", `\~`)

func tableRow(cells ...string) string { return "| " + strings.Join(cells, " | ") + " |\n" }

func tableHead(cells ...string) string {
	return "\n" + tableRow(cells...) + strings.Repeat("|---", len(cells)) + "|\n"
}

func totalsTable(original, fixed []Result) string {
	text := tableHead(fmt.Sprintf("Of %d cases", len(original)), "4.2.0", "With `--fixes`")
	before, after := Count(original), Count(fixed)
	for v := range verdicts {
		text += tableRow(v.String(), fmt.Sprint(before[v]), fmt.Sprint(after[v]))
	}
	return text
}

func keywordTables(original, fixed []Row) (text string) {
	for i, row := range fixed {
		if i == 0 || row.Group != fixed[i-1].Group {
			text += "\n### " + row.Group + "\n" + tableHead("Keyword", "4.2.0", "With `--fixes`", "Cases that fail even so")
		}
		text += tableRow("`"+row.Keyword+"`", verdictCell(original[i]), verdictCell(row), failuresCell(row))
	}
	return text
}

func verdictCell(row Row) string {
	cell, t := row.Verdict().String(), Count(row.Results)
	if row.Verdict() == Differs {
		cell += fmt.Sprintf(" in %d of %d", t.Failed(), t.Failed()+t[Agrees])
	}
	for _, fault := range []Verdict{Crashes, Hangs} {
		if t[fault] > 0 {
			cell += fmt.Sprintf(", **%s**", fault)
		}
	}
	return cell
}

func failuresCell(row Row) string {
	var titles []string
	for _, r := range row.Results {
		if r.Verdict.Failed() {
			titles = append(titles, markdown.Replace(r.Title))
		}
	}
	return strings.Join(titles, "; ")
}

func doubtsTable(results []Result) string {
	text := "\n## Where the reference gives no answer\n" + tableHead("Case", "Kind", "Why")
	for _, r := range results {
		if kind, why, found := strings.Cut(r.Doubt, ": "); found {
			text += tableRow(markdown.Replace(r.Name()), kind, markdown.Replace(why))
		}
	}
	return text
}
