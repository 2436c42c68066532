package tape

import (
	"fmt"
	"math/bits"
	"slices"
)

// readGeneralized reads the block that spells out its own symbols: those of
// the pilot and sync with repeat counts, those of the data as a bit stream.
func (z *tzxReader) readGeneralized(r *reader) error {
	milliseconds := r.u16()
	pilotRuns, pilotPulses, pilotSymbols := r.u32(), r.u8(), r.u8()
	dataCount, dataPulses, dataSymbols := r.u32(), r.u8(), r.u8()
	if pilotRuns > maxRuns {
		return errTooManyRuns
	}
	if pilotRuns > 0 {
		alphabet := readAlphabet(r, pilotSymbols, pilotPulses)
		for range pilotRuns {
			code, repeats := int(r.u8()), r.u16()
			if r.short {
				return errFieldsOverflow
			}
			if code >= len(alphabet) {
				return undefinedSymbol(code, len(alphabet))
			}
			z.play(run{alphabet: alphabet[code : code+1], count: repeats})
		}
	}
	if dataCount > 0 {
		data, err := readSymbolStream(r, readAlphabet(r, dataSymbols, dataPulses), dataCount)
		if err != nil {
			return err
		}
		z.play(data)
	}
	if r.short {
		return errFieldsOverflow
	}
	z.play(pause(milliseconds))
	z.is("Generalized", "%s", count(dataCount, "symbol"))
	z.block.findData()
	return nil
}

func readAlphabet(r *reader, size, mostPulses uint32) []symbol {
	if size == 0 {
		size = 256
	}
	var alphabet []symbol
	for ; size > 0 && !r.short; size-- {
		s := symbol{start: polarity(r.u8() & 3), pulses: r.lengths(mostPulses)}
		// A zero ends a short symbol, but every symbol has its first pulse.
		if mostPulses == 0 {
			s.pulses = []uint32{0}
		} else if end := slices.Index(s.pulses[1:], 0); end >= 0 {
			s.pulses = s.pulses[:1+end]
		}
		alphabet = append(alphabet, s)
	}
	return alphabet
}

func readSymbolStream(r *reader, alphabet []symbol, symbols uint32) (run, error) {
	defined := len(alphabet)
	width := bits.Len(uint(defined - 1))
	size := (uint64(symbols)*uint64(width) + 7) / 8
	if r.short || size > uint64(r.left()) {
		return run{}, errFieldsOverflow
	}
	data := run{count: symbols, width: uint8(width), stream: r.bytes(uint32(size))}
	data.alphabet = append(alphabet, make([]symbol, 1<<width-defined)...)
	for code, uses := range data.census() {
		if code >= defined && uses > 0 {
			return run{}, undefinedSymbol(code, defined)
		}
	}
	return data, nil
}

func undefinedSymbol(code, defined int) error {
	return fmt.Errorf("it uses symbol %d, but defines only %s", code, count(defined, "symbol"))
}
