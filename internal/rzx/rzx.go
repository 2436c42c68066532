// Package rzx reads RZX input recordings.
//
// A recording is a snapshot and then, for each frame, the number of opcode
// fetches up to the next interrupt and the value that every IN instruction
// read. Replaying it needs no keyboard, tape or disk, and no exact timing.
package rzx

import "bytes"

// Limits on what Parse accepts.
const (
	MaxSize     = 32 << 20
	maxExpanded = 128 << 20
	maxFrames   = 24 * 60 * 60 * 50
	maxBlocks   = 10000
)

// A Recording is the contents of an RZX file. It has at least one part.
type Recording struct {
	Name    string // of the file
	Creator string
	Parts   []Part
}

// A Part is a run of frames, at least one.
type Part struct {
	// Snapshot is the file of the state in which the part begins, or nil if it goes
	// on from the part before. The first part always has one.
	Snapshot     []byte
	SnapshotName string // for messages: says where in the recording it lies
	T            int    // T-states since the interrupt when the first frame begins

	frames []frame
	inputs []byte
}

// A frame's inputs are a span of the part's, which a repeated frame shares.
type frame struct {
	fetches, count uint16
	start          uint32
}

// Looks tells whether data begins as an RZX file does.
func Looks(data []byte) bool { return bytes.HasPrefix(data, []byte(signature)) }

// Frames is the length of the whole recording.
func (r *Recording) Frames() (total int) {
	for i := range r.Parts {
		total += r.Parts[i].Frames()
	}
	return total
}

// Frames is the length of the part.
func (p *Part) Frames() int { return len(p.frames) }

// Frame returns the number of opcode fetches in frame n, and what its IN
// instructions read.
func (p *Part) Frame(n int) (fetches int, inputs []byte) {
	f := p.frames[n]
	return int(f.fetches), p.inputs[f.start:][:f.count]
}
