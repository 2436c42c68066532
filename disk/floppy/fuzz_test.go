package floppy

import (
	"encoding/binary"
	"slices"
	"testing"
)

// A fuzzed run starts from any state, as a damaged file could give, and then
// follows a script of two bytes a step. Given time, the controller must come to
// rest and leave a disk that a saved state can hold.

func fuzzSeeds(f *testing.F, scripts ...string) {
	for _, script := range scripts {
		f.Add([]byte{}, []byte(script))
	}
	for seed := range byte(200) {
		state := noise(seed, 100)
		for i := range state[:int(seed)%100] {
			state[i] &= 7
		}
		f.Add(state, noise(^seed, 400))
	}
}

func loadState[S Beta128State | UPD765State](t *testing.T, state *S, data []byte) {
	if _, err := binary.Decode(slices.Concat(data, make([]byte, binary.Size(state))), le, state); err != nil {
		t.Fatal(err)
	}
}

// delay turns a byte into anything from no time to a few turns.
func delay(b byte) int64 { return int64(b&0x0F) << (b >> 4) * 64 }

func checkStorable(t *testing.T, d *Disk) {
	if !parse(t, encode(t, d, ExtendedDSK)).Equal(d) {
		t.Error("the disk does not survive being saved")
	}
}

const aMinute = 60000 * millisecond

func FuzzBeta128(f *testing.F) {
	fuzzSeeds(f, "\x04\x3C\x05\xF0\x02\x01\x00\xA0\x06\x55", "\x04\x3C\x05\xF0\x00\xF0\x06\xF5\x06\xFE")
	f.Fuzz(func(t *testing.T, state, script []byte) {
		b := Beta128{Drives: [4]Drive{{Disk: oddDisk()}}}
		loadState(t, &b.State, state)
		now := int64(0)
		for ; len(script) >= 2; script = script[2:] {
			switch action, value := script[0]%8, script[1]; action {
			case 5:
				now += delay(value)
			case 6: // serve the data register for a while
				for range 500 {
					now += byteTime
					b.Out(now, portData, value)
				}
			case 7:
				b.In(now, value)
			default:
				b.Out(now, action<<5, value)
			}
		}
		if b.Busy(now+aMinute) && len(state) == 0 {
			t.Error("still busy")
		}
		checkStorable(t, b.Drives[0].Disk)
	})
}

func FuzzUPD765(f *testing.F) {
	fuzzSeeds(f, "\x00\x4D\x00\x00\x00\x02\x00\x09\x00\x2A\x00\xE5\x06\x01\x06\x02",
		"\x00\x45\x00\x00\x00\x00\x00\x00\x00\x01\x00\x01\x00\x07\x00\x2A\x00\xFF\x06\x01")
	f.Fuzz(func(t *testing.T, state, script []byte) {
		u := UPD765{Drives: [2]Drive{{Disk: oddDisk()}}}
		loadState(t, &u.State, state)
		u.State.Motor = true
		now, bytesLeft := int64(0), 30000 // keeps a run short enough to fuzz
		for ; len(script) >= 2; script = script[2:] {
			switch action, value := script[0]%8, script[1]; action {
			case 4:
				u.SetMotor(now, value != 0)
			case 5:
				now += delay(value)
			case 6: // serve the command to its end
				for n := 0; n < 20000 && bytesLeft > 0 && u.Status(now)&(updBusy|updRequest) != updRequest; n++ {
					bytesLeft--
					u.Read(now)
					u.Write(now, value)
					now += byteTime
				}
			case 7:
				u.Read(now)
			default:
				u.Write(now, value)
			}
		}
		if u.Busy(now+10*aMinute) && len(state) == 0 {
			t.Error("still busy")
		}
		checkStorable(t, u.Drives[0].Disk)
	})
}
