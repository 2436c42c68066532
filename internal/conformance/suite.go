package conformance

import (
	"embed"
	"fmt"
	"io/fs"
	"slices"
	"strings"

	"se280/internal/keys"
)

//go:embed suite/*.txt
var suiteFiles embed.FS

// A Case is one fact of the reference, as a program with its result.
type Case struct {
	Group, Keyword, Title string
	// Doubt, unless empty, says why the reference gives no result for this case.
	Doubt string

	program  []string // numbered lines, which are loaded and run
	commands []string // entered at the prompt after that
	replies  []string // for INPUT
	keyText  string
	keys     []keys.Stroke
	files    []cardFile

	words   []string // of the output, however it is laid out
	lines   []string // of the output, exactly
	reports []string
	checks  []check
}

type cardFile struct{ path, text string }

// A check is what an observer should see.
type check struct {
	observer, argument string
	want               []string
}

func (c check) String() string { return strings.TrimSpace(c.observer + " " + c.argument) }

// Name is unique in the suite.
func (c *Case) Name() string { return c.Keyword + ": " + c.Title }

// Suite lists every case, with those of one keyword together.
func Suite() ([]*Case, error) {
	names, err := fs.Glob(suiteFiles, "suite/*.txt")
	if err != nil {
		return nil, err
	}
	var all []*Case
	for _, name := range names {
		text, err := suiteFiles.ReadFile(name)
		if err != nil {
			return nil, err
		}
		cases, err := parse(name, string(text))
		if err != nil {
			return nil, err
		}
		all = append(all, cases...)
	}
	return all, nil
}

// Select keeps the cases of the named keywords and groups, or all if there are no names.
func Select(cases []*Case, names []string) ([]*Case, error) {
	for _, name := range names {
		if !slices.ContainsFunc(cases, func(c *Case) bool { return c.goesBy(name) }) {
			return nil, fmt.Errorf("no keyword, report or group is called %q", name)
		}
	}
	return slices.DeleteFunc(slices.Clone(cases), func(c *Case) bool {
		return len(names) > 0 && !slices.ContainsFunc(names, c.goesBy)
	}), nil
}

// goesBy lets the $ be left off, as shells make it awkward.
func (c *Case) goesBy(name string) bool {
	return strings.EqualFold(name, c.Keyword) || strings.EqualFold(name+"$", c.Keyword) || strings.EqualFold(name, c.Group)
}
