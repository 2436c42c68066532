package headless

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"strings"
	"unicode/utf8"
)

// maxLine is the longest line of Stdin, in bytes.
const maxLine = 4096

// A lineReader reads on another goroutine, so that a wait for a line can be
// given up. It reads nothing until it is asked.
type lineReader struct {
	source  io.Reader
	number  int // of the last line
	ended   bool
	asked   bool
	wanted  chan struct{}
	results chan lineResult
}

type lineResult struct {
	text string
	err  error
}

func (l *lineReader) request() <-chan lineResult {
	if l.wanted == nil {
		l.wanted, l.results = make(chan struct{}, 1), make(chan lineResult, 1)
		go readLines(l.source, l.wanted, l.results)
	}
	if !l.asked {
		l.asked = true
		l.wanted <- struct{}{}
	}
	return l.results
}

func (l *lineReader) accept(got lineResult) (string, error) {
	l.asked, l.ended = false, got.err != nil
	if errors.Is(got.err, io.EOF) {
		return "", got.err
	}
	if l.number++; l.number == 1 {
		got.text = strings.TrimPrefix(got.text, "\uFEFF")
	}
	switch {
	case errors.Is(got.err, bufio.ErrTooLong):
		got.err = fmt.Errorf("the line is longer than the limit of %d bytes", maxLine)
	case got.err == nil && !utf8.ValidString(got.text):
		got.err = errors.New("the line is not UTF-8")
	}
	if got.err != nil {
		return "", fmt.Errorf("standard input:%d: %w", l.number, got.err)
	}
	return got.text, nil
}

func (l *lineReader) close() {
	if l.wanted != nil {
		close(l.wanted)
	}
}

func readLines(source io.Reader, wanted <-chan struct{}, results chan<- lineResult) {
	if source == nil {
		source = strings.NewReader("")
	}
	scanner := bufio.NewScanner(source)
	scanner.Buffer(nil, maxLine+len("\r\n"))
	scanner.Split(anyLineEnd())
	for range wanted {
		switch {
		case scanner.Scan():
			results <- lineResult{text: scanner.Text()}
		case scanner.Err() != nil:
			results <- lineResult{err: scanner.Err()}
		default:
			results <- lineResult{err: io.EOF}
		}
	}
}

// anyLineEnd splits at CR, LF or CRLF, without waiting to see what follows a CR.
func anyLineEnd() bufio.SplitFunc {
	afterCR := false
	return func(data []byte, atEOF bool) (advance int, line []byte, err error) {
		start := 0
		if afterCR && len(data) > 0 && data[0] == '\n' {
			start = 1
		}
		for i := start; i < len(data); i++ {
			if data[i] == '\r' || data[i] == '\n' {
				afterCR = data[i] == '\r'
				return i + 1, data[start:i], nil
			}
		}
		if atEOF && len(data) > start {
			return len(data), data[start:], nil
		}
		return 0, nil, nil
	}
}
