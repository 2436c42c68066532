package main

import (
	"fmt"
	"strings"
)

// absent marks a field value that matches nothing, or an opcode with no mnemonic.
const absent = "-"

// A page is the 256 opcodes that can follow one prefix.
type page struct {
	name    string
	opcodes [256]*opcode
}

// An opcode, or the value of a field within one, is worded once for people and
// once for the CPU.
type opcode struct{ mnemonic, steps string }

// fields holds the values that each letter of a bit pattern selects from.
type fields map[rune][]opcode

func parseOpcodes(text string) ([]*page, error) {
	var pages []*page
	known := fields{}
	for _, line := range lines(text) {
		first, rest, _ := strings.Cut(line, " ")
		mnemonic, steps, isOpcode := strings.Cut(rest, "|")
		switch {
		case first == "field":
			known[rune(rest[0])] = parseField(rest[1:])
		case first == "page":
			pages = append(pages, &page{name: rest})
		case isOpcode && len(first) == 8 && pages != nil:
			if !pages[len(pages)-1].define(first, opcode{strings.TrimSpace(mnemonic), steps}, known) {
				return nil, fmt.Errorf("%q defines no opcode", line)
			}
		default:
			return nil, fmt.Errorf("cannot read %q", line)
		}
	}
	return pages, nil
}

func parseField(text string) []opcode {
	var values []opcode
	for value := range strings.SplitSeq(text, "|") {
		mnemonic, steps, differ := strings.Cut(strings.TrimSpace(value), ":")
		if !differ {
			steps = mnemonic
		}
		values = append(values, opcode{mnemonic, steps})
	}
	return values
}

// define fills the free opcodes that match pattern, and reports whether there were any.
func (p *page) define(pattern string, template opcode, known fields) (used bool) {
	for code := range p.opcodes {
		if p.opcodes[code] == nil {
			p.opcodes[code] = known.instantiate(pattern, code, template)
			used = used || p.opcodes[code] != nil
		}
	}
	return used
}

// instantiate returns op with its fields filled in, or nil if code does not match pattern.
func (known fields) instantiate(pattern string, code int, op opcode) *opcode {
	selected := map[rune]int{}
	for i, letter := range pattern {
		bit := code >> (7 - i) & 1
		switch letter {
		case '.':
		case '0', '1':
			if bit != int(letter-'0') {
				return nil
			}
		default:
			selected[letter] = selected[letter]<<1 | bit
		}
	}
	for letter, index := range selected {
		if index >= len(known[letter]) || known[letter][index].mnemonic == absent {
			return nil
		}
		value := known[letter][index]
		op.mnemonic = strings.ReplaceAll(op.mnemonic, "$"+string(letter), value.mnemonic)
		op.steps = strings.ReplaceAll(op.steps, "$"+string(letter), value.steps)
	}
	return &op
}
