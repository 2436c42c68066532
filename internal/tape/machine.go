package tape

import (
	"bytes"
	"encoding/binary"
	"fmt"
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

// A hardware is an entry of a TZX hardware block.
type hardware struct {
	class, id uint32
	relation  relation
}

type relation uint8

const (
	runsOn relation = iota
	uses
	runsWithoutUsing
	doesNotRun
)

const (
	computerClass = 0
	soundClass    = 3
	classicAY     = 0
)

var computers = map[uint32]struct {
	name    string
	nearest Machine
}{
	0x00: {"Spectrum 16K", Spectrum48},
	0x01: {"Spectrum 48K", Spectrum48},
	0x02: {"Spectrum 48K issue 1", Spectrum48},
	0x03: {"Spectrum 128K", Spectrum128},
	0x04: {"Spectrum +2", Spectrum128},
	0x05: {"Spectrum +2A or +3", Plus3},
	0x06: {"Timex TC2048", TC2048},
	0x07: {"Timex TS2068", TC2048},
	0x08: {"Pentagon 128", Pentagon},
	0x0E: {"Spanish Spectrum 128K", Spectrum128},
}

func (h hardware) machine() Machine {
	switch {
	case h.class == computerClass:
		return computers[h.id].nearest
	case h.class == soundClass && h.id == classicAY && h.relation == uses:
		return Spectrum128
	}
	return AnyMachine
}

func (h hardware) String() string {
	name := fmt.Sprintf("hardware of class %d, number %d", h.class, h.id)
	if computer, known := computers[h.id]; known && h.class == computerClass {
		name = computer.name
	} else if h.class == soundClass && h.id == classicAY {
		name = "AY sound chip"
	}
	verbs := [...]string{"Runs with", "Makes use of", "Runs with, but makes no use of", "Does not run with"}
	return verbs[min(h.relation, doesNotRun)] + ": " + name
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
	case t.writesTo(pagingPort):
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
	signs := [][]byte{
		{0x3E, 0x02, 0xD3, 0xFF}, // LD A,2; OUT (FF),A
		{0x3E, 0x06, 0xD3, 0xFF},
		[]byte("\xDF255\x0E"), // OUT 255 in BASIC
	}
	return slices.ContainsFunc(t.Blocks, func(b Block) bool {
		return slices.ContainsFunc(signs, func(sign []byte) bool { return bytes.Contains(b.Data, sign) })
	})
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
	pagingPort  = 0x7FFD
	soundPort   = 0xFFFD
	ulaplusPort = 0xBF3B
)

// writesTo looks in the standard blocks for BASIC's OUT with the port's number,
// or for LD BC with it and an OUT (C) soon after. Packed code hides its own.
func (t *Tape) writesTo(port uint16) bool {
	const (
		tokenOUT, opcodeLDBC, prefixED = 0xDF, 0x01, 0xED
		outC, registerBits             = 0x41, 0x38
		soon                           = 16
	)
	inBASIC := strconv.AppendUint([]byte{tokenOUT}, uint64(port), 10)
	inCode := binary.LittleEndian.AppendUint16([]byte{opcodeLDBC}, port)
	return slices.ContainsFunc(t.Blocks, func(b Block) bool {
		for _, after, found := bytes.Cut(b.Data, inCode); found; _, after, found = bytes.Cut(after, inCode) {
			for i := range min(soon, len(after)-1) {
				if after[i] == prefixED && after[i+1]&^registerBits == outC {
					return true
				}
			}
		}
		return bytes.Contains(b.Data, inBASIC)
	})
}

// statedMachine is the 128K if the tape makes use of it, or else the plainest
// machine that it makes use of, or else the plainest that it runs on.
func (p *parser) statedMachine() Machine {
	var used, runs []Machine
	for _, h := range p.hardware {
		switch m := h.machine(); {
		case m == AnyMachine || h.relation >= doesNotRun:
		case h.relation == uses && m != Spectrum48:
			used = append(used, m)
		default:
			runs = append(runs, m)
		}
	}
	for _, machines := range [][]Machine{used, runs} {
		if len(machines) > 0 {
			return slices.Min(machines)
		}
	}
	return AnyMachine
}

func (p *parser) rulesOut(m Machine) bool {
	return slices.ContainsFunc(p.hardware, func(h hardware) bool {
		// What does not run in 16K may well run in 48K.
		return h.relation == doesNotRun && h.machine() == m && h.id != 0
	})
}
