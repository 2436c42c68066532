package machine

import "se280/disk/divmmc"

// paging holds the latches that choose what is in each slot.
type paging struct {
	Port7FFD, Port1FFD, PortF4 uint8
	Beta                       bool // TR-DOS is paged in
}

// Bits of the paging ports.
const (
	pagingBank   = 0x07 // 7FFD
	pagingScreen = 0x08
	pagingROM    = 0x10
	pagingLock   = 0x20

	plus3AllRAM = 0x01 // 1FFD
	plus3ROM    = 0x04
	plus3Motor  = 0x08

	ffInterruptOff = 0x40 // FF
	ffEx           = 0x80
)

// plus3Layouts are the banks of the +3's four all-RAM modes.
var plus3Layouts = [4][4]uint8{{0, 1, 2, 3}, {4, 5, 6, 7}, {4, 5, 6, 3}, {4, 7, 6, 3}}

func (m *Machine) write7FFD(now int64, _ uint16, value uint8) {
	old := m.board.Paging.Port7FFD
	if old&pagingLock != 0 {
		return
	}
	m.board.Paging.Port7FFD = value
	if (old^value)&pagingScreen != 0 {
		m.showScreen(now)
	}
	if (old^value)&pagingROM != 0 {
		m.pageLow()
	}
	m.pageRAM(6)
	m.pageRAM(7)
}

func (m *Machine) write1FFD(now int64, _ uint16, value uint8) {
	m.setPlus3Motor(now, value&plus3Motor != 0)
	if m.board.Paging.Port7FFD&pagingLock == 0 {
		m.board.Paging.Port1FFD = value
		m.pageAll()
	}
}

func (m *Machine) writeF4(_ int64, _ uint16, value uint8) {
	m.board.Paging.PortF4 = value
	m.pageAll()
}

func (m *Machine) writeFF(now int64, _ uint16, value uint8) {
	changed := m.video.Mode() ^ value
	m.video.SetMode(m.beamT(now), value)
	if changed&ffEx != 0 {
		m.pageAll()
	}
	if changed&ffInterruptOff != 0 {
		m.reschedule()
	}
}

// ScreenBank returns the bank that the video chip shows.
func (m *Machine) ScreenBank() Bank {
	if m.board.Paging.Port7FFD&pagingScreen != 0 {
		return Bank{RAM, 7}
	}
	return Bank{RAM, 5}
}

func (m *Machine) showScreen(now int64) {
	first := 2 * int(m.ScreenBank().Number)
	m.video.SetScreen(m.beamT(now), &m.memory.ram[first], &m.memory.ram[first+1])
}

func (m *Machine) pageAll() {
	m.pageLow()
	for slot := 2; slot < slots; slot++ {
		m.pageRAM(slot)
	}
}

// pageLow fills 0000-3FFF.
func (m *Machine) pageLow() {
	mem := &m.memory
	if m.config.DivMMC != nil && m.board.DivMMC.Mapped() {
		m.pageDivMMC()
		return
	}
	for slot := range 2 {
		switch {
		case m.board.Paging.Beta && len(mem.trdosPages) > slot:
			m.place(slot, &mem.trdosPages[slot], false)
		case m.board.Paging.PortF4>>slot&1 != 0 || m.board.Paging.Port1FFD&plus3AllRAM != 0:
			m.pageRAM(slot)
		default:
			m.place(slot, &mem.romPages[2*m.romNumber()+slot], false)
		}
	}
}

func (m *Machine) romNumber() int {
	number := int(m.board.Paging.Port7FFD&pagingROM)/pagingROM + int(m.board.Paging.Port1FFD&plus3ROM)/plus3ROM*2
	return number & (m.design.roms - 1)
}

func (m *Machine) pageDivMMC() {
	mem := &m.memory
	if m.board.DivMMC.RAMIsROM() {
		m.place(0, &mem.protectedDiv[divmmc.MapRAMPage], true)
	} else {
		m.place(0, &mem.divROMPage[0], false)
	}
	// Once the interface has mapped itself, a fetch at 3Dxx has nothing left to do.
	watched := !m.board.DivMMC.Automapped || mem.trappedSlots[1]
	if number, writable := m.board.DivMMC.Page(); writable {
		m.place(1, &mem.ramPages[divPage+number], watched)
	} else {
		m.place(1, &mem.protectedDiv[number], watched)
	}
}

func (m *Machine) pageRAM(slot int) {
	// Any fetch from RAM pages TR-DOS out, and the divMMC watches the low 16K whatever is there.
	watched := m.memory.trappedSlots[slot] || m.board.Paging.Beta || slot < 2 && m.config.DivMMC != nil
	m.place(slot, &m.memory.ramPages[m.ramPageFor(slot)], watched)
}

func (m *Machine) ramPageFor(slot int) int {
	p := &m.board.Paging
	timexSlots := p.PortF4
	if m.design.seMemory && p.Port7FFD&1 != 0 {
		timexSlots |= timexSlots & 0x0C << 4
	}
	if timexSlots>>slot&1 != 0 {
		if m.video.Mode()&ffEx != 0 {
			return exPage + slot
		}
		return dockPage + slot
	}
	banks := [4]uint8{0, 5, 2, p.Port7FFD & pagingBank}
	if p.Port1FFD&plus3AllRAM != 0 {
		banks = plus3Layouts[p.Port1FFD>>1&3]
	} else if m.design.seMemory {
		banks[2] = homeBanks - 1
	}
	return 2*int(banks[slot/2]) + slot%2
}

func (m *Machine) place(slot int, p *page, watchFetches bool) {
	m.memory.slots[slot] = p
	fetch := p.fetch
	if watchFetches {
		fetch = nil
	}
	if p.contended && !m.memory.beamAway {
		m.cpu.MapContended(slot, fetch, p.read, p.write)
	} else {
		m.cpu.Map(slot, fetch, p.read, p.write)
	}
}

func betaEntry(addr uint16) bool { return addr>>8 == 0x3D }

// pageForFetch does the paging that takes effect before the opcode at addr is read.
func (m *Machine) pageForFetch(addr uint16) {
	if m.config.DivMMC != nil && m.board.DivMMC.BeforeFetch(addr) {
		m.pageLow()
	}
	if m.config.TRDOS == nil {
		return
	}
	basicROM := Bank{ROM, uint8(m.design.roms - 1)}
	if m.board.Paging.Beta && int(addr) >= bankSize || betaEntry(addr) && m.pageAt(addr).bank == basicROM {
		m.board.Paging.Beta = !m.board.Paging.Beta
		m.pageAll()
	}
}
