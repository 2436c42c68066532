package console

import (
	"bytes"
	"fmt"

	"se280/internal/codepage"
)

// A Dialect is a family of BASIC ROMs.
type Dialect uint8

const (
	SEBasic  Dialect = iota // SE Basic IV 4.2: 80 or 40 columns, code page 437
	OpenSE                  // 32 columns; keywords are spelt out
	Sinclair                // 32 columns; each keyword is one key
)

func dialectOf(rom []byte, r routines) Dialect {
	// Only the Sinclair editor is called straight from the main loop, with no tokeniser around it.
	const editorCallLead = 5
	editor := r.editor()
	switch {
	case r.ring != nil:
		return SEBasic
	case r.checked > editorCallLead && bytes.HasPrefix(rom[r.checked-editorCallLead:], []byte{byte(editor), byte(editor >> 8)}):
		return Sinclair
	}
	return OpenSE
}

// Encode returns the code of a character.
func (d Dialect) Encode(r rune) (byte, bool) {
	if d == SEBasic {
		return codepage.Encode(r)
	}
	return codepage.EncodeSpectrum(r)
}

// EncodeText is Encode for a whole line.
func (d Dialect) EncodeText(text string) ([]byte, error) {
	codes := make([]byte, 0, len(text))
	for _, r := range text {
		code, ok := d.Encode(r)
		if !ok {
			return nil, fmt.Errorf("the machine has no character %q", r)
		}
		codes = append(codes, code)
	}
	return codes, nil
}

const firstSinclairToken = 0xA5

// sinclairKeywords reads the ROM's own table, in which the last letter of each word has bit 7 set.
func sinclairKeywords(rom []byte) (keywords [][]byte) {
	const table = 0x0096
	var word []byte
	for _, b := range rom[table:] {
		if word = append(word, b&0x7F); b >= 0x80 {
			if keywords, word = append(keywords, word), nil; len(keywords) == 0x100-firstSinclairToken {
				break
			}
		}
	}
	return keywords
}

// tokenise replaces spelt-out keywords by the codes that the Sinclair editor's keys give.
func tokenise(line []byte, keywords [][]byte) (codes []byte) {
	const rem = 0xEA
	quoted := false
	for at := 0; at < len(line); {
		token, length := byte(0), 0
		for i, keyword := range keywords {
			if n := matchKeyword(line, at, keyword); n > length && !quoted {
				token, length = byte(firstSinclairToken+i), n
			}
		}
		if length == 0 {
			quoted = quoted != (line[at] == '"')
			codes, at = append(codes, line[at]), at+1
			continue
		}
		// The ROM puts the spaces around a keyword back when it lists.
		codes, at = append(bytes.TrimSuffix(codes, []byte{' '}), token), at+length
		if at < len(line) && line[at] == ' ' {
			at++
		}
		if token == rem {
			return append(codes, line[at:]...)
		}
	}
	return codes
}

// matchKeyword returns the length of keyword as a whole word at line[start:], or 0.
// Its spaces are optional, as in GOTO.
func matchKeyword(line []byte, start int, keyword []byte) int {
	isLetter := func(text []byte, at int) bool { return at >= 0 && at < len(text) && (text[at]|0x20)-'a' < 26 }
	at := start
	for i, want := range keyword {
		switch {
		case at < len(line) && (line[at] == want || isLetter(keyword, i) && line[at] == want|0x20):
			at++
		case want != ' ':
			return 0
		}
	}
	if isLetter(keyword, 0) && isLetter(line, start-1) || isLetter(keyword, len(keyword)-1) && isLetter(line, at) {
		return 0
	}
	return at - start
}

// FromCodePage converts text in the Chloe's code page, with CR between lines, to the dialect's own.
func (d Dialect) FromCodePage(text []byte) ([]byte, error) {
	if d == SEBasic {
		return text, nil
	}
	lines := bytes.Split(text, []byte{codeEnter})
	for i, line := range lines {
		var err error
		if lines[i], err = d.EncodeText(codepage.DecodeString(line)); err != nil {
			return nil, err
		}
	}
	return bytes.Join(lines, []byte{codeEnter}), nil
}
