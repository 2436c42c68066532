package headless

import (
	"errors"
	"io"
	"slices"
	"strings"
	"testing"
	"testing/iotest"
)

func readAll(text string) (lines []string, err error) {
	l := lineReader{source: iotest.OneByteReader(strings.NewReader(text))}
	defer l.close()
	for {
		line, err := l.accept(<-l.request())
		if err != nil {
			return lines, err
		}
		lines = append(lines, line)
	}
}

func TestLinesEndInAnyWay(t *testing.T) {
	lines, err := readAll("\uFEFFa\r\n\r\nb\rc\n\nd")
	if want := []string{"a", "", "b", "c", "", "d"}; !slices.Equal(lines, want) || !errors.Is(err, io.EOF) {
		t.Errorf("got %q and %v, want %q", lines, err, want)
	}
}

func TestBadLinesAreNamed(t *testing.T) {
	for text, want := range map[string]string{
		"ok\n\xff\n":                    "standard input:2: the line is not UTF-8",
		strings.Repeat("x", maxLine+10): "standard input:1: the line is longer than the limit of 4096 bytes",
	} {
		if _, err := readAll(text); err == nil || err.Error() != want {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}
