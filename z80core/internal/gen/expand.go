package main

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
)

// An expander turns steps into Go.
type expander struct {
	macros map[string]*macro
	pages  []*page
}

var (
	call       = regexp.MustCompile(`^(?:([\w, ]+) (:?=) )?(\w+)\((.*)\)$`)
	assignment = regexp.MustCompile(`^(\w+) = (.*)$`)
	oneEach    = strings.NewReplacer(";", "\n", "{ ", "{\n", " }", "\n}")
)

// registers gives the Go for reading each register.
var registers = map[string]string{
	"A": "c.A", "F": "c.F", "BC": "c.BC", "DE": "c.DE", "HL": "c.HL", "SP": "c.SP", "WZ": "c.WZ", "XY": "(*xy)",
	"B": "hi(c.BC)", "D": "hi(c.DE)", "H": "hi(c.HL)", "XH": "hi(*xy)",
	"C": "uint8(c.BC)", "E": "uint8(c.DE)", "L": "uint8(c.HL)", "XL": "uint8(*xy)",
}

// halves gives the step that writes half of a pair. Pairs are always stored
// whole, because a host stalls on loading a word that was stored as bytes.
var halves = map[string]string{
	"B": "BC = pair(%s, C)", "D": "DE = pair(%s, E)", "H": "HL = pair(%s, L)", "XH": "XY = pair(%s, XL)",
	"C": "BC = withLow(BC, %s)", "E": "DE = withLow(DE, %s)", "L": "HL = withLow(HL, %s)", "XL": "XY = withLow(XY, %s)",
}

func (e expander) expand(steps string) string {
	var out strings.Builder
	for line := range strings.Lines(steps) {
		if strings.HasPrefix(line, "//") {
			out.WriteString(line)
			continue
		}
		for _, step := range lines(oneEach.Replace(line)) {
			out.WriteString(e.step(step))
		}
	}
	return out.String()
}

func (e expander) step(step string) string {
	if parts := call.FindStringSubmatch(step); parts != nil {
		targets, declares, name, arguments := parts[1], parts[2] == ":=", parts[3], parts[4]
		if name == "cases" {
			return e.cases(arguments)
		}
		if m := e.macros[name]; m != nil {
			return e.invoke(m, splitList(arguments), splitList(targets), declares)
		}
	}
	if parts := assignment.FindStringSubmatch(step); parts != nil {
		switch target, value := parts[1], parts[2]; {
		case target == value:
			return ""
		case target == "F":
			step += "\nc.flagsSetAt = uint32(clock)"
		case halves[target] != "":
			step = fmt.Sprintf(halves[target], value)
		}
	}
	return replaceWords(step, registers) + "\n"
}

func (e expander) invoke(m *macro, arguments, targets []string, declares bool) string {
	var out strings.Builder
	if declares {
		for i, target := range targets {
			fmt.Fprintf(&out, "var %s %s\n", target, m.resultTypes[i])
		}
	}
	body := e.expand(m.substitute(arguments, targets))
	if strings.Contains(m.body, ":=") {
		body = "{\n" + body + "}\n"
	}
	return out.String() + body
}

// cases returns a page's case clauses; opcodes that act alike share one.
func (e expander) cases(name string) string {
	p := e.pages[slices.IndexFunc(e.pages, func(p *page) bool { return p.name == name })]
	var bodies []string
	codes, mnemonics := map[string][]string{}, map[string]string{}
	for code, op := range p.opcodes {
		if op == nil {
			continue
		}
		body := e.expand(op.steps)
		if codes[body] == nil {
			bodies = append(bodies, body)
			mnemonics[body] = op.mnemonic
		}
		codes[body] = append(codes[body], fmt.Sprintf("0x%02x", code))
	}
	var out strings.Builder
	for _, body := range bodies {
		fmt.Fprintf(&out, "case %s: // %s\n%s", strings.Join(codes[body], ", "), mnemonics[body], body)
	}
	return out.String()
}
