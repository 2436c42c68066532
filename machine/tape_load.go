package machine

import (
	"hash/crc32"
	"slices"
)

// Places in the tape routines, which every ROM that has them keeps where the
// 48K's has them, because programs jump into their middle.
const (
	tapeRoutines    = 0x04C2
	saveStart       = 0x04D0 // A is the flag, IX the start and DE the length
	saveByteDone    = 0x0531 // about to look at the Space key and DE
	loadFindPilot   = 0x056C
	loadPilotFound  = 0x059F // after the sync pulses
	loadBit         = 0x05CA // L gathers the bits behind a marker
	loadByteDone    = 0x05D8 // L is the byte
	tapeRoutinesEnd = 0x0605
)

// knownTapeRoutines are the CRC-32s of those that the shortcuts have been
// checked against. Any other ROM gets real pulses.
var knownTapeRoutines = []uint32{
	0xCAE75E2E, // Sinclair 48K, 128K, +2 and +3, and the TC2048
	0xE8F5243A, // OpenSE BASIC 3
	0x036D23B3, // SE Basic IV 4.0 and 4.1
}

const (
	flagCarry = 0x01
	flagZero  = 0x40
)

func (m *Machine) hookTapeRoutines() {
	for rom := range slices.Chunk(m.config.ROM, bankSize) {
		sum := crc32.ChecksumIEEE(rom[tapeRoutines:tapeRoutinesEnd])
		m.deck.routines = append(m.deck.routines, slices.Contains(knownTapeRoutines, sum))
	}
	if !slices.Contains(m.deck.routines, true) {
		return
	}
	for addr, shortcut := range map[uint16]func(){loadFindPilot: m.skipPilot, loadBit: m.loadBytes, saveStart: m.saveBlock} {
		m.Hook(addr, func() {
			bank, _ := m.Locate(addr)
			// An RZX recording must go the way that it was recorded.
			if !m.deck.State.RealTime && !m.PlayingRZX() && bank.Kind == ROM && m.deck.routines[bank.Number] {
				shortcut()
			}
		})
	}
}

// The two shortcuts below stand in only for the parts of the loader that time
// pulses. The ROM itself still judges the flag, the last byte, a VERIFY that
// fails and the checksum, so registers and flags come out as they really would.

// skipPilot takes the loader from its search for a pilot tone to the first bit.
func (m *Machine) skipPilot() {
	d := &m.deck.State
	if d.Tape == nil {
		return
	}
	m.advanceDeck(m.Now())
	// Bit 5 of C is the level that the loader saw last, and each edge inverts all of C.
	const levelBit = 0x20
	idle := m.readFE(m.Now(), 0xFFFE)&feEAR != 0 != d.Level()
	if !d.Cue(m.Now() / TicksPerT) {
		return
	}
	if firstBitLevel := !d.Place.High; m.cpu.BC&levelBit != 0 != (firstBitLevel != idle) {
		m.cpu.BC ^= 0xFF
	}
	m.cpu.PC = loadPilotFound
}

// loadBytes hands the loader its next byte. Before that, it stores all but the
// last of the bytes that the loader would do nothing with but store.
func (m *Machine) loadBytes() {
	const marker, bitTimer, borderBits = 1, 0xB0, 0x07
	d, cpu := &m.deck.State, m.cpu
	if d.Tape == nil || uint8(cpu.HL) != marker || len(d.Cued()) == 0 {
		return
	}
	bytes, n := d.Cued(), 0
	if flagMatched := cpu.AltAF&flagZero != 0; flagMatched {
		verifying := cpu.AltAF&flagCarry == 0
		for ; n < len(bytes)-1 && cpu.DE > 1 && (!verifying || m.Peek(cpu.IX) == bytes[n]); n++ {
			if !verifying {
				m.store(m.Now(), cpu.IX, bytes[n])
			}
			cpu.HL ^= uint16(bytes[n]) << 8
			cpu.IX++
			cpu.DE--
		}
		// The ROM's own comparison leaves its mark in AF'.
		if verifying && n > 0 {
			const zeroAndEvenParity = 0x0044
			cpu.AltAF = zeroAndEvenParity
		}
	}
	d.Take(n + 1)
	cpu.HL = cpu.HL&0xFF00 | uint16(bytes[n])
	cpu.BC = bitTimer<<8 | cpu.BC&0xFF
	cpu.PC = loadByteDone
	m.writeFE(m.Now(), 0, uint8(cpu.BC)&borderBits|feMIC)
}
