package testrun

import (
	"bytes"
	"errors"
	"fmt"
	"math"
	"strings"

	"se280/internal/symbols"
	"se280/machine"
)

// An address is one that the CPU sees, or, with a bank, a place in that bank.
type address struct {
	bank  *machine.Bank
	value uint16
}

func (w *words) address() (a address) {
	word := w.next("the address")
	if name, rest, ok := strings.Cut(word, ":"); ok {
		bank, err := symbols.ParseBank(name)
		if err != nil {
			w.failf("%w", err)
		}
		// The bank's own symbols come before any others of the same name.
		if value, ok := w.names.Address(word); ok {
			return address{&bank, value}
		}
		a.bank, word = &bank, rest
	} else {
		_, a.bank, _ = w.names.Find(word)
	}
	a.value = uint16(w.evaluate(word, math.MaxUint16))
	return a
}

// locate returns the whole of an address's bank, and where in it some bytes lie.
func (a address) locate(m *machine.Machine, length int) (bank []byte, offset int, err error) {
	if bank = m.AppendBank(nil, *a.bank); len(bank) == 0 {
		return nil, 0, fmt.Errorf("the %s has no %s", m.Model().Title(), a.bank)
	}
	if offset = int(a.value) % len(bank); offset+length > len(bank) {
		return nil, 0, errors.New("that runs past the end of the bank")
	}
	return bank, offset, nil
}

func (a address) read(m *machine.Machine, length int) ([]byte, error) {
	if a.bank != nil {
		bank, offset, err := a.locate(m, length)
		if err != nil {
			return nil, err
		}
		return bank[offset:][:length], nil
	}
	data := make([]byte, length)
	for i := range data {
		data[i] = m.Peek(a.value + uint16(i))
	}
	return data, nil
}

func (a address) write(m *machine.Machine, data []byte) error {
	if a.bank == nil {
		for i, b := range data {
			m.Poke(a.value+uint16(i), b)
		}
	} else if _, offset, err := a.locate(m, len(data)); err == nil {
		for i, b := range data {
			m.PokeBank(*a.bank, uint16(offset+i), b)
		}
	}
	got, err := a.read(m, len(data))
	if err == nil && !bytes.Equal(got, data) {
		return errors.New("that is ROM, which cannot be changed")
	}
	return err
}

// isHere reports whether code that runs at the address now is the code that was meant.
func (a address) isHere(m *machine.Machine) bool {
	bank, _ := m.Locate(a.value)
	if a.bank != nil {
		return bank == *a.bank
	}
	return bank == symbols.BASICROM(m.Model()) || bank.Kind == machine.RAM || bank.Kind == machine.Dock || bank.Kind == machine.Ex
}
