package z80core

import (
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"se280/internal/suites"
)

func TestSingleStep(t *testing.T) { runSingleStep(t, "singlestep", 8) }

func TestSingleStepInFull(t *testing.T) {
	suites.Long(t)
	runSingleStep(t, "z80/v1", 1000)
}

type singleStepCase struct {
	Name           string
	Initial, Final singleStepState
	Cycles         []pins
	Ports          []pins
}

type singleStepState struct {
	PC, SP, IX, IY, WZ                  uint16
	A, B, C, D, E, F, H, L, I, R, IM, Q uint8
	IFF1, IFF2, EI, P                   uint8

	AltAF uint16 `json:"af_"`
	AltBC uint16 `json:"bc_"`
	AltDE uint16 `json:"de_"`
	AltHL uint16 `json:"hl_"`
	RAM   [][2]uint16
}

func (s singleStepState) state() State {
	return State{
		A: s.A, F: s.F, BC: pair(s.B, s.C), DE: pair(s.D, s.E), HL: pair(s.H, s.L),
		IX: s.IX, IY: s.IY, SP: s.SP, PC: s.PC, WZ: s.WZ,
		AltAF: s.AltAF, AltBC: s.AltBC, AltDE: s.AltDE, AltHL: s.AltHL,
		I: s.I, RBase: s.R, IM: s.IM, Q: s.Q,
		IFF1: s.IFF1 != 0, IFF2: s.IFF2 != 0, DeferINT: s.EI != 0, CopiedIFF2: s.P != 0,
	}
}

// pins is the buses during one T-state, written [address, data or null, "control"].
type pins struct {
	addr    uint16
	data    uint8
	control string
}

func (p *pins) UnmarshalJSON(text []byte) error {
	return json.Unmarshal(text, &[]any{&p.addr, &p.data, &p.control})
}

func runSingleStep(t *testing.T, folder string, casesEach int) {
	files, err := filepath.Glob(filepath.Join(suites.Path(t, folder), "*.json"))
	if err != nil || len(files) != 1604 {
		t.Fatalf("%d files, %v", len(files), err)
	}
	m := newTestMachine()
	for _, file := range files {
		var cases []singleStepCase
		text, err := os.ReadFile(file)
		if err == nil {
			err = json.Unmarshal(text, &cases)
		}
		if err != nil || len(cases) != casesEach {
			t.Fatalf("%s: %d cases, %v", file, len(cases), err)
		}
	cases:
		for _, c := range cases {
			for name, mapped := range mappings {
				if diff := c.run(m, mapped); diff != "" {
					t.Errorf("%s through %s (-want +got):\n%s", c.Name, name, diff)
					break cases
				}
			}
		}
	}
}

func (c singleStepCase) run(m *testMachine, mapped uint8) (diff string) {
	for _, cell := range c.Final.RAM {
		m.ram[cell[0]] = ^byte(cell[1])
	}
	for _, cell := range c.Initial.RAM {
		m.ram[cell[0]] = byte(cell[1])
	}
	m.State, m.cycles = c.Initial.state(), m.cycles[:0]
	m.input = func(uint16) byte { return c.Ports[0].data }
	m.mapSlots(mapped).step()

	got, want := m.State, c.Final.state()
	got.RBase, got.Fetches = m.R(), 0
	want.T = int64(len(c.Cycles))
	// The suite records neither HALT nor the interrupt delay after RETN.
	opcode := strings.TrimPrefix(strings.TrimPrefix(c.Name, "DD "), "FD ")
	want.Halted = strings.HasPrefix(opcode, "76")
	want.DeferINT = want.DeferINT || strings.HasPrefix(opcode, "ED") && want.IFF1 && c.Initial.IFF1 == 0
	if got != want {
		diff += cmp.Diff(want, got)
	}
	for _, cell := range c.Final.RAM {
		if m.ram[cell[0]] != byte(cell[1]) {
			diff += fmt.Sprintf("memory at %04x differs\n", cell[0])
		}
	}
	if mapped != 0 {
		return diff
	}
	if got, want := transfersOf(m.cycles), c.transfers(); !slices.Equal(got, want) {
		diff += cmp.Diff(want, got)
	}
	return diff
}

// transfers returns the memory and port cycles that the pins show.
func (c singleStepCase) transfers() (cycles []cycle) {
	for i, p := range c.Cycles {
		t := int64(i)
		switch p.control {
		case "r-m-":
			cycles = append(cycles, cycle{"read", p.addr, c.Cycles[i+1].data, t - 1})
		case "-wm-":
			cycles = append(cycles, cycle{"write", p.addr, p.data, t - 1})
		case "r--i":
			cycles = append(cycles, cycle{"in", p.addr, c.Ports[0].data, t - 2})
		case "-w-i":
			cycles = append(cycles, cycle{"out", p.addr, p.data, t - 2})
		}
	}
	return cycles
}

// transfersOf leaves what the pins can show: no idling, and a fetch as a read.
func transfersOf(all []cycle) (cycles []cycle) {
	for _, c := range all {
		if c.Kind == "fetch" {
			c.Kind = "read"
		}
		if c.Kind != "idle" {
			cycles = append(cycles, c)
		}
	}
	return cycles
}
