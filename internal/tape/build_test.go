package tape

import (
	"bytes"
	"compress/zlib"
	"slices"
	"testing"
)

// These build tape files field by field.

func le(size int, values ...int) (out []byte) {
	for _, v := range values {
		for i := range size {
			out = append(out, byte(v>>(8*i)))
		}
	}
	return out
}

func u8(values ...int) []byte  { return le(1, values...) }
func u16(values ...int) []byte { return le(2, values...) }
func u32(values ...int) []byte { return le(4, values...) }

func join(parts ...[]byte) []byte { return slices.Concat(parts...) }

// sized puts a length of size bytes before the parts.
func sized(size int, parts ...[]byte) []byte {
	return join(le(size, len(join(parts...))), join(parts...))
}

func text(s string) []byte { return sized(1, []byte(s)) }

// saved is what the ROM would save: the flag, the bytes and a checksum.
func saved(flag byte, data ...byte) []byte {
	block := append([]byte{flag}, data...)
	return append(block, parity(block))
}

func header(kind FileType, name string, length, start int) []byte {
	return saved(0, join(u8(int(kind)), []byte((name + "          ")[:10]), u16(length, start, 0))...)
}

func tapFile(blocks ...[]byte) (file []byte) {
	for _, b := range blocks {
		file = append(file, sized(2, b)...)
	}
	return file
}

func tzxFile(blocks ...[]byte) []byte { return join([]byte("ZXTape!\x1A\x01\x14"), join(blocks...)) }

func standard(pause int, data []byte) []byte { return join(u8(0x10), u16(pause), sized(2, data)) }
func pureTone(length, pulses int) []byte     { return join(u8(0x12), u16(length, pulses)) }
func silent(milliseconds int) []byte         { return join(u8(0x20), u16(milliseconds)) }
func jumpBy(blocks int) []byte               { return join(u8(0x23), u16(blocks)) }
func loop(times int, body ...[]byte) []byte {
	return join(u8(0x24), u16(times), join(body...), u8(0x25))
}
func callTo(blocks ...int) []byte { return join(u8(0x26), u16(len(blocks)), u16(blocks...)) }

var (
	returns   = u8(0x27)
	stopIf48K = join(u8(0x2A), u32(0))
)

func turbo(pilot, pilots, zero, one, lastBits, pause int, data []byte) []byte {
	return join(u8(0x11), u16(pilot, 667, 735, zero, one, pilots), u8(lastBits), u16(pause), sized(3, data))
}

func pzxBlock(tag string, parts ...[]byte) []byte { return join([]byte(tag), sized(4, parts...)) }

func pzxFile(blocks ...[]byte) []byte { return join(pzxBlock("PZXT", u8(1, 0)), join(blocks...)) }

func pzxStandard(data []byte) []byte {
	return join(pzxBlock("PULS", u16(0x8000+3223, 2168, 667, 735)),
		pzxBlock("DATA", u32(1<<31|8*len(data)), u16(945), u8(2, 2), u16(855, 855, 1710, 1710), data))
}

func csw1File(rate int, rle []byte) []byte {
	return join([]byte(cswSignature), u8(1, 1), u16(rate), u8(1, 1, 0, 0, 0), rle)
}

func csw2File(rate, compression int, data []byte) []byte {
	return join([]byte(cswSignature), u8(2, 0), u32(rate, 0), u8(compression, 1, 0), make([]byte, 16), data)
}

func deflated(data []byte) []byte {
	var out bytes.Buffer
	w, _ := zlib.NewWriterLevel(&out, zlib.BestSpeed)
	_, _ = w.Write(data)
	_ = w.Close()
	return out.Bytes()
}

func wavFile(encoding, channels, rate, bits int, samples []byte) []byte {
	format := join(u16(encoding, channels), u32(rate, rate*channels*bits/8), u16(channels*bits/8, bits))
	return join([]byte("RIFF"), sized(4, []byte("WAVEfmt "), sized(4, format), []byte("data"), sized(4, samples)))
}

func mustParse(t testing.TB, name string, data []byte) *Tape {
	t.Helper()
	tape, err := Parse(name, data)
	if err != nil {
		t.Fatal(err)
	}
	return tape
}

// signal plays a tape through, and returns what an oscilloscope would show:
// no pulse without length, and an edge between every two.
func signal(tape *Tape) (pulses []Pulse) {
	var c Cursor
	for p := tape.Next(&c); p.Mark != End; p = tape.Next(&c) {
		pulses = appendLevel(pulses, p.Length, p.High)
	}
	return pulses
}

func appendLevel(pulses []Pulse, length uint32, isHigh bool) []Pulse {
	if n := len(pulses); n > 0 && pulses[n-1].High == isHigh {
		pulses[n-1].Length += length
	} else if length > 0 {
		pulses = append(pulses, Pulse{Length: length, High: isHigh})
	}
	return pulses
}

func lengths(tape *Tape) (all []uint32) {
	for _, p := range signal(tape) {
		all = append(all, p.Length)
	}
	return all
}

func standardData(tape *Tape) (blocks [][]byte) {
	for _, b := range tape.Blocks {
		if b.Data != nil {
			blocks = append(blocks, b.Data)
		}
	}
	return blocks
}
