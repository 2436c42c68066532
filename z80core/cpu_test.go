package z80core

import (
	"bytes"
	"encoding/binary"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/google/go-cmp/cmp"
)

// randomMachine has random memory, rich in the opcodes that leave the switch.
func randomMachine(seed uint64) *testMachine {
	random := rand.New(rand.NewPCG(seed, 0))
	awkward := []byte{prefixIX, prefixIY, prefixED, prefixCB, opEI, Escape, 0x37, 0x3f, 0x57, 0x45}
	m := newTestMachine()
	for i := range m.ram {
		if m.ram[i] = byte(random.Uint32()); random.IntN(4) == 0 {
			m.ram[i] = awkward[random.IntN(len(awkward))]
		}
	}
	m.vector = byte(seed)
	return m
}

// play runs with interrupts at fixed times, and lets advance choose the deadlines between.
func (m *testMachine) play(advance func(until int64)) {
	for i := range int64(60) {
		m.INT, m.NMI = i%3 == 0, i%7 == 6
		for until := (i + 1) * 211; m.T < until; {
			advance(until)
		}
	}
}

func TestDeadlinesTrapsAndMappingChangeNothing(t *testing.T) {
	everywhere := new([65536]bool)
	for i := range everywhere {
		everywhere[i] = true
	}
	for seed := range uint64(256) {
		want := randomMachine(seed)
		want.play(func(until int64) { want.Run(until) })
		for name, mapped := range mappings {
			m := randomMachine(seed).mapSlots(mapped)
			m.Traps = everywhere
			m.output = func(uint16, byte) { m.Shorten(0) }
			m.play(func(until int64) {
				for m.Run(min(until, m.T+1+int64(seed%32*seed%41))) {
				}
			})
			if m.State != want.State || m.ram != want.ram || mapped == 0 && !slices.Equal(m.cycles, want.cycles) {
				t.Fatalf("seed %d through %s differs:\n%s", seed, name, cmp.Diff(want.State, m.State))
			}
		}
	}
}

func TestContendedPagesWaitAsTheBusWould(t *testing.T) {
	delays := bytes.Repeat([]byte{6, 5, 4, 3, 2, 1, 0, 0}, 1000)
	for seed := range uint64(256) {
		waits := Waits{Origin: 500, Delays: delays, Internal: seed%2 == 0}
		want, m := randomMachine(seed), randomMachine(seed)
		want.contend(waits, 0xad)
		m.contend(waits, 0xad)
		m.mapSlots(0x42).Waits = waits
		for _, slot := range []int{0, 2, 3, 7} { // which leaves slot 5 to the Bus
			page := (*Page)(m.ram[slot<<pageBits:])
			m.MapContended(slot, page, page, page)
		}
		m.output = func(uint16, byte) { m.Shorten(0) }
		want.play(func(int64) { want.step() })
		m.play(func(until int64) { m.Run(until) })
		if m.State != want.State || m.ram != want.ram || len(m.cycles) >= len(want.cycles) {
			t.Fatalf("seed %d differs, with %d of %d cycles on the Bus:\n%s", seed, len(m.cycles), len(want.cycles), cmp.Diff(want.State, m.State))
		}
	}
}

func TestStateIsAllThereIsToSave(t *testing.T) {
	for seed := range uint64(64) {
		want, m := randomMachine(seed), randomMachine(seed)
		waits := Waits{Delays: bytes.Repeat([]byte{0, 1, 2, 3, 4, 5, 6, 7}, 2000), Internal: true}
		want.contend(waits, 0xcc)
		m.contend(waits, 0xcc)
		want.play(func(until int64) { want.Run(until) })
		m.play(func(int64) {
			m.step()
			saved := m.State
			m.CPU = New(m)
			m.State = saved
		})
		if m.State != want.State || !slices.Equal(m.cycles, want.cycles) {
			t.Fatalf("seed %d differs:\n%s", seed, cmp.Diff(want.State, m.State))
		}
	}
}

func TestRunMeetsItsDeadline(t *testing.T) {
	const until = maxBurst + 1000
	for _, fill := range []byte{opNOP, prefixIX, opEI, opHALT} {
		m := newTestMachine(bytes.Repeat([]byte{fill}, 65536)...).mapSlots(0xff)
		if m.Run(until); m.T != until+(4-until%4)%4 || int64(m.Fetches) != m.T/4 {
			t.Errorf("memory full of %02X: T %d after %d fetches", fill, m.T, m.Fetches)
		}
	}
}

func TestShortenAndMapFromTheBus(t *testing.T) {
	eachMapping(t, []byte{0xd3, 0}, func(t *testing.T, m *testMachine) {
		other := &Page{2: 0x3c} // INC A
		m.output = func(uint16, byte) { m.Map(0, other, other, nil); m.Shorten(20) }
		m.Run(1000)
		m.expect(t, 5, 23)
		if m.A != 0 {
			t.Error("the new page was not used at once")
		}
	})
}

func TestEscapeSendsOnlyThatFetchToTheBus(t *testing.T) {
	m := newTestMachine(0x3e, 1, 0x3c, prefixCB, 0x07, Escape).mapSlots(0xff) // LD A,1; INC A; RLC A; LD H,H
	shadow := *m.fetch[0]
	shadow[1], shadow[2], shadow[4] = Escape, Escape, Escape
	m.Map(0, &shadow, m.read[0], nil)
	m.Traps = &[65536]bool{0: true, 1: true, 4: true} // none begins an escaped instruction
	want := []cycle{{"fetch", 2, 0x3c, 7}, {"fetch", 4, 0x07, 15}, {"fetch", 5, Escape, 19}}
	if trapped := m.Run(23); trapped || m.A != 4 || !slices.Equal(m.cycles, want) {
		t.Errorf("trapped %t, A %d, cycles %v", trapped, m.A, m.cycles)
	}
}

func TestTraps(t *testing.T) {
	for _, test := range []struct {
		name    string
		then    func(*testMachine)
		trapped bool
		pc      uint16
	}{
		{"resumes", func(*testMachine) {}, false, 2},
		{"resumes after a Run with no time", func(m *testMachine) { m.Run(m.T) }, false, 2},
		{"resumes before an interrupt", func(m *testMachine) { m.NMI = true }, false, 2},
		{"is forgotten", func(m *testMachine) { m.ForgetTrap() }, true, 1},
		{"moves to another trap", func(m *testMachine) { m.PC = 9 }, true, 9},
		{"moves and is interrupted", func(m *testMachine) { m.PC, m.NMI = 9, true }, false, nmiAddress},
		{"does not wake a halted CPU", func(m *testMachine) { m.Halted = true }, false, 1},
	} {
		t.Run(test.name, func(t *testing.T) {
			m := newTestMachine(opEI)
			m.Traps = &[65536]bool{1: true, 9: true}
			m.step()
			if before := m.State; !m.Run(100) || m.State != before || len(m.cycles) != 1 {
				t.Fatalf("the trap left %+v", m.State)
			}
			test.then(m)
			if trapped := m.step(); trapped != test.trapped || m.PC != test.pc {
				t.Errorf("trapped %t at %04X", trapped, m.PC)
			}
		})
	}
}

func TestResetKeepsTheClock(t *testing.T) {
	s := State{PC: 1, I: 2, IM: 2, IFF1: true, Halted: true, Prefix: prefixIX, T: 99, Fetches: 7}
	s.Reset()
	want := New(nil).State
	want.T, want.Fetches, want.RBase = 99, 7, s.RBase
	if s != want || s.R() != 0 || s.AF() != 0xffff || s.SP != 0xffff {
		t.Errorf("state %+v", s)
	}
}

func TestRunDoesNotAllocate(t *testing.T) {
	m := randomMachine(1).mapSlots(0x55)
	m.cycles = make([]cycle, 0, 10000)
	if n := testing.AllocsPerRun(20, func() { m.cycles, m.NMI = m.cycles[:0], true; m.Run(m.T + 10000) }); n != 0 {
		t.Errorf("%v allocations", n)
	}
}

// FuzzState runs any State, as a damaged file might give it, on any code.
func FuzzState(f *testing.F) {
	f.Add([]byte{}, uint8(0), int64(math.MaxInt64-1001))
	f.Add(bytes.Repeat([]byte{0xff}, 100), uint8(0x0f), int64(math.MinInt64))
	f.Add(bytes.Repeat([]byte{prefixIX, 1}, 100), uint8(0xff), int64(0))
	f.Fuzz(func(t *testing.T, data []byte, mapped uint8, start int64) {
		m := newTestMachine(data...).mapSlots(mapped)
		if _, err := binary.Decode(m.ram[:], binary.LittleEndian, &m.State); err != nil {
			t.Fatal(err)
		}
		const length, longestInstruction = 1000, 23
		m.T = min(start, math.MaxInt64-length)
		until := m.T + length
		if m.Run(until); m.T-until < 0 || m.T-until > longestInstruction+2 {
			t.Errorf("ended %d T-states past the deadline", m.T-until)
		}
	})
}
