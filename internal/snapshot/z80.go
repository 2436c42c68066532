package snapshot

import "bytes"

// Offsets in the header of a Z80 file. Version 1 ends at z80HeaderV1; later
// versions have PC = 0 there, and then the length of the rest of the header.
const (
	z80AF       = 0 // A comes first, unlike the other pairs
	z80PC       = 6
	z80I        = 10
	z80R        = 11
	z80Flags    = 12
	z80AltAF    = 21
	z80IFF1     = 27
	z80IFF2     = 28
	z80Mode     = 29
	z80HeaderV1 = 30

	z80LaterPC    = 32
	z80Hardware   = 34
	z80Paging     = 35 // port 7FFD, or F4 on a Timex
	z80PortFF     = 36 // on a Timex; elsewhere FF if the Interface 1 ROM is paged
	z80Options    = 37
	z80AYSelected = 38
	z80AY         = 39
	z80HeaderV2   = 55

	z80TLow     = 55
	z80THigh    = 57
	z80LowIsROM = 61 // two bytes, FF for each 8K that is ROM
	z80KeyMap   = 63
	z80HeaderV3 = 86

	z80Port1FFD    = 86
	z80HeaderPlus3 = 87
)

// Bits of z80Flags, z80Mode and z80Options.
const (
	z80Compressed = 0x20
	z80Issue2     = 0x04
	z80HasAY      = 0x04
	z80Modified   = 0x80 // 48K means 16K, 128K means +2, +3 means +2A
)

// A block of memory has a length, a page number and the bytes.
const (
	z80BlockHeader  = 3
	z80Uncompressed = 0xFFFF // as a length
	z80FirstBank    = 3      // the page number of bank 0
)

const (
	z80EndMarker = "\x00\xED\xED\x00"
	// z80Sinclair2Keys defines a joystick as keys 1 to 5: their places in the
	// matrix, then their names. Version 3 has no other way to name that joystick.
	z80Sinclair2Keys = "\x03\x0F\x03\x08\x03\x04\x03\x02\x03\x01" + "1\x002\x003\x004\x005\x00"
)

var (
	z80Joysticks = []Joystick{Cursor, Kempston, Sinclair2, Sinclair1}
	z80Pages48   = map[int]int{5: 8, 2: 4, 0: 5} // by bank

	// z80Machines is the numbering of version 3.
	z80Machines = map[byte]machineKind{
		0: {model: Spectrum48}, 1: {model: Spectrum48}, 3: {model: Spectrum48},
		2: {model: Spectrum48, standIn: "48K with SamRam"},
		4: {model: Spectrum128}, 5: {model: Spectrum128}, 6: {model: Spectrum128}, 12: {model: Spectrum128},
		7: {model: Plus3}, 8: {model: Plus3}, 13: {model: Plus3},
		9:   {model: Pentagon},
		10:  {model: Pentagon, standIn: "Scorpion"},
		11:  {model: Spectrum48, standIn: "Didaktik Kompakt"},
		14:  {model: TC2048},
		15:  {standIn: "Timex TC2068"},
		128: {standIn: "Timex TS2068"},
	}
)

func z80Layout(c *Registers) layout {
	return layout{2: &c.BC, 4: &c.HL, 8: &c.SP, 13: &c.DE, 15: &c.AltBC, 17: &c.AltDE,
		19: &c.AltHL, 23: &c.IY, 25: &c.IX}
}

func z80Page(model Model, bank int) int {
	if model.paged() {
		return z80FirstBank + bank
	}
	return z80Pages48[bank]
}

// z80HeaderSize returns the size that the header claims, if a version has it.
func z80HeaderSize(data []byte) (size int, ok bool) {
	if le.Uint16(data[z80PC:]) != 0 {
		return z80HeaderV1, true
	}
	size = z80LaterPC + int(le.Uint16(data[z80HeaderV1:]))
	return size, size == z80HeaderV2 || size == z80HeaderV3 || size == z80HeaderPlus3
}

// z80FlagsOf allows for early files, in which 255 stands for 1.
func z80FlagsOf(header []byte) byte {
	if header[z80Flags] == 0xFF {
		return 1
	}
	return header[z80Flags]
}

func looksZ80(data []byte) bool {
	if len(data) < z80HeaderPlus3+z80BlockHeader {
		return false
	}
	size, ok := z80HeaderSize(data)
	switch {
	case !ok:
		return false
	case size > z80HeaderV1:
		const lastPage = 18
		length := le.Uint16(data[size:])
		return data[size+2] <= lastPage && length != 0 && (length == z80Uncompressed || length < 2*BankSize)
	case z80FlagsOf(data)&z80Compressed == 0:
		return len(data) == z80HeaderV1+3*BankSize
	}
	return bytes.HasSuffix(data, []byte(z80EndMarker))
}
