package machine

import (
	"bytes"

	"se280/disk/divmmc"
	"se280/ula"
	"se280/z80core"
)

// Where each kind of RAM starts among the machine's 8K pages.
const (
	slots     = 8
	homeBanks = 9 // only the Spectrum SE has the last
	dockPage  = 2 * homeBanks
	exPage    = dockPage + slots
	divPage   = exPage + slots
	ramPages  = divPage + divmmc.Pages
)

// A page is 8K of memory with all that paging it in needs to know.
type page struct {
	bytes     *z80core.Page
	bank      Bank
	offset    uint16 // in the bank
	readOnly  bool
	onScreen  bool // the video chip may be showing it
	contended bool
	// shadow is a copy of a ROM page with z80core.Escape wherever a fetch must be seen,
	// so that the rest of the ROM still runs at full speed.
	shadow *z80core.Page
	// These are for the CPU; nil sends it to the bus.
	fetch, read, write *z80core.Page
}

type memory struct {
	ram [ramPages]z80core.Page

	ramPages      [ramPages]page
	protectedDiv  [divmmc.Pages]page // divMMC RAM seen read-only
	romPages      []page
	trdosPages    []page
	divROMPage    []page
	slots         [slots]*page
	trappedSlots  [slots]bool // a fetch from RAM here must be seen
	contendsPorts bool
	beamAway      bool         // no cycle can be delayed before the CPU's next deadline
	discard       z80core.Page // takes writes to ROM
}

func (m *Machine) buildMemory() {
	mem := &m.memory
	for i := range mem.ramPages {
		p := &mem.ramPages[i]
		p.bytes = &mem.ram[i]
		switch {
		case i < dockPage:
			p.bank, p.offset = Bank{RAM, uint8(i / 2)}, uint16(i%2*pageSize)
			p.onScreen = p.bank.Number == 5 || p.bank.Number == 7
		case i < exPage:
			p.bank, p.offset = Bank{Kind: Dock}, uint16((i-dockPage)*pageSize)
		case i < divPage:
			p.bank, p.offset = Bank{Kind: Ex}, uint16((i-exPage)*pageSize)
		default:
			p.bank = Bank{DivRAM, uint8(i - divPage)}
			mem.protectedDiv[i-divPage] = page{bytes: p.bytes, bank: p.bank, readOnly: true}
		}
	}
	if m.design.emptyDock {
		nothing := (*z80core.Page)(bytes.Repeat([]byte{0xFF}, pageSize))
		for i := dockPage; i < divPage; i++ {
			mem.ramPages[i].bytes, mem.ramPages[i].readOnly = nothing, true
		}
	}
	mem.romPages = romPages(ROM, m.config.ROM)
	mem.trdosPages = romPages(TRDOS, m.config.TRDOS)
	mem.divROMPage = romPages(DivROM, m.config.DivMMC)
	for addr := range uint16(bankSize) {
		m.markTrap(addr)
	}
	m.findTrappedSlots()
}

func romPages(kind BankKind, rom []byte) []page {
	pages := make([]page, len(rom)/pageSize)
	for i := range pages {
		part := (*z80core.Page)(rom[i*pageSize:])
		pages[i] = page{
			bytes: part, shadow: new(*part), readOnly: true,
			bank: Bank{kind, uint8(i / 2)}, offset: uint16(i % 2 * pageSize),
		}
	}
	return pages
}

// markTrap brings the ROM shadows up to date at one address.
func (m *Machine) markTrap(addr uint16) {
	if int(addr) >= bankSize {
		return
	}
	hooked := m.probes.traps[addr]
	divWatches := m.config.DivMMC != nil && divmmc.Watches(addr)
	betaWatches := m.config.TRDOS != nil && betaEntry(addr)
	mark := func(pages []page, trap bool) {
		offset := int(addr) % pageSize
		for i := int(addr) / pageSize; i < len(pages); i += 2 {
			pages[i].shadow[offset] = pages[i].bytes[offset]
			if trap {
				pages[i].shadow[offset] = z80core.Escape
			}
		}
	}
	mark(m.memory.romPages, hooked || divWatches || betaWatches)
	mark(m.memory.trdosPages, hooked || divWatches)
	mark(m.memory.divROMPage, hooked || divWatches)
}

func (m *Machine) findTrappedSlots() {
	clear(m.memory.trappedSlots[:])
	for addr := range m.probes.hooks {
		m.memory.trappedSlots[int(addr)/pageSize] = true
	}
}

// refreshMemory decides anew which accesses can skip the bus, and pages everything in again.
func (m *Machine) refreshMemory() {
	mem := &m.memory
	contending := m.timing.Contention != ula.NoContention && m.board.Clock.Shift == baseShift && !m.board.ZXUno.contentionOff()
	mem.contendsPorts = contending && m.design.contendsPorts
	m.cpu.Waits.Delays, m.cpu.Waits.Internal = m.video.Delays(), mem.contendsPorts
	for _, pages := range [...][]page{mem.ramPages[:], mem.protectedDiv[:], mem.romPages, mem.trdosPages, mem.divROMPage} {
		for i := range pages {
			p := &pages[i]
			p.contended = contending && m.design.contends(p)
			m.choosePaths(p)
		}
	}
	m.cpu.Traps = &m.probes.traps
	if len(m.probes.tracers) > 0 {
		m.cpu.Traps = everyAddress()
	}
	m.pageAll()
}

func (d *design) contends(p *page) bool {
	if p.bank.Kind == Dock || p.bank.Kind == Ex {
		return d.contendsDock && int(p.offset)/bankSize == 1
	}
	return p.bank.Kind == RAM && d.contendedBanks>>p.bank.Number&1 != 0
}

func (m *Machine) choosePaths(p *page) {
	p.fetch, p.read, p.write = p.bytes, p.bytes, p.bytes
	if p.shadow != nil {
		p.fetch = p.shadow
	}
	if p.readOnly {
		p.write = &m.memory.discard
	}
	if p.onScreen && m.drawing {
		p.write = nil
	}
	if len(m.probes.tracers) > 0 {
		p.fetch = nil
	}
	if len(m.probes.memoryWatchers) > 0 {
		p.read, p.write = nil, nil
	}
}

func (m *Machine) pageAt(addr uint16) *page { return m.memory.slots[addr/uint16(pageSize)] }

// Peek returns the byte that the CPU would read at addr, and takes no time.
func (m *Machine) Peek(addr uint16) byte { return m.pageAt(addr).bytes[addr%uint16(pageSize)] }

// PeekWord is Peek for a 16-bit value.
func (m *Machine) PeekWord(addr uint16) uint16 {
	return uint16(m.Peek(addr)) | uint16(m.Peek(addr+1))<<8
}

// store writes memory as the CPU sees it, at the tick now.
func (m *Machine) store(now int64, addr uint16, value byte) {
	p := m.pageAt(addr)
	if p.onScreen {
		m.video.CatchUp(m.beamT(now))
	}
	if !p.readOnly {
		p.bytes[addr%uint16(pageSize)] = value
	}
}
