package listing

import (
	"bytes"
	"regexp"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/encoding/charmap"
)

const (
	lastASCII    = 0x7F
	firstDrawing = 0xB0 // code page 437's shades, lines and blocks
	lastDrawing  = 0xDF
)

// guessCodePage chooses between code page 437 and Windows-1252, in which the
// same bytes are all different characters. A byte is evidence when it makes
// sense among its neighbours in just one of them. No evidence, or evidence
// both ways, is an error.
func guessCodePage(data []byte) (c charset, guess, err error) {
	var for437, for1252, cannotBe437, otherScript bool
	var first lineError
	for n, text := range splitLines(string(data)) {
		line := []byte(text)
		dos, windows := decodeBytes(charmap.CodePage437, line), decodeBytes(charmap.Windows1252, line)
		inString := false
		for i, b := range line {
			inString = inString != (b == '"')
			if b <= lastASCII {
				continue
			}
			if first.line == 0 {
				first = lineError{n + 1, ambiguity{dos[i], windows[i]}}
			}
			if isUTF8Letter(line[i:]) {
				return charset{}, nil, errorAt(n+1, "this line is UTF-8, but other parts of the file are not; save it all as UTF-8")
			}
			asDOS := makesSense(dos, i) || isDrawing(line, i) || windows[i] == unicode.ReplacementChar
			asWindows := makesSense(windows, i)
			otherScript = otherScript || isForeignWord(line[i:])
			if isPairedQuote(windows, i) {
				asDOS, asWindows = false, true
			}
			cannotBe437 = cannotBe437 || !inString && isWebPunctuationInCode(windows, i)
			for437 = for437 || asDOS && !asWindows
			for1252 = for1252 || asWindows && !asDOS
		}
	}
	switch {
	case cannotBe437:
		c = cp1252
	case !for1252 && bytes.HasSuffix(data, []byte("\r")) && !bytes.Contains(data, []byte("\n")):
		return cp437, nil, nil // as the machine's own SAVE writes it
	case for437 == for1252 || otherScript:
		return charset{}, nil, first
	case for437:
		c = cp437
	default:
		c = cp1252
	}
	return c, errorAt(first.line, "not UTF-8, so read as %s; --encoding names another", c.names[0]), nil
}

// An ambiguity is the two readings of one byte.
type ambiguity struct{ dos, windows rune }

func (a ambiguity) Error() string {
	return "not UTF-8, and its code page is unclear: " + describe(a.dos) + " in cp437 is " + describe(a.windows) +
		" in windows-1252; name one with --encoding, or save the file as UTF-8"
}

func decodeBytes(page *charmap.Charmap, line []byte) []rune {
	runes := make([]rune, len(line))
	for i, b := range line {
		runes[i] = page.DecodeByte(b)
	}
	return runes
}

func neighbours(line []rune, i int) (before, after rune) {
	before, after = ' ', ' '
	if i > 0 {
		before = line[i-1]
	}
	if i+1 < len(line) {
		after = line[i+1]
	}
	return before, after
}

func isASCIILetter(r rune) bool { return r <= lastASCII && isLetter(byte(r)) }

// makesSense reports whether line[i] is where text would have such a character.
func makesSense(line []rune, i int) bool {
	before, after := neighbours(line, i)
	endsWord := isASCIILetter(before) && !unicode.IsLetter(after)
	startsWord := !unicode.IsLetter(before) && isASCIILetter(after)
	switch r := line[i]; r {
	case '£', '€', '¥':
		return !unicode.IsLetter(before) && unicode.IsDigit(after) || unicode.IsDigit(before) && !unicode.IsLetter(after)
	case '°', '½', '¼', '¢':
		return unicode.IsDigit(before)
	case '¿', '¡', '«', '“', '‘':
		return startsWord
	case '»', '”', '…', '™', '²':
		return endsWord
	case '’', '—', '–':
		return isASCIILetter(before)
	case 'µ', 'π', 'Ω', 'Σ', 'α', 'δ', 'σ', 'Θ':
		// A Greek letter goes with a one-letter name or unit, as in πr or kΩ.
		return startsWord && isLoneLetter(line, i+1, i+2) || endsWord && isLoneLetter(line, i-1, i-2) && r == 'Ω'
	default:
		inWord := isASCIILetter(before) || isASCIILetter(after) && !unicode.IsDigit(before)
		capitalInside := unicode.IsLower(before) && unicode.IsUpper(r)
		return unicode.Is(unicode.Latin, r) && inWord && !capitalInside
	}
}

func isLoneLetter(line []rune, letter, beyond int) bool {
	return isASCIILetter(line[letter]) && (beyond < 0 || beyond >= len(line) || !unicode.IsLetter(line[beyond]))
}

// boxEdges are the corners and rules of a box's top and bottom: ╔═╗, ╚═╝, ┌─┐ and └─┘.
var boxEdges = [][3]byte{{0xC9, 0xCD, 0xBB}, {0xC8, 0xCD, 0xBC}, {0xDA, 0xC4, 0xBF}, {0xC0, 0xC4, 0xD9}}

// isDrawing reports whether line[i] starts three of one drawing character, or
// the edge of a box too narrow to have three.
func isDrawing(line []byte, i int) bool {
	starts := func(text ...byte) bool { return bytes.HasPrefix(line[i:], text) }
	b := line[i]
	return b >= firstDrawing && b <= lastDrawing && starts(b, b, b) ||
		slices.ContainsFunc(boxEdges, func(e [3]byte) bool { return starts(e[:]...) || starts(e[0], e[1], e[1], e[2]) })
}

// isForeignWord reports whether text starts with four different non-ASCII bytes
// that are no drawing, as Cyrillic, Greek and East Asian text does.
func isForeignWord(text []byte) bool {
	const length = 4
	word := text[:min(len(text), length)]
	return len(word) == length && slices.Min(word) > lastASCII && len(slices.Compact(slices.Clone(word))) == length &&
		(slices.Min(word) < firstDrawing || slices.Max(word) > lastDrawing)
}

// reach bounds each look along a line, to keep the whole search linear.
const reach = 256

func isPairedQuote(line []rune, i int) bool {
	before, after := neighbours(line, i)
	return line[i] == '“' && !unicode.IsLetter(before) && slices.Contains(line[i:min(len(line), i+reach)], '”') ||
		line[i] == '”' && !unicode.IsLetter(after) && slices.Contains(line[max(0, i-reach):i], '“')
}

// isWebPunctuationInCode reports whether line[i] is an opening quote or a
// no-break space where BASIC would allow none of code page 437's letters.
func isWebPunctuationInCode(line []rune, i int) bool {
	if line[i] != '“' && line[i] != '\u00a0' || i > reach {
		return false
	}
	before := strings.TrimRight(string(line[:i]), " ")
	return strings.Trim(before, digits+" ") == "" || followsKeyword(before)
}

// followsKeyword reports whether text ends in a keyword, outside any remark.
func followsKeyword(text string) bool {
	upper := strings.ToUpper(text)
	word := upper[len(strings.TrimRightFunc(upper, isASCIILetter)):]
	return !strings.Contains(upper, remark) && !strings.Contains(upper, "'") && slices.Contains(keywords, word)
}

var utf8Letter = regexp.MustCompile(`^(?:[\x{c0}-\x{ff}][a-z]|[“”’])`)

// isUTF8Letter spots an accented letter inside a word, or a curly quote.
func isUTF8Letter(text []byte) bool { return utf8Letter.Match(text[:min(len(text), 3)]) }
