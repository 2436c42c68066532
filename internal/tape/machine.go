package tape

import (
	"bytes"
	"encoding/binary"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
)

// A Machine is a kind of computer that a tape may ask for.
type Machine uint8

// The machines, plainest first.
const (
	AnyMachine Machine = iota // the tape does not say
	Spectrum48
	Spectrum128
	Plus3
	Pentagon
	TC2048
)

func (m Machine) String() string {
	return [...]string{"any machine", "Spectrum 48K", "Spectrum 128K", "Spectrum +3", "Pentagon", "Timex TC2048"}[m]
}

// nameHints are the words by which archives mark a file, the most telling first.
var nameHints = []struct {
	words   *regexp.Regexp
	machine Machine
}{
	{regexp.MustCompile(`pentagon`), Pentagon},
	{regexp.MustCompile(`timex|t[cs][ _-]?20[46]8`), TC2048},
	{regexp.MustCompile(`(^|\D)128([^\dx]|$)`), Spectrum128},
	{regexp.MustCompile(`[(\[ _-](\+|plus ?)(3|2a)([)\]._]|$)`), Plus3},
	{regexp.MustCompile(`(^|\D)(48(\D|$)|16k)`), Spectrum48},
}

// wantedMachine believes the hardware block, then the name, then the blocks.
func (p *parser) wantedMachine() Machine {
	if m := p.statedMachine(); m != AnyMachine {
		return m
	}
	name := strings.ToLower(filepath.Base(p.tape.Name))
	if folder := strings.ToLower(filepath.Base(filepath.Dir(p.tape.Name))); strings.HasSuffix(folder, ".zip") {
		name += "/" + folder
	}
	for _, text := range append(strings.Split(name, "/"), strings.ToLower(p.tape.Title)) {
		for _, hint := range nameHints {
			if hint.words.MatchString(text) && !p.rulesOut(hint.machine) {
				return hint.machine
			}
		}
	}
	switch t := p.tape; {
	case t.writesTo(pagingPort) || t.hasStatement(tokenPOKE, bankVariable):
		return Spectrum128
	case t.setsTimexMode():
		return TC2048
	case p.rulesOut(Spectrum48) || t.outgrows48K() || t.writesTo(soundPort):
		return Spectrum128
	}
	return AnyMachine
}

// setsTimexMode looks for the usual ways of choosing hi-colour or hi-res.
func (t *Tape) setsTimexMode() bool {
	return t.holds(
		"\x3E\x02\xD3\xFF", // LD A,2; OUT (FF),A
		"\x3E\x06\xD3\xFF",
		tokenOUT+"255\x0E")
}

// outgrows48K reports whether the tape has a mark for 48K machines to stop at,
// or more than one could hold between a program and the next stop or program.
func (t *Tape) outgrows48K() bool {
	const mostBits = 8 * 64 << 10 // all of its RAM, with a loading screen or two
	var bits uint64
	for i := range t.Blocks {
		b := &t.Blocks[i]
		if header, ok := b.Header(); ok && header.Type == Program || b.mark() == Stop {
			bits = 0
		}
		for _, r := range b.runs {
			if r.width > 0 && len(r.alphabet[0].pulses) == 2 && r.alphabet[0].pulses[1] > 0 { // bits, not samples
				bits += uint64(r.count)
			}
		}
		if bits > mostBits || b.mark() == StopIf48K {
			return true
		}
	}
	return false
}

const (
	bankVariable = 23388 // where 128 BASIC keeps what it last wrote to pagingPort

	pagingPort  = 0x7FFD
	soundPort   = 0xFFFD
	ulaplusPort = 0xBF3B
)

// writesTo looks in the standard blocks for BASIC's OUT with the port's number,
// or for LD BC with it and an OUT (C) soon after. Packed code hides its own.
func (t *Tape) writesTo(port uint16) bool {
	const (
		opcodeLDBC, prefixED = 0x01, 0xED
		outC, registerBits   = 0x41, 0x38
		soon                 = 16
	)
	inCode := binary.LittleEndian.AppendUint16([]byte{opcodeLDBC}, port)
	return t.hasStatement(tokenOUT, port) || slices.ContainsFunc(t.Blocks, func(b Block) bool {
		for _, after, found := bytes.Cut(b.Data, inCode); found; _, after, found = bytes.Cut(after, inCode) {
			for i := range min(soon, len(after)-1) {
				if after[i] == prefixED && after[i+1]&^registerBits == outC {
					return true
				}
			}
		}
		return false
	})
}

const tokenOUT, tokenPOKE, tokenVAL = "\xDF", "\xF4", "\xB0"

// hasStatement looks for a BASIC keyword followed by a number, bare or in VAL.
func (t *Tape) hasStatement(token string, number uint16) bool {
	digits := strconv.Itoa(int(number))
	return t.holds(token+digits, token+tokenVAL+`"`+digits)
}

// holds reports whether a standard block has any of the signs.
func (t *Tape) holds(signs ...string) bool {
	return slices.ContainsFunc(t.Blocks, func(b Block) bool {
		return slices.ContainsFunc(signs, func(sign string) bool { return bytes.Contains(b.Data, []byte(sign)) })
	})
}
