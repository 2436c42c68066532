package expr

import (
	"math/bits"
	"strings"

	"se280/z80core"
)

// A Register is a register, half of one, or a flag.
type Register struct {
	word word
	mask uint16
}

// A word names what a Register is part of.
type word uint8

const (
	wordBC word = iota
	wordDE
	wordHL
	wordIX
	wordIY
	wordSP
	wordPC
	wordWZ
	wordAltAF
	wordAltBC
	wordAltDE
	wordAltHL
	wordAF
	wordIR
	wordInterrupts // IM, then IFF1 and IFF2
)

const (
	whole, high, low         = 0xFFFF, 0xFF00, 0x00FF
	imMask, iff1Bit, iff2Bit = 0x03, 0x04, 0x08
	highestIM                = 2
)

var registers = map[string]Register{
	"af": {wordAF, whole}, "a": {wordAF, high}, "f": {wordAF, low},
	"bc": {wordBC, whole}, "b": {wordBC, high}, "c": {wordBC, low},
	"de": {wordDE, whole}, "d": {wordDE, high}, "e": {wordDE, low},
	"hl": {wordHL, whole}, "h": {wordHL, high}, "l": {wordHL, low},
	"af'": {wordAltAF, whole}, "a'": {wordAltAF, high}, "f'": {wordAltAF, low},
	"bc'": {wordAltBC, whole}, "b'": {wordAltBC, high}, "c'": {wordAltBC, low},
	"de'": {wordAltDE, whole}, "d'": {wordAltDE, high}, "e'": {wordAltDE, low},
	"hl'": {wordAltHL, whole}, "h'": {wordAltHL, high}, "l'": {wordAltHL, low},
	"ix": {wordIX, whole}, "ixh": {wordIX, high}, "ixl": {wordIX, low},
	"iy": {wordIY, whole}, "iyh": {wordIY, high}, "iyl": {wordIY, low},
	"ir": {wordIR, whole}, "i": {wordIR, high}, "r": {wordIR, low},
	"sp": {wordSP, whole}, "pc": {wordPC, whole}, "wz": {wordWZ, whole},
	"im": {wordInterrupts, imMask}, "iff1": {wordInterrupts, iff1Bit}, "iff2": {wordInterrupts, iff2Bit},
	"fs": {wordAF, 0x80}, "fz": {wordAF, 0x40}, "fh": {wordAF, 0x10},
	"fp": {wordAF, 0x04}, "fv": {wordAF, 0x04}, "fn": {wordAF, 0x02}, "fc": {wordAF, 0x01},
}

// FindRegister looks a name up in any letter case.
func FindRegister(name string) (Register, bool) {
	r, ok := registers[strings.ToLower(name)]
	return r, ok
}

// Max returns the highest value that the register holds.
func (r Register) Max() uint16 {
	if r == registers["im"] {
		return highestIM
	}
	return r.mask >> bits.TrailingZeros16(r.mask)
}

// Get reads the register.
func (r Register) Get(s z80core.State) uint16 {
	return r.word.get(&s) & r.mask >> bits.TrailingZeros16(r.mask)
}

// With returns s with the register changed. A new PC ends a HALT or a chain of prefixes.
func (r Register) With(s z80core.State, value uint16) z80core.State {
	r.word.set(&s, r.word.get(&s)&^r.mask|value<<bits.TrailingZeros16(r.mask)&r.mask)
	if r.word == wordPC {
		s.Halted, s.Prefix = false, 0
	}
	return s
}

func (w word) field(s *z80core.State) *uint16 {
	return [...]*uint16{&s.BC, &s.DE, &s.HL, &s.IX, &s.IY, &s.SP, &s.PC, &s.WZ, &s.AltAF, &s.AltBC, &s.AltDE, &s.AltHL}[w]
}

func (w word) get(s *z80core.State) uint16 {
	switch w {
	case wordAF:
		return s.AF()
	case wordIR:
		return uint16(s.I)<<8 | uint16(s.R())
	case wordInterrupts:
		return uint16(s.IM&imMask) | uint16(truth(s.IFF1)*iff1Bit|truth(s.IFF2)*iff2Bit)
	}
	return *w.field(s)
}

func (w word) set(s *z80core.State, value uint16) {
	switch w {
	case wordAF:
		s.SetAF(value)
	case wordIR:
		s.I = uint8(value >> 8)
		s.SetR(uint8(value))
	case wordInterrupts:
		s.IM, s.IFF1, s.IFF2 = uint8(value&imMask), value&iff1Bit != 0, value&iff2Bit != 0
	default:
		*w.field(s) = value
	}
}
