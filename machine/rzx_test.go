package machine

import (
	"fmt"
	"testing"
)

// replayed runs frames on a program that reads a port into 8000 and on, and
// whose interrupt routine counts in E. It returns how the replay ended.
func replayed(t *testing.T, advance func(*Machine) bool, frames ...RZXFrame) (m *Machine, ending string) {
	t.Helper()
	code := make([]byte, 0x3B)
	copy(code, []byte{
		0x21, 0x00, 0x80, 0x1E, 0x00, 0xED, 0x56, 0xFB, // ld hl,$8000 : ld e,0 : im 1 : ei   ; 5 fetches
		0xDB, 0xFE, 0x77, 0x23, 0x76, 0x18, 0xF9, // loop: in a,($FE) : ld (hl),a : inc hl : halt : jr loop
	})
	copy(code[0x38:], []byte{0x1C, 0xFB, 0xC9}) // inc e : ei : ret
	m = machineRunning(t, Config{Model: Spectrum48}, code...)
	next := func() (frame RZXFrame, more bool) {
		if more = len(frames) > 0; more {
			frame, frames = frames[0], frames[1:]
		}
		return frame, more
	}
	m.PlayRZX(0, next, func(err error) {
		ending = fmt.Sprintf("%d interrupts, %d pictures, %v", uint8(m.Registers().DE), m.Frames(), err)
	})
	for m.PlayingRZX() {
		advance(m)
	}
	return m, ending
}

func TestPlayRZX(t *testing.T) {
	one := []byte{1}
	for _, c := range []struct {
		name   string
		frames []RZXFrame
		want   string
	}{
		{"short frames", []RZXFrame{{100, one}, {100, one}, {100, one}}, "2 interrupts, 3 pictures, <nil>"},
		{"a frame of two and a bit pictures", []RZXFrame{{40000, one}, {100, one}}, "1 interrupts, 3 pictures, <nil>"},
		{"EI puts the interrupt off", []RZXFrame{{5, nil}, {1, one}, {100, nil}}, "1 interrupts, 1 pictures, <nil>"},
		{"the recorder ignored EI", []RZXFrame{{5, nil}, {100, one}}, "1 interrupts, 1 pictures, <nil>"},
		{"too few reads", []RZXFrame{{100, []byte{1, 2}}, {100, one}}, "0 interrupts, 1 pictures, the program read ports 1 times, but 2 reads were recorded"},
		{"too many reads", []RZXFrame{{100, nil}}, "0 interrupts, 1 pictures, the program read ports 1 times, but 0 reads were recorded"},
	} {
		for _, advance := range []func(*Machine) bool{(*Machine).RunFrame, (*Machine).Step} {
			if _, got := replayed(t, advance, c.frames...); got != c.want {
				t.Errorf("%s: %s, want %s", c.name, got, c.want)
			}
		}
	}
}

func TestPortsReadWhatWasRecordedAndThenTheirOwn(t *testing.T) {
	m, _ := replayed(t, (*Machine).RunFrame, RZXFrame{100, []byte{0x12}}, RZXFrame{100, []byte{0x34}})
	m.RunFrame()
	if recorded, own := m.PeekWord(0x8000), m.Peek(0x8002); recorded != 0x3412 || own != 0xBF {
		t.Errorf("read %04X and then %02X", recorded, own)
	}
}

func TestResetEndsAnRZX(t *testing.T) {
	m := machineRunning(t, Config{Model: Spectrum48})
	m.PlayRZX(0, func() (RZXFrame, bool) { return RZXFrame{Fetches: 100}, true }, func(error) { t.Error("finish was called") })
	m.SetControls(Controls{Keys: KeyA})
	during := m.PlayingRZX()
	if m.Reset(); !during || m.PlayingRZX() {
		t.Error("a key must not end the replay, and a reset must")
	}
}
