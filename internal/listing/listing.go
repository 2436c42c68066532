// Package listing turns a BASIC program, as an editor or a web page left it,
// into a file that the ROM's LOAD reads without loss.
//
// The ROM still tokenises and checks every line, so its faults stay visible.
// This package only settles what the text is: its encoding, line ends, spaces
// and quotes. Whatever LOAD would drop or misread in silence becomes an error
// or a warning that names the line.
package listing

import (
	"bytes"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"se280/internal/hostfile"
)

// MaxSize is the largest file that Parse takes.
const MaxSize = 1 << 20

const (
	maxLineNumber = 16383
	maxWarnings   = 10
	digits        = "0123456789"
)

// A Listing is a program that is ready to load.
type Listing struct {
	Bytes     []byte // the file to put on the card
	Tokenised bool   // it needs LOAD "name","T"
	Lines     []Line // in the order of Bytes
	Warnings  []string

	name string
}

// A Dialect is the BASIC that a listing is read for.
type Dialect int

// The dialects. Only the first two have a LOAD for text, with faults and a
// known amount of memory to warn of.
const (
	SEBasic      Dialect = iota // SE Basic IV 4.2
	SEBasicFixed                // the same with the fixes
	Spectrum                    // the Sinclair ROMs and OpenSE, in their own character set
)

// Options say how to read a listing. They may be left zero.
type Options struct {
	Dialect  Dialect
	Encoding string // one of Encodings, or "" to detect it; a byte-order mark overrules it
}

// A Line is one numbered line of a program.
type Line struct {
	Number     int
	SourceLine int    // from 1; 0 in a tokenised file
	Text       []byte // in the dialect's character set, without number or line end
}

// Parse reads a text listing or a tokenised program. Its errors and warnings
// read "name:line: cause".
func Parse(name string, data []byte, o Options) (*Listing, error) {
	if len(data) > MaxSize {
		return nil, hostfile.TooLarge(name, MaxSize)
	}
	l := &Listing{name: name}
	var err error
	if dialect := foreignDialect(data); dialect != nil {
		err = dialect
	} else if looksTokenised(data) {
		err = l.readTokenised(data)
	} else {
		err = l.readText(data, o)
	}
	if err != nil {
		return nil, l.locate(err)
	}
	if extra := len(l.Warnings) - maxWarnings; extra > 1 {
		l.Warnings = append(l.Warnings[:maxWarnings], fmt.Sprintf("%s: and %d more warnings", name, extra))
	}
	return l, nil
}

// A lineError is an error in one line of the source.
type lineError struct {
	line  int
	cause error
}

func (e lineError) Error() string { return e.cause.Error() }
func (e lineError) Unwrap() error { return e.cause }

func errorAt(line int, format string, args ...any) error {
	return lineError{line, fmt.Errorf(format, args...)}
}

func (l *Listing) locate(err error) error {
	if at, ok := errors.AsType[lineError](err); ok && at.line > 0 {
		return fmt.Errorf("%s:%d: %w", l.name, at.line, at.cause)
	}
	return fmt.Errorf("%s: %w", l.name, err)
}

func (l *Listing) warn(line int, format string, args ...any) {
	l.Warnings = append(l.Warnings, l.locate(errorAt(line, format, args...)).Error())
}

func (l *Listing) readText(data []byte, o Options) error {
	src, err := decode(data, o.Encoding)
	if err != nil {
		return err
	}
	if src.guess != nil {
		l.Warnings = append(l.Warnings, l.locate(src.guess).Error())
	}
	program := map[int]Line{}
	for i, text := range programLines(src.text) {
		if text == "" {
			continue
		}
		line, err := readLine(text, rules{native: src.native, spectrum: o.Dialect == Spectrum})
		if err != nil {
			return lineError{i + 1, err}
		}
		line.SourceLine = i + 1
		l.enter(program, line)
	}
	if len(program) == 0 {
		return errors.New("there are no program lines in it")
	}
	for _, number := range slices.Sorted(maps.Keys(program)) {
		line := program[number]
		l.Lines = append(l.Lines, line)
		l.Bytes = fmt.Appendf(l.Bytes, "%d %s\r", number, line.Text)
	}
	if o.Dialect == Spectrum {
		return nil
	}
	l.findFaults(o.Dialect == SEBasicFixed)
	return checkRoom(l.Lines)
}

// programLines returns the source's lines, trimmed, with a #! line made blank.
func programLines(text string) []string {
	lines := splitText(strings.TrimRightFunc(text, func(r rune) bool { return r == ctrlZ || r == 0 || isBlank(r) }))
	for i, line := range lines {
		lines[i] = strings.TrimFunc(line, isBlank)
	}
	if strings.HasPrefix(lines[0], "#!") {
		lines[0] = ""
	}
	return lines
}

var lineEnds = strings.NewReplacer("\r\n", "\n", "\r", "\n")

func splitLines(text string) []string { return strings.Split(lineEnds.Replace(text), "\n") }

var unicodeLineEnds = strings.NewReplacer("\u0085", "\n", "\u2028", "\n", "\u2029", "\n")

// splitText is splitLines for text that has been decoded.
func splitText(text string) []string { return splitLines(unicodeLineEnds.Replace(text)) }

func readLine(text string, r rules) (Line, error) {
	body := strings.TrimLeft(text, digits)
	written := text[:len(text)-len(body)]
	body = strings.TrimLeftFunc(body, isBlank)
	number, err := strconv.Atoi(written)
	switch {
	case written == "":
		return Line{}, fmt.Errorf("no line number before %s", excerpt(text))
	case err != nil || number > maxLineNumber:
		return Line{}, fmt.Errorf("line number %.20s is over %d, the highest there can be", written, maxLineNumber)
	case number == 0:
		return Line{}, errors.New("line number 0, which LOAD would drop; numbers start at 1")
	case body != "" && isDigit(body[0]):
		return Line{}, fmt.Errorf("a digit after line number %d, which LOAD would join to that number", number)
	}
	encoded, err := r.encodeLine(body)
	return Line{Number: number, Text: encoded}, err
}

// enter does what typing the line would do, and says so if that loses one.
func (l *Listing) enter(program map[int]Line, line Line) {
	old, exists := program[line.Number]
	switch empty := len(line.Text) == 0; {
	case empty && exists:
		l.warn(line.SourceLine, "a bare %d deletes the line of that number at %s:%d", line.Number, l.name, old.SourceLine)
	case empty:
		l.warn(line.SourceLine, "line %d is empty, and is not stored", line.Number)
	case exists:
		l.warn(line.SourceLine, "line %d replaces the line of that number at %s:%d", line.Number, l.name, old.SourceLine)
	}
	if len(line.Text) == 0 {
		delete(program, line.Number)
	} else {
		program[line.Number] = line
	}
}

// findFaults explains two surprises whose cause no report would show.
func (l *Listing) findFaults(fixed bool) {
	toldOfRemarks := false
	for _, line := range l.Lines {
		stored := measure(line.Text)
		if stored.missedKeyword != "" && !fixed {
			l.warn(line.SourceLine, "SE Basic IV 4.2 finds no keywords after ' or ± on a line, even one inside a string, so it will miss %s; split the line, or give --fixes",
				stored.missedKeyword)
		}
		if !toldOfRemarks && bytes.ContainsFunc(stored.remark, func(r rune) bool { return r > lastASCII }) {
			toldOfRemarks = true
			l.warn(line.SourceLine, "LIST and SAVE show non-ASCII characters in a REM as keywords")
		}
	}
}

func excerpt(text string) string {
	const length = 24
	if runes := []rune(text); len(runes) > length {
		text = string(runes[:length]) + "..."
	}
	return strconv.Quote(text)
}

// Looks reports whether data is a program for Parse to read, or to refuse by
// name: one that is tokenised, or text with a numbered statement near its start.
func Looks(data []byte) bool {
	if isGWProgram(data) || looksTokenised(data) {
		return true
	}
	const sampleBytes, sampleLines = 8 << 10, 20
	sample := data[:min(len(data), sampleBytes)]
	src, err := decode(sample, "")
	if errors.Is(err, errBinary) {
		return false
	} else if err != nil {
		src.text = string(sample) // only the code page is in doubt
	}
	lines := slices.DeleteFunc(programLines(src.text), func(line string) bool { return line == "" })
	return slices.ContainsFunc(lines[:min(len(lines), sampleLines)], func(line string) bool {
		body := strings.TrimLeft(line, digits)
		return body != line && startsStatement([]byte(strings.TrimLeftFunc(body, isBlank)))
	})
}
