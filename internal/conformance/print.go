package conformance

import (
	"fmt"
	"strings"

	"se280/internal/plaintext"
	"se280/internal/testrun"
)

// maxShown is how many characters of a program's output are worth reading.
const maxShown = 160

func paint(p testrun.Printer, v Verdict, width int) string {
	colour := testrun.Red
	switch v {
	case Agrees:
		colour = testrun.Green
	case Missing, Open:
		colour = testrun.Yellow
	}
	return p.Paint(colour, v.String()) + strings.Repeat(" ", max(width-len(v.String()), 0))
}

// PrintTable gives a line to each keyword, and names the cases that crash or hang.
func PrintTable(p testrun.Printer, rows []Row) {
	group := ""
	for _, row := range rows {
		if row.Group != group {
			if group != "" {
				fmt.Fprintln(p.Out)
			}
			group = row.Group
			fmt.Fprintf(p.Out, "%-26s %-7s %6s %7s %7s %5s\n", group, "", "agrees", "differs", "missing", "open")
		}
		t := Count(row.Results)
		fmt.Fprintf(p.Out, "  %-24s %s %6d %7d %7d %5d\n", row.Keyword, paint(p, row.Verdict(), len("differs")),
			t[Agrees], t.Failed()-t[Missing], t[Missing], t[Open])
		for _, r := range row.Results {
			if r.Outcome.Fault != nil {
				fmt.Fprintf(p.Out, "      %s: %s\n", paint(p, r.Verdict, 0), r.Title)
			}
		}
	}
}

// PrintCase shows a case's program, with what the reference gives and what the build did.
func PrintCase(p testrun.Printer, r Result) {
	fmt.Fprintf(p.Out, "%s %s\n", paint(p, r.Verdict, len("differs")), r.Name())
	show := func(label string, lines ...string) {
		for _, line := range lines {
			fmt.Fprintf(p.Out, "    %-9s %s\n", label, plaintext.Line(line))
			label = ""
		}
	}
	for _, f := range r.files {
		show("file", fmt.Sprintf("%s holds %q", f.path, f.text))
	}
	show("program", r.program...)
	show("commands", r.commands...)
	show("replies", r.replies...)
	if r.keyText != "" {
		show("keys", r.keyText)
	}
	show("expected", r.expected())
	show("actual", r.actual())
	fmt.Fprintln(p.Out)
}

func (c *Case) expected() string {
	if c.Doubt != "" {
		return c.Doubt
	}
	var parts []string
	switch words := strings.Join(c.words, " "); {
	case c.lines != nil:
		parts = append(parts, fmt.Sprintf("prints %q", strings.Join(c.lines, "\n")))
	case words != "" && words != anyWords:
		parts = append(parts, "prints "+words)
	}
	for _, k := range c.checks {
		parts = append(parts, fmt.Sprintf("%s = %s", k, strings.Join(k.want, " ")))
	}
	return strings.Join(append(parts, testrun.ReportText(strings.Join(c.reports, ", then "))), "; ")
}

func (r Result) actual() string {
	var parts []string
	if output := strings.TrimSuffix(r.Outcome.Output, "\n"); output != "" {
		if runes := []rune(output); len(runes) > maxShown {
			output = string(runes[:maxShown]) + "…"
		}
		parts = append(parts, fmt.Sprintf("prints %q", output))
	}
	for i, seen := range r.seen {
		parts = append(parts, fmt.Sprintf("%s = %s", r.checks[i], seen))
	}
	ending := testrun.ReportText(strings.ReplaceAll(r.Outcome.Report, "\n", ", then "))
	if r.Outcome.Fault != nil {
		ending = r.Outcome.Fault.Error()
	}
	return strings.Join(append(parts, ending), "; ")
}
