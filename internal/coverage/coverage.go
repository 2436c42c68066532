// Package coverage counts how often each instruction in each bank runs, and
// reports the executed share of each routine as text or as a page of disassembly.
//
// What ran is measured. What could have run is worked out from the bytes, by
// following every branch from what ran and by judging what lies between, since
// no symbol file tells code from tables.
package coverage

import (
	"math"
	"sync"

	"se280/machine"
	"se280/z80core"
)

const (
	pageSize = len(z80core.Page{})
	slots    = 0x10000 / pageSize

	longestInstruction = 4
)

// A pageKey is 8K of a bank, at the place where the CPU saw it.
type pageKey struct {
	bank machine.Bank
	slot int
}

func slotOf(addr uint16) int { return int(addr) / pageSize }

type page struct {
	pageKey
	bytes z80core.Page // as they were when they first ran
	runs  [pageSize]uint32
	read  [pageSize]bool
	ran   int // how many of runs are not 0
}

// A Coverage adds up any number of machines, which may run at once. Its zero value is empty.
type Coverage struct {
	mu    sync.Mutex
	model machine.Model
	pages map[pageKey]*page
}

// A recorder follows one machine.
type recorder struct {
	m      *machine.Machine
	pages  map[pageKey]*page
	recent [slots]*page
	pc     uint16 // of the instruction that is running
}

// Attach watches a machine. What that runs is added when it is detached.
func (c *Coverage) Attach(m *machine.Machine) (detach func()) {
	r := &recorder{m: m, pages: map[pageKey]*page{}}
	stopTracing, stopWatching := m.Trace(r.executed), m.WatchMemory(r.accessed)
	return func() {
		stopTracing()
		stopWatching()
		r.completeROMs()
		c.add(r)
	}
}

func (r *recorder) pageAt(addr uint16) *page {
	bank, _ := r.m.Locate(addr)
	slot := slotOf(addr)
	if p := r.recent[slot]; p == nil || p.bank != bank {
		r.recent[slot] = r.page(pageKey{bank, slot})
	}
	return r.recent[slot]
}

func (r *recorder) page(key pageKey) *page {
	if r.pages[key] == nil {
		r.pages[key] = &page{pageKey: key}
	}
	return r.pages[key]
}

func (r *recorder) executed(pc uint16) {
	p, at := r.pageAt(pc), int(pc)%pageSize
	r.pc = pc
	if p.runs[at] == 0 {
		r.copyCode(p, pc)
		p.ran++
	}
	if p.runs[at] < math.MaxUint32 {
		p.runs[at]++
	}
}

// copyCode keeps the page's bytes up to date with code that has been loaded into RAM,
// without losing what ran there before.
func (r *recorder) copyCode(p *page, pc uint16) {
	at := int(pc) % pageSize
	base := pc - uint16(at)
	if p.ran == 0 || p.bytes[at] != r.m.Peek(pc) {
		keepUntil := 0
		for i := range p.bytes {
			if p.runs[i] > 0 {
				keepUntil = i + longestInstruction
			}
			if i >= keepUntil {
				p.bytes[i] = r.m.Peek(base + uint16(i))
			}
		}
	}
	for i := at; i < min(at+longestInstruction, pageSize); i++ {
		p.bytes[i] = r.m.Peek(base + uint16(i))
	}
}

// accessed marks data. An instruction's own operands are none, and LDIR and LDDR move code as readily.
func (r *recorder) accessed(a machine.Access) {
	const prefixED, ldir, lddr = 0xED, 0xB0, 0xB8
	if a.Write || a.Addr-r.pc < longestInstruction {
		return
	}
	if op := r.m.Peek(r.pc + 1); r.m.Peek(r.pc) != prefixED || op != ldir && op != lddr {
		r.pageAt(a.Addr).read[int(a.Addr)%pageSize] = true
	}
}

// completeROMs adds the half of a ROM in which nothing ran, as that is not covered either.
func (r *recorder) completeROMs() {
	for key, p := range r.pages {
		if p.ran > 0 && hasTwoPages(key.bank) {
			rom := r.m.AppendBank(nil, key.bank)
			for slot := range len(rom) / pageSize {
				copy(r.page(pageKey{key.bank, slot}).bytes[:], rom[slot*pageSize:])
			}
		}
	}
}

func hasTwoPages(bank machine.Bank) bool {
	return bank.Kind == machine.ROM || bank.Kind == machine.TRDOS
}

func (c *Coverage) add(r *recorder) {
	c.mu.Lock()
	defer c.mu.Unlock()
	if c.pages == nil {
		c.pages, c.model = map[pageKey]*page{}, r.m.Model()
	}
	if r.m.Model() != c.model {
		return // the banks of another model hold other code
	}
	for key, p := range r.pages {
		if total := c.pages[key]; total != nil {
			total.add(p)
		} else {
			c.pages[key] = p
		}
	}
}

func (p *page) add(other *page) {
	if p.ran == 0 && (other.ran > 0 || p.bytes == z80core.Page{}) {
		p.bytes = other.bytes
	}
	for i, runs := range other.runs {
		if runs > 0 && p.runs[i] == 0 {
			length := z80core.Disassemble(func(at uint16) byte { return other.bytes[int(at)%pageSize] }, uint16(i)).Len
			copy(p.bytes[i:], other.bytes[i:min(i+length, pageSize)])
			p.ran++
		}
		p.runs[i] += min(runs, math.MaxUint32-p.runs[i])
		p.read[i] = p.read[i] || other.read[i]
	}
}
