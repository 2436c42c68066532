package codepage

import (
	"testing"
	"unicode"
)

func TestEveryCodeComesBackAndNoneControlsATerminal(t *testing.T) {
	for code := range 256 {
		b := byte(code)
		r := Decode(b)
		if unicode.IsControl(r) || r == unicode.ReplacementChar {
			t.Errorf("Decode(%#02x) = %U", b, r)
		}
		encode := Encode
		if b < ' ' || b == 0x7F {
			encode = EncodePicture
		}
		if got, ok := encode(r); b != 0 && (!ok || got != b) {
			t.Errorf("%#02x decodes to %q, which encodes to %#02x, %v", b, r, got, ok)
		}
	}
}

func TestDecodeString(t *testing.T) {
	if got, want := DecodeString([]byte("caf\x82 \x9c5 \xc9\xcd\xbb\x03\x1b\x00`^")), "café £5 ╔═╗♥← `^"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestTwinsShareAGlyph(t *testing.T) {
	for r, shown := range map[rune]rune{'β': 'ß', '\u03bc': '\u00b5', '\u2126': '\u03a9'} {
		if b, ok := Encode(r); !ok || Decode(b) != shown {
			t.Errorf("Encode(%q) = %#02x, %v; want the code of %q", r, b, ok, shown)
		}
	}
}

func TestEncodeRefusesKeysAndForeignCharacters(t *testing.T) {
	for _, r := range "\x00\r\n\t\x1a\x7f\u0085♥⌂€Ж😀\ufffd" {
		if b, ok := Encode(r); ok {
			t.Errorf("Encode(%q) = %#02x", r, b)
		}
	}
}
