package cpm

import (
	"bufio"
	"fmt"
	"io"
	"unicode/utf8"

	"se280/internal/plaintext"
)

// A screen writes console output as text: UTF-8 passes, and so do the controls
// of a teletype, but nothing that could command a terminal.
type screen struct {
	out      *bufio.Writer
	terminal bool   // if not, lines end in a bare line feed
	midLine  bool   // something has been written since the last line feed
	returned bool   // a carriage return is held back, in case a line feed follows
	partial  []byte // the start of a UTF-8 sequence
}

func newScreen(w io.Writer) *screen {
	if w == nil {
		w = io.Discard
	}
	return &screen{out: bufio.NewWriter(w), terminal: asTerminal(w) != nil}
}

func (s *screen) print(text ...byte) {
	for _, b := range text {
		s.partial = append(s.partial, b)
		for utf8.FullRune(s.partial) {
			_, size := utf8.DecodeRune(s.partial)
			s.character(string(s.partial[:size]))
			s.partial = append(s.partial[:0], s.partial[size:]...)
		}
	}
}

func (s *screen) character(c string) {
	switch c[0] {
	case 0, rubout: // padding for slow printers
	case '\r':
		if s.terminal {
			s.write(c)
		} else {
			s.returned = s.midLine
		}
	case '\n':
		s.write(c)
		s.midLine, s.returned = false, false
	case '\t', backspace, bell:
		s.text(c)
	default:
		s.text(plaintext.Line(c))
	}
}

func (s *screen) text(text string) {
	if s.returned {
		s.write("\r")
	}
	s.write(text)
	s.midLine, s.returned = true, false
}

// write leaves errors for flush to report.
func (s *screen) write(text string) { _, _ = s.out.WriteString(text) }

func (s *screen) flush() error {
	if err := s.out.Flush(); err != nil {
		return fmt.Errorf("writing output: %w", err)
	}
	return nil
}

// finish writes what is held back, and gives a terminal's next prompt a line of its own.
func (s *screen) finish() error {
	s.write(plaintext.Line(string(s.partial)))
	if s.terminal && s.midLine {
		s.write("\r\n")
	} else if s.returned {
		s.write("\n")
	}
	return s.flush()
}
