package listing

import (
	"bytes"
	"errors"
	"fmt"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"se280/internal/codepage"
)

// Characters that web pages and word processors put in place of plain ones.
const (
	curlyQuotes = "“”„‟″"
	apostrophes = "‘’‛′"
	dashes      = "‐‑‒–—−"
	invisibles  = "\u00ad\u200b\u200e\u200f\u2060\ufeff"
)

func isBlank(r rune) bool { return unicode.IsSpace(r) || strings.ContainsRune(invisibles, r) }

// rules say what a line may hold.
type rules struct {
	native   bool // the text was in code page 437, so its no-break space is meant
	typed    bool // it goes in by the keyboard, where codes below a space are keys
	spectrum bool // the character set is the Spectrum's
	prose    bool // it need not be BASIC: it may be an answer to INPUT
}

// A place is the part of a line that a character is in.
type place int

const (
	inCode place = iota
	inString
	inCurlyString // opened by a typographic quote
	inRemark
)

// encodeLine converts a line to the machine's code page.
//
// Typographic quotes delimit a string, except inside one that has plain quotes.
// If that reading leaves a string open, the line's quotes are a mixture, and
// all of them delimit.
func (r rules) encodeLine(line string) ([]byte, error) {
	line = norm.NFC.String(line)
	out, end, err := r.encodeAs(line, false)
	if err != nil || end == inString || end == inCurlyString {
		if mixed, end, err := r.encodeAs(line, true); err == nil && (end == inCode || end == inRemark) {
			return mixed, nil
		}
	}
	return out, err
}

func (r rules) encodeAs(line string, mixedQuotes bool) (out []byte, at place, err error) {
	atStatement := true
	for i, c := range line {
		curly := strings.ContainsRune(curlyQuotes, c)
		if strings.ContainsRune(apostrophes, c) {
			c = '\''
		}
		if at == inCode && (c == '\'' && atStatement || startsRemark(out, line[i:])) {
			at = inRemark
		}
		switch {
		case curly && at == inString && !mixedQuotes:
			out = append(out, `""`...)
		case curly || c == '"':
			out = append(out, '"')
			at = at.afterQuote(curly)
		case at == inString || at == inCurlyString:
			out, err = r.appendInString(out, c)
		default:
			out, err = r.appendOutsideString(out, c, at)
		}
		if err != nil {
			return nil, at, err
		}
		atStatement = c == ':' || atStatement && isBlank(c)
	}
	return out, at, nil
}

func (at place) afterQuote(curly bool) place {
	switch {
	case at == inRemark:
		return inRemark
	case at != inCode:
		return inCode
	case curly:
		return inCurlyString
	}
	return inString
}

func startsRemark(before []byte, rest string) bool {
	if len(before) > 0 && isLetter(before[len(before)-1]) {
		return false
	}
	return matchKeyword([]byte(rest[:min(len(rest), len(remark)+1)]), remark) > 0
}

const numberMark = 0x0E // hides the five bytes after it from LIST, even in a string

func (r rules) appendInString(out []byte, c rune) ([]byte, error) {
	if unicode.Is(unicode.Zs, c) && !r.native {
		c = ' '
	}
	if r.spectrum {
		return appendSpectrum(out, c)
	}
	if b, ok := codepage.Encode(c); ok {
		return append(out, b), nil
	}
	if c <= lastASCII {
		if r.typed || c == 0 || c == numberMark {
			return nil, fmt.Errorf("%s cannot be written in a string; use CHR$(%d)", describe(c), c)
		}
		return append(out, byte(c)), nil
	}
	b, ok := codepage.EncodePicture(c)
	switch {
	case !ok:
		return nil, noPlaceFor(c)
	case !printsAsPicture(b):
		return nil, fmt.Errorf("%s has a control code in this machine; print it with CHR$(1);CHR$(%d)", describe(c), b)
	case r.typed || b == numberMark:
		return nil, fmt.Errorf("%s cannot be written in a string; use CHR$(%d)", describe(c), b)
	}
	return append(out, b), nil
}

// printsAsPicture is false for the codes that PRINT obeys.
func printsAsPicture(b byte) bool {
	return !bytes.Contains([]byte("\x01\x02\x07\x09\x0a\x0b\x0c\x0d\x1c\x1d\x1e\x1f"), []byte{b})
}

func (r rules) appendOutsideString(out []byte, c rune, at place) ([]byte, error) {
	switch {
	case strings.ContainsRune(invisibles, c):
		return out, nil
	case unicode.IsSpace(c):
		return append(out, ' '), nil
	case strings.ContainsRune(dashes, c):
		return append(out, '-'), nil
	case c == '…':
		return append(out, "..."...), nil
	case unicode.IsControl(c):
		return nil, fmt.Errorf("%s outside a string", describe(c))
	case r.spectrum:
		return appendSpectrum(out, c)
	}
	b, ok := codepage.Encode(c)
	if picture, isPicture := codepage.EncodePicture(c); isPicture {
		// Outside a string the ROM skips some low codes, and the byte after them.
		if at != inRemark || r.typed || picture < 0x10 || !printsAsPicture(picture) {
			return nil, fmt.Errorf("%s has a control code in this machine, and cannot be written here", describe(c))
		}
		b, ok = picture, true
	}
	if !ok {
		return nil, noPlaceFor(c)
	}
	if b > lastASCII && at == inCode && !r.prose {
		return nil, fmt.Errorf("%s outside a string or REM, where its code is that of a keyword", describe(c))
	}
	return append(out, b), nil
}

func appendSpectrum(out []byte, c rune) ([]byte, error) {
	b, ok := codepage.EncodeSpectrum(c)
	if !ok {
		return nil, fmt.Errorf("%s has no place in the Spectrum's character set", describe(c))
	}
	return append(out, b), nil
}

func noPlaceFor(c rune) error {
	if c == unicode.ReplacementChar {
		return errors.New("bytes that are not text in the file's encoding, or the mark (U+FFFD) of an earlier loss")
	}
	hint := ""
	if strings.ContainsRune(dashes, c) {
		hint = "; write -"
	} else if c == '…' {
		hint = "; write ..."
	}
	return fmt.Errorf("%s has no place in the machine's code page, 437%s", describe(c), hint)
}

func describe(c rune) string {
	switch {
	case c == '\t':
		return "a tab"
	case c == unicode.ReplacementChar:
		return "no character"
	case unicode.IsControl(c):
		return fmt.Sprintf("control character %U", c)
	case !unicode.IsPrint(c) || unicode.IsMark(c):
		return fmt.Sprintf("%U", c)
	}
	return fmt.Sprintf("'%c' (%U)", c, c)
}
