package profile

import (
	"se280/internal/console"
	"se280/machine"
)

// maxDepth keeps runaway recursion from making stacks without end.
const maxDepth = 64

// A frame is a call that has not returned.
type frame struct {
	call
	sp        uint16 // where its return address is
	interrupt bool
	node      *node
}

// A tracer follows one machine.
type tracer struct {
	m       *machine.Machine
	console *console.Console
	program string

	roots    map[root]*node
	entries  map[place]bool
	activity activity
	stack    []frame
	top      *node // nil before the first instruction

	// last is the instruction that has just run, and the CPU before it.
	last struct {
		place
		opcode, second byte
		sp             uint16
		iff            bool
		tstates        int64
	}
	// block is where last is charged.
	block    *[blockSize]int64
	blockKey blockKey
}

const (
	opCall, opRet, opJumpHL, opDI = 0xCD, 0xC9, 0xE9, 0xF3
	prefixIX, prefixIY            = 0xDD, 0xFD
	nmiVector                     = 0x66
)

func isCall(opcode byte) bool {
	const conditionMask, callIf, rst = 0xC7, 0xC4, 0xC7
	return opcode == opCall || opcode&conditionMask == callIf || opcode&conditionMask == rst
}

func (t *tracer) locate(addr uint16) place {
	bank, _ := t.m.Locate(addr)
	return place{bank, addr}
}

// charge gives the last instruction the time up to now.
func (t *tracer) charge(now int64) {
	if t.block != nil {
		t.block[t.last.addr%blockSize] += max(now-t.last.tstates, 0)
	}
}

func (t *tracer) step(pc uint16) {
	cpu, here, last, top := t.m.Registers(), t.locate(pc), &t.last, t.top
	t.charge(cpu.T)
	switch {
	case top == nil:
		t.entries[here] = true
		t.reroot(t.currentActivity())
	// The CPU takes an interrupt between two instructions, and says nothing.
	case last.iff && !cpu.IFF1 && last.opcode != opDI && pc != 0, pc == nmiVector && cpu.SP == last.sp-2 && !isCall(last.opcode):
		t.follow(t.locate(t.m.PeekWord(cpu.SP)), cpu.SP+2)
		t.push(frame{call: call{entry: here}, sp: cpu.SP, interrupt: true})
	case cpu.SP != last.sp || last.opcode == opJumpHL || last.second == opJumpHL:
		t.follow(here, cpu.SP)
	}
	last.place, last.opcode, last.second = here, t.m.Peek(pc), 0
	if last.opcode == prefixIX || last.opcode == prefixIY {
		last.second = t.m.Peek(pc + 1)
	}
	last.sp, last.iff, last.tstates = cpu.SP, cpu.IFF1, cpu.T
	if key := (blockKey{here.bank, pc - pc%blockSize}); key != t.blockKey || t.top != top {
		t.block, t.blockKey = obtain(&t.top.tstates, key), key
	}
}

// follow works out what the last instruction did to the calls, given where it led.
func (t *tracer) follow(to place, sp uint16) {
	last := &t.last
	if isCall(last.opcode) && sp == last.sp-2 {
		t.push(frame{call: call{last.place, to}, sp: sp})
		return
	}
	returned := t.dropAbove(int(sp) - 1)
	// Interpreters go to a routine from a table by JP (HL), or by a RET that ends no call.
	if last.opcode == opJumpHL || last.second == opJumpHL || last.opcode == opRet && !returned {
		t.entries[to] = true
	}
}

// dropAbove ends the calls whose return address lies at sp or has been popped.
func (t *tracer) dropAbove(sp int) (dropped bool) {
	if sp < 0 { // SP is 0 when a stack at the very top of memory is empty
		sp = 0xFFFF
	}
	depth := len(t.stack)
	for depth > 0 && int(t.stack[depth-1].sp) <= sp {
		depth--
	}
	if depth == len(t.stack) {
		return false
	}
	if t.stack = t.stack[:depth]; depth > 0 {
		t.top = t.stack[depth-1].node
	} else {
		t.reroot(t.activity)
	}
	return true
}

func (t *tracer) push(f frame) {
	t.dropAbove(int(f.sp))
	// Looking at each call is enough, as no line gets far without one.
	if now := t.currentActivity(); now != t.activity {
		t.reroot(now)
	}
	if len(t.stack) < maxDepth {
		t.descend(&f)
		t.stack = append(t.stack, f)
	}
}

func (t *tracer) descend(f *frame) {
	if f.interrupt {
		t.top = obtain(&t.roots, root{t.program, t.activity, true})
	}
	if f.node = t.top.children[f.call]; f.node == nil {
		f.node, t.entries[f.entry] = t.top.child(f.call), true
	}
	t.top = f.node
}

// reroot hangs the calls that are under way from another activity.
func (t *tracer) reroot(now activity) {
	t.activity = now
	t.top = obtain(&t.roots, root{t.program, now, false})
	for i := range t.stack {
		t.descend(&t.stack[i])
	}
}

func (t *tracer) currentActivity() activity {
	c := t.console
	if c == nil {
		return noBASIC
	}
	// BASIC's variables may be paged out while other code runs.
	if bank := t.last.bank; t.top != nil && (bank.IsDivMMC() || bank.Kind == machine.TRDOS) {
		return t.activity
	}
	line, inProgram := c.Line()
	switch {
	case c.Status() == console.Starting:
		return starting
	case c.Editing() && !c.InInput():
		return prompt
	case !inProgram || line == 0:
		return direct
	}
	return activity(line)
}
