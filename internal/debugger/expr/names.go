package expr

import (
	"fmt"
	"strings"

	"se280/internal/symbols"
	"se280/machine"
)

var functions = map[string]function{
	"peek":  func(s *Scope, addr int64) int64 { return int64(s.Machine.Peek(uint16(addr))) },
	"peekw": func(s *Scope, addr int64) int64 { return int64(s.Machine.PeekWord(uint16(addr))) },
	"bank":  func(s *Scope, addr int64) int64 { return bankAt(s.Machine, uint16(addr)) },
}

var variables = map[string]func(*Scope) int64{
	"tstates": func(s *Scope) int64 { return s.Machine.TStates() },
	"frames":  func(s *Scope) int64 { return s.Machine.Frames() },
	"bank":    func(s *Scope) int64 { return bankAt(s.Machine, s.Machine.Registers().PC) },
	"address": func(s *Scope) int64 { return int64(s.Access.Addr) },
	"value":   func(s *Scope) int64 { return int64(s.Access.Value) },
	"rom":     func(s *Scope) int64 { rom, _ := Paging128(s.Machine); return int64(rom) },
	"ram":     func(s *Scope) int64 { _, ram := Paging128(s.Machine); return int64(ram) },
}

// Paging128 returns the ROM and the top RAM bank that port 7FFD selects, whatever lies over them.
func Paging128(m *machine.Machine) (rom, ram uint8) {
	const romShift, ramMask = 4, 7
	latch := m.Latches().Port7FFD
	return latch >> romShift & 1, latch & ramMask
}

func bankAt(m *machine.Machine, addr uint16) int64 {
	bank, _ := m.Locate(addr)
	return bankValue(bank)
}

func bankValue(bank machine.Bank) int64 { return int64(bank.Kind)<<8 | int64(bank.Number) }

// name gives a word its meaning. A register comes before a symbol, and a symbol before all else.
func (p *parser) name(written string) (term, error) {
	word := strings.ToLower(written)
	if register, ok := FindRegister(word); ok {
		return term{isPC: word == "pc", eval: func(s *Scope) int64 { return int64(register.Get(s.Machine.Registers())) }}, nil
	}
	if value, ok := p.table.Address(word); ok {
		return constant(int64(value)), nil
	}
	if value, ok := number(written); ok {
		return constant(value), nil
	}
	if variable, ok := variables[word]; ok {
		return term{eval: variable}, nil
	}
	if bank, err := symbols.ParseBank(word); err == nil {
		return constant(bankValue(bank)), nil
	}
	return term{}, fmt.Errorf("%q is no number, register or symbol", written)
}
