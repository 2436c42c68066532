// Package fixes mends faults in the SE Basic IV 4.2.0 ROM.
//
// Each fix is a few bytes of Z80 code, assembled from a file in patches/ that
// explains the fault's cause. Apply writes them over a copy of the ROM, and they
// run on the emulated machine like the rest of it. The package holds none of the
// ROM's own bytes. For the original ROM, Watch tells when a program runs into a fault.
package fixes

//go:generate go run ./gen

import (
	"crypto/sha256"
	"errors"
	"fmt"
	"slices"
)

// A Fix is one patch, as users see it.
type Fix struct {
	Name    string // such as "mod"
	Summary string // one sentence
}

type patch struct {
	Fix
	pieces []piece
}

// A piece is code for one place in se.rom.
type piece struct {
	kind   pieceKind
	offset int
	code   string
}

type pieceKind uint8

const (
	replaced pieceKind = iota // it overwrites the ROM's code
	added                     // it lies in unused room, where other patches may call it too
)

// The SHA-256 of se.rom as published, and with every patch. A test checks the second.
const (
	originalSum = "dded03587ecfcb2461f1834122fe2c50736fd1d4d19901bce0712a1c2670079c"
	patchedSum  = "fff177ed338c7970d2bedbef78d628b99f155c8f79b66ab4558f366311f7628f"
)

// ErrOtherROM is the refusal to patch any ROM but the one that the fixes were written for.
var ErrOtherROM = errors.New("the fixes are only for the published SE Basic IV 4.2.0 ROM")

func sum(rom []byte) string { return fmt.Sprintf("%x", sha256.Sum256(rom)) }

// List returns the fixes, the gravest first.
func List() []Fix {
	list := make([]Fix, len(patches))
	for i, p := range patches {
		list[i] = p.Fix
	}
	return list
}

// Fits reports whether Apply accepts rom, the 32K se.rom.
func Fits(rom []byte) bool { return sum(rom) == originalSum || Applied(rom) }

// Applied reports whether rom is what Apply returns.
func Applied(rom []byte) bool { return sum(rom) == patchedSum }

// Apply returns a copy of rom with every fix. A ROM that has just these fixes
// already is copied as it is; any other gives an error that wraps ErrOtherROM.
func Apply(rom []byte) ([]byte, error) {
	if !Fits(rom) {
		return nil, fmt.Errorf("%w (SHA-256 %.12s...), and this is another (%.12s...)", ErrOtherROM, originalSum, sum(rom))
	}
	patched := slices.Clone(rom)
	write(patched, gate)
	for _, p := range patches {
		write(patched, p.pieces)
	}
	return patched, nil
}

func write(rom []byte, pieces []piece) {
	for _, p := range pieces {
		copy(rom[p.offset:], p.code)
	}
}
