package z80core

import (
	"fmt"
	"strings"
)

// A Flow says where an instruction can send PC.
type Flow uint8

// The kinds of Flow.
const (
	FlowOther   Flow = iota // on to the next instruction
	FlowJump                // JP, JR, DJNZ
	FlowCall                // CALL
	FlowReturn              // RET, RETI, RETN
	FlowRestart             // RST
	FlowRepeat              // LDIR and the other repeating block instructions
	FlowHalt                // HALT
)

// An Instruction is one disassembled instruction.
type Instruction struct {
	Text        string // such as "LD A,($5C08)"; bytes with no effect are a DEFB
	Len         int    // in bytes
	Flow        Flow
	Conditional bool // a jump, call or return that may not be taken

	// Address is the 16-bit operand, or the target of a relative jump or an
	// RST, if HasAddress is set.
	Address    uint16
	HasAddress bool

	before, after string // Text on either side of Address
}

// Format returns Text with the name that symbol gives in place of Address. If
// that is empty, the number stays.
func (in Instruction) Format(symbol func(addr uint16) string) string {
	if in.HasAddress {
		if name := symbol(in.Address); name != "" {
			return in.before + name + in.after
		}
	}
	return in.Text
}

// Disassemble decodes the instruction at addr. It reads at most five bytes.
func Disassemble(read func(uint16) byte, addr uint16) Instruction {
	d := decoder{read: read, start: addr}
	mnemonic := d.mnemonic()
	in := Instruction{}
	in.Flow, in.Conditional = flowOf(mnemonic)
	d.operands(&in, mnemonic)
	in.Len = d.length
	return in
}

type decoder struct {
	read   func(uint16) byte
	start  uint16
	length int
}

func (d *decoder) peek() uint8 { return d.read(d.start + uint16(d.length)) }

func (d *decoder) next() uint8 {
	v := d.peek()
	d.length++
	return v
}

// mnemonic reads the opcode and any displacement. It leaves the other operands
// as the lower-case letters that stand for them in the tables.
func (d *decoder) mnemonic() string {
	switch op := d.next(); op {
	case prefixCB:
		return cbMnemonics[d.next()]
	case prefixED:
		op = d.next()
		if edMnemonics[op] == "" {
			return fmt.Sprintf("DEFB $ED,$%02X", op)
		}
		return edMnemonics[op]
	case prefixIX:
		return d.indexed(op, "IX")
	case prefixIY:
		return d.indexed(op, "IY")
	default:
		return mainMnemonics[op]
	}
}

func (d *decoder) indexed(prefix uint8, register string) string {
	op := d.peek()
	if op == prefixIX || op == prefixIY {
		return fmt.Sprintf("DEFB $%02X", prefix)
	}
	mnemonic := indexMnemonics[op]
	if mnemonic == "" && op != prefixCB {
		return d.mnemonic() // the prefix only takes time
	}
	d.length++
	if op == prefixCB || strings.Contains(mnemonic, "+d") {
		displacement, sign := int(int8(d.next())), '+'
		if displacement < 0 {
			displacement, sign = -displacement, '-'
		}
		if op == prefixCB {
			mnemonic = indexCBMnemonics[d.next()]
		}
		mnemonic = strings.Replace(mnemonic, "+d", fmt.Sprintf("%c$%02X", sign, displacement), 1)
	}
	return strings.ReplaceAll(mnemonic, "xy", register)
}

func (d *decoder) operands(in *Instruction, mnemonic string) {
	address := func(placeholder string, addr uint16) {
		in.before, in.after, _ = strings.Cut(mnemonic, placeholder)
		in.Address, in.HasAddress = addr, true
		in.Text = fmt.Sprintf("%s$%04X%s", in.before, addr, in.after)
	}
	switch {
	case strings.Contains(mnemonic, "nn"):
		low := d.next()
		address("nn", pair(d.next(), low))
	case strings.Contains(mnemonic, "e"):
		offset := int8(d.next())
		address("e", d.start+uint16(d.length)+uint16(offset))
	case strings.Contains(mnemonic, "n"):
		in.Text = strings.Replace(mnemonic, "n", fmt.Sprintf("$%02X", d.next()), 1)
	case in.Flow == FlowRestart:
		op := d.read(d.start + uint16(d.length) - 1)
		in.Text, in.before = mnemonic, "RST "
		in.Address, in.HasAddress = uint16(op&rstAddress), true
	default:
		in.Text = mnemonic
	}
}

func flowOf(mnemonic string) (flow Flow, conditional bool) {
	name, operands, _ := strings.Cut(mnemonic, " ")
	switch name {
	case "JP", "JR":
		return FlowJump, strings.Contains(operands, ",")
	case "DJNZ":
		return FlowJump, true
	case "CALL":
		return FlowCall, strings.Contains(operands, ",")
	case "RET", "RETI", "RETN":
		return FlowReturn, operands != ""
	case "RST":
		return FlowRestart, false
	case "LDIR", "LDDR", "CPIR", "CPDR", "INIR", "INDR", "OTIR", "OTDR":
		return FlowRepeat, false
	case "HALT":
		return FlowHalt, false
	}
	return FlowOther, false
}
