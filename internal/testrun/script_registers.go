package testrun

import (
	"math"

	"se280/machine"
	"se280/z80core"
)

// A register is a part of the CPU that a script can set and check.
type register struct {
	get  func(*z80core.State) uint16
	set  func(*z80core.State, uint16)
	most int64
}

func pair(field func(*z80core.State) *uint16) register {
	return register{
		func(s *z80core.State) uint16 { return *field(s) },
		func(s *z80core.State, value uint16) { *field(s) = value },
		math.MaxUint16,
	}
}

// part is the bits of r that are mask once they have been shifted down.
func (r register) part(shift int, mask uint16) register {
	return register{
		func(s *z80core.State) uint16 { return r.get(s) >> shift & mask },
		func(s *z80core.State, value uint16) { r.set(s, r.get(s)&^(mask<<shift)|value<<shift) },
		int64(mask),
	}
}

var registers = func() map[string]register {
	af := register{(*z80core.State).AF, (*z80core.State).SetAF, math.MaxUint16}
	all := map[string]register{
		"af":    af,
		"bc":    pair(func(s *z80core.State) *uint16 { return &s.BC }),
		"de":    pair(func(s *z80core.State) *uint16 { return &s.DE }),
		"hl":    pair(func(s *z80core.State) *uint16 { return &s.HL }),
		"ix":    pair(func(s *z80core.State) *uint16 { return &s.IX }),
		"iy":    pair(func(s *z80core.State) *uint16 { return &s.IY }),
		"sp":    pair(func(s *z80core.State) *uint16 { return &s.SP }),
		"pc":    pair(func(s *z80core.State) *uint16 { return &s.PC }),
		"af'":   pair(func(s *z80core.State) *uint16 { return &s.AltAF }),
		"bc'":   pair(func(s *z80core.State) *uint16 { return &s.AltBC }),
		"de'":   pair(func(s *z80core.State) *uint16 { return &s.AltDE }),
		"hl'":   pair(func(s *z80core.State) *uint16 { return &s.AltHL }),
		"carry": af.part(0, 1),
		"zero":  af.part(6, 1),
		"iff": {
			func(s *z80core.State) uint16 { return map[bool]uint16{true: 1}[s.IFF1] },
			func(s *z80core.State, value uint16) { s.IFF1, s.IFF2 = value != 0, value != 0 },
			1,
		},
	}
	for _, name := range []string{"af", "bc", "de", "hl"} {
		all[name[:1]], all[name[1:]] = all[name].part(8, math.MaxUint8), all[name].part(0, math.MaxUint8)
	}
	return all
}()

// latches give what was last written to a port.
var latches = map[string]func(machine.Latches) uint8{
	"portfe":   func(l machine.Latches) uint8 { return l.PortFE },
	"port7ffd": func(l machine.Latches) uint8 { return l.Port7FFD },
	"port1ffd": func(l machine.Latches) uint8 { return l.Port1FFD },
	"portf4":   func(l machine.Latches) uint8 { return l.PortF4 },
	"portff":   func(l machine.Latches) uint8 { return l.PortFF },
	"porte3":   func(l machine.Latches) uint8 { return l.PortE3 },
}
