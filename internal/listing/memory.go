package listing

import (
	"bytes"
	"regexp"
	"strconv"
)

// Figures of SE Basic IV 4.2 after a cold start.
const (
	freeMemory   = 41780 // as its banner says
	lineOverhead = 5     // number, length and line end
	hiddenNumber = 6     // the binary form that follows each number in a line

	// What the ROM keeps clear of a program: its own margin of 80 bytes, the
	// machine stack, end markers and, for a tokenised file, the LOAD command.
	textReserve      = 103
	tokenisedReserve = 133

	tokenREM = 0xF1 // also ± in a string
)

// checkRoom follows LOAD, which needs room for each line twice: once where it
// is tokenised, and once in the program.
func checkRoom(lines []Line) error {
	var used, total int
	var first *Line
	for i, line := range lines {
		size := measure(line.Text).size
		edited := len(strconv.Itoa(line.Number)) + max(2*size+lineOverhead, 1+len(line.Text))
		if first == nil && total+edited+textReserve > freeMemory {
			first, used = &lines[i], total
		}
		total += size + lineOverhead
	}
	if first == nil {
		return nil
	}
	return errorAt(first.SourceLine, "too big for memory: no room to load line %d after the %d bytes before it; the program takes %d bytes, and the machine has %d",
		first.Number, used, total, freeMemory)
}

// stored describes a line as the ROM will store it.
type stored struct {
	size          int    // without lineOverhead
	remark        []byte // what follows REM
	missedKeyword string // the first that the ROM will leave as letters
}

// rewriteGrowth is what the ROM adds when it rewrites a word in terms of
// another: HEX$(n) as STR$(n,16), for example.
var rewriteGrowth = map[string]int{
	"HEX$":   len(",16") + hiddenNumber,
	"OCT$":   len(",8") + hiddenNumber,
	"SPACE$": len(",32") + hiddenNumber,
	"TRON":   1,
	"TROFF":  1,
}

var (
	numberLiteral = regexp.MustCompile(`^(?:(?:\d+\.?\d*|\.\d+)(?:[Ee][-+]?\d+)?|(?:\$|&[Hh])[[:xdigit:]]+|(?:@|&[Oo])[0-7]+|%[01]+)`)
	userFunction  = regexp.MustCompile(`^(?i:DEF ?)?(?i:FN)[A-Za-z]\(`)
	parameters    = regexp.MustCompile(`^ ?[A-Za-z]\$? ?\(([^)]+)\)`)
	swappedSign   = regexp.MustCompile(`^(?:><|=<|=>)`)
)

// measure predicts the size of a line that is correct BASIC.
func measure(text []byte) stored {
	m := measurer{text: text}
	for m.at < len(text) {
		m.step()
	}
	return m.stored
}

type measurer struct {
	stored
	text    []byte
	at      int
	spaces  int  // how many of the last bytes counted are spaces
	inName  bool // so a digit is no number
	stopped bool // the ROM has given up looking for keywords

	keepsSpaces bool // runs of them survive from a string to the next word
}

// take moves over n bytes of text that are stored as size bytes.
func (m *measurer) take(n, size int) {
	m.at += n
	m.size += size
	m.spaces, m.inName = 0, false
}

func (m *measurer) step() {
	rest := m.text[m.at:]
	c := rest[0]
	m.keepsSpaces = m.keepsSpaces && (m.stopped || !isLetter(c))
	switch {
	case c == ' ':
		m.at++
		m.inName = false
		if m.spaces == 0 || m.keepsSpaces {
			m.size++
			m.spaces++
		}
	case c == '"':
		n := len(rest)
		if end := bytes.IndexByte(rest[1:], '"'); end >= 0 {
			n = end + 2
		}
		m.stopped = m.stopped || bytes.IndexByte(rest[:n], '\'') >= 0 || bytes.IndexByte(rest[:n], tokenREM) >= 0
		m.take(n, n)
		m.keepsSpaces = true
	case m.keyword(rest):
	case isLetter(c) || m.inName && (isDigit(c) || c == '$'):
		m.take(1, 1)
		m.inName = c != '$'
	case numberLiteral.Match(rest):
		n := len(numberLiteral.Find(rest))
		m.take(n, n+hiddenNumber-bytes.Count(rest[:1], []byte("&")))
	case swappedSign.Match(rest):
		m.take(2, 1)
	default:
		m.stopped = m.stopped || c == '\''
		m.take(1, 1)
	}
}

// keyword takes the keyword that rest starts with, if any, and the spaces round it.
func (m *measurer) keyword(rest []byte) bool {
	if m.inName && isLetter(m.text[m.at-1]) && isLetter(rest[0]) {
		return false
	}
	word, n := findKeyword(rest)
	if call := userFunction.Find(rest); n == 0 && call != nil {
		word, n = "FN", len(call)-len("a(")
	}
	if n == 0 {
		return false
	}
	if m.stopped {
		if m.missedKeyword == "" && !bytes.HasPrefix(m.text, []byte("'")) {
			m.missedKeyword = word
		}
		m.take(n, n)
		return true
	}
	size := 1 + rewriteGrowth[word] - m.spaces
	if word == "ELSE" && m.spaces > 0 && !bytes.HasSuffix(bytes.TrimRight(m.text[:m.at], " "), []byte(":")) {
		size++ // the colon that the ROM adds
	}
	if last := rest[n-1]; isLetter(last) || last == '.' {
		n = len(rest) - len(bytes.TrimLeft(rest[n:], " "))
	}
	m.take(n, size)
	m.afterKeyword(word, rest[n:])
	return true
}

func (m *measurer) afterKeyword(word string, rest []byte) {
	switch word {
	case remark:
		m.remark = rest
		m.take(len(rest), len(rest)-extraSpaces(rest))
	case "THEN":
		if len(rest) > 0 && isDigit(rest[0]) {
			m.size++ // the GOTO that the ROM adds
		}
	case "RND":
		if bytes.HasPrefix(rest, []byte("(")) {
			m.take(min(len(rest), len("(1)")), 0)
		}
	case "DEF FN":
		if list := parameters.FindSubmatch(rest); list != nil {
			m.size += hiddenNumber * (1 + bytes.Count(list[1], []byte(",")))
		}
	}
}

// extraSpaces counts the repeated spaces that the ROM removes from a remark.
func extraSpaces(text []byte) (n int) {
	text, _, _ = bytes.Cut(text, []byte(`"`))
	for i := 1; i < len(text); i++ {
		if text[i] == ' ' && text[i-1] == ' ' {
			n++
		}
	}
	return n
}
