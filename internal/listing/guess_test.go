package listing

import (
	"bytes"
	"strings"
	"testing"
)

func printing(text string) string { return "10 CLS\r\n20 PRINT \"" + text + "\"\r\n" }

// Whatever the guess, it must never be the wrong one.
func TestCodePageIsRightOrRefused(t *testing.T) {
	const refused, read = false, true
	for _, test := range []struct {
		text         string
		dos, windows bool
	}{
		{"café", read, read}, {"schön", read, read}, {"Grüße", read, read}, {"¿Qué pasó, señor?", read, read},
		{"£5", read, read}, {"20°C", read, read}, {"Ça va", read, read}, {"déjà vu", read, read}, {"Åland", read, read},
		{"╔═══╗", read, refused}, {"████", read, refused}, {"2πr", read, refused}, {"naïve", read, read},
		{"say “hi”", refused, read}, {"it’s", refused, read}, {"voilà", refused, read}, {"Straße", refused, read},
		{"╔═╗", read, refused}, {"└──┘", read, refused},
		{"é", refused, refused}, {"5€", refused, refused}, {"wait…", refused, refused}, {"a—b", refused, refused},
		{"½", refused, refused}, {"está", read, refused}, {"│Name│", refused, refused}, {"a ± b", refused, refused},
	} {
		for i, c := range []charset{cp437, cp1252} {
			data, err := c.encoding.NewEncoder().Bytes([]byte(printing(test.text)))
			if err != nil {
				continue // the code page lacks the character
			}
			got, err := Parse("p.bas", data, Options{})
			if want := []bool{test.dos, test.windows}[i]; (err == nil) != want {
				t.Errorf("%q in %s: error %v, want read=%v", test.text, c.names[0], err, want)
			}
			if err != nil {
				continue
			}
			want, err := Parse("p.bas", []byte(printing(test.text)), Options{})
			if err != nil || !bytes.Equal(got.Bytes, want.Bytes) || !strings.Contains(got.Warnings[0], "p.bas:2: not UTF-8, so read as "+c.names[0]) {
				t.Errorf("%q in %s: misread as %q, with warnings %q", test.text, c.names[0], got.Bytes, got.Warnings)
			}
		}
	}
}

func TestNamedEncoding(t *testing.T) {
	data := []byte(printing("\xe9"))
	_, err := Parse("p.bas", data, Options{})
	const doubt = "p.bas:2: not UTF-8, and its code page is unclear: 'Θ' (U+0398) in cp437 is 'é' (U+00E9) in windows-1252; name one with --encoding"
	if err == nil || !strings.HasPrefix(err.Error(), doubt) {
		t.Errorf("got %v", err)
	}
	for name, want := range map[string]string{"CP437": "\xe9", "windows1252": "\x82", "Latin-1": "\x82"} {
		if l, err := Parse("p.bas", data, Options{Encoding: name}); err != nil || string(l.Lines[1].Text) != `PRINT "`+want+`"` || l.Warnings != nil {
			t.Errorf("%s: got %v, %v", name, l, err)
		}
	}
	if _, err := Parse("p.bas", data, Options{Encoding: "ebcdic"}); err == nil || !strings.Contains(err.Error(), "cp850") {
		t.Errorf("got %v", err)
	}
}

func TestCodePage437PassesThroughUnchanged(t *testing.T) {
	text := []byte(`10 PRINT "`)
	for b := 0x7F; b <= 0xFF; b++ {
		text = append(text, byte(b))
	}
	text = append(text, "\"\r"...)
	if l, err := Parse("p.bas", text, Options{Encoding: "cp437"}); err != nil || !bytes.Equal(l.Bytes, text) {
		t.Errorf("got %v, %v", l, err)
	}
}
