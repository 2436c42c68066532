package console

// romLoader is where the Spectrum-family ROMs load a block: DE bytes, with the flag in A.
const romLoader = 0x0556

// pagingRoutines is the page of RAM through which one of the +3's ROMs calls another.
const pagingRoutines = 0x5B

// watchTape keeps the ROM's "Program: name" out of a program's output. LOAD
// prints that after each header, and then asks for the next block.
func (c *Console) watchTape() {
	const headerFlag, headerLength = 0, 17
	if c.dialect == SEBasic {
		return
	}
	c.hook(romLoader, func() {
		cpu := c.m.Registers()
		caller := c.m.PeekWord(cpu.SP)
		calledByROM := caller < romSize || caller>>8 == pagingRoutines
		c.announcing = calledByROM && cpu.A == headerFlag && cpu.DE == headerLength
		c.fromMenu = !c.started
	})
	c.hook(c.routines.report, func() { c.announcing = false })
}
