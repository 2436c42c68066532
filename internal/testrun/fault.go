package testrun

import (
	"fmt"
	"slices"
	"strings"

	"se280/internal/console"
	"se280/internal/symbols"
	"se280/machine"
	"se280/z80core"
)

// A FaultKind is a way for firmware to go wrong without a report.
type FaultKind string

const (
	Hang    FaultKind = "hang"
	Restart FaultKind = "restart"
)

// A Fault is a hang or a restart.
type Fault struct {
	Kind FaultKind
	// Cause says what was seen, and in which BASIC line.
	Cause string
	// Place is the PC with its bank and symbol. For a restart it is the last instruction before address 0.
	Place string
	// Details are the last instructions, the registers and the stack, on several lines.
	Details string
}

func (f *Fault) Error() string { return fmt.Sprintf("%s at PC %s: %s", f.Kind, f.Place, f.Cause) }

// A step is an instruction that ran, or a run of NOPs, or each turn of one that repeats.
type step struct {
	pc, lastPC uint16
	bank       machine.Bank
	code       [5]byte
	times      int
}

// A trail keeps the last instructions.
type trail struct {
	machine *machine.Machine
	steps   [17]step // a ring
	count   int
}

func follow(m *machine.Machine) *trail {
	t := &trail{machine: m}
	m.Trace(t.add)
	return t
}

func (t *trail) add(pc uint16) {
	const nop = 0x00
	next := step{pc: pc, lastPC: pc, times: 1}
	next.bank, _ = t.machine.Locate(pc)
	for i := range next.code {
		next.code[i] = t.machine.Peek(pc + uint16(i))
	}
	if t.count > 0 {
		// A wild jump into empty memory would otherwise push itself out of sight.
		last := &t.steps[(t.count-1)%len(t.steps)]
		if last.code[0] == next.code[0] && (pc == last.pc || next.code[0] == nop && pc == last.lastPC+1 && pc != 0) {
			last.lastPC = pc
			last.times++
			return
		}
	}
	t.steps[t.count%len(t.steps)] = next
	t.count++
}

// last lists the steps, oldest first.
func (t *trail) last() []step {
	if t == nil {
		return nil
	}
	at := t.count % len(t.steps)
	return slices.Concat(t.steps[at:min(t.count, len(t.steps))], t.steps[:at])
}

// lastTurn returns one turn of the loop that all the steps go round, or nil.
func lastTurn(steps []step) []step {
	for length := 1; length <= len(steps)/2; length++ {
		if slices.EqualFunc(steps[length:], steps[:len(steps)-length], func(a, b step) bool { return a.pc == b.pc }) {
			return steps[len(steps)-length:]
		}
	}
	return nil
}

func (t *trial) describeFault(kind FaultKind, cause string) *Fault {
	m, names := t.Machine, t.bench.options.Symbols
	cpu, steps := m.Registers(), t.trail.last()
	if t.Loading() {
		cause += ", while loading"
	} else if c := t.Console; c != nil && (kind == Restart || c.Status() != console.Starting) {
		if line, ok := c.Line(); ok && line > 0 {
			cause += fmt.Sprintf(", in line %d", line)
		}
	}
	if kind == Restart && len(steps) > 0 {
		steps = steps[:len(steps)-1] // address 0 itself
	}
	bank, _ := m.Locate(cpu.PC)
	fault := &Fault{Kind: kind, Cause: cause, Place: place(names.At(m, cpu.PC), bank, cpu.PC)}
	var details strings.Builder
	if turn := lastTurn(steps); turn != nil {
		steps = turn
		details.WriteString("last instructions, round and round:\n")
	} else {
		details.WriteString("last instructions:\n")
	}
	for _, s := range steps {
		table := names.In(m.Model(), s.bank)
		fault.Place = place(table, s.bank, s.pc)
		fmt.Fprintf(&details, "  %-*s %s\n", placeWidth(names), fault.Place, s.text(table))
	}
	fmt.Fprintf(&details, "registers: AF=%04X BC=%04X DE=%04X HL=%04X IX=%04X IY=%04X SP=%04X, IM %d, interrupts %s\nstack:",
		cpu.AF(), cpu.BC, cpu.DE, cpu.HL, cpu.IX, cpu.IY, cpu.SP, cpu.IM, map[bool]string{false: "off", true: "on"}[cpu.IFF1])
	const stackWords = 6
	for i := range uint16(stackWords) {
		word := m.PeekWord(cpu.SP + 2*i)
		fmt.Fprintf(&details, " %04X", word)
		if name := names.At(m, word).Describe(word); name != "" {
			fmt.Fprintf(&details, " (%s)", name)
		}
	}
	fault.Details = details.String()
	return fault
}

func place(names *symbols.Table, bank machine.Bank, addr uint16) string {
	return strings.TrimSpace(fmt.Sprintf("%s:%04X %s", bank, addr, names.Describe(addr)))
}

func placeWidth(names *symbols.Table) int {
	if names == nil {
		return len("divram15:0000")
	}
	return len("divram15:0000 a_fairly_long_name+10")
}

func (s step) text(names *symbols.Table) string {
	text := z80core.Disassemble(func(addr uint16) byte { return s.code[addr-s.pc] }, s.pc).Format(names.Name)
	if s.times > 1 {
		text += fmt.Sprintf("  (%d times)", s.times)
	}
	return text
}
