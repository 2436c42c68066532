package tape

import (
	"fmt"
	"strings"
	"time"

	"se280/internal/plaintext"
)

// Catalogue lists the tape for a terminal: a summary, then each block with its
// number, the time at which it starts, its kind and what it holds.
func (t *Tape) Catalogue() string {
	var out strings.Builder
	fmt.Fprintf(&out, "%s: %s, %s, %s", plaintext.Line(t.Name), t.Format, count(len(t.Blocks), "block"), Counter(t.Duration()))
	if t.Wants != AnyMachine {
		fmt.Fprintf(&out, ", for the %s", t.Wants)
	}
	out.WriteByte('\n')
	for i := range t.Blocks {
		b := &t.Blocks[i]
		columns := fmt.Sprintf("%4d  %6s  %-11s  ", i+1, Counter(t.Elapsed(t.Seek(i))), b.Kind)
		fmt.Fprintln(&out, strings.TrimRight(columns+b.Description, " "))
		for _, detail := range b.Details {
			fmt.Fprintf(&out, "%*s%s\n", len(columns), "", detail)
		}
	}
	return out.String()
}

// Counter words a playing time as minutes and seconds.
func Counter(d time.Duration) string {
	seconds := int(d / time.Second)
	return fmt.Sprintf("%d:%02d", seconds/60, seconds%60)
}
