package coverage

import (
	"cmp"
	"slices"
	"strings"

	"se280/internal/symbols"
	"se280/machine"
	"se280/z80core"
)

// A spot is an address in a page.
type spot struct {
	page *page
	addr uint16
}

func (s spot) runs() uint32 { return s.page.runs[int(s.addr)%pageSize] }
func (s spot) read() bool   { return s.page.read[int(s.addr)%pageSize] }
func (s spot) byte() byte   { return s.page.bytes[int(s.addr)%pageSize] }

// A survey tells code from data.
type survey struct {
	model machine.Model
	names *symbols.Table
	pages []*page // of code, by bank and address

	code    map[spot]z80core.Instruction
	inside  map[spot]bool // every byte of code
	called  map[spot]bool
	reached map[spot]bool // by falling through, or by a relative jump
	// returns says of each routine that was called whether it ever came back to the
	// next instruction. One that did not raises an error, or reads bytes from there.
	returns map[spot]bool
}

func (c *Coverage) survey(names *symbols.Table) *survey {
	s := &survey{
		model: c.model, names: names, code: map[spot]z80core.Instruction{},
		inside: map[spot]bool{}, called: map[spot]bool{}, reached: map[spot]bool{}, returns: map[spot]bool{},
	}
	for key, p := range c.pages {
		if other := c.pages[pageKey{key.bank, key.slot ^ 1}]; p.ran > 0 || hasTwoPages(key.bank) && other != nil && other.ran > 0 {
			s.pages = append(s.pages, p)
		}
	}
	slices.SortFunc(s.pages, func(a, b *page) int {
		return cmp.Or(cmp.Compare(s.rank(a.bank), s.rank(b.bank)), cmp.Compare(a.slot, b.slot))
	})
	s.takeWhatRan()
	for at := range s.everySpot {
		if at.runs() > 0 {
			s.followBranches(at)
		}
	}
	s.judgeTheRest()
	return s
}

// rank puts the interpreter first, in its ROM and then in RAM.
func (s *survey) rank(bank machine.Bank) int {
	rank := int(bank.Kind)<<8 | int(bank.Number)
	switch {
	case bank == symbols.BASICROM(s.model):
		return -2
	case bank.Kind == machine.Dock:
		return -1
	}
	return rank
}

func (s *survey) everySpot(yield func(spot) bool) {
	for _, p := range s.pages {
		for i := range pageSize {
			if !yield(spot{p, uint16(p.slot*pageSize + i)}) {
				return
			}
		}
	}
}

// find guesses which page an address means to code in another: one of its own
// bank, or else the busiest there on its side of the divMMC.
func (s *survey) find(from *page, addr uint16) (found spot, ok bool) {
	if from.slot == slotOf(addr) {
		return spot{from, addr}, true
	}
	for _, p := range s.pages {
		switch {
		case p.slot != slotOf(addr) || p.bank.IsDivMMC() != from.bank.IsDivMMC():
		case p.bank == from.bank:
			return spot{p, addr}, true
		case !ok || p.ran > found.page.ran:
			found, ok = spot{p, addr}, true
		}
	}
	return found, ok
}

func (s *survey) decode(at spot) z80core.Instruction {
	return z80core.Disassemble(func(addr uint16) byte {
		if there, ok := s.find(at.page, addr); ok {
			return there.byte()
		}
		return 0
	}, at.addr)
}

func (s *survey) after(at spot, bytes int) (spot, bool) {
	return s.find(at.page, at.addr+uint16(bytes))
}

func branches(in z80core.Instruction) bool {
	return in.HasAddress && (in.Flow == z80core.FlowJump || calls(in))
}

func calls(in z80core.Instruction) bool {
	return in.Flow == z80core.FlowCall || in.Flow == z80core.FlowRestart
}

func (s *survey) target(at spot, in z80core.Instruction) (spot, bool) {
	if !branches(in) {
		return spot{}, false
	}
	return s.find(at.page, in.Address)
}

// goesOn reports whether the bytes after an instruction are code too.
func (s *survey) goesOn(at spot, in z80core.Instruction) bool {
	if in.Conditional {
		return true
	}
	if !calls(in) {
		return in.Flow != z80core.FlowJump && in.Flow != z80core.FlowReturn
	}
	routine, _ := s.target(at, in)
	returns, seen := s.returns[routine]
	return returns || !seen && in.Flow == z80core.FlowCall
}

func (s *survey) take(at spot) {
	in := s.decode(at)
	s.code[at] = in
	for i := range in.Len {
		if b, ok := s.after(at, i); ok {
			s.inside[b] = true
		}
	}
}

func (s *survey) takeWhatRan() {
	for at := range s.everySpot {
		if at.runs() == 0 {
			continue
		}
		s.take(at)
		in := s.code[at]
		if routine, ok := s.target(at, in); ok && calls(in) && !in.Conditional {
			next, ok := s.after(at, in.Len)
			// Code that follows an inline byte is not the call's return.
			s.returns[routine] = s.returns[routine] || ok && next.runs() > 0 && (in.Flow == z80core.FlowCall || !next.read())
		}
	}
}

// followBranches takes all that an instruction can lead to.
func (s *survey) followBranches(start spot) {
	for pending := []spot{start}; len(pending) > 0; {
		at := pending[len(pending)-1]
		pending = pending[:len(pending)-1]
		visit := func(to spot) {
			if _, known := s.code[to]; !known && !s.isPadding(to) {
				s.take(to)
				pending = append(pending, to)
			}
		}
		in := s.code[at]
		if to, ok := s.target(at, in); ok {
			s.called[to] = s.called[to] || calls(in)
			s.reached[to] = s.reached[to] || in.Len == 2
			visit(to)
		}
		if next, ok := s.after(at, in.Len); ok && (s.goesOn(at, in) || calls(in) && next.runs() > 0) && (!next.read() || s.inside[next]) {
			s.reached[next] = true
			visit(next)
		}
	}
}

func (s *survey) isPadding(at spot) bool {
	next, ok := s.after(at, 1)
	return (at.byte() == 0x00 || at.byte() == 0xFF) && (!ok || next.byte() == at.byte())
}

func (s *survey) label(at spot) string { return s.names.In(s.model, at.page.bank).Name(at.addr) }

// judgeTheRest finds the routines that only a table leads to. Each find can vouch for another.
func (s *survey) judgeTheRest() {
	for before := -1; before != len(s.code); {
		before = len(s.code)
		for at := range s.everySpot {
			if s.inside[at] {
				continue
			}
			previous, ok := s.after(at, -1)
			labelled := s.label(at) != ""
			if (labelled || ok && s.inside[previous]) && s.looksLikeCode(at, labelled) {
				s.take(at)
				s.followBranches(at)
			}
		}
	}
}

// looksLikeCode reads on to the first jump or return. With no label to speak
// for them, the bytes must also branch to an instruction that is known.
func (s *survey) looksLikeCode(at spot, labelled bool) bool {
	const longest, longestText = 200, 6
	vouched, text := labelled, 0
	for range longest {
		if _, known := s.code[at]; known {
			return vouched && text < longestText/2
		}
		in := s.decode(at)
		if text++; at.byte() < ' ' || at.byte() > '~' || in.Len > 1 {
			text = 0
		}
		if s.inside[at] || at.read() || isNonsense(at.byte(), in) || text > longestText {
			return false
		}
		if to, ok := s.target(at, in); ok {
			_, known := s.code[to]
			named := s.names.In(s.model, to.page.bank).Labels() != nil
			if !known && (s.inside[to] || named && in.Len > 2 && s.label(to) == "") {
				return false
			}
			vouched = vouched || known && in.Len > 2
		} else if branches(in) {
			return false
		}
		next, ok := s.after(at, in.Len)
		if !ok || !s.goesOn(at, in) {
			return vouched
		}
		at = next
	}
	return false
}

// isNonsense knows the instructions that tables are full of, and programs are not.
func isNonsense(opcode byte, in z80core.Instruction) bool {
	const nop, rst38, loadMask, load = 0x00, 0xFF, 0xC0, 0x40
	loadsItself := opcode&loadMask == load && opcode>>3&7 == opcode&7 && in.Flow != z80core.FlowHalt
	return opcode == nop || opcode == rst38 || loadsItself || strings.HasPrefix(in.Text, "DEFB")
}
