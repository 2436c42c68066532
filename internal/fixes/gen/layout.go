package main

import (
	"fmt"
	"slices"
)

// A space is one of the two views of memory in which patched code runs.
type space int

const (
	interpreter space = iota // ROM 1, and the part of ROM 0 that the boot copies to RAM
	bootROM
)

const (
	bankSize       = 0x4000
	copiedFrom     = 0x0400 // where ROM 0 keeps what the interpreter has at bankSize
	interpreterEnd = bankSize + 7098
)

// offset gives the place in se.rom of an address.
func (s space) offset(addr int) int {
	switch {
	case s == bootROM:
		return addr
	case addr < bankSize:
		return bankSize + addr
	default:
		return copiedFrom + addr - bankSize
	}
}

// A span is the addresses from start up to, but without, end.
type span struct {
	space      space
	start, end int
}

func (s span) size() int { return s.end - s.start }

func (s span) overlaps(o span) bool {
	a, b := s.space.offset(s.start), o.space.offset(o.start)
	return a < b+o.size() && b < a+s.size()
}

// unused is the room that nothing reads, writes or runs.
// The 325 bytes at 5A74 look the same, but a language file is loaded over them.
var unused = []span{
	{interpreter, 0x00E6, 0x00FF},
	{interpreter, 0x041B, 0x04C4},
	{interpreter, 0x0515, 0x0562}, // unassigned entries of the jump table, which all go to FFFF
	{interpreter, 0x0714, 0x081A},
	{interpreter, 0x0D55, 0x0D60},
	{interpreter, 0x120E, 0x124B},
	{interpreter, 0x1969, 0x196E},
	{interpreter, 0x3CE8, 0x3D00},
	{interpreter, 0x44D7, 0x4500}, // after the gate
	{bootROM, 0x02AE, 0x0400},
	{bootROM, 0x22BE, 0x2A00},
}

// divMMCTraps are where a fetch pages the divMMC in or out, in either ROM.
// ROM 0's interrupt entry is left out: the gate is written for it.
var divMMCTraps = [][2]int{{0x0000, 0x0001}, {0x0008, 0x0009}, {0x0066, 0x0067}, {0x04C6, 0x04C7}, {0x0562, 0x0563}, {0x1FF8, 0x2000}, {0x3D00, 0x3E00}}

// watched is what emulators rely on to follow a program.
var watched = []span{
	{interpreter, 0x0010, 0x0013}, // the jump to the print routine
	{interpreter, 0x0038, 0x003A}, // the interrupt entry
	{interpreter, 0x10B2, 0x10B6}, // the keyboard routine
	{interpreter, 0x13B7, 0x13BE}, // the report
	{interpreter, 0x148E, 0x1493}, // the print routine
}

// place finds room for the floating pieces, the largest first and each in the
// tightest gap, and returns how many bytes remain in each space.
func place(pieces []*piece) (left [2]int, err error) {
	gaps := slices.Clone(unused)
	for _, p := range pieces {
		if p.yields {
			gaps = append(gaps, span{p.space, p.span().end, p.limit})
		}
	}
	bySize := slices.Clone(pieces)
	slices.SortStableFunc(bySize, func(a, b *piece) int { return len(b.code) - len(a.code) })
	for _, p := range bySize {
		if !p.floats() {
			continue
		}
		var best *span
		for i := range gaps {
			gap := &gaps[i]
			if gap.space == p.space && gap.size() >= len(p.code) && (best == nil || gap.size() < best.size()) {
				best = gap
			}
		}
		if best == nil {
			return left, fmt.Errorf("%s: no room for %d bytes", p.where, len(p.code))
		}
		p.addr = best.start
		best.start += len(p.code)
	}
	for _, gap := range gaps {
		left[gap.space] += gap.size()
	}
	return left, nil
}

func (p *piece) span() span {
	if p.yields {
		return span{p.space, p.addr, min(p.addr+len(p.code), p.limit)}
	}
	return span{p.space, p.addr, p.limit}
}

func check(pieces []*piece) error {
	for i, p := range pieces {
		if err := p.check(); err != nil {
			return fmt.Errorf("%s: %w", p.where, err)
		}
		for _, other := range pieces[:i] {
			if p.span().overlaps(other.span()) {
				return fmt.Errorf("%s: overlaps %s", p.where, other.where)
			}
		}
	}
	return nil
}

func (p *piece) check() error {
	s := p.span()
	inRAM := s.space == interpreter && s.start >= bankSize
	switch {
	case len(p.code) > s.size():
		return fmt.Errorf("%d bytes do not fit in %d", len(p.code), s.size())
	case inRAM && s.end > interpreterEnd, !inRAM && s.end > bankSize:
		return fmt.Errorf("%04X is past the end of its ROM", s.end)
	}
	forbidden := slices.Clone(watched)
	for _, trap := range divMMCTraps {
		forbidden = append(forbidden, span{s.space, trap[0], trap[1]})
	}
	for _, f := range forbidden {
		if s.overlaps(f) {
			return fmt.Errorf("%04X must stay as it is", f.start)
		}
	}
	return nil
}
