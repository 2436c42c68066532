package tape

import (
	"errors"
	"fmt"
)

const (
	tzxSignature = "ZXTape!\x1A"
	tzxMajor     = 1
	tzxMinor     = 20
)

// The block types of TZX 1.20. It reads, but no longer defines, the C64,
// emulation and snapshot blocks.
const (
	tzxStandard    = 0x10
	tzxTurbo       = 0x11
	tzxTone        = 0x12
	tzxPulses      = 0x13
	tzxPureData    = 0x14
	tzxDirect      = 0x15
	tzxC64         = 0x16
	tzxC64Turbo    = 0x17
	tzxCSW         = 0x18
	tzxGeneralized = 0x19
	tzxPause       = 0x20
	tzxGroupStart  = 0x21
	tzxGroupEnd    = 0x22
	tzxJump        = 0x23
	tzxLoopStart   = 0x24
	tzxLoopEnd     = 0x25
	tzxCall        = 0x26
	tzxReturn      = 0x27
	tzxSelect      = 0x28
	tzxStopIf48K   = 0x2A
	tzxSetLevel    = 0x2B
	tzxText        = 0x30
	tzxMessage     = 0x31
	tzxArchive     = 0x32
	tzxHardware    = 0x33
	tzxEmulation   = 0x34
	tzxCustom      = 0x35
	tzxSnapshot    = 0x40
	tzxGlue        = 0x5A
)

// A tzxReader reads one block, whose type byte has been taken.
type tzxReader struct {
	*parser
	*reader
	block Block
	// playable says that the block is worth keeping even if the file ends in it.
	playable bool
}

func (p *parser) readTZX(data []byte) error {
	r := &reader{data: data, at: len(tzxSignature)}
	major, minor := r.u8(), r.u8()
	if r.short {
		return p.errorAt(len(data), "the file ends in the middle of the TZX header")
	}
	if major != tzxMajor {
		return p.errorAt(len(tzxSignature), "TZX version %d.%02d is not supported, only version 1", major, minor)
	}
	for r.left() > 0 {
		offset := r.at
		z := tzxReader{parser: p, reader: r, block: Block{Offset: offset}}
		err := z.read(r.u8())
		switch {
		case r.short && z.playable && err == nil:
			p.warnOfEnd(offset, "the last block is short")
		case r.short && p.hasSignal():
			p.warnOfEnd(offset, "ignored %s after the last whole block", count(len(data)-offset, "byte"))
			return nil
		case r.short:
			return p.errorAt(offset, "%w (type %02X)", errCutShort, data[offset])
		case errors.Is(err, errPadding) && p.hasSignal():
			p.warnOfEnd(offset, "ignored %s after the last block", count(len(data)-offset, "byte"))
			return nil
		case err != nil:
			return p.errorAt(offset, "block %d (type %02X): %w", len(p.tape.Blocks)+1, data[offset], err)
		}
		if err := p.add(z.block); err != nil {
			return err
		}
	}
	return nil
}

var errPadding = errors.New("not a TZX block")

func (z *tzxReader) read(id uint32) error {
	switch id {
	case tzxStandard:
		pause, data := z.u16(), z.bytes(z.u16())
		z.block, z.playable = standardBlock(z.block.Offset, data, pause), len(data) > 0
	case tzxTurbo:
		z.readTurbo()
	case tzxTone:
		length, pulses := z.u16(), z.u16()
		z.is("Tone", "%s of %d T", count(pulses, "pulse"), length)
		z.play(tone(length, pulses))
	case tzxPulses:
		pulses := z.lengths(z.u8())
		z.is("Pulses", "%s", count(len(pulses), "pulse"))
		z.play(sequence(pulses...))
	case tzxPureData:
		zero, one := z.u16(), z.u16()
		z.is("Pure data", "%s", count(len(z.readBits(zero, one)), "byte"))
	case tzxDirect:
		return z.readDirect()
	case tzxCSW:
		return z.readCSWBlock(z.sub(z.u32()))
	case tzxGeneralized:
		return z.readGeneralized(z.sub(z.u32()))
	case tzxPause:
		z.readPause()
	case tzxStopIf48K:
		z.bytes(z.u32())
		z.is("Stop", "Stop the tape on a 48K machine")
		z.play(marker(StopIf48K))
	case tzxSetLevel:
		isHigh := z.sub(z.u32()).u8() != 0
		z.is("Level", "%s", map[bool]string{false: "Low", true: "High"}[isHigh])
		z.play(held(levelOf(!isHigh), 0)) // the next pulse begins with an edge
	case tzxJump, tzxLoopStart, tzxLoopEnd, tzxCall, tzxReturn, tzxSelect:
		z.readFlow(id)
	default:
		return z.readInformation(id)
	}
	return nil
}

func (z *tzxReader) is(kind, format string, args ...any) {
	z.block.Kind, z.block.Description = kind, fmt.Sprintf(format, args...)
}

func (z *tzxReader) play(runs ...run) { z.block.runs = append(z.block.runs, runs...) }

func (z *tzxReader) readPause() {
	if milliseconds := z.u16(); milliseconds > 0 {
		z.is("Pause", "%d ms", milliseconds)
		z.play(pause(milliseconds))
		return
	}
	z.is("Stop", "Stop the tape")
	z.play(marker(Stop))
}

func (z *tzxReader) readTurbo() {
	pilot, sync := z.u16(), z.lengths(2)
	zero, one := z.u16(), z.u16()
	z.play(tone(pilot, z.u16()), sequence(sync...))
	data := z.readBits(zero, one)
	// Turbo loaders have checksums and flags of their own, so only the size is told.
	z.is("Turbo", "%s", count(len(data), "byte"))
	if header, ok := parseHeader(data); ok {
		z.block.Description = header.String()
	}
	z.block.findData()
}

// readBits reads and plays the fields that turbo and pure data blocks end with.
func (z *tzxReader) readBits(zero, one uint32) []byte {
	lastBits, milliseconds := z.u8(), z.u16()
	data, bits := z.readStream(lastBits)
	z.play(bitRun(squareWave(zero), squareWave(one), data, bits), pause(milliseconds))
	return data
}

// readStream reads a length and that many bytes, the last of them partly used.
func (z *tzxReader) readStream(lastBits uint32) (data []byte, bits uint32) {
	size := z.u24()
	data = z.bytes(size)
	if z.playable = len(data) > 0; !z.playable {
		return nil, 0
	}
	if lastBits < 1 || lastBits > 8 {
		z.warn(z.block.Offset, "the last byte is said to have %d bits; playing 8", lastBits)
		lastBits = 8
	}
	return data, 8*(size-1) + lastBits
}

func (z *tzxReader) readDirect() error {
	period, milliseconds, lastBits := z.u16(), z.u16(), z.u8()
	data, bits := z.readStream(lastBits)
	if period == 0 && bits > 0 {
		return errors.New("its samples have no length")
	}
	sample := []uint32{period}
	samples := bitRun(symbol{low, sample}, symbol{high, sample}, data, bits)
	z.is("Direct", "%s of %d T", count(samples.count, "sample"), period)
	z.play(samples, pause(milliseconds))
	return nil
}

func (z *tzxReader) readCSWBlock(r *reader) error {
	milliseconds, rate, compression := r.u16(), r.u24(), r.u8()
	r.u32() // the number of pulses, which the data tells as well
	if r.short {
		return errFieldsOverflow
	}
	pulses, err := z.cswPulses(z.block.Offset, r.rest(), rate, compression)
	z.playable = len(pulses) > 0
	z.is("CSW", "%s at %d Hz", count(len(pulses), "pulse"), rate)
	z.play(sequence(pulses...), pause(milliseconds))
	z.block.findData()
	return err
}

var errFieldsOverflow = errors.New("its fields do not fit in its length")

func (z *tzxReader) readFlow(id uint32) {
	here := len(z.tape.Blocks)
	f := &z.block.flow
	switch id {
	case tzxJump:
		*f = flow{action: jump, targets: []int{here + z.s16()}}
		z.is("Jump", "To block %d", f.targets[0]+1)
	case tzxLoopStart:
		*f = flow{action: loopStart, repeats: z.u16()}
		z.is("Loop", "%s", count(f.repeats, "time"))
	case tzxLoopEnd:
		f.action, z.block.Kind = loopEnd, "Loop end"
	case tzxCall:
		f.action = call
		for list := z.sub(2 * z.u16()); list.left() > 0; {
			f.targets = append(f.targets, here+list.s16())
		}
		z.is("Call", "%s", count(len(f.targets), "sequence"))
	case tzxReturn:
		f.action, z.block.Kind = callReturn, "Return"
	case tzxSelect:
		menu := z.sub(z.u16())
		for range menu.u8() {
			choice := Choice{Block: here + menu.s16(), Text: latinText(menu.bytes(menu.u8()))}
			if menu.short {
				break
			}
			z.block.Choices = append(z.block.Choices, choice)
			z.block.Details = append(z.block.Details, fmt.Sprintf("%s: block %d", choice.Text, choice.Block+1))
		}
		z.is("Select", "%s", count(len(z.block.Choices), "choice"))
	}
}
