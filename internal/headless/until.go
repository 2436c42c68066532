package headless

import (
	"bytes"
	"strings"
	"unicode/utf8"
)

// A matcher watches for a text in a stream of characters, or on the screen.
type matcher struct {
	text  string
	tail  []byte
	found bool
}

func (m *matcher) add(r rune) {
	m.tail = utf8.AppendRune(m.tail, r)
	m.found = m.found || bytes.HasSuffix(m.tail, []byte(m.text))
	if extra := len(m.tail) - len(m.text); extra > 0 {
		m.tail = m.tail[:copy(m.tail, m.tail[extra:])]
	}
}

func (m *matcher) search(screen string) { m.found = m.found || strings.Contains(screen, m.text) }
