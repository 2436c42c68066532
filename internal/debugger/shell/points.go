package shell

import (
	"fmt"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"se280/internal/debugger"
	"se280/internal/debugger/expr"
)

const maxPoints = 256

type point struct {
	debugger.Point
	number   int
	disabled bool
}

var eventNames = map[debugger.Event]string{
	debugger.Execute: "break", debugger.Write: "watch", debugger.Read: "rwatch", debugger.Read | debugger.Write: "awatch",
	debugger.PortIn: "port in", debugger.PortOut: "port out", debugger.PortIn | debugger.PortOut: "port",
}

var pointSyntax = regexp.MustCompile(`(?is)^(.*?)(?:(?:^|\s)after\s(.*?))?(?:(?:^|\s)if\b(.*))?$`)

func adder(on debugger.Event) func(*Shell, string) error {
	return func(sh *Shell, args string) error { return sh.addPoint(on, args) }
}

func (sh *Shell) watchPort(args string) error {
	switch direction, rest := firstWord(args); strings.ToLower(direction) {
	case "in":
		return sh.addPoint(debugger.PortIn, rest)
	case "out":
		return sh.addPoint(debugger.PortOut, rest)
	}
	return sh.addPoint(debugger.PortIn|debugger.PortOut, args)
}

func (sh *Shell) addPoint(on debugger.Event, args string) (err error) {
	if len(sh.points) == maxPoints {
		return fmt.Errorf("there can be at most %d breakpoints and watchpoints", maxPoints)
	}
	parts := pointSyntax.FindStringSubmatch(args)
	p := debugger.Point{On: on, PortMask: math.MaxUint16}
	if parts[3] != "" || strings.HasSuffix(strings.ToLower(args), " if") {
		if p.Condition, err = expr.Compile(parts[3], sh.Symbols); err != nil {
			return err
		}
	}
	if p.Ignore, err = sh.count(parts[2], 0, maxCount); err != nil {
		return err
	}
	where := place{last: math.MaxUint16}
	if parts[1] != "" || p.Condition == nil {
		if where, err = sh.place(parts[1]); err != nil {
			return err
		}
	}
	if p.First, p.Last = where.first, where.last; on < debugger.PortIn {
		p.Bank = where.bank
	} else if p.Last <= math.MaxUint8 {
		p.PortMask = math.MaxUint8
	}
	sh.lastNumber++
	added := &point{Point: p, number: sh.lastNumber}
	sh.points = append(sh.points, added)
	sh.say("%s", sh.describe(added))
	return nil
}

func (sh *Shell) describe(p *point) string {
	text := fmt.Sprintf("%d: %s ", p.number, eventNames[p.On])
	if p.Bank != nil {
		text += p.Bank.String() + ":"
	}
	digits := len(fmt.Sprintf("%X", p.PortMask))
	if text += fmt.Sprintf("$%0*X", digits, p.First); p.Last != p.First {
		text += fmt.Sprintf("..$%0*X", digits, p.Last)
	} else if name := sh.name(sh.view(p.Bank).bankAt(p.First), p.First); name != "" && p.On < debugger.PortIn {
		text += " (" + name + ")"
	}
	if p.Ignore > 0 {
		text += fmt.Sprint(" after ", p.Ignore)
	}
	if p.Condition != nil {
		text += fmt.Sprint(" if ", p.Condition)
	}
	return text
}

func (sh *Shell) listPoints(string) error {
	if len(sh.points) == 0 {
		sh.say("No breakpoints or watchpoints.")
	}
	for _, p := range sh.points {
		state := ""
		if p.disabled {
			state = ", disabled"
		}
		sh.say("%s  ; hits: %d%s", sh.describe(p), p.Hits, state)
	}
	return nil
}

// choose returns the points that args gives the numbers of, or else all.
func (sh *Shell) choose(args string) (chosen []*point, err error) {
	if args == "" {
		return slices.Clone(sh.points), nil
	}
	for word := range strings.FieldsSeq(strings.ReplaceAll(args, ",", " ")) {
		i := slices.IndexFunc(sh.points, func(p *point) bool { return strconv.Itoa(p.number) == word })
		if i < 0 {
			return nil, fmt.Errorf("no breakpoint or watchpoint has the number %s", word)
		}
		chosen = append(chosen, sh.points[i])
	}
	return chosen, nil
}

func (sh *Shell) deletePoints(args string) error {
	chosen, err := sh.choose(args)
	sh.points = slices.DeleteFunc(sh.points, func(p *point) bool { return slices.Contains(chosen, p) })
	return err
}

func switcher(on bool) func(*Shell, string) error {
	return func(sh *Shell, args string) error {
		chosen, err := sh.choose(args)
		for _, p := range chosen {
			p.disabled = !on
		}
		return err
	}
}

func (sh *Shell) enabledPoints() (enabled []*debugger.Point) {
	for _, p := range sh.points {
		if !p.disabled {
			enabled = append(enabled, &p.Point)
		}
	}
	return enabled
}

func (sh *Shell) sayHit(hit debugger.Hit) {
	i := slices.IndexFunc(sh.points, func(p *point) bool { return &p.Point == hit.Point })
	if i < 0 { // until's
		return
	}
	number, addr, value := sh.points[i].number, hit.Access.Addr, hit.Access.Value
	var what string
	switch hit.Event {
	case debugger.Execute:
		sh.say("Breakpoint %d.", number)
		return
	case debugger.Read:
		what = fmt.Sprintf("$%02X read from $%04X", value, addr)
	case debugger.Write:
		what = fmt.Sprintf("$%02X written over $%02X at $%04X", value, hit.Old, addr)
	case debugger.PortIn:
		what = fmt.Sprintf("$%02X read from port $%04X", value, addr)
	case debugger.PortOut:
		what = fmt.Sprintf("$%02X written to port $%04X", value, addr)
	}
	sh.say("Watchpoint %d: %s by %s, %s.", number, what, sh.where(hit.By.Bank, hit.By.PC), sh.text(&hit.By))
}
