package codepage

import (
	"testing"
	"unicode"
)

func TestSpectrumCharactersComeBack(t *testing.T) {
	for code := range 256 {
		b := byte(code)
		r := DecodeSpectrum(b)
		if unicode.IsControl(r) {
			t.Errorf("DecodeSpectrum(%#02x) = %U", b, r)
		}
		// The first block graphic is blank, and comes back as a space.
		hasOwnCharacter := b >= ' ' && b < spectrumGraphicA && b != spectrumBlock
		if got, ok := EncodeSpectrum(r); hasOwnCharacter && (!ok || got != b) {
			t.Errorf("%#02x decodes to %q, which encodes to %#02x, %v", b, r, got, ok)
		}
	}
	for _, r := range "`é\r" {
		if b, ok := EncodeSpectrum(r); ok {
			t.Errorf("EncodeSpectrum(%q) = %#02x", r, b)
		}
	}
}
