package fixes

import (
	"bytes"
	"errors"
	"slices"
	"testing"

	"se280/internal/suites"
	"se280/machine"
)

const romSize = 32 << 10

func TestOtherROMsAreRefused(t *testing.T) {
	for _, rom := range [][]byte{nil, make([]byte, romSize/2), make([]byte, romSize)} {
		if patched, err := Apply(rom); patched != nil || !errors.Is(err, ErrOtherROM) || Fits(rom) {
			t.Errorf("%d bytes of zeros: got %v", len(rom), err)
		}
	}
}

func TestApply(t *testing.T) {
	original := suites.Read(t, "sebasic4/bin/se.rom")
	patched, err := Apply(original)
	if err != nil {
		t.Fatal(err)
	}
	if sum(original) != originalSum || Applied(original) {
		t.Error("the original has changed")
	}
	if !Applied(patched) {
		t.Fatalf("patchedSum should be %s", sum(patched))
	}
	if again, err := Apply(patched); err != nil || !bytes.Equal(again, patched) {
		t.Errorf("a second Apply changed the ROM, or failed: %v", err)
	}
	for _, rom := range [][]byte{original, patched} {
		rom[len(rom)-1]++
		if Fits(rom) {
			t.Error("a ROM that differs in one byte fits")
		}
	}
}

// The gate needs nothing of the ROM, so it runs here between two ROMs of zeros.
func TestTheGateCrossesBothWaysAndKeepsTheRegisters(t *testing.T) {
	const jumpToFar, start, farCode, basicRoutine, ramPart, stack = 0x44C3, 0x8000, 0x1000, 0x1100, 0x4000, 0x9000
	rom := make([]byte, romSize)
	write(rom, gate)
	copy(rom[farCode:], "\xf7\x00\x11\x0c\x76")    // callBasic basicRoutine, INC C, HALT
	copy(rom[romSize/2+basicRoutine:], "\x14\xc9") // INC D, RET
	m, err := machine.New(machine.Config{Model: machine.Spectrum128, ROM: rom})
	if err != nil {
		t.Fatal(err)
	}
	for i, b := range rom[0x0400:0x1000] {
		m.Poke(uint16(ramPart+i), b)
	}
	for i, b := range []byte{0xCD, jumpToFar & 0xFF, jumpToFar >> 8, farCode & 0xFF, farCode >> 8} {
		m.Poke(uint16(start+i), b)
	}
	r := m.Registers()
	r.PC, r.SP, r.A, r.BC, r.DE, r.HL = start, stack, 1, 0x0203, 0x0405, 0x0607
	m.SetRegisters(r)
	m.RunFrame()

	r = m.Registers()
	got, want := []uint16{r.PC, r.SP, uint16(r.A), r.BC, r.DE, r.HL}, []uint16{farCode + 5, stack, 1, 0x0204, 0x0505, 0x0607}
	if !slices.Equal(got, want) {
		t.Errorf("PC, SP, A, BC, DE and HL are %04X, want %04X", got, want)
	}
}

func TestWatchLeavesOtherROMsAlone(t *testing.T) {
	// A ROM of NOPs runs through every address that has a hint.
	m, err := machine.New(machine.Config{Model: machine.Spectrum128, ROM: make([]byte, romSize)})
	if err != nil {
		t.Fatal(err)
	}
	for i, b := range []byte{0x01, 0xFD, 0x7F, 0x3E, 0x10, 0xED, 0x79, 0xC7} { // page ROM 1 in, and go to 0
		m.Poke(uint16(0x4000+i), b)
	}
	Watch(m, func(hint string) { t.Error(hint) })
	for range 3 {
		m.RunFrame()
	}
}
