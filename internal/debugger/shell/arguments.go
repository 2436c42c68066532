package shell

import (
	"fmt"
	"math"
	"strings"

	"se280/internal/debugger/expr"
	"se280/internal/symbols"
	"se280/machine"
)

const romEnd = 0x4000

// A place is a range of addresses, in one bank or in whichever is paged in.
type place struct {
	first, last uint16
	bank        *machine.Bank
}

func firstWord(text string) (word, rest string) {
	text = strings.TrimSpace(text)
	if end := strings.IndexAny(text, " \t"); end >= 0 {
		return text[:end], strings.TrimSpace(text[end:])
	}
	return text, ""
}

func (sh *Shell) value(text string, low, high int64) (int64, error) {
	return expr.Value(text, sh.Symbols, sh.d.Machine(), low, high)
}

// count reads a number that may be left out.
func (sh *Shell) count(text string, otherwise, most int) (int, error) {
	if strings.TrimSpace(text) == "" {
		return otherwise, nil
	}
	n, err := sh.value(text, 1, int64(most))
	return int(n), err
}

// place reads [BANK:]FIRST[..LAST]. A symbol in the ROM brings its own bank.
func (sh *Shell) place(text string) (p place, err error) {
	text = strings.TrimSpace(text)
	if name, rest, found := strings.Cut(text, ":"); found {
		if p.bank, err = sh.bank(name); err != nil {
			return p, err
		}
		text = rest
	}
	first, last, isRange := strings.Cut(text, "..")
	if p.first, err = sh.address(first, p.bank); err != nil {
		return p, err
	}
	if p.last = p.first; isRange {
		if p.last, err = sh.address(last, p.bank); err == nil && p.last < p.first {
			err = fmt.Errorf("%s ends before it starts", text)
		}
	}
	if p.bank == nil {
		p.bank = sh.bankOfSymbol(first)
	}
	return p, err
}

func (sh *Shell) bank(name string) (*machine.Bank, error) {
	bank, err := symbols.ParseBank(strings.TrimSpace(name))
	if m := sh.d.Machine(); err == nil && len(m.AppendBank(nil, bank)) == 0 {
		err = fmt.Errorf("the %s has no %s", m.Model().Title(), bank)
	}
	return &bank, err
}

// address prefers the bank's own symbol to another of the same name.
func (sh *Shell) address(text string, bank *machine.Bank) (uint16, error) {
	if bank != nil {
		if addr, err := sh.value(bank.String()+":"+strings.TrimSpace(text), 0, math.MaxUint16); err == nil {
			return uint16(addr), nil
		}
	}
	addr, err := sh.value(text, 0, math.MaxUint16)
	return uint16(addr), err
}

// bankOfSymbol looks at the symbol, if any, with which an address begins.
func (sh *Shell) bankOfSymbol(text string) *machine.Bank {
	name := strings.TrimSpace(text)
	if end := strings.IndexAny(name, " +-"); end >= 0 {
		name = name[:end]
	}
	if _, isRegister := expr.FindRegister(name); isRegister {
		return nil
	}
	value, bank, found := sh.Symbols.Find(name)
	switch {
	case !found:
		return nil
	case bank == nil && value < romEnd:
		return new(symbols.BASICROM(sh.d.Machine().Model()))
	case bank != nil && value >= romEnd && bank.Kind != machine.RAM && bank.Kind != machine.Dock && bank.Kind != machine.Ex:
		return nil // a variable that a ROM's file names
	}
	return bank
}

// A view reads memory as the CPU does, or one bank as if it were paged in everywhere.
type view struct {
	m     *machine.Machine
	bank  *machine.Bank
	bytes []byte
}

func (sh *Shell) view(bank *machine.Bank) view {
	v := view{m: sh.d.Machine()}
	if bank != nil {
		if v.bytes = v.m.AppendBank(nil, *bank); len(v.bytes) > 0 {
			v.bank = bank
		}
	}
	return v
}

func (v view) peek(addr uint16) byte {
	if v.bank == nil {
		return v.m.Peek(addr)
	}
	return v.bytes[int(addr)%len(v.bytes)]
}

func (v view) bankAt(addr uint16) machine.Bank {
	if v.bank != nil {
		return *v.bank
	}
	bank, _ := v.m.Locate(addr)
	return bank
}
