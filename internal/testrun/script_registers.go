package testrun

import (
	"cmp"

	"se280/internal/debugger/expr"
	"se280/machine"
)

// bitNames are a script's own words for three of the debugger's.
var bitNames = map[string]string{"carry": "fc", "zero": "fz", "iff": "iff1"}

// findRegister takes a name in lower case.
func findRegister(name string) (expr.Register, bool) {
	return expr.FindRegister(cmp.Or(bitNames[name], name))
}

// latches give what was last written to a port.
var latches = map[string]func(machine.Latches) uint8{
	"portfe":   func(l machine.Latches) uint8 { return l.PortFE },
	"port7ffd": func(l machine.Latches) uint8 { return l.Port7FFD },
	"port1ffd": func(l machine.Latches) uint8 { return l.Port1FFD },
	"portf4":   func(l machine.Latches) uint8 { return l.PortF4 },
	"portff":   func(l machine.Latches) uint8 { return l.PortFF },
	"porte3":   func(l machine.Latches) uint8 { return l.PortE3 },
}
