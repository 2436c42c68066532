package cpm

import (
	"errors"
	"fmt"
	"strings"

	"se280/z80core"
)

// The memory map.
const (
	ioByte       = 0x0003
	bdosVector   = 0x0005
	firstFCB     = 0x005c
	secondFCB    = 0x006c
	defaultDMA   = 0x0080 // holds the command tail at the start
	programStart = 0x0100
	systemStart  = 0xfc00
	bdosEntry    = 0xfc06
	diskParams   = 0xfc10
	initialStack = 0xfcfe // holds 0, so that RET is a warm boot
	allocation   = 0xfd00 // 512 bytes
	biosTable    = 0xff00
	biosTraps    = 0xff80 // one byte for each jump in biosTable
)

// maxProgram is the size of the largest program that fits in memory.
const maxProgram = systemStart - programStart

const (
	maxTail    = recordSize - 2 // less its count and its final zero
	opJP       = 0xc3
	jumpLength = 3
)

// memory is the address space. Its methods wrap round at the top, as the CPU does.
type memory [65536]byte

func (m *memory) word(addr uint16) uint16 { return uint16(m[addr+1])<<8 | uint16(m[addr]) }

func (m *memory) get(addr uint16, data []byte) { copy(data[copy(data, m[addr:]):], m[:]) }

func (m *memory) put(addr uint16, data []byte) { copy(m[:], data[copy(m[addr:], data):]) }

func (m *memory) putJump(addr, target uint16) {
	m.put(addr, []byte{opJP, byte(target), byte(target >> 8)})
}

// load sets up memory and the CPU as the command processor would leave them.
func (s *system) load(program []byte, args []string) error {
	switch {
	case len(program) == 0:
		return errors.New("the file is empty")
	case len(program) > maxProgram:
		return fmt.Errorf("larger than the %d bytes that CP/M has room for", maxProgram)
	}
	if err := s.ram.putCommandLine(args); err != nil {
		return err
	}
	s.ram.put(programStart, program)
	s.ram.putJump(0, biosTable+jumpLength*biosWarmBoot)
	s.ram.putJump(bdosVector, bdosEntry)
	s.ram.put(diskParams, []byte(diskParameterBlock))

	s.cpu.Traps = new([65536]bool)
	trap := func(addr uint16) { s.ram[addr], s.cpu.Traps[addr] = z80core.Escape, true }
	trap(bdosEntry)
	for i := range uint16(len(biosNames)) {
		s.ram.putJump(biosTable+jumpLength*i, biosTraps+i)
		trap(biosTraps + i)
	}

	const pageSize = len(z80core.Page{})
	for slot := range len(s.ram) / pageSize {
		page := (*z80core.Page)(s.ram[slot*pageSize:])
		s.cpu.Map(slot, page, page, page)
	}
	s.cpu.PC, s.cpu.SP = programStart, initialStack
	return nil
}

func (m *memory) putCommandLine(args []string) error {
	tail := ""
	for _, arg := range args {
		tail += " " + upper(arg)
	}
	if len(tail) > maxTail {
		return fmt.Errorf("the arguments are longer than CP/M's limit of %d bytes", maxTail)
	}
	m.put(defaultDMA, append([]byte{byte(len(tail))}, tail...))
	words := append(strings.Fields(tail), "", "")
	for i, addr := range []uint16{firstFCB, secondFCB} {
		drive, name := parseArgument(words[i])
		m.put(addr, append([]byte{drive}, name[:]...))
	}
	return nil
}

// bus takes the cycles that miss the mapped pages: ports, and fetches of Escape.
type bus struct{ *system }

func (b bus) Fetch(addr uint16, t int64) (byte, int64) { return b.ram[addr], t + 4 }
func (b bus) Read(addr uint16, t int64) (byte, int64)  { return b.ram[addr], t + 3 }
func (b bus) Idle(_ uint16, cycles int, t int64) int64 { return t + int64(cycles) }
func (b bus) Acknowledge(t int64) (byte, int64)        { return 0xff, t + 7 }

func (b bus) Write(addr uint16, v byte, t int64) int64 {
	b.ram[addr] = v
	return t + 3
}

func (b bus) In(port uint16, t int64) (byte, int64) { return 0xff, b.Out(port, 0, t) }

func (b bus) Out(port uint16, _ byte, t int64) int64 {
	b.tell("the program used port %02X, where there is no device", uint8(port))
	return t + 4
}
