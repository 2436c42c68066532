package codepage

import "testing"

func TestBoldHalfReadsAsASCII(t *testing.T) {
	font := make([]byte, 256*glyphHeight)
	for code := range upperHalf {
		font[code*glyphHeight+code%glyphHeight] = 0x10
	}
	if got := DecodeIn(font, 'W'+upperHalf); got != '╫' {
		t.Errorf("an ordinary font gives %c", got)
	}
	for i, pixels := range font[:len(font)/2] {
		font[len(font)/2+i] = pixels | pixels>>1
	}
	if got := DecodeIn(font, 'W'+upperHalf); got != 'W' {
		t.Errorf("a font with a bold half gives %c", got)
	}
}
