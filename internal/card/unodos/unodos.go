// Package unodos looks into the memory of a running UnoDOS 3 kernel, to learn
// which files it has open and to make it forget a card that has changed.
//
// The kernel reads directories afresh for each lookup. What it remembers is one
// sector of the allocation table, one other sector, the volume's layout and free
// space, the current directory, and a record for each open file.
package unodos

import (
	"bytes"
	"encoding/binary"

	"se280/internal/card/fat"
	"se280/machine"
)

// The pages of divMMC RAM that the kernel uses. Addresses in them are given as
// the CPU sees them.
const (
	corePage   = 0
	driverPage = 1
	pageBase   = 0x2000
)

// In the FAT driver's page.
const (
	volumes     = 0x2000 // a record for each mounted volume
	volumeSize  = 0x100
	volumeCount = 4
	handles     = 0x2420 // a record for each open file
	handleSize  = 0x20
	handleCount = 15
	tableBuffer = 0x2800 // the cached sector of the table
	tableDevice = 0x3C25 // of that sector; 0 for none
	dataDevice  = 0x3C26 // of the other cached sector
	dataSector  = 0x3C27
	tableDirty  = 0x3C2B
	infoBuffer  = 0x3E00 // the FAT32 information sector
)

// In a file's record.
const (
	handleVolume    = 0 // 0 if the record is free
	handleMode      = 1
	handleDirSector = 2
	handleCountdown = 6 // the entries from its own to the end of that sector
	handleCluster   = 7
	handleFileSize  = 11
	handleCurrent   = 20 // the cluster at the file position

	modeWrite     = 0x02
	directorySize = 0xFFFFFFFF
)

// tableWritten is the instruction after the write of the first table.
const tableWritten = 0x1122

var le = binary.LittleEndian

// A Kernel is the UnoDOS of one machine.
type Kernel struct {
	machine *machine.Machine
	driver  page // as of the last look
}

type page []byte

func (p page) at(addr int) []byte { return p[addr-pageBase:] }

// Find returns the machine's kernel, or nil if its divMMC ROM is not one whose
// memory is laid out as this package expects. The test is that the instructions
// which use those addresses are in their places, so a rebuilt kernel passes as
// long as its FAT driver has not moved.
func Find(m *machine.Machine) *Kernel {
	const ldA, ldHL = 0x3A, 0x21
	rom := m.Config().DivMMC
	for _, use := range []struct {
		at      int
		opcode  byte
		operand uint16
	}{
		{0x0366, ldHL, disks}, {0x0E6D, ldHL, volumes}, {0x10BA, ldA, tableDevice},
		{0x10F3, ldA, tableDirty}, {0x1115, ldHL, tableBuffer}, {0x1205, ldA, dataDevice}, {0x1A23, ldHL, handles},
	} {
		if len(rom) < use.at || !bytes.HasPrefix(rom[use.at:], le.AppendUint16([]byte{use.opcode}, use.operand)) {
			return nil
		}
	}
	return &Kernel{machine: m}
}

func bank(number uint8) machine.Bank { return machine.Bank{Kind: machine.DivRAM, Number: number} }

// Look reads the kernel's memory, for the methods that follow.
func (k *Kernel) Look() { k.driver = k.machine.AppendBank(k.driver[:0], bank(driverPage)) }

// poke changes the kernel's memory by events, which a recording repeats.
func (k *Kernel) poke(number uint8, addr int, values ...byte) {
	old := page(k.machine.AppendBank(nil, bank(number))).at(addr)
	for i, value := range values {
		if old[i] != value {
			k.machine.PokeBank(bank(number), uint16(addr-pageBase+i), value)
		}
	}
}

// A handle is the record of an open file or directory.
type handle []byte

func (k *Kernel) handles(yield func(handle) bool) {
	for i := range handleCount {
		if h := handle(k.driver.at(handles + i*handleSize)); h[handleVolume] != 0 && !yield(h) {
			return
		}
	}
}

func (h handle) writing() bool { return h[handleMode]&modeWrite != 0 }

// slot is counted from the start of the volume.
func (h handle) slot() fat.Slot {
	offset := (fat.SectorSize - uint32(h[handleCountdown])*fat.EntrySize) % fat.SectorSize
	return fat.Slot{Sector: le.Uint32(h[handleDirSector:]), Offset: offset}
}

// Writing reports whether the file of a directory entry is open for writing.
// The slot's sector is counted from the start of the volume.
func (k *Kernel) Writing(slot fat.Slot) bool {
	for h := range k.handles {
		if h.writing() && h.slot() == slot {
			return true
		}
	}
	return false
}

// WritingAny reports whether any file is open for writing.
func (k *Kernel) WritingAny() bool {
	for h := range k.handles {
		if h.writing() {
			return true
		}
	}
	return false
}

// CachedSector returns the sector outside the table that the kernel will not read again.
func (k *Kernel) CachedSector() (sector uint32, ok bool) {
	return le.Uint32(k.driver.at(dataSector)), k.driver.at(dataDevice)[0] != 0
}

// ForgetSector drops that sector. The kernel has always written it to the card.
func (k *Kernel) ForgetSector() { k.poke(driverPage, dataDevice, 0) }

// MendTable changes the cached sector of the table, which the kernel is now
// writing to the card. It does so once the write has returned, because an event
// in the middle of an instruction could not be replayed.
func (k *Kernel) MendTable(old, mended fat.Sector) {
	var remove func()
	remove = k.machine.Hook(tableWritten, func() {
		if bank, _ := k.machine.Locate(tableWritten); bank.Kind != machine.DivROM {
			return
		}
		remove()
		if k.Look(); bytes.HasPrefix(k.driver.at(tableBuffer), old[:]) {
			k.poke(driverPage, tableBuffer, mended[:]...)
		}
	})
}

// ForgetTable drops the cached sector of the table, unless it is yet to be written.
func (k *Kernel) ForgetTable() {
	if k.driver.at(tableDirty)[0] == 0 {
		k.poke(driverPage, tableDevice, 0)
	}
}
