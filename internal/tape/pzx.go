package tape

import (
	"cmp"
	"fmt"
	"strings"
)

const (
	pzxSignature = "PZXT"
	pzxMajor     = 1
	pzxHighBit   = 1 << 31 // of a field that also gives the starting level
)

func (p *parser) readPZX(data []byte) error {
	for r := (&reader{data: data}); r.left() > 0; {
		offset := r.at
		tag := string(r.bytes(4))
		b, err := p.readPZXBlock(offset, tag, r.sub(r.u32()), r)
		switch {
		case r.short && err == nil && tag == "DATA":
			p.warnOfEnd(offset, "the last block is short")
		case r.short && p.hasSignal():
			p.warnOfEnd(offset, "ignored %s after the last whole block", count(len(data)-offset, "byte"))
			return nil
		case r.short:
			return p.errorAt(offset, "%w", errCutShort)
		case err != nil:
			return p.errorAt(offset, "%s block: %w", oneLine(tag), err)
		}
		if tag == "DATA" {
			b = p.joinLeader(b)
		}
		if err := p.add(b); err != nil {
			return err
		}
	}
	return nil
}

// readPZXBlock reads the body r of a block. file tells whether it is all there.
func (p *parser) readPZXBlock(offset int, tag string, r, file *reader) (b Block, err error) {
	switch tag {
	case pzxSignature:
		b, err = p.readPZXHeader(r)
	case "PULS":
		b, err = readPZXPulses(r)
	case "DATA":
		b, err = readPZXData(r, file.short)
	case "PAUS":
		field := r.u32()
		length := field &^ pzxHighBit
		b = Block{Kind: "Pause", Description: fmt.Sprintf("%d ms", length/millisecond)}
		b.runs = []run{held(levelOf(field&pzxHighBit != 0), length)}
	case "BRWS":
		b = Block{Kind: "Text", Description: oneLine(string(r.rest()))}
	case "STOP":
		b = Block{Kind: "Stop", Description: "Stop the tape", runs: []run{marker(Stop)}}
		if only48K := r.u16() == 1; only48K {
			b.Description, b.runs = "Stop the tape on a 48K machine", []run{marker(StopIf48K)}
		}
	default:
		b = Block{Kind: "Unknown", Description: count(r.left(), "byte") + ", skipped"}
		if !file.short {
			p.warn(offset, "skipped a block of unknown type %q", tag)
		}
	}
	if r.short {
		err = errFieldsOverflow
	}
	b.Offset = offset
	return b, err
}

func (p *parser) readPZXHeader(r *reader) (Block, error) {
	if major, minor := r.u8(), r.u8(); major != pzxMajor {
		return Block{}, fmt.Errorf("PZX version %d.%d is not supported, only version 1", major, minor)
	}
	const mostTexts = 511
	texts := strings.SplitN(string(r.rest()), "\x00", mostTexts)
	b := Block{Kind: "Information", Description: oneLine(texts[0])}
	for i := 1; i+1 < len(texts); i += 2 {
		b.Details = append(b.Details, oneLine(texts[i]+": "+texts[i+1]))
	}
	p.tape.Title = cmp.Or(p.tape.Title, b.Description)
	return b, nil
}

func readPZXPulses(r *reader) (Block, error) {
	const more = 0x8000 // another word follows
	b := Block{Kind: "Pulses"}
	var singles []uint32
	flush := func() {
		if len(singles) > 0 {
			b.runs, singles = append(b.runs, sequence(singles...)), nil
		}
	}
	total := 0
	for r.left() > 0 {
		repeats, length := uint32(1), r.u16()
		if length > more {
			repeats, length = length&^more, r.u16()
		}
		if length >= more {
			length = length&^more<<16 | r.u16()
		}
		// A sampled tape repeats a length a few times at every turn.
		const fewRepeats = 4
		if total += int(repeats); repeats <= fewRepeats {
			for range repeats {
				singles = append(singles, length)
			}
			continue
		}
		flush()
		if b.runs = append(b.runs, tone(length, repeats)); len(b.runs) > maxRuns {
			return b, errTooManyRuns
		}
	}
	if flush(); len(b.runs) > 0 {
		b.runs[0].start = low
	}
	b.Description = count(total, "pulse")
	return b, nil
}

func readPZXData(r *reader, fileIsShort bool) (Block, error) {
	field, tail := r.u32(), r.u16()
	zeroPulses, onePulses := r.u8(), r.u8()
	zero, one := pzxSymbol(r.lengths(zeroPulses)), pzxSymbol(r.lengths(onePulses))
	bits := field &^ pzxHighBit
	data := bitRun(zero, one, r.rest(), bits)
	if data.count < bits && !fileIsShort {
		return Block{}, errFieldsOverflow
	}
	// The first pulse is at the stated level, whichever run it falls in.
	runs := []run{data, tone(tail, min(tail, 1))}
	runs[1-min(data.count, 1)].start = levelOf(field&pzxHighBit != 0)
	if data.count > 0 && data.alphabet[data.code(0)].start == noEdge {
		runs[0].start = levelOf(field&pzxHighBit == 0)
	}
	return Block{Kind: "Data", Description: count((data.count+7)/8, "byte"), runs: runs}, nil
}

// pzxSymbol allows for a bit of no pulses at all.
func pzxSymbol(pulses []uint32) symbol {
	if len(pulses) == 0 {
		return symbol{start: noEdge, pulses: []uint32{0}}
	}
	return symbol{pulses: pulses}
}

// joinLeader makes one block of a pilot tone and the data after it, as the
// other formats have it.
func (p *parser) joinLeader(data Block) Block {
	last := len(p.tape.Blocks) - 1
	if last < 0 || p.tape.Blocks[last].Kind != "Pulses" {
		return data
	}
	leader := p.tape.Blocks[last]
	p.tape.Blocks = p.tape.Blocks[:last]
	p.runs -= len(leader.runs)
	p.pulses -= leader.pulses
	data.Offset, data.runs = leader.Offset, append(leader.runs, data.runs...)
	if data.findData(); data.Data != nil {
		data.Kind = "Standard"
	}
	return data
}
