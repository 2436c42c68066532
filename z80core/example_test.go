package z80core_test

import (
	"fmt"

	"se280/z80core"
)

// board is 8K of RAM, repeated through the address space, and a port that prints.
type board struct{ ram z80core.Page }

func (b *board) Fetch(addr uint16, t int64) (byte, int64) { return b.ram[addr%8192], t + 4 }
func (b *board) Read(addr uint16, t int64) (byte, int64)  { return b.ram[addr%8192], t + 3 }
func (b *board) Idle(_ uint16, cycles int, t int64) int64 { return t + int64(cycles) }
func (b *board) In(_ uint16, t int64) (byte, int64)       { return 0xff, t + 4 }
func (b *board) Acknowledge(t int64) (byte, int64)        { return 0xff, t + 7 }

func (b *board) Write(addr uint16, v byte, t int64) int64 {
	b.ram[addr%8192] = v
	return t + 3
}

func (b *board) Out(port uint16, v byte, t int64) int64 {
	fmt.Printf("%d to port %02X at T-state %d\n", v, uint8(port), t)
	return t + 4
}

var sixTimesSeven = z80core.Page{0xaf, 0x06, 6, 0xc6, 7, 0x10, 0xfc, 0xd3, 0xfe, 0x76}

func Example() {
	b := &board{ram: sixTimesSeven}
	cpu := z80core.New(b)
	cpu.Map(0, &b.ram, &b.ram, &b.ram) // optional: it spares the calls to the Bus
	cpu.Run(1000)
	fmt.Println("halted:", cpu.Halted)
	// Output:
	// 42 to port FE at T-state 133
	// halted: true
}

func ExampleDisassemble() {
	labels := map[uint16]string{3: "again"}
	for addr := uint16(0); addr < 10; {
		in := z80core.Disassemble(func(at uint16) byte { return sixTimesSeven[at] }, addr)
		fmt.Printf("%04X  %s\n", addr, in.Format(func(at uint16) string { return labels[at] }))
		addr += uint16(in.Len)
	}
	// Output:
	// 0000  XOR A
	// 0001  LD B,$06
	// 0003  ADD A,$07
	// 0005  DJNZ again
	// 0007  OUT ($FE),A
	// 0009  HALT
}
