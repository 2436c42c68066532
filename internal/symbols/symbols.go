// Package symbols reads the symbol files of rasm, sjasmplus and pasmo, and names addresses by them.
//
// The boot ROM, the interpreter and the disk kernel all start at address 0, so a
// file may be tied to a bank. A file that is not describes what BASIC sees: the
// ROM that holds it, and all RAM but the divMMC's.
//
// Every method may be called on a nil *Table, which knows no names.
package symbols

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"se280/machine"
)

// reach is how far past a label an address may lie and still be named after it.
const reach = 0x400

// A Symbol is a name for an address or a number.
type Symbol struct {
	Name  string
	Value uint16
}

// A Table holds the symbols of one or more files.
type Table struct {
	values map[string]uint16 // by lower-case name, constants too
	labels []Symbol          // by address, one for each
	banks  map[machine.Bank]*Table
	order  []machine.Bank // of banks, as given
}

// Address finds a label or a constant by its name in any letter case. A name
// may be tied to a bank, as in rom0:start.
func (t *Table) Address(name string) (uint16, bool) {
	value, _, found := t.Find(name)
	return value, found
}

// Find is Address, and gives the bank too if the name's file is tied to one.
func (t *Table) Find(name string) (value uint16, bank *machine.Bank, found bool) {
	if t == nil {
		return 0, nil, false
	}
	name = strings.ToLower(name)
	if value, found := t.values[name]; found {
		return value, nil, true
	}
	for _, bank := range t.order {
		if value, found := t.banks[bank].values[strings.TrimPrefix(name, bank.String()+":")]; found {
			return value, &bank, true
		}
	}
	return 0, nil, false
}

// Name returns the label at addr, or "". It does not look in files that are tied to a bank: see In and At.
func (t *Table) Name(addr uint16) string {
	if name, offset := t.Nearest(addr); offset == 0 {
		return name
	}
	return ""
}

// Nearest is Name for the last label at addr or up to 1K before it.
func (t *Table) Nearest(addr uint16) (name string, offset int) {
	labels := t.Labels()
	i, exact := slices.BinarySearchFunc(labels, addr, func(s Symbol, addr uint16) int { return cmp.Compare(s.Value, addr) })
	if !exact {
		i--
	}
	if i < 0 || addr-labels[i].Value >= reach {
		return "", 0
	}
	return labels[i].Name, int(addr - labels[i].Value)
}

// Routine is Nearest for labels that are not local, or "".
func (t *Table) Routine(addr uint16) string {
	name, offset := t.Nearest(addr)
	if start := addr - uint16(offset); IsLocal(name) && start > 0 {
		return cmp.Or(t.Routine(start-1), name)
	}
	return name
}

// IsLocal knows the labels that assemblers make for use inside a routine, such as print.loop.
func IsLocal(label string) bool { return strings.ContainsAny(label, ".@") }

// Describe words Nearest as name or name+offset, or gives "".
func (t *Table) Describe(addr uint16) string {
	name, offset := t.Nearest(addr)
	if offset == 0 {
		return name
	}
	return fmt.Sprintf("%s+%d", name, offset)
}

// Labels lists the labels that Name knows, by address. The caller must not change them.
func (t *Table) Labels() []Symbol {
	if t == nil {
		return nil
	}
	return t.labels
}

// In returns the table that names the addresses of a bank in a model, or nil.
func (t *Table) In(model machine.Model, bank machine.Bank) *Table {
	switch {
	case t == nil:
		return nil
	case t.banks[bank] != nil:
		return t.banks[bank]
	case bank.Kind == machine.DivRAM: // the kernel goes on there
		return t.banks[machine.Bank{Kind: machine.DivROM}]
	case bank.Kind == machine.DivROM, bank.Kind == machine.TRDOS, bank.Kind == machine.ROM && bank != BASICROM(model):
		return nil
	case len(t.values) == 0 && bank.Kind != machine.ROM: // SE Basic IV runs on from its ROM into RAM
		return t.banks[BASICROM(model)]
	}
	return t
}

// At is In for the bank that is at addr now.
func (t *Table) At(m *machine.Machine, addr uint16) *Table {
	bank, _ := m.Locate(addr)
	return t.In(m.Model(), bank)
}

// Map gives the interpreter's symbols by their lower-case names, for session.Options.
// The caller must not change it.
func (t *Table) Map() map[string]uint16 {
	if interpreter := t.In(machine.Chloe, BASICROM(machine.Chloe)); interpreter != nil {
		return interpreter.values
	}
	return nil
}

// BASICROM is the ROM that holds a model's interpreter.
func BASICROM(model machine.Model) machine.Bank {
	switch model {
	case machine.Spectrum48, machine.TC2048:
		return machine.Bank{Kind: machine.ROM}
	case machine.Plus3:
		return machine.Bank{Kind: machine.ROM, Number: 3}
	default:
		return machine.Bank{Kind: machine.ROM, Number: 1}
	}
}

// Unnamed is what reports call a routine that has no label, such as rom1_0D6B.
func Unnamed(bank machine.Bank, addr uint16) string { return fmt.Sprintf("%s_%04X", bank, addr) }
