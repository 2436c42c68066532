package debugger

import (
	"se280/internal/debugger/expr"
	"se280/machine"
	"se280/z80core"
)

// A Moment is the CPU as it is about to run an instruction.
type Moment struct {
	z80core.State
	Code [4]byte      // at PC
	Bank machine.Bank // at PC
	Top  uint16       // of the stack
	// ROM and RAM are the banks that port 7FFD selects.
	ROM, RAM uint8
	tick     int64
}

// MomentOf looks at a machine that is between instructions.
func MomentOf(m *machine.Machine) (now Moment) {
	now.take(m)
	return now
}

func (now *Moment) take(m *machine.Machine) {
	now.State, now.tick = m.Registers(), m.Now()
	now.Bank, _ = m.Locate(now.PC)
	now.Top = m.PeekWord(now.SP)
	now.ROM, now.RAM = expr.Paging128(m)
	for i := range now.Code {
		now.Code[i] = m.Peek(now.PC + uint16(i))
	}
}

// Instruction disassembles Code.
func (now *Moment) Instruction() z80core.Instruction {
	return z80core.Disassemble(func(addr uint16) byte {
		if offset := int(addr - now.PC); offset < len(now.Code) {
			return now.Code[offset]
		}
		return 0
	}, now.PC)
}

const (
	opDI       = 0xF3
	opCall     = 0xCD
	opReturn   = 0xC9
	opPush     = 0xC5
	opRestart  = 0xC7
	opCallIf   = 0xC4
	opReturnIf = 0xC0
	opRETN     = 0x45 // after ED
	opJumpHL   = 0xE9
	prefixED   = 0xED
	prefixIX   = 0xDD
	prefixIY   = 0xFD

	anyCondition = 0xC7 // masks out a condition or an RST's address
	anyPair      = 0xCF

	nmiAddress = 0x0066
)

// A Push is a way for a word to get on the stack.
type Push uint8

const (
	NoPush Push = iota
	PushedData
	PushedByCall
	PushedByRestart
	PushedByInterrupt
	PushedByNMI
)

// Pushes tells what the instruction puts on the stack, if its condition holds.
func (now *Moment) Pushes() Push {
	switch op := now.opcode(); {
	case op == opCall || op&anyCondition == opCallIf:
		return PushedByCall
	case op&anyCondition == opRestart:
		return PushedByRestart
	case op&anyPair == opPush:
		return PushedData
	}
	return NoPush
}

func (now *Moment) opcode() byte {
	if now.Code[0] == prefixIX || now.Code[0] == prefixIY {
		return now.Code[1]
	}
	return now.Code[0]
}

// A Stride is the way from one Moment to the next: an instruction, an interrupt, or the one and then the other.
type Stride struct {
	Machine  *machine.Machine // as it is at To
	From, To Moment
}

// Interrupt tells whether To is the start of an interrupt routine, and of which kind.
func (s *Stride) Interrupt() Push {
	if s.To.IFF1 || s.To.WZ != s.To.PC {
		return NoPush
	}
	if s.To.PC == nmiAddress && s.From.Instruction().Address != nmiAddress && !s.returnOpcode() {
		return PushedByNMI
	}
	if s.From.IFF1 && s.From.opcode() != opDI {
		return PushedByInterrupt
	}
	return NoPush
}

// Ran reports whether the instruction at From was carried out.
func (s *Stride) Ran() bool {
	return !s.From.Halted && (s.To.Fetches-s.From.Fetches != 1 || s.Interrupt() == NoPush)
}

func (s *Stride) returnOpcode() bool {
	op := s.From.opcode()
	return op == opReturn || op&anyCondition == opReturnIf || op == prefixED && s.From.Code[1]&anyCondition == opRETN
}

// returned reports whether the instruction was a return that was taken.
func (s *Stride) returned() bool { return s.returnOpcode() && s.To.SP == s.From.SP+2 }

// Caller finds the CALL or RST that would have pushed a word as its return
// address. Any word may look like one by chance.
func Caller(m *machine.Machine, word uint16) (addr uint16, how Push) {
	if op := m.Peek(word - 3); op == opCall || op&anyCondition == opCallIf {
		return word - 3, PushedByCall
	}
	// RST $38 is what unused memory holds.
	if op := m.Peek(word - 1); op&anyCondition == opRestart && op != 0xFF {
		return word - 1, PushedByRestart
	}
	return 0, NoPush
}

// Flags spells F out, with a dash for each bit that is clear.
func Flags(f uint8) string {
	letters := []byte("SZ5H3PNC")
	for i := range letters {
		if f<<i&0x80 == 0 {
			letters[i] = '-'
		}
	}
	return string(letters)
}
