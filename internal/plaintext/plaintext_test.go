package plaintext

import "testing"

func TestControlsAreSpeltOut(t *testing.T) {
	const hostile = "é\x1b[2J\xff\u009b\u202e\r\nb"
	if got, want := Line(hostile), `é\x1b[2J\xff\u009b\u202e\x0d\x0ab`; got != want {
		t.Errorf("Line gives %s, want %s", got, want)
	}
	if got, want := Lines("a\a\nb"), "a\\x07\nb"; got != want {
		t.Errorf("Lines gives %q, want %q", got, want)
	}
}
