package tape

import (
	"fmt"
	"slices"
)

// A hardware is an entry of a TZX hardware block.
type hardware struct {
	class, id uint32
	relation  relation
}

type relation uint8

const (
	runsOn relation = iota
	uses
	runsWithoutUsing
	doesNotRun
)

const (
	computerClass = 0
	soundClass    = 3
	classicAY     = 0
)

var computers = map[uint32]struct {
	name    string
	nearest Machine
}{
	0x00: {"Spectrum 16K", Spectrum48},
	0x01: {"Spectrum 48K", Spectrum48},
	0x02: {"Spectrum 48K issue 1", Spectrum48},
	0x03: {"Spectrum 128K", Spectrum128},
	0x04: {"Spectrum +2", Spectrum128},
	0x05: {"Spectrum +2A or +3", Plus3},
	0x06: {"Timex TC2048", TC2048},
	0x07: {"Timex TS2068", TC2048},
	0x08: {"Pentagon 128", Pentagon},
	0x0E: {"Spanish Spectrum 128K", Spectrum128},
}

func (h hardware) machine() Machine {
	switch {
	case h.class == computerClass:
		return computers[h.id].nearest
	case h.class == soundClass && h.id == classicAY && h.relation == uses:
		return Spectrum128
	}
	return AnyMachine
}

func (h hardware) String() string {
	name := fmt.Sprintf("hardware of class %d, number %d", h.class, h.id)
	if computer, known := computers[h.id]; known && h.class == computerClass {
		name = computer.name
	} else if h.class == soundClass && h.id == classicAY {
		name = "AY sound chip"
	}
	verbs := [...]string{"Runs with", "Makes use of", "Runs with, but makes no use of", "Does not run with"}
	return verbs[min(h.relation, doesNotRun)] + ": " + name
}

// statedMachine is the 128K if the tape makes use of it, or else the plainest
// machine that it makes use of, or else the plainest that it runs on.
func (p *parser) statedMachine() Machine {
	var used, runs []Machine
	for _, h := range p.hardware {
		switch m := h.machine(); {
		case m == AnyMachine || h.relation >= doesNotRun:
		case h.relation == uses && m != Spectrum48:
			used = append(used, m)
		default:
			runs = append(runs, m)
		}
	}
	for _, machines := range [][]Machine{used, runs} {
		if len(machines) > 0 {
			return slices.Min(machines)
		}
	}
	return AnyMachine
}

func (p *parser) rulesOut(m Machine) bool {
	return slices.ContainsFunc(p.hardware, func(h hardware) bool {
		// What does not run in 16K may well run in 48K.
		return h.relation == doesNotRun && h.machine() == m && h.id != 0
	})
}
