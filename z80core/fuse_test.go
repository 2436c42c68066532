package z80core

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"se280/internal/suites"
)

// Where Fuse's cases and SingleStepTests disagree, the core follows
// SingleStepTests, and these corrections turn Fuse's result into that one.
var fuseCorrections = map[string]func(*State){
	// Fuse leaves PC on the HALT; a Z80 fetches from the address after it.
	"76": func(s *State) { s.PC++ },
	// Fuse lacks the effect of a block instruction's repeat on F, and for I/O on WZ.
	"edb2_1": func(s *State) { s.F, s.WZ = 0x00, s.PC+1 },
	"edb3_1": func(s *State) { s.F, s.WZ = 0x03, s.PC+1 },
	"edb9_2": func(s *State) { s.F = 0xaf },
	"edba_1": func(s *State) { s.WZ = s.PC + 1 },
	"edbb_1": func(s *State) { s.F, s.WZ = 0x03, s.PC+1 },
}

// Fuse logs the contention of an untaken relative jump's offset, but not the read.
var fuseUnreadOffsets = map[string]int64{"10": 131, "20_2": 7, "28_1": 7, "30_2": 7, "38_1": 7}

type fuseCase struct {
	name   string
	events []string
	state  State
	memory map[uint16]byte
}

func TestFuse(t *testing.T) {
	inputs := parseFuse(t, suites.Read(t, "fuse/tests.in"))
	results := parseFuse(t, suites.Read(t, "fuse/tests.expected"))
	if len(inputs) != 1356 || len(results) != len(inputs) {
		t.Fatalf("%d cases and %d results", len(inputs), len(results))
	}
	for i, in := range inputs {
		want := results[i]
		if correct := fuseCorrections[in.name]; correct != nil {
			correct(&want.state)
			if want.state == results[i].state {
				t.Errorf("%s needs no correction", in.name)
			}
		}
		for name, mapped := range mappings {
			if diff := runFuseCase(in, want, mapped); diff != "" {
				t.Errorf("%s through %s (-want +got):\n%s", in.name, name, diff)
			}
		}
	}
}

func runFuseCase(in, want fuseCase, mapped uint8) (diff string) {
	m := newTestMachine().mapSlots(mapped)
	for addr, v := range in.memory {
		m.ram[addr] = v
	}
	wantRAM := m.ram
	for addr, v := range want.memory {
		wantRAM[addr] = v
	}
	m.State, m.T = in.state, 0
	m.Run(in.state.T)

	got := m.State
	got.RBase, got.Fetches, got.Q, got.DeferINT, got.CopiedIFF2 = m.R(), 0, 0, false, false
	if got != want.state {
		diff += cmp.Diff(want.state, got)
	}
	if m.ram != wantRAM {
		diff += "memory differs\n"
	}
	if events := fuseEvents(m.cycles, fuseUnreadOffsets[in.name]); mapped == 0 && !slices.Equal(events, want.events) {
		diff += cmp.Diff(want.events, events)
	}
	return diff
}

// fuseEvents words cycles as Fuse logs them, without the read that ends at unread.
func fuseEvents(cycles []cycle, unread int64) (events []string) {
	contend := func(t int64, kind string, addr uint16) {
		events = append(events, fmt.Sprintf("%d %s %04x", t, kind, addr))
	}
	for _, c := range cycles {
		transfer := func(after int64, kind string) {
			if c.T+after != unread {
				events = append(events, fmt.Sprintf("%d %s %04x %02x", c.T+after, kind, c.Addr, c.Value))
			}
		}
		switch c.Kind {
		case "fetch", "read", "write":
			contend(c.T, "MC", c.Addr)
			transfer(map[string]int64{"fetch": 4, "read": 3, "write": 3}[c.Kind],
				map[string]string{"fetch": "MR", "read": "MR", "write": "MW"}[c.Kind])
		case "idle":
			for i := range int64(c.Value) {
				contend(c.T+i, "MC", c.Addr)
			}
		default: // a port, with the points at which a 48K Spectrum would contend it
			screen := c.Addr>>14 == 1
			if screen {
				contend(c.T, "PC", c.Addr)
			}
			transfer(1, map[string]string{"in": "PR", "out": "PW"}[c.Kind])
			if c.Addr&1 == 0 {
				contend(c.T+1, "PC", c.Addr)
			} else if screen {
				for i := range int64(3) {
					contend(c.T+1+i, "PC", c.Addr)
				}
			}
		}
	}
	return events
}

// parseFuse reads either file: a name, any indented events, two lines of state, then memory.
func parseFuse(t *testing.T, text []byte) (cases []fuseCase) {
	for block := range strings.SplitSeq(strings.TrimSpace(strings.ReplaceAll(string(text), "\r", "")), "\n\n") {
		lines := strings.Split(block, "\n")
		c := fuseCase{name: lines[0], memory: map[uint16]byte{}}
		for lines = lines[1:]; lines[0][0] == ' '; lines = lines[1:] {
			c.events = append(c.events, strings.Join(strings.Fields(lines[0]), " "))
		}
		s := &c.state
		var af uint16
		if _, err := fmt.Sscanf(lines[0]+" "+lines[1], "%x %x %x %x %x %x %x %x %x %x %x %x %x %x %x %t %t %d %t %d",
			&af, &s.BC, &s.DE, &s.HL, &s.AltAF, &s.AltBC, &s.AltDE, &s.AltHL, &s.IX, &s.IY, &s.SP, &s.PC, &s.WZ,
			&s.I, &s.RBase, &s.IFF1, &s.IFF2, &s.IM, &s.Halted, &s.T); err != nil {
			t.Fatalf("%s: %v", c.name, err)
		}
		s.SetAF(af)
		for _, line := range lines[2:] {
			var addr uint16
			for i, field := range strings.Fields(strings.TrimSuffix(line, "-1")) {
				n, err := strconv.ParseUint(field, 16, 16)
				if err != nil {
					t.Fatalf("%s: %v", c.name, err)
				}
				if i == 0 {
					addr = uint16(n)
				} else {
					c.memory[addr+uint16(i-1)] = byte(n)
				}
			}
		}
		cases = append(cases, c)
	}
	return cases
}
