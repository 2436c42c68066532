// Package codepage converts between Unicode and the Chloe's character set. That
// is IBM code page 437, whose font the boot ROM installs.
//
// SYSTEM.PRF on a card can load another font. The bytes stay the same, and this
// package goes on reading them as code page 437.
package codepage

import (
	"slices"
	"strings"

	"golang.org/x/text/encoding/charmap"
)

// pictures are what the font shows for the codes below a space.
var pictures = [32]rune([]rune(" ☺☻♥♦♣♠•◘○◙♂♀♪♫☼►◄↕‼¶§▬↨↑↓→←∟↔▲▼"))

const (
	houseCode = 0x7F
	house     = '⌂'
)

// twins are the other Unicode characters that one glyph of the font stands for.
var twins = map[rune]byte{
	'β': 0xE1, '∑': 0xE4, '\u03bc': 0xE6, '\u2126': 0xEA, '∅': 0xED, 'ϕ': 0xED, '∈': 0xEE,
}

// Decode returns the character that the font shows for b. It is never a control
// character, so a caller that wants line ends or tabs looks for them first.
func Decode(b byte) rune {
	switch {
	case int(b) < len(pictures):
		return pictures[b]
	case b == houseCode:
		return house
	}
	return charmap.CodePage437.DecodeByte(b)
}

// DecodeString is Decode for each byte of text.
func DecodeString(text []byte) string {
	var out strings.Builder
	for _, b := range text {
		out.WriteRune(Decode(b))
	}
	return out.String()
}

// Encode returns the code of a character that can be both typed and printed:
// 20-7E or 80-FF. It refuses control characters and those of EncodePicture.
func Encode(r rune) (byte, bool) {
	if b, ok := charmap.CodePage437.EncodeRune(r); ok && b >= ' ' && b != houseCode {
		return b, true
	}
	b, ok := twins[r]
	return b, ok
}

// EncodePicture returns the code of a character such as ♥, which the font keeps
// among the control codes. From the keyboard that code is an editing key.
func EncodePicture(r rune) (byte, bool) {
	if r == house {
		return houseCode, true
	}
	if i := slices.Index(pictures[:], r); i > 0 {
		return byte(i), true
	}
	return 0, false
}
