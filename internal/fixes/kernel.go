package fixes

import "se280/machine"

// kernelSum is the SHA-256 of the unodos3.rom that comes with 4.2.0.
const kernelSum = "e1fa356791d89263ca024ed44a306657677c5ce86bf07f39ecc77d8f55fc4c7f"

// watchKernel tells of a file that is closed short of its old end, which only the kernel's record of it shows.
func (w *watcher) watchKernel() {
	const dosCall, basicClosing, closeFile = 0x0008, 0x4BE6, 0x168F
	const modeOffset, sizeOffset, positionOffset, modeMask, writeOnly = 1, 11, 15, 3, 2
	long := func(addr uint16) uint32 { return uint32(w.PeekWord(addr+2))<<16 | uint32(w.PeekWord(addr)) }

	var caller uint16
	w.at(dosCall, func() { caller = w.stacked(0) })
	w.atIn(machine.Bank{Kind: machine.DivROM}, closeFile, func() {
		file := w.Registers().IX
		if caller == basicClosing && w.Peek(file+modeOffset)&modeMask == writeOnly && long(file+positionOffset) < long(file+sizeOffset) {
			w.tell("writing over a longer file leaves the old end in it")
		}
	})
}
