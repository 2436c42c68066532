package z80core

import (
	"math"
	"testing"

	"github.com/google/go-cmp/cmp"
)

const (
	opEI   = 0xfb
	opHALT = 0x76
)

// eachMapping runs a test on a machine with interrupts enabled in mode 1.
func eachMapping(t *testing.T, code []byte, test func(*testing.T, *testMachine)) {
	for name, mapped := range mappings {
		t.Run(name, func(t *testing.T) {
			m := newTestMachine(code...).mapSlots(mapped)
			m.SP, m.IM, m.IFF1, m.IFF2 = 0x8000, 1, true, true
			test(t, m)
		})
	}
}

func (m *testMachine) expect(t *testing.T, pc uint16, tstates int64) {
	t.Helper()
	if m.PC != pc || m.T != tstates {
		t.Fatalf("PC %04X at T %d, want %04X at %d", m.PC, m.T, pc, tstates)
	}
}

// expectCall is expect, with a return address on the stack.
func (m *testMachine) expectCall(t *testing.T, pc uint16, tstates int64, from uint16) {
	t.Helper()
	m.expect(t, pc, tstates)
	if m.top() != from {
		t.Fatalf("pushed %04X, want %04X", m.top(), from)
	}
}

func TestInterruptCycles(t *testing.T) {
	push := func(t int64) []cycle { return []cycle{{"write", 0x7fff, 0x12, t}, {"write", 0x7ffe, 0x34, t + 3}} }
	acknowledged := append([]cycle{{"acknowledge", 0, 0xd7, 0}}, push(7)...)
	for _, test := range []struct {
		name    string
		mode    uint8
		nmi     bool
		pc      uint16
		tstates int64
		cycles  []cycle
	}{
		{"IM 0", 0, false, 0x0010, 13, acknowledged},
		{"IM 1", 1, false, 0x0038, 13, acknowledged},
		{"IM 2", 2, false, 0xabcd, 19, append(acknowledged[:3:3], cycle{"read", 0x40d7, 0xcd, 13}, cycle{"read", 0x40d8, 0xab, 16})},
		{"NMI before INT", 1, true, 0x0066, 11, append([]cycle{{"fetch", 0x1234, 0, 0}, {"idle", 0x4001, 1, 4}}, push(5)...)},
	} {
		t.Run(test.name, func(t *testing.T) {
			eachMapping(t, nil, func(t *testing.T, m *testMachine) {
				m.PC, m.I, m.IM, m.INT, m.NMI, m.vector = 0x1234, 0x40, test.mode, true, test.nmi, 0xd7
				m.ram[0x40d7], m.ram[0x40d8] = 0xcd, 0xab
				m.step()
				m.expectCall(t, test.pc, test.tstates, 0x1234)
				if m.IFF1 || m.IFF2 != test.nmi || m.NMI || !m.INT || m.R() != 1 || m.WZ != test.pc {
					t.Errorf("state %+v", m.State)
				}
				if diff := cmp.Diff(test.cycles, m.cycles); m.read[0] == nil && diff != "" {
					t.Error(diff)
				}
			})
		})
	}
}

func TestMode0ExecutesAnyByte(t *testing.T) {
	eachMapping(t, nil, func(t *testing.T, m *testMachine) {
		m.IM, m.INT, m.vector, m.A = 0, true, 0x3c, 1 // INC A
		m.step()
		m.expect(t, 0, 6)
		if m.A != 2 || m.SP != 0x8000 || m.R() != 1 {
			t.Errorf("state %+v", m.State)
		}
	})
}

func TestEIDefersINTButNotNMI(t *testing.T) {
	eachMapping(t, []byte{opEI, opEI, opNOP}, func(t *testing.T, m *testMachine) {
		m.IFF1, m.INT = false, true
		m.Run(13)
		m.expectCall(t, mode1Address, 12+13, 3)

		m.PC, m.T = 0, 0
		m.step()
		m.NMI = true
		m.step()
		m.expectCall(t, nmiAddress, 4+11, 1)
	})
}

func TestRETNEnablesInterruptsOneInstructionLate(t *testing.T) {
	eachMapping(t, nil, func(t *testing.T, m *testMachine) {
		copy(m.ram[nmiAddress:], []byte{prefixED, 0x45})
		m.NMI, m.INT = true, true
		m.Run(11 + 14 + 4 + 1)
		m.expectCall(t, mode1Address, 11+14+4+13, 1)
	})
}

func TestPrefixesDeferAllInterrupts(t *testing.T) {
	eachMapping(t, []byte{prefixIX, prefixIX, prefixIY, 0x23}, func(t *testing.T, m *testMachine) {
		m.step()
		m.INT, m.NMI = true, true
		m.Run(19)
		m.expectCall(t, nmiAddress, 18+11, 4)
		if m.IX != 0xffff || m.IY != 0 {
			t.Errorf("IX %04X, IY %04X", m.IX, m.IY)
		}
	})
}

func TestInterruptAfterCopyingIFF2ClearsParity(t *testing.T) {
	for steps, want := range map[int]uint8{1: 0, 2: flagP} {
		eachMapping(t, []byte{prefixED, 0x57, opNOP}, func(t *testing.T, m *testMachine) {
			for range steps {
				m.step()
			}
			m.INT = true
			if m.step(); m.F&flagP != want {
				t.Errorf("after %d steps F is %02X", steps, m.F)
			}
		})
	}
}

func TestBlockInstructionIsInterruptedBetweenRepeats(t *testing.T) {
	eachMapping(t, []byte{prefixED, 0xb0}, func(t *testing.T, m *testMachine) {
		m.BC, m.DE = 10, 0x4000
		m.Run(22)
		m.INT = true
		m.step()
		m.expectCall(t, mode1Address, 42+13, 0)
	})
}

func TestHalt(t *testing.T) {
	eachMapping(t, []byte{opHALT, 0x3c}, func(t *testing.T, m *testMachine) {
		m.SetR(0x80)
		m.Run(1001)
		m.expect(t, 1, 1004)
		if !m.Halted || m.Fetches != 251 || m.R() != 0x80|251%128 || m.A != 0xff {
			t.Errorf("state %+v", m.State)
		}
		m.INT = true
		m.step()
		m.expectCall(t, mode1Address, 1017, 1)
		if m.Halted {
			t.Error("still halted")
		}
	})
}

func TestDeviceRaisesINTDuringARun(t *testing.T) {
	eachMapping(t, []byte{0xd3, 0}, func(t *testing.T, m *testMachine) {
		m.output = func(uint16, byte) { m.INT = true; m.Shorten(math.MaxInt64) }
		m.Run(24)
		m.expectCall(t, mode1Address, 11+13, 2)
	})
}
