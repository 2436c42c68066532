package console

import (
	"encoding/binary"
	"fmt"
	"slices"
	"strings"
)

const romSize = 0x4000

// routines says where a ROM does the things that the console watches.
type routines struct {
	print       uint16 // a character is in A
	keyInput    uint16 // takes a key, if there is one
	editorLoop  uint16 // the editor is about to wait for a key
	editorError uint16 // on top of the error stack while the editor runs
	checked     uint16 // the syntax of an entered line has been checked
	report      uint16 // a report's number is in A
	ring        *keyRing
}

// editor is where the editor starts, if it has the usual shape.
func (r routines) editor() int { return int(r.editorLoop) - (len(editorSignature) - 1) }

// A keyRing is SE Basic IV's type-ahead buffer. It fills the page that holds its indices.
type keyRing struct {
	head, tail uint16
	mask       uint8
}

// A signature is a run of instructions; wild stands for any byte.
type signature []int

const wild = -1

var (
	// bit 3,(VDU_FLAG); call nz,redraw; and a
	keyInputSignature = signature{0xFD, 0xCB, 0x02, 0x5E, 0xC4, wild, wild, 0xA7}
	// ld a,(head); ld l,a; ld a,(tail); cp l; ret z
	ringSignature = signature{0x3A, wild, wild, 0x6F, 0x3A, wild, wild, 0xBD, 0xC8}
	// ld a,l; and mask
	ringMaskSignature = signature{0x7D, 0xE6, wild}
	// ld hl,(ERR_SP); push hl; ld hl,error; push hl; ld (ERR_SP),sp; call wait
	editorSignature = signature{0x2A, 0x3D, 0x5C, 0xE5, 0x21, wild, wild, 0xE5, 0xED, 0x73, 0x3D, 0x5C, 0xCD}
	// ld a,(ERR_NR); inc a; push af
	reportSignature = signature{0x3A, 0x3A, 0x5C, 0x3C, 0xF5}
	// call check; bit 7,(ERR_NR); jr nz
	checkedSignature = signature{0xCD, wild, wild, 0xFD, 0xCB, 0x00, 0x7E, 0x20}
)

func (s signature) at(rom []byte, addr int) bool {
	return addr >= 0 && addr+len(s) <= len(rom) && slices.EqualFunc(s, rom[addr:addr+len(s)], func(want int, have byte) bool {
		return want == wild || want == int(have)
	})
}

// find returns the first match that starts in [from, to), or -1.
func (s signature) find(rom []byte, from, to int) int {
	for addr := max(from, 0); addr < min(to, len(rom)); addr++ {
		if int(rom[addr]) == s[0] && s.at(rom, addr) {
			return addr
		}
	}
	return -1
}

// locate finds the routines in a 16K ROM. Symbols, by the names in SE Basic IV's source, win over signatures.
func locate(rom []byte, symbols map[string]uint16) (routines, error) {
	var missing []string
	resolve := func(symbol string, found, offset int) uint16 {
		if addr, ok := symbols[symbol]; ok && addr < romSize {
			return addr
		}
		if found < 0 {
			missing = append(missing, symbol)
		}
		return uint16(found + offset)
	}
	word := func(addr int) uint16 { return binary.LittleEndian.Uint16(rom[min(addr, romSize-2):]) }

	const printVector, jump, mainLoopSize = 0x0010, 0xC3, 0x100
	printer := -1
	if rom[printVector] == jump {
		printer = int(word(printVector + 1))
	}
	editor := editorSignature.find(rom, 0, romSize)
	r := routines{
		print:       resolve("print_a_2", printer, 0),
		keyInput:    resolve("key_input", keyInputSignature.find(rom, 0, romSize), 0),
		editorLoop:  resolve("ed_loop", editor, len(editorSignature)-1),
		editorError: resolve("ed_error", min(editor, 0), int(word(editor+5))),
		report:      resolve("main_g", reportSignature.find(rom, 0, romSize), len(reportSignature)-1),
	}
	if len(missing) > 0 {
		return r, fmt.Errorf("cannot find the BASIC console in this ROM: no sign of %s; a symbol file (--symbols) can name them",
			strings.Join(missing, ", "))
	}
	if checked := checkedSignature.find(rom, int(r.report)-mainLoopSize, int(r.report)); checked >= 0 {
		r.checked = uint16(checked + 3)
	}
	const keyInputSize = 0x40
	if ring := ringSignature.find(rom, int(r.keyInput), int(r.keyInput)+keyInputSize); ring >= 0 {
		if mask := ringMaskSignature.find(rom, ring, ring+keyInputSize); mask >= 0 {
			r.ring = &keyRing{head: word(ring + 1), tail: word(ring + 5), mask: rom[mask+2]}
		}
	}
	return r, nil
}
