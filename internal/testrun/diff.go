package testrun

import (
	"cmp"
	"fmt"
	"strings"
	"unicode/utf8"

	"github.com/aymanbagabas/go-udiff"
)

const (
	okReport = "Ok"

	// A runaway program must not bury the other results.
	maxDiffLines = 40
	maxLineWidth = 200
)

// ReportText spells out the empty report.
func ReportText(report string) string { return cmp.Or(report, okReport) }

// Diff shows how two texts differ, as a unified diff of bounded size with no last line feed.
func Diff(oldName, newName, before, after string) string {
	lines := strings.Split(strings.TrimSuffix(udiff.Unified(oldName, newName, before, after), "\n"), "\n")
	left := max(len(lines)-maxDiffLines, 0)
	lines = lines[:len(lines)-left]
	cut := left > 0
	for i, line := range lines {
		if utf8.RuneCountInString(line) > maxLineWidth {
			lines[i], cut = fmt.Sprintf("%.*s…", maxLineWidth, line), true
		} else if bare := strings.TrimRight(line, " "); bare != "" {
			lines[i] = bare + strings.Repeat("·", len(line)-len(bare))
		}
	}
	if left > 0 {
		lines = append(lines, fmt.Sprintf("… and %d more lines", left))
	}
	if cut {
		lines = append(lines, firstDifference(before, after))
	}
	return strings.Join(lines, "\n")
}

func firstDifference(before, after string) string {
	at := 0
	for at < len(before) && at < len(after) && before[at] == after[at] {
		at++
	}
	for at > 0 && at < len(after) && !utf8.RuneStart(after[at]) {
		at--
	}
	column := utf8.RuneCountInString(before[strings.LastIndexByte(before[:at], '\n')+1 : at])
	return fmt.Sprintf("the first difference is in line %d, column %d: %.20q becomes %.20q",
		strings.Count(before[:at], "\n")+1, column+1, before[at:], after[at:])
}
