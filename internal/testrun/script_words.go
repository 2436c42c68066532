package testrun

import (
	"fmt"
	"io/fs"
	"math"
	"strconv"
	"strings"

	"se280/internal/symbols"
)

const addressSpace = 1 << 16

// words reads a statement from left to right, and keeps the first error.
type words struct {
	rest  string
	names *symbols.Table
	err   error
}

func (w *words) failf(format string, args ...any) {
	if w.err == nil {
		w.err = fmt.Errorf(format, args...)
	}
}

func (w *words) peek() string {
	if end := strings.IndexAny(w.rest, " \t"); end >= 0 {
		return w.rest[:end]
	}
	return w.rest
}

// next returns a word, which what describes in case it is missing.
func (w *words) next(what string) string {
	word := w.peek()
	if word == "" {
		w.failf("%s is missing", what)
	}
	w.rest = strings.TrimLeft(w.rest[len(word):], " \t")
	return word
}

// raw returns the rest of the line as it stands.
func (w *words) raw(what string) string {
	rest := w.rest
	if w.rest = ""; rest == "" {
		w.failf("%s is missing", what)
	}
	return rest
}

// text is raw, but takes a string in double quotes apart.
func (w *words) text() string {
	text := w.raw("the text")
	if !strings.HasPrefix(text, `"`) {
		return text
	}
	unquoted, err := strconv.Unquote(text)
	if err != nil {
		w.failf(`text that starts with a quote must be one string, with \" for a quote and \\ for a backslash`)
	}
	return unquoted
}

// hostFile reads the name of a file that lies beside the script.
func (w *words) hostFile() string {
	name := w.text()
	if !fs.ValidPath(name) {
		w.failf("%s: the file must be in the script's folder or below it", name)
	}
	return name
}

func (w *words) number(what string, most int64) int64 { return w.evaluate(w.next(what), most) }

// evaluate works out a sum of numbers and symbols, such as table+$10.
func (w *words) evaluate(sum string, most int64) (total int64) {
	for term := range strings.SplitSeq(sum, "+") {
		value, err := w.term(term)
		if total += value; err != nil {
			w.failf("%w", err)
		} else if total < 0 || total > most {
			w.failf("%s is more than %d", sum, most)
		}
	}
	return total
}

func (w *words) term(term string) (int64, error) {
	digits, base := term, 10
	for _, prefix := range []string{"$", "0x"} {
		if hex, ok := strings.CutPrefix(term, prefix); ok {
			digits, base = hex, 16
		}
	}
	if value, err := strconv.ParseUint(digits, base, 62); err == nil {
		return int64(value), nil
	}
	if value, ok := w.names.Address(term); ok {
		return int64(value), nil
	}
	if w.names == nil {
		return 0, fmt.Errorf("%q is not a number, and no --symbols were given", term)
	}
	return 0, fmt.Errorf("%q is neither a number nor a symbol", term)
}

func (w *words) bytes() (data []byte) {
	if strings.HasPrefix(w.rest, `"`) {
		data = []byte(w.text())
	}
	for w.err == nil && (w.rest != "" || len(data) == 0) {
		data = append(data, byte(w.number("a byte", math.MaxUint8)))
	}
	if len(data) > addressSpace {
		w.failf("that is more than %d bytes", addressSpace)
	}
	return data
}
