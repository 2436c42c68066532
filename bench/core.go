package main

import (
	"fmt"
	"io"
	"os"

	"se280/internal/hostfile"
	"se280/z80core"
)

const (
	programStart = 0x0100
	bdosEntry    = 0xfc06
	frameLength  = 69888 // T-states, on a 48K Spectrum
)

// A bareMachine is z80core with 64K of RAM, driven as a machine drives it:
// with a trap table, and a frame at a time.
type bareMachine struct{ ram [65536]byte }

func runCoreFile(memory, path string) error {
	program, err := hostfile.Read(path, bdosEntry-programStart)
	if err != nil {
		return err
	}
	tstates, err := runCore(memory, program, os.Stdout)
	fmt.Fprintf(os.Stderr, "{\"tstates\":%d}\n", tstates)
	return err
}

// runCore runs a CP/M program that only prints. The T-states it returns include wait states.
func runCore(memory string, program []byte, out io.Writer) (tstates int64, err error) {
	m := &bareMachine{}
	copy(m.ram[programStart:], program)
	copy(m.ram[:], []byte{z80core.Escape, 0, 0, 0, 0, 0xc3, bdosEntry & 0xff, bdosEntry >> 8})
	copy(m.ram[bdosEntry:], []byte{z80core.Escape, 0xc9})

	cpu := z80core.New(m)
	switch memory {
	case "mapped":
		for slot := range 8 {
			page := (*z80core.Page)(m.ram[slot*len(z80core.Page{}):])
			cpu.Map(slot, page, page, page)
		}
	case "contended":
		// The worst case: a ULA's wait states at every address, for half of every line of the frame.
		cpu.Waits = z80core.Waits{Delays: make([]uint8, frameLength), Internal: true}
		for t := range cpu.Waits.Delays {
			if t%256 < 128 {
				cpu.Waits.Delays[t] = uint8(max(6-t%8, 0))
			}
		}
		for slot := range 8 {
			page := (*z80core.Page)(m.ram[slot*len(z80core.Page{}):])
			cpu.MapContended(slot, page, page, page)
		}
	case "bus":
	default:
		return 0, fmt.Errorf("no memory is called %q", memory)
	}
	cpu.PC, cpu.Traps = programStart, &[65536]bool{0: true, bdosEntry: true}
	for {
		cpu.Waits.Origin = cpu.T
		switch {
		case !cpu.Run(cpu.T + frameLength):
		case cpu.PC == 0:
			return cpu.T, nil
		case uint8(cpu.BC) == 2:
			fmt.Fprintf(out, "%c", uint8(cpu.DE))
		default:
			for addr := cpu.DE; m.ram[addr] != '$'; addr++ {
				fmt.Fprintf(out, "%c", m.ram[addr])
			}
		}
	}
}

func (m *bareMachine) Fetch(addr uint16, t int64) (byte, int64) { return m.ram[addr], t + 4 }
func (m *bareMachine) Read(addr uint16, t int64) (byte, int64)  { return m.ram[addr], t + 3 }
func (m *bareMachine) Idle(_ uint16, cycles int, t int64) int64 { return t + int64(cycles) }
func (m *bareMachine) In(_ uint16, t int64) (byte, int64)       { return 0xff, t + 4 }
func (m *bareMachine) Out(_ uint16, _ byte, t int64) int64      { return t + 4 }
func (m *bareMachine) Acknowledge(t int64) (byte, int64)        { return 0xff, t + 7 }

func (m *bareMachine) Write(addr uint16, v byte, t int64) int64 {
	m.ram[addr] = v
	return t + 3
}
