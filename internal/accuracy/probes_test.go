package accuracy

import (
	_ "embed"
	"encoding/binary"
	"fmt"
	"math/rand/v2"
	"testing"

	"se280/machine"
)

//go:embed testdata/probes.bin
var probes []byte

// Addresses in probes.asm.
const (
	probesStart    = 0x8000
	checkpointAddr = 0x8003
	finishedAddr   = 0x8004
	lockBitAddr    = 0x8006
	portListAddr   = 0x9000

	bankSize = 0x4000
)

// A checkpoint is the machine as the program passes checkpointAddr.
type checkpoint struct {
	T uint32 // since the frame began
	registers
}

type registers struct{ AF, BC, DE, HL, IX, IY, SP, R, AltDE, AltHL uint16 }

func (c checkpoint) String() string {
	return fmt.Sprintf("T %d AF BC DE HL IX IY SP R DE' HL' %04X", c.T, c.registers)
}

// A subject is a model, with the ways in which it is known to differ from Fuse's.
type subject struct {
	model    machine.Model
	options  machine.Options
	fuseName string
	romFlags []string
	// differs names ports that the program must leave alone.
	differs func(port uint16) bool
	noLock  bool
}

func noise(seed byte, size int) []byte {
	data := make([]byte, size)
	_, _ = rand.NewChaCha8([32]byte{seed}).Read(data)
	return data
}

// rom is noise, so that the program can tell the banks apart. None of it is run.
func (s subject) rom() []byte { return noise(0, len(s.romFlags)*bankSize) }

func (s subject) build(t *testing.T) *machine.Machine {
	t.Helper()
	m, err := machine.New(machine.Config{Model: s.model, ROM: s.rom(), Options: s.options})
	if err != nil {
		t.Fatal(err)
	}
	return m
}

// portList has every low byte, with high bytes that try each line that some model decodes.
func (s subject) portList() (list []byte) {
	for low := range uint16(256) {
		for _, high := range []uint16{0x1F, 0x4F, 0x7F, 0xBF, 0xFF} {
			if port := high<<8 | low; s.differs == nil || !s.differs(port) {
				list = binary.LittleEndian.AppendUint16(list, port)
			}
		}
	}
	return append(list, 0, 0)
}

// snapshot returns an SZX file that starts the program.
func (s subject) snapshot(t *testing.T) []byte {
	t.Helper()
	m := s.build(t)
	banks := []machine.Bank{{Kind: machine.Dock}, {Kind: machine.Ex}}
	for number := range uint8(9) {
		banks = append(banks, machine.Bank{Kind: machine.RAM, Number: number})
	}
	for i, bank := range banks {
		for offset, b := range noise(byte(1+i), len(m.AppendBank(nil, bank))) {
			m.PokeBank(bank, uint16(offset), b)
		}
	}
	poke(m, probesStart, probes...)
	poke(m, portListAddr, s.portList()...)
	if !s.noLock {
		poke(m, lockBitAddr, 0x20)
	}
	r := m.Registers()
	r.PC = probesStart
	m.SetRegisters(r)
	file, _, err := m.SaveSnapshot("szx")
	if err != nil {
		t.Fatal(err)
	}
	return file
}

func poke(m *machine.Machine, addr uint16, data ...byte) {
	for i, b := range data {
		m.Poke(addr+uint16(i), b)
	}
}

// run plays a snapshot of the program to its end. prepare may be nil.
func (s subject) run(t *testing.T, snapshot []byte, prepare func(*machine.Machine)) (trail []checkpoint) {
	t.Helper()
	m := s.build(t)
	if _, err := m.LoadSnapshot("probes.szx", snapshot); err != nil {
		t.Fatal(err)
	}
	if prepare != nil {
		prepare(m)
	}
	m.Hook(checkpointAddr, func() {
		r := m.Registers()
		trail = append(trail, checkpoint{uint32(m.FrameT()),
			registers{r.AF(), r.BC, r.DE, r.HL, r.IX, r.IY, r.SP, uint16(r.R()), r.AltDE, r.AltHL}})
	})
	runTo(t, m, finishedAddr, 1000)
	return trail
}

// runTo runs until PC is addr, and fails if that takes more than so many frames.
func runTo(t *testing.T, m *machine.Machine, addr uint16, frames int) {
	t.Helper()
	defer m.Hook(addr, m.Stop)()
	for range frames {
		if !m.RunFrame() {
			return
		}
	}
	t.Fatalf("PC has not come to %04X after %d frames; it is %04X", addr, frames, m.Registers().PC)
}

// firstDifference describes where two runs part, or returns "".
func firstDifference(got, want []checkpoint) string {
	for i := range min(len(got), len(want)) {
		if got[i] != want[i] {
			return fmt.Sprintf("checkpoint %d (IY is the probe's address):\nbefore %v\ngot    %v\nwant   %v", i, want[max(i-1, 0)], got[i], want[i])
		}
	}
	if len(got) != len(want) {
		return fmt.Sprintf("%d checkpoints, want %d", len(got), len(want))
	}
	return ""
}

// The CPU has several ways to contended memory, and drawing and watching choose between them.
func TestLookingOnChangesNoTiming(t *testing.T) {
	onlookers := map[string]func(*machine.Machine){
		"drawing": func(m *machine.Machine) { m.SetDrawing(true) },
		"watching every cycle": func(m *machine.Machine) {
			m.Trace(func(uint16) {})
			m.WatchMemory(func(machine.Access) {})
		},
	}
	for name, s := range subjects {
		snapshot := s.snapshot(t)
		want := s.run(t, snapshot, nil)
		for how, prepare := range onlookers {
			if difference := firstDifference(s.run(t, snapshot, prepare), want); difference != "" {
				t.Errorf("%s, %s: %s", name, how, difference)
			}
		}
	}
}
