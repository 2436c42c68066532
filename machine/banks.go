package machine

import (
	"fmt"
)

// A Bank is one of the memories that can be paged in.
type Bank struct {
	Kind   BankKind
	Number uint8
}

// A BankKind is a family of banks.
type BankKind uint8

const (
	ROM    BankKind = iota // 16K each
	RAM                    // the HOME banks, 16K each
	Dock                   // 64K
	Ex                     // 64K
	DivROM                 // 8K
	DivRAM                 // 8K each
	TRDOS                  // 16K
)

// String gives names such as rom1, ram7, dock and divram0.
func (b Bank) String() string {
	name := [...]string{"rom", "ram", "dock", "ex", "divrom", "divram", "trdos"}[b.Kind%(TRDOS+1)]
	if b.Kind == ROM || b.Kind == RAM || b.Kind == DivRAM {
		return fmt.Sprint(name, b.Number)
	}
	return name
}

// IsDivMMC reports whether the bank is the divMMC's ROM or a page of its RAM, where the DOS lives.
func (b Bank) IsDivMMC() bool { return b.Kind == DivROM || b.Kind == DivRAM }

// Locate tells which bank is at addr, and where addr lies in it.
func (m *Machine) Locate(addr uint16) (bank Bank, offset uint16) {
	p := m.pageAt(addr)
	return p.bank, p.offset + addr%uint16(pageSize)
}

// AppendBank appends a whole bank, paged in or not, to dst. A bank that the machine lacks adds nothing.
func (m *Machine) AppendBank(dst []byte, bank Bank) []byte {
	mem := &m.memory
	for _, pages := range [...][]page{mem.ramPages[:], mem.romPages, mem.trdosPages, mem.divROMPage} {
		for i := range pages {
			if pages[i].bank == bank {
				dst = append(dst, pages[i].bytes[:]...)
			}
		}
	}
	return dst
}

func (m *Machine) storeInBank(bank Bank, offset uint16, value byte) {
	m.video.CatchUp(m.FrameT())
	for i := range m.memory.ramPages {
		if p := &m.memory.ramPages[i]; p.bank == bank && !p.readOnly && int(offset-p.offset) < pageSize {
			p.bytes[offset-p.offset] = value
		}
	}
}
