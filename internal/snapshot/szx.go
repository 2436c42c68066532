package snapshot

import "bytes"

// An SZX file is a header and then blocks, each with a name and a length.
const (
	szxSignature   = "ZXST"
	szxVersion     = 4 // offsets in the header
	szxMachine     = 6
	szxHeader      = 8
	szxBlockHeader = 8
)

// The names of blocks.
const (
	szxCreator  = "CRTR"
	szxCPU      = "Z80R"
	szxPorts    = "SPCR"
	szxRAM      = "RAMP"
	szxDock     = "DOCK"
	szxROM      = "ROM\x00"
	szxAY       = "AY\x00\x00"
	szxTimex    = "SCLD"
	szxPalette  = "PLTT"
	szxBeta     = "B128"
	szxKeyboard = "KEYB"
	szxJoystick = "JOY\x00"
	szxPlus3    = "+3\x00\x00"
)

// Offsets in the Z80R block, after the 16-bit registers.
const (
	szxI        = 24
	szxR        = 25
	szxIFF1     = 26
	szxIFF2     = 27
	szxIM       = 28
	szxT        = 29
	szxIntHold  = 33 // for how many T-states the interrupt line stays low
	szxCPUFlags = 34
	szxMemPtr   = 35
	szxCPUSize  = 37
)

// Flags, by the block that has them.
const (
	szxAfterEI  = 0x01 // Z80R
	szxHalted   = 0x02
	szxFlagsSet = 0x04

	szxCompressed = 0x01 // RAMP, DOCK and ROM
	szxSlotIsRAM  = 0x02 // DOCK
	szxSlotIsDock = 0x04

	szxAddedAY = 0x02 // AY: a 128K-style chip on a 48K machine

	szxBetaConnected = 0x01 // B128
	szxBetaPaged     = 0x04
	szxBetaOutward   = 0x10

	szxIssue2 = 0x01 // KEYB
)

const szxCreatorSize = 36 // a name and a version; free text may follow

var (
	spectrum16K = machineKind{model: Spectrum48, standIn: "16K Spectrum", only16K: true}

	szxMachines = []machineKind{
		0: spectrum16K,
		1: {model: Spectrum48},
		2: {model: Spectrum128}, 3: {model: Spectrum128},
		4: {model: Plus3}, 5: {model: Plus3},
		6:  {model: Plus3, standIn: "+3e"},
		7:  {model: Pentagon},
		8:  {model: TC2048},
		9:  {standIn: "Timex TC2068"},
		10: {model: Pentagon, standIn: "Scorpion"},
		11: {model: SE},
		12: {standIn: "Timex TS2068"},
		13: {model: Pentagon, standIn: "Pentagon 512"},
		14: {model: Pentagon, standIn: "Pentagon 1024"},
		15: {model: Spectrum48, standIn: "60 Hz Spectrum"},
		16: {model: Spectrum128, standIn: "128Ke"},
	}
	szxMachineIDs = map[Model]byte{Spectrum48: 1, Spectrum128: 2, Plus3: 5, Pentagon: 7, TC2048: 8, SE: 11}

	szxJoysticks = map[Joystick]byte{Kempston: 0, Cursor: 2, Sinclair1: 3, Sinclair2: 4, NoJoystick: 8}
)

func szxLayout(c *Registers) layout {
	return layout{0: &c.AF, 2: &c.BC, 4: &c.DE, 6: &c.HL, 8: &c.AltAF, 10: &c.AltBC, 12: &c.AltDE,
		14: &c.AltHL, 16: &c.IX, 18: &c.IY, 20: &c.SP, 22: &c.PC, szxMemPtr: &c.MemPtr}
}

func looksSZX(data []byte) bool { return bytes.HasPrefix(data, []byte(szxSignature)) }
