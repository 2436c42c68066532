package shell

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"se280/internal/debugger"
	"se280/internal/debugger/expr"
	"se280/internal/screen"
	"se280/machine"
)

const (
	addressSpace = 1 << 16
	slotSize     = 1 << 13
	rowBytes     = 16

	usualInstructions, usualBytes, usualWords = 10, 64, 8
)

func (sh *Shell) name(bank machine.Bank, addr uint16) string {
	return sh.Symbols.In(sh.d.Machine().Model(), bank).Describe(addr)
}

// where words an address as rom1:$1234 name+3.
func (sh *Shell) where(bank machine.Bank, addr uint16) string {
	return strings.TrimSpace(fmt.Sprintf("%s:$%04X %s", bank, addr, sh.name(bank, addr)))
}

// text disassembles an instruction. An operand in the same 16K is taken to be in the same bank.
func (sh *Shell) text(at *debugger.Moment) string {
	m := sh.d.Machine()
	return at.Instruction().Format(func(addr uint16) string {
		if addr/romEnd == at.PC/romEnd {
			return sh.Symbols.In(m.Model(), at.Bank).Name(addr)
		}
		return sh.Symbols.At(m, addr).Name(addr)
	})
}

func (sh *Shell) line(at *debugger.Moment) string {
	width := len("divram0:$0000")
	if sh.Symbols != nil {
		width += len(" a_label_of_usual_size")
	}
	code := at.Code[:min(at.Instruction().Len, len(at.Code))]
	return fmt.Sprintf("%-*s  %-11s  %s", width, sh.where(at.Bank, at.PC), fmt.Sprintf("% X", code), sh.text(at))
}

func (sh *Shell) registers(string) error {
	m := sh.d.Machine()
	r := m.Registers()
	enabled := map[bool]int{true: 1}
	sh.say("AF  %04X  BC  %04X  DE  %04X  HL  %04X  IX %04X  SP %04X  %s", r.AF(), r.BC, r.DE, r.HL, r.IX, r.SP, debugger.Flags(r.F))
	sh.say("AF' %04X  BC' %04X  DE' %04X  HL' %04X  IY %04X  PC %04X  WZ %04X", r.AltAF, r.AltBC, r.AltDE, r.AltHL, r.IY, r.PC, r.WZ)
	sh.say("I %02X  R %02X  IM %d  IFF1 %d  IFF2 %d  T-states %d  frame %d + %d  %.1f MHz",
		r.I, r.R(), r.IM, enabled[r.IFF1], enabled[r.IFF2], r.T, m.Frames(), m.FrameT(), float64(m.CPUHz())/1e6)
	return nil
}

// span reads PLACE[, N]. With a range, N is 0.
func (sh *Shell) span(args string, usual int) (p place, n int, err error) {
	text, count, _ := strings.Cut(args, ",")
	if strings.TrimSpace(text) == "" {
		text = "pc"
	}
	if p, err = sh.place(text); err != nil || p.last > p.first {
		return p, 0, err
	}
	n, err = sh.count(count, usual, addressSpace)
	return p, n, err
}

// goOn makes an empty line show what comes next.
func (sh *Shell) goOn(name string, v view, addr uint16, n int) {
	if n == 0 {
		return
	}
	if sh.again = name + " "; v.bank != nil {
		sh.again += v.bank.String() + ":"
	}
	sh.again += fmt.Sprintf("%d, %d", addr, n)
}

func (sh *Shell) disassemble(args string) error {
	p, n, err := sh.span(args, usualInstructions)
	if err != nil {
		return err
	}
	v, addr := sh.view(p.bank), int(p.first)
	for shown := 0; shown < n || n == 0 && addr <= int(p.last); shown++ {
		at := debugger.Moment{Bank: v.bankAt(uint16(addr))}
		at.PC = uint16(addr)
		for i := range at.Code {
			at.Code[i] = v.peek(uint16(addr + i))
		}
		sh.say("%s", sh.line(&at))
		addr += at.Instruction().Len
	}
	sh.goOn("disassemble", v, uint16(addr), n)
	return nil
}

func (sh *Shell) memory(args string) error {
	p, n, err := sh.span(args, usualBytes)
	if err != nil {
		return err
	}
	v, addr := sh.view(p.bank), p.first
	for left := max(n, int(p.last-p.first)+1); left > 0; left -= rowBytes {
		row := make([]byte, min(left, rowBytes))
		for i := range row {
			row[i] = v.peek(addr + uint16(i))
		}
		letters := slices.Clone(row)
		for i, b := range letters {
			if b < ' ' || b > '~' {
				letters[i] = '.'
			}
		}
		sh.say("%s:$%04X  %-47s  |%s|", v.bankAt(addr), addr, fmt.Sprintf("% X", row), letters)
		addr += uint16(len(row))
	}
	sh.goOn("memory", v, addr, n)
	return nil
}

func (sh *Shell) stack(args string) error {
	n, err := sh.count(args, usualWords, addressSpace/2)
	if err != nil {
		return err
	}
	m := sh.d.Machine()
	for i := range n {
		addr, origin := m.Registers().SP+uint16(2*i), ""
		word := m.PeekWord(addr)
		if caller, how := debugger.Caller(m, word); how != debugger.NoPush {
			bank, _ := m.Locate(caller)
			origin = "from " + sh.where(bank, caller)
		}
		sh.say("$%04X  $%04X  %s", addr, word, origin)
	}
	return nil
}

func (sh *Shell) history(args string) error {
	n, err := sh.count(args, usualInstructions, addressSpace)
	if err != nil {
		return err
	}
	moments, err := sh.d.Recent(n)
	for _, at := range moments {
		sh.say("%s", sh.traceLine(&at))
	}
	return err
}

func (sh *Shell) paging(string) error {
	m := sh.d.Machine()
	for addr := 0; addr < addressSpace; addr += slotSize {
		bank, offset := m.Locate(uint16(addr))
		sh.say("$%04X-$%04X  %s + $%04X", addr, addr+slotSize-1, bank, offset)
	}
	l := m.Latches()
	sh.say("screen %s  7FFD=%02X 1FFD=%02X F4=%02X FF=%02X E3=%02X FE=%02X",
		m.ScreenBank(), l.Port7FFD, l.Port1FFD, l.PortF4, l.PortFF, l.PortE3, l.PortFE)
	return nil
}

func (sh *Shell) screen(string) error {
	sh.say("%s", screen.Text(sh.d.Machine()))
	return nil
}

func (sh *Shell) print(args string) error {
	value, err := sh.value(args, math.MinInt64, math.MaxInt64)
	switch {
	case err != nil:
		return err
	case value < 0:
		sh.say("%d", value)
	case value <= math.MaxUint8:
		sh.say("%d  $%02X  %%%08b", value, value, value)
	case value <= math.MaxUint16:
		sh.say("%d  $%04X  %s", value, value, sh.Symbols.At(sh.d.Machine(), uint16(value)).Describe(uint16(value)))
	default:
		sh.say("%d  $%X", value, value)
	}
	return nil
}

func (sh *Shell) assert(args string) error {
	e, err := expr.Compile(args, sh.Symbols)
	if err == nil && e.Eval(&expr.Scope{Machine: sh.d.Machine()}) == 0 {
		return fmt.Errorf("%w: %s", ErrAssertion, e)
	}
	return err
}

// listSymbols looks among those that are not tied to a bank, or takes BANK:TEXT.
func (sh *Shell) listSymbols(text string) error {
	table, found := sh.Symbols, false
	if name, rest, tied := strings.Cut(text, ":"); tied {
		bank, err := sh.bank(name)
		if err != nil {
			return err
		}
		table, text = table.In(sh.d.Machine().Model(), *bank), rest
	}
	for _, label := range table.Labels() {
		if strings.Contains(strings.ToLower(label.Name), strings.ToLower(text)) {
			sh.say("$%04X  %s", label.Value, label.Name)
			found = true
		}
	}
	if !found {
		sh.say("No such label.")
	}
	return nil
}
