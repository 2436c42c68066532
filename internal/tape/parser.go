package tape

import (
	"errors"
	"fmt"

	"se280/internal/hostfile"
)

// Limits, all far beyond any real cassette. docs/tapes.md states them.
const (
	maxFileSize  = 32 << 20
	maxWAVSize   = 512 << 20
	maxBlocks    = 1 << 16
	maxRuns      = 1 << 20 // in all blocks together
	maxRecorded  = 1 << 25 // pulses of CSW and WAV, which are held one by one
	maxSteps     = 1 << 19 // blocks played, counting repeats
	maxPulses    = 1 << 28 // pulses played, counting repeats
	maxHours     = 24
	maxWarnings  = 20
	maxPlayTime  = maxHours * 3600 * Clock
	longestPulse = 1<<31 - 1
)

var errTooManyRuns = fmt.Errorf("more than the limit of %d separate tones", maxRuns)

// A parser builds one Tape and keeps it within the limits.
type parser struct {
	tape     *Tape
	runs     int
	recorded int
	pulses   uint64
	hardware []hardware
}

func (p *parser) errorAt(offset int, format string, args ...any) error {
	return fmt.Errorf("%s: offset %d: %w", p.tape.Name, offset, fmt.Errorf(format, args...))
}

func (p *parser) warn(offset int, format string, args ...any) {
	switch n := len(p.tape.Warnings); {
	case n < maxWarnings:
		p.tape.Warnings = append(p.tape.Warnings, p.errorAt(offset, format, args...).Error())
	case n == maxWarnings:
		p.tape.Warnings = append(p.tape.Warnings, p.tape.Name+": further warnings are left out")
	}
}

// warnOfEnd is warn for a file that does not end where a block does.
func (p *parser) warnOfEnd(offset int, format string, args ...any) {
	p.tape.ragged = true
	p.warn(offset, format, args...)
}

func (p *parser) checkSize(size int) error {
	limit := maxFileSize
	if p.tape.Format == WAV {
		limit = maxWAVSize
	}
	if size > limit {
		return fmt.Errorf("%s: larger than the limit of %s", p.tape.Name, hostfile.Size(int64(limit)))
	}
	return nil
}

// add measures a block and puts it on the tape.
func (p *parser) add(b Block) error {
	if len(p.tape.Blocks) == maxBlocks {
		return p.errorAt(b.Offset, "more than the limit of %d blocks", maxBlocks)
	}
	if p.runs += len(b.runs); p.runs > maxRuns {
		return p.errorAt(b.Offset, "%w", errTooManyRuns)
	}
	for i := range b.runs {
		pulses, length := b.runs[i].measure()
		b.pulses += pulses
		b.length += length
		if err := p.checkLength(b.Offset, p.pulses+b.pulses, b.length); err != nil {
			return err
		}
	}
	p.pulses += b.pulses
	p.tape.Blocks = append(p.tape.Blocks, b)
	return nil
}

func (p *parser) checkLength(offset int, pulses, length uint64) error {
	if pulses > maxPulses {
		return p.errorAt(offset, "the tape plays more than the limit of %d pulses", maxPulses)
	}
	if length > maxPlayTime {
		return p.errorAt(offset, "the tape plays for more than the limit of %d hours", maxHours)
	}
	return nil
}

// hasSignal reports whether anything playable has been read. Damage after
// that point is a blemish; before it, there is no tape to speak of.
func (p *parser) hasSignal() bool { return p.pulses > 0 }

// errCutShort is a block's complaint that the file ends inside it.
var errCutShort = errors.New("the file ends in the middle of a block")

// A reader takes little-endian fields from a file. Reading past the end gives
// zeros or fewer bytes and sets short, so one check serves a whole block.
type reader struct {
	data  []byte
	at    int
	short bool
}

func (r *reader) left() int { return len(r.data) - r.at }

func (r *reader) bytes(n uint32) []byte {
	size := int(min(uint64(n), uint64(r.left())))
	r.short = r.short || uint32(size) < n
	r.at += size
	return r.data[r.at-size : r.at : r.at]
}

func (r *reader) rest() []byte { return r.bytes(uint32(r.left())) }

// sub is a reader of the next n bytes alone.
func (r *reader) sub(n uint32) *reader { return &reader{data: r.bytes(n)} }

func (r *reader) number(size uint32) (n uint32) {
	for i, b := range r.bytes(size) {
		n |= uint32(b) << (8 * i)
	}
	return n
}

func (r *reader) u8() uint32  { return r.number(1) }
func (r *reader) u16() uint32 { return r.number(2) }
func (r *reader) u24() uint32 { return r.number(3) }
func (r *reader) u32() uint32 { return r.number(4) }
func (r *reader) s16() int    { return int(int16(r.u16())) }

// lengths reads n 16-bit pulse lengths.
func (r *reader) lengths(n uint32) []uint32 {
	lengths := make([]uint32, n)
	for i := range lengths {
		lengths[i] = r.u16()
	}
	return lengths
}
