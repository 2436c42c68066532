// Package divmmc is the paging logic of the divMMC interface, which puts an 8K
// ROM and 8K of its RAM over the machine's ROM when the CPU fetches an opcode
// from certain addresses. The memory itself belongs to the machine.
package divmmc

const (
	// Pages is the number of 8K pages of RAM.
	Pages = 16
	// MapRAMPage is the page that can take the place of the ROM.
	MapRAMPage = 3

	controlConMem = 0x80
	controlMapRAM = 0x40
	controlPage   = 0x3F

	nmiAddress = 0x0066
)

// State is the whole interface. Its zero value is the state at power-on.
type State struct {
	Control    uint8 // port E3
	Automapped bool
}

// Reset does what the reset line does. MAPRAM lasts until power-off.
func (s *State) Reset() { *s = State{Control: s.Control & controlMapRAM} }

// WriteControl writes port E3.
func (s *State) WriteControl(value uint8) { s.Control = value | s.Control&controlMapRAM }

// Mapped reports whether the interface's memory is at 0000-3FFF.
func (s *State) Mapped() bool { return s.Automapped || s.Control&controlConMem != 0 }

// RAMIsROM reports whether MapRAMPage, read-only, stands in for the ROM.
func (s *State) RAMIsROM() bool { return s.Control&(controlConMem|controlMapRAM) == controlMapRAM }

// Page tells which page of RAM is at 2000-3FFF, and whether it can be written.
func (s *State) Page() (page int, writable bool) {
	page = int(s.Control & controlPage)
	return page % Pages, page < Pages && (page != MapRAMPage || !s.RAMIsROM())
}

// Watches reports whether an opcode fetch at addr can change the mapping.
func Watches(addr uint16) bool { return mapsAtOnce(addr) || mapsAfter(addr) || unmapsAfter(addr) }

// BeforeFetch is called before an opcode is read, and reports a change of mapping.
func (s *State) BeforeFetch(addr uint16) bool {
	return mapsAtOnce(addr) && s.automap(true)
}

// AfterFetch is called after an opcode was read, and reports a change of mapping.
// trapNMI says whether the interface takes over the NMI routine.
func (s *State) AfterFetch(addr uint16, trapNMI bool) bool {
	if mapsAfter(addr) && (trapNMI || addr != nmiAddress) {
		return s.automap(true)
	}
	return unmapsAfter(addr) && s.automap(false)
}

func (s *State) automap(on bool) (changed bool) {
	changed, s.Automapped = s.Automapped != on, on
	return changed
}

func mapsAtOnce(addr uint16) bool  { return addr>>8 == 0x3D }
func unmapsAfter(addr uint16) bool { return addr&^7 == 0x1FF8 }

// mapsAfter lists reset, the error and interrupt restarts, NMI, and the Sinclair ROM's SAVE and LOAD.
func mapsAfter(addr uint16) bool {
	switch addr {
	case 0x0000, 0x0008, 0x0038, nmiAddress, 0x04C6, 0x0562:
		return true
	}
	return false
}
