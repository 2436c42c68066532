package zrcp

import (
	"encoding/hex"
	"errors"
	"fmt"
	"math"
	"strconv"
	"strings"

	"se280/internal/debugger"
	"se280/internal/debugger/expr"
	"se280/internal/plaintext"
	"se280/internal/screen"
	"se280/machine"
	"se280/z80core"
)

// machineName picks DeZog's memory model, by the words "48k" and "128k". With neither, it sees a flat 64K.
func (c *client) machineName(string) (string, error) {
	switch model := c.d.Machine().Model(); model {
	case machine.Spectrum48, machine.TC2048:
		return model.Title() + " (48k memory map)", nil
	default:
		return model.Title() + " (128k memory map)", nil
	}
}

// banks are those that port 7FFD selects. DeZog has no words for any others.
type banks struct{ rom, ram uint8 }

func banksOf(m *machine.Machine) (b banks) {
	b.rom, b.ram = expr.Paging128(m)
	return b
}

// String gives eight slots, of which a 128K uses four. Bit 15 marks a ROM.
func (b banks) String() string {
	return fmt.Sprintf("MMU=%04x00050002%04x0000000000000000", 0x8000|uint16(b.rom), b.ram)
}

func (c *client) memoryPages(string) (string, error) {
	b := banksOf(c.d.Machine())
	return fmt.Sprintf("RO%d RA5 RA2 RA%d ", b.rom, b.ram), nil
}

// pairs begins both a line of registers and a line of history. DeZog finds each
// field once and then goes by its column, so they must never move.
func pairs(r *z80core.State) string {
	return fmt.Sprintf("PC=%04x SP=%04x AF=%04x BC=%04x HL=%04x DE=%04x IX=%04x IY=%04x AF'=%04x BC'=%04x HL'=%04x DE'=%04x I=%02x R=%02x IM%d IFF%s%s",
		r.PC, r.SP, r.AF(), r.BC, r.HL, r.DE, r.IX, r.IY, r.AltAF, r.AltBC, r.AltHL, r.AltDE, r.I, r.R(),
		min(r.IM, 2), digitIf(r.IFF1, "1"), digitIf(r.IFF2, "2"))
}

func digitIf(set bool, digit string) string {
	if set {
		return digit
	}
	return "-"
}

func registerLine(m *machine.Machine) string {
	r := m.Registers()
	return fmt.Sprintf("%s F=%s F'=%s MEMPTR=%04x VPS: 0 %s", pairs(&r), debugger.Flags(r.F), debugger.Flags(uint8(r.AltAF)), r.WZ, banksOf(m))
}

func (c *client) registers(string) (string, error) { return registerLine(c.d.Machine()), nil }

func (c *client) setRegister(args string) (string, error) {
	name, text, _ := strings.Cut(args, "=")
	register, ok := expr.FindRegister(strings.TrimSpace(name))
	if !ok {
		return "", fmt.Errorf("%q is no register", name)
	}
	value, err := c.number(text, int(register.Max()))
	if err == nil {
		err = c.d.SetRegisters(register.With(c.d.Machine().Registers(), uint16(value)))
	}
	return registerLine(c.d.Machine()), err
}

// readMemory wraps round at the top, and at the bottom: DeZog asks for SP-2 whatever SP is.
func (c *client) readMemory(args string) (string, error) {
	start, rest := firstWord(args)
	m := c.d.Machine()
	addr, err := expr.Value(start, nil, m, -addressSpace, 2*addressSpace)
	if err != nil {
		return "", err
	}
	length, err := c.numbers(rest, 0, addressSpace)
	if err != nil {
		return "", err
	}
	data := make([]byte, length[0])
	for i := range data {
		data[i] = m.Peek(uint16(addr) + uint16(i))
	}
	return fmt.Sprintf("%X", data), nil
}

func (c *client) writeMemory(args string) (string, error) {
	addr, rest := firstWord(args)
	var data []byte
	for word := range strings.FieldsSeq(rest) {
		value, err := c.number(word, math.MaxUint8)
		if err != nil {
			return "", err
		}
		data = append(data, byte(value))
	}
	return "", c.write(addr, data)
}

func (c *client) writeMemoryRaw(args string) (string, error) {
	addr, digits := firstWord(args)
	data, err := hex.DecodeString(digits)
	if err != nil {
		return "", errors.New("each byte must be two hexadecimal digits")
	}
	return "", c.write(addr, data)
}

// write passes over ROM in silence, as the CPU does.
func (c *client) write(start string, data []byte) error {
	addr, err := c.number(start, math.MaxUint16)
	if err == nil {
		_, err = c.d.Poke(uint16(addr), data)
	}
	return err
}

// disassembly has the mnemonic at column 7, where DeZog looks for CALL and RST.
func disassembly(m *machine.Machine, addr uint16) (line string, next uint16) {
	in := z80core.Disassemble(m.Peek, addr)
	return fmt.Sprintf("  %04X %s", addr, in.Text), addr + uint16(in.Len)
}

func (c *client) disassemble(args string) (string, error) {
	if args == "" {
		args = "pc"
	}
	values, err := c.numbers(args, 1, math.MaxUint16, addressSpace)
	if err != nil {
		return "", err
	}
	addr, lines := uint16(values[0]), make([]string, values[1])
	for i := range lines {
		lines[i], addr = disassembly(c.d.Machine(), addr)
	}
	return strings.Join(lines, "\n"), nil
}

func (c *client) evaluate(args string) (string, error) {
	value, err := expr.Value(args, nil, c.d.Machine(), math.MinInt64, math.MaxInt64)
	return strconv.FormatInt(value, 10), err
}

func (c *client) frequency(string) (string, error) { return fmt.Sprint(c.d.Machine().CPUHz()), nil }

func (c *client) frameTStates(string) (string, error) { return fmt.Sprint(c.d.Machine().FrameT()), nil }

func (c *client) partialTStates(string) (string, error) {
	return fmt.Sprintf("%09d", c.d.Machine().TStates()-c.tstatesZero), nil
}

func (c *client) resetPartialTStates(string) (string, error) {
	c.tstatesZero = c.d.Machine().TStates()
	return "", nil
}

// screenText indents each line, so that the guest cannot pass for the prompt.
func (c *client) screenText(string) (string, error) {
	return " " + strings.ReplaceAll(plaintext.Lines(screen.Text(c.d.Machine())), "\n", "\n "), nil
}
