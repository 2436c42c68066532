package sound

import (
	"bytes"
	"testing"

	"se280/ay"
)

func TestMIDIReceiver(t *testing.T) {
	const note = "0 00001001 1 0 00111100 1 0 11111110 1"
	for _, test := range []struct {
		name          string
		line          string
		tStatesPerBit int64
		want          []byte
	}{
		{"exact rate", note, 112, []byte{0x90, 0x3C, 0x7F}},
		{"the firmware's rate", note, 114, []byte{0x90, 0x3C, 0x7F}},
		{"no stop bit", "0 11110000 0 1 0 10000000 1", 112, []byte{0x01}},
		{"a glitch", "01", 20, nil},
	} {
		b := New(chloe)
		var got []byte
		b.OnMIDI = func(_ int64, v byte) { got = append(got, v) }
		now := int64(1000)
		for _, level := range bytes.ReplaceAll([]byte(test.line), []byte(" "), nil) {
			write(b, now, ay.RegPortA, 0xFA|(level-'0')*midiPin)
			now += test.tStatesPerBit * 8
		}
		b.Flush(now+frame, nil)
		if !bytes.Equal(got, test.want) {
			t.Errorf("%s: got % X, want % X", test.name, got, test.want)
		}
	}
}
