package rzx

import (
	"bytes"
	"compress/zlib"
	"fmt"
	"slices"
	"strings"
	"testing"

	"se280/internal/snapshot"
)

const header = "RZX!\x00\x0D\x00\x00\x00\x00"

// Three frames: two inputs, the same again, and none.
var threeFrames = []byte{100, 0, 2, 0, 0xAA, 0xBB, 0, 1, 0xFF, 0xFF, 7, 0, 0, 0}

func block(kind byte, parts ...[]byte) []byte {
	body := slices.Concat(parts...)
	return append(le.AppendUint32([]byte{kind}, uint32(blockHeader+len(body))), body...)
}

func packed(data []byte, flags byte) []byte {
	if flags&flagCompressed == 0 {
		return data
	}
	var out bytes.Buffer
	w, _ := zlib.NewWriterLevel(&out, zlib.BestSpeed)
	_, _ = w.Write(data)
	_ = w.Close()
	return out.Bytes()
}

func snapshotBlock(flags byte) []byte {
	file, _, _ := (&snapshot.Snapshot{Model: snapshot.Spectrum48, CPU: snapshot.Registers{PC: 0x8000}}).Encode(snapshot.Z80)
	return block(blockSnapshot, le.AppendUint32([]byte{flags, 0, 0, 0, 'z', '8', '0', 0}, uint32(len(file))), packed(file, flags))
}

func inputBlock(count uint32, flags byte, frames []byte) []byte {
	return block(blockInput, le.AppendUint32(nil, count), []byte{0, 9, 0, 0, 0, flags, 0, 0, 0}, packed(frames, flags))
}

func file(blocks ...[]byte) []byte { return append([]byte(header), slices.Concat(blocks...)...) }

func describe(p *Part) (frames string) {
	for n := range p.Frames() {
		fetches, inputs := p.Frame(n)
		frames += fmt.Sprintf("%d:%X ", fetches, inputs)
	}
	return frames
}

func TestParse(t *testing.T) {
	for _, flags := range []byte{0, flagCompressed} {
		r, warnings, err := Parse("a.rzx", file(block(blockCreator, []byte("Maker\x00junk")), snapshotBlock(flags),
			inputBlock(3, flags, threeFrames), block(blockSignature), inputBlock(1, flags, threeFrames)))
		if err != nil || len(warnings) > 0 {
			t.Fatal(warnings, err)
		}
		if r.Creator != "Maker" || r.Frames() != 4 || r.Parts[0].T != 9 {
			t.Errorf("by %q, %d frames from T = %d", r.Creator, r.Frames(), r.Parts[0].T)
		}
		if got := describe(&r.Parts[0]); got != "100:AABB 256:AABB 7: " {
			t.Error(got)
		}
		if s, _, err := snapshot.Parse(r.Parts[0].SnapshotName, r.Parts[0].Snapshot); err != nil || s.CPU.PC != 0x8000 {
			t.Error("the first part's snapshot:", err)
		}
		if r.Parts[1].Snapshot != nil {
			t.Error("the second part has a snapshot")
		}
	}
}

func TestBlemishesWarn(t *testing.T) {
	whole := file(snapshotBlock(0), inputBlock(3, 0, threeFrames))
	for want, data := range map[string][]byte{
		"ends after 2 of its 3 frames": whole[:len(whole)-1],
		"ignored 3 bytes":              append(slices.Clone(whole), 0, 0, 0),
		"unknown type 55":              append(slices.Clone(whole), block(0x55)...),
	} {
		if _, warnings, err := Parse("a.rzx", data); err != nil || len(warnings) != 1 || !strings.Contains(warnings[0], want) {
			t.Errorf("got %v and %v, want %q", warnings, err, want)
		}
	}
}

func TestRefusals(t *testing.T) {
	start := snapshotBlock(0)
	for want, data := range map[string][]byte{
		"a.rzx: offset 0: not an RZX":       []byte("RZX"),
		"no frames":                         file(start),
		"offset 10: the recording has no s": file(inputBlock(3, 0, threeFrames)),
		"in another file":                   file(snapshotBlock(flagExternal)),
		"encrypted":                         file(start, inputBlock(3, flagEncrypted, threeFrames)),
		"too short":                         file(start, block(blockInput)),
		"limit of 4320000 frames":           file(start, inputBlock(1<<31, 0, threeFrames)),
		"limit of 10000 blocks":             file(bytes.Repeat(block(blockSigner), maxBlocks+1)),
		"limit of 32 MiB":                   make([]byte, MaxSize+1),
		"limit of 128 MiB":                  file(start, bytes.Repeat(inputBlock(1, flagCompressed, make([]byte, 1<<20)), 129)),
	} {
		if _, _, err := Parse("a.rzx", data); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func FuzzParse(f *testing.F) {
	f.Add(file(snapshotBlock(0), inputBlock(3, 0, threeFrames)))
	f.Add(file(snapshotBlock(flagCompressed), inputBlock(3, flagCompressed, threeFrames)))
	f.Fuzz(func(t *testing.T, data []byte) {
		r, _, err := Parse("a.rzx", data)
		if err != nil {
			return
		}
		for i := range r.Parts {
			if describe(&r.Parts[i]) == "" {
				t.Error("a part has no frames")
			}
		}
	})
}
