package manual

import (
	"maps"
	"slices"
	"strings"
	"testing"

	"github.com/spf13/cobra"
)

func TestHelpTextStaysText(t *testing.T) {
	run := func(*cobra.Command, []string) {}
	root := &cobra.Command{Use: "se280", Version: "1.2.3"}
	child := &cobra.Command{
		Use: "run [FILE]", Short: "Run", Run: run,
		Long:    "First.\n\n.sna and\n'z80' files\n\n  a   table",
		Example: "  se280 run -e 'PRINT 6*7*8'",
	}
	child.Flags().StringP("type", "t", "", "press `KEYS`: \\n is Enter")
	child.Flags().Int("size", 64, "`N` megabytes")
	root.AddCommand(child, &cobra.Command{Use: "secret", Hidden: true, Run: run})

	pages := Pages(root, "2026-01-02")
	if got, want := slices.Sorted(maps.Keys(pages)), []string{"se280-run.1", "se280.1"}; !slices.Equal(got, want) {
		t.Fatalf("pages %q, want %q", got, want)
	}
	for name, lines := range map[string][]string{
		"se280.1": {`.BR se280\-run (1)`, `\fB\-v, \-\-version\fR`, ".SH EXIT STATUS"},
		"se280-run.1": {
			`.TH SE280\-RUN 1 2026-01-02 "se280 1.2.3" "User Commands"`,
			`\fBse280 run\fR [FILE] [flags]`,
			`\&.sna and`,
			".EX\n" + `\&  a   table`,
			`\fB\-t, \-\-type\fR \fIKEYS\fR`,
			`\&press KEYS: \en is Enter`,
			`\&N megabytes (default 64)`,
			`\&se280 run \-e \(aqPRINT 6*7*8\(aq`,
		},
	} {
		for _, line := range lines {
			if !strings.Contains("\n"+pages[name], "\n"+line+"\n") {
				t.Errorf("%s lacks the line %s:\n%s", name, line, pages[name])
			}
		}
	}
}
