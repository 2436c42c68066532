// Package testroms holds our own Z80 programs, which check the Chloe's hardware
// from the guest's side and need no firmware.
//
// A set of ROMs is src/boot.asm as ROM 0, src/dos.asm as the divMMC ROM, and one
// program as ROM 1, which ROM 0 copies to RAM and starts. The programs are:
//
//	selftest  every check that needs no help; shows all video modes, plays both AYs
//	assisted  keys, joystick, mouse, NMI, resets and card writes, with a test as the host
//	beam      changes palette and mode in mid-frame, for a test to look at
//
// Each writes its findings to a port, and [Report] reads them.
package testroms

//go:generate pasmo --alocal -I src src/boot.asm bin/boot.bin
//go:generate pasmo --alocal -I src src/dos.asm bin/dos.bin
//go:generate pasmo --alocal -I src src/selftest.asm bin/selftest.bin
//go:generate pasmo --alocal -I src src/assisted.asm bin/assisted.bin
//go:generate pasmo --alocal -I src src/beam.asm bin/beam.bin

import _ "embed"

const (
	romSize = 16 << 10
	dosSize = 8 << 10
)

var (
	//go:embed bin/boot.bin
	bootROM string
	//go:embed bin/dos.bin
	dosROM string
	//go:embed bin/selftest.bin
	selfTest string
)

// SelfTest returns the self-test as a Chloe's 32K ROM and 8K divMMC ROM.
// It reads the card if there is one, and never writes to it.
func SelfTest() (rom32K, dos8K []byte) {
	return withProgram(selfTest)
}

func withProgram(program string) (rom32K, dos8K []byte) {
	rom32K, dos8K = make([]byte, 2*romSize), make([]byte, dosSize)
	copy(rom32K[:romSize], bootROM)
	copy(rom32K[romSize:], program)
	copy(dos8K, dosROM)
	return rom32K, dos8K
}
