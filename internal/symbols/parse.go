package symbols

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"
)

// A kind is what a file tells of a symbol.
type kind int

const (
	label kind = iota
	unknown
	constant
)

type entry struct {
	Symbol
	kind kind
}

const (
	namePattern = `(?P<name>[A-Za-z_.@?$][\w.@?$!#>]*)`
	hexPattern  = `(?P<value>[0-9A-F]{1,16})`
)

// forms are the lines that assemblers write. Of rasm's, only the first two tell labels from constants.
var forms = []struct {
	line *regexp.Regexp
	kind kind
}{
	{form(`[0-9]+:` + hexPattern + `\s+` + namePattern), label},             // rasm -sz
	{form(namePattern + `\s+#` + hexPattern + `\s+B[0-9]+\s+L`), label},     // rasm -s
	{form(namePattern + `\s+#` + hexPattern + `\s+B[0-9]+\s+\w`), constant}, // rasm -s -sq -sv
	{form(namePattern + `\s+#` + hexPattern + `(?:\s+B[0-9]+)?`), unknown},  // older rasm -s; rasm -sw
	{form(namePattern + `:?\s+EQU\s+` + hexPattern + `H`), unknown},         // pasmo; rasm -sp; sjasm
	{form(namePattern + `:?\s+EQU\s+(?:0X|[$#])` + hexPattern), unknown},    // sjasmplus --sym and --exp
	{form(`(?P<value>[0-9A-F]{4}|[0-9A-F]{8})\s+` + namePattern), constant}, // rasm -sz -sq
	{form(namePattern + `\s+(?P<value>[0-9A-F]{4}|[0-9A-F]{8})`), constant}, // rasm -sz -sv
}

func form(pattern string) *regexp.Regexp { return regexp.MustCompile(`(?i)^` + pattern + `$`) }

func parse(text string) ([]entry, error) {
	var entries []entry
	number := 0
	for line := range strings.Lines(strings.TrimPrefix(text, "\ufeff")) {
		number++
		line, _, _ = strings.Cut(line, ";")
		if line = strings.TrimSpace(line); line == "" {
			continue
		}
		e, fits, err := parseLine(line)
		if err != nil {
			return nil, fmt.Errorf("line %d: %w", number, err)
		}
		if fits {
			entries = append(entries, e)
		}
	}
	if len(entries) == 0 {
		return nil, errors.New("there are no symbols in this file")
	}
	// rasm shouts every name, whatever the source says.
	if !slices.ContainsFunc(entries, func(e entry) bool { return e.Name != strings.ToUpper(e.Name) }) {
		for i := range entries {
			entries[i].Name = strings.ToLower(entries[i].Name)
		}
	}
	return entries, nil
}

// parseLine reads one symbol, whose value may not fit in 16 bits.
func parseLine(line string) (e entry, fits bool, err error) {
	for _, f := range forms {
		if parts := f.line.FindStringSubmatch(line); parts != nil {
			value, err := strconv.ParseUint(parts[f.line.SubexpIndex("value")], 16, 64)
			return entry{Symbol{parts[f.line.SubexpIndex("name")], uint16(value)}, f.kind}, value <= math.MaxUint16, err
		}
	}
	return e, false, fmt.Errorf("%.40q is not a symbol as rasm, sjasmplus or pasmo write them", line)
}

func newTable(entries []entry) *Table {
	t := &Table{values: map[string]uint16{}}
	namesFor := map[uint16]int{}
	for _, e := range slices.Backward(entries) { // so that the first of a name wins
		t.values[strings.ToLower(e.Name)] = e.Value
		namesFor[e.Value]++
	}
	entries = slices.DeleteFunc(slices.Clone(entries), func(e entry) bool {
		return e.kind == constant || e.kind == unknown && !couldBeLabel(e.Value, namesFor[e.Value])
	})
	slices.SortStableFunc(entries, func(a, b entry) int {
		return cmp.Or(cmp.Compare(a.Value, b.Value), cmp.Compare(a.kind, b.kind))
	})
	for _, e := range slices.CompactFunc(entries, func(a, b entry) bool { return a.Value == b.Value }) {
		t.labels = append(t.labels, e.Symbol)
	}
	return t
}

// couldBeLabel judges a symbol from a file that lists labels and constants alike.
// Most constants are bytes, so a byte must be one of the CPU's vectors and have no rival.
func couldBeLabel(value uint16, names int) bool {
	const lastRestart, nmi = 0x38, 0x66
	return value > math.MaxUint8 || names == 1 && (value%8 == 0 && value <= lastRestart || value == nmi)
}
