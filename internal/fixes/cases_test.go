package fixes_test

import (
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"se280/internal/fixes"
	"se280/internal/suites"
)

// An example is one entry of testdata/cases.txt, which explains the format.
type example struct {
	program
	fix, title string
	want, hint string
}

func examples(t *testing.T) []example {
	t.Helper()
	text, err := os.ReadFile("testdata/cases.txt")
	check(t, err)
	var all []example
	for _, entry := range strings.Split(strings.ReplaceAll(string(text), "\r\n", "\n"), "\n== ")[1:] {
		var e example
		source, want, _ := strings.Cut(entry, "\n--\n")
		heading, source, _ := strings.Cut(source, "\n")
		e.fix, e.title, _ = strings.Cut(heading, ": ")
		e.want = want
		for line := range strings.SplitSeq(source, "\n") {
			switch kind, rest, _ := strings.Cut(line, " "); kind {
			case ">":
				e.direct = append(e.direct, rest)
			case "<":
				e.input += rest + "\n"
			case "image":
				e.onImage = true
			case "hint":
				e.hint = rest
			default:
				e.listing += line + "\n"
			}
		}
		all = append(all, e)
	}
	return all
}

const unchanged = "unchanged"

func firstExample(all []example, fix string) (example, bool) {
	i := slices.IndexFunc(all, func(e example) bool { return e.fix == fix })
	if i < 0 {
		return example{}, false
	}
	return all[i], true
}

func TestEveryFixHasAnExampleAndIsInTheManual(t *testing.T) {
	manual, err := os.ReadFile("../../docs/fixes.md")
	check(t, err)
	all, known := examples(t), map[string]bool{unchanged: true}
	for _, fix := range fixes.List() {
		known[fix.Name] = true
		if _, ok := firstExample(all, fix.Name); !ok {
			t.Errorf("%s has no example", fix.Name)
		}
		if !strings.Contains(string(manual), "| `"+fix.Name+"` |") {
			t.Errorf("docs/fixes.md has no row for %s", fix.Name)
		}
	}
	for _, e := range all {
		if !known[e.fix] {
			t.Errorf("an example is for %q, which is no fix", e.fix)
		}
	}
}

func TestExamplesWithTheFixes(t *testing.T) {
	firmware := patched(t)
	for _, e := range examples(t) {
		t.Run(e.fix+"/"+e.title, func(t *testing.T) {
			got, hints := e.run(t, firmware)
			if diff := cmp.Diff(e.want, got); diff != "" {
				t.Errorf("(-want +got):\n%s", diff)
			}
			if len(hints) > 0 {
				t.Errorf("the patched ROM gave hints: %q", hints)
			}
		})
	}
}

func TestEachFixIsNeeded(t *testing.T) {
	suites.Long(t)
	firmware, all := original(t), examples(t)
	for _, fix := range fixes.List() {
		t.Run(fix.Name, func(t *testing.T) {
			e, _ := firstExample(all, fix.Name)
			if got, _ := e.run(t, withROM(firmware, fixes.Without(firmware.ROM, fix.Name))); got == e.want {
				t.Error("its example passes with only the other fixes")
			}
		})
	}
}

func TestExamplesOnTheOriginal(t *testing.T) {
	firmware, all := original(t), examples(t)
	for _, e := range all {
		if first, _ := firstExample(all, e.fix); e.fix != unchanged && e.hint == "" && e.title != first.title {
			continue
		}
		t.Run(e.fix+"/"+e.title, func(t *testing.T) {
			got, hints := e.run(t, firmware)
			if (got == e.want) != (e.fix == unchanged) {
				t.Errorf("got:\n%.500s\nwith the fixes:\n%s", got, e.want)
			}
			switch {
			case e.fix == unchanged && len(hints) > 0:
				t.Errorf("a program that works gave hints: %q", hints)
			case e.hint != "" && (len(hints) != 1 || !strings.Contains(hints[0], e.hint)):
				t.Errorf("got hints %q, want one about %q", hints, e.hint)
			}
		})
	}
}
