package fixes

import (
	"math"

	"se280/machine"
)

// Watch calls hint with one line when a program under the original 4.2.0 ROM runs
// into a fault that Apply mends, once for each fault. It only reads the machine,
// and does nothing on any other ROM.
func Watch(m *machine.Machine, hint func(string)) {
	if sum(m.Config().ROM) != originalSum {
		return
	}
	w := &watcher{Machine: m, hint: hint, told: map[fault]bool{}}
	w.watchVariables()
	w.watchArithmetic()
	w.watchStrings()
	w.watchFiles()
	if sum(m.Config().DivMMC) == kernelSum {
		w.watchKernel()
	}
	w.watchProgram()
	w.watchErrors()
	w.watchSyntax()
}

// A fault is the sentence that tells of it.
type fault string

type watcher struct {
	*machine.Machine
	hint func(string)
	told map[fault]bool
}

func (w *watcher) tell(f fault) {
	if !w.told[f] {
		w.told[f] = true
		w.hint("a fault in the 4.2.0 ROM: " + string(f) + "; --fixes mends it")
	}
}

// at calls f whenever the instruction at addr in ROM 1 is about to run.
func (w *watcher) at(addr uint16, f func()) (remove func()) {
	return w.atIn(machine.Bank{Kind: machine.ROM, Number: 1}, addr, f)
}

func (w *watcher) atIn(wanted machine.Bank, addr uint16, f func()) (remove func()) {
	return w.Hook(addr, func() {
		if bank, _ := w.Locate(addr); bank == wanted {
			f()
		}
	})
}

// when tells of a fault if the interpreter gets to addr, and struck says so there.
func (w *watcher) when(addr uint16, f fault, struck func() bool) {
	var remove func()
	remove = w.at(addr, func() {
		if struck() {
			w.tell(f)
			remove()
		}
	})
}

func always() bool { return true }

// stacked returns a word of the CPU's stack; 0 is the top.
func (w *watcher) stacked(depth uint16) uint16 { return w.PeekWord(w.Registers().SP + 2*depth) }

// thisChar returns the character that the parser has reached.
func (w *watcher) thisChar() byte { return w.Peek(w.PeekWord(varChAdd)) }

// number reads five bytes as a small integer or as a float.
func (w *watcher) number(addr uint16) float64 {
	exponent, sign := w.Peek(addr), w.Peek(addr+1)
	if exponent == 0 {
		return float64(int(int8(sign))<<16 | int(w.PeekWord(addr+2)))
	}
	mantissa := uint32(sign | 0x80)
	for i := range uint16(3) {
		mantissa = mantissa<<8 | uint32(w.Peek(addr+2+i))
	}
	return math.Copysign(math.Ldexp(float64(mantissa), int(exponent)-128-32), float64(int8(sign)))
}
