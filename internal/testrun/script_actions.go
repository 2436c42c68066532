package testrun

import (
	"errors"
	"fmt"
	"maps"
	"math"
	"slices"
	"strings"
	"time"

	"se280/internal/keys"
	"se280/internal/media"
	"se280/machine"
)

// verbs read the rest of a statement.
var verbs = map[string]func(*words) action{
	"enter":  func(w *words) action { return inTurn(parseLine(w), waitReady) },
	"start":  parseLine,
	"type":   parseType,
	"hold":   parseHold,
	"open":   parseOpen,
	"poke":   parsePoke,
	"set":    parseSet,
	"call":   parseCall,
	"reach":  parseReach,
	"wait":   parseWait,
	"expect": parseExpect,
	"limit":  parseLimit,
	"allow":  parseAllow,
	"reset":  func(*words) action { return inTurn((*player).begin, reset, waitReady) },
	"nmi":    func(*words) action { return inTurn((*player).begin, nmi) },
}

func parseStatement(w *words) (action, error) {
	verb := w.next("a statement")
	parse, known := verbs[verb]
	if !known {
		return nil, fmt.Errorf("%q is not a statement; those are %s", verb, strings.Join(slices.Sorted(maps.Keys(verbs)), ", "))
	}
	run := parse(w)
	if w.rest != "" {
		w.failf("%q is left over at the end", w.rest)
	}
	return run, w.err
}

func inTurn(actions ...action) action {
	return func(p *player) error {
		for _, run := range actions {
			if err := run(p); err != nil {
				return err
			}
		}
		return nil
	}
}

func reset(p *player) error { p.Reset(); return nil }
func nmi(p *player) error   { p.Machine.NMI(); return nil }

func waitReady(p *player) error {
	if p.Console == nil {
		return p.ConsoleErr
	}
	return p.runUntil(p.Idle)
}

// parseLine gives a line to the prompt or to INPUT, once that waits for one.
func parseLine(w *words) action {
	line := w.rest
	w.rest = ""
	return inTurn(waitReady, (*player).begin, func(p *player) error {
		if err := p.GiveLine(line); err != nil {
			return err
		}
		return p.runUntil(func() bool { return !p.Console.Pending() })
	})
}

func (w *words) strokes(text string) []keys.Stroke {
	strokes, err := keys.Parse(text)
	if err != nil {
		w.failf("%w", err)
	}
	return strokes
}

func parseType(w *words) action {
	strokes := w.strokes(w.raw("the text to type"))
	return inTurn((*player).begin, func(p *player) error {
		if err := p.Typist.Press(strokes...); err != nil {
			return err
		}
		return p.runUntil(func() bool { return !p.Typist.Busy() })
	})
}

// parseHold keeps keys down until the next hold.
func parseHold(w *words) action {
	strokes := w.strokes(w.rest)
	w.rest = ""
	return func(p *player) error {
		var held machine.Controls
		for _, stroke := range strokes {
			chord, ok := p.Typist.Chord(stroke)
			if !ok {
				return errors.New("only keys of the matrix can be held")
			}
			held.Keys |= chord
		}
		p.Hold(held)
		return nil
	}
}

func parseOpen(w *words) action {
	name := w.hostFile()
	return inTurn((*player).begin, func(p *player) error {
		folder := p.checker.folder
		data, err := folder.read(name)
		if err != nil {
			return err
		}
		file, err := media.FromBytes(folder.pathOf(name), data)
		if err != nil {
			return err
		}
		if err := p.open(file); err != nil {
			return err
		}
		p.listen()
		return p.runUntil(func() bool { return !p.Loading() })
	})
}

func parsePoke(w *words) action {
	at, data := w.address(), w.bytes()
	return func(p *player) error { return at.write(p.Machine, data) }
}

func parseSet(w *words) action {
	name := strings.ToLower(w.next("the register"))
	r, known := findRegister(name)
	if !known {
		w.failf("no register is called %q", name)
	}
	value := w.number("the value", int64(r.Max()))
	return func(p *player) error {
		cpu := r.With(p.Machine.Registers(), uint16(value))
		if name == "iff" { // as EI and DI do
			cpu.IFF2 = cpu.IFF1
		}
		p.Machine.SetRegisters(cpu)
		return nil
	}
}

// runTo runs until the CPU is about to run the instruction at addr, and arrived agrees.
func (p *player) runTo(addr uint16, arrived func() bool) error {
	m, there := p.Machine, false
	defer m.Hook(addr, func() {
		if there = arrived(); there {
			m.Stop()
		}
	})()
	return p.runUntil(func() bool { return there })
}

func parseReach(w *words) action {
	at := w.address()
	return func(p *player) error { return p.runTo(at.value, func() bool { return at.isHere(p.Machine) }) }
}

// parseCall runs a routine as if the next instruction were a CALL to it.
func parseCall(w *words) action {
	at := w.address()
	return inTurn((*player).begin, func(p *player) error {
		m := p.Machine
		if !at.isHere(m) {
			bank, _ := m.Locate(at.value)
			return fmt.Errorf("%s is paged in there; reach a place where the routine's bank is", bank)
		}
		caller, began := m.Registers(), m.TStates()
		cpu := caller
		cpu.SP, cpu.PC, cpu.Halted = cpu.SP-2, at.value, false
		m.Poke(cpu.SP, byte(caller.PC))
		m.Poke(cpu.SP+1, byte(caller.PC>>8))
		m.SetRegisters(cpu)
		err := p.runTo(caller.PC, func() bool { return m.Registers().SP == caller.SP })
		p.tstates = m.TStates() - began
		return err
	})
}

func parseWait(w *words) action {
	switch first := w.peek(); {
	case first == "ready":
		w.next(first)
		return waitReady
	case strings.IndexAny(first, "0123456789") != 0:
		check := parseCondition(w)
		return func(p *player) error { return p.await(check) }
	}
	frames := w.number("the number of frames", math.MaxInt32)
	if unit := w.next(`the word "frames"`); unit != "frames" && unit != "frame" {
		w.failf(`a wait is counted in "frames", not %q`, unit)
	}
	return func(p *player) error {
		end := p.frames + frames
		return p.runUntil(func() bool { return p.frames >= end })
	}
}

func parseExpect(w *words) action {
	if w.peek() != "picture" {
		return parseCondition(w)
	}
	w.next("picture")
	name := w.hostFile()
	return func(p *player) error {
		picture := p.picture()
		if p.fault != nil {
			return errFault
		}
		return p.checker.checkPicture(name, picture)
	}
}

func parseLimit(w *words) action {
	limit, err := time.ParseDuration(w.next("the time"))
	if err != nil || limit <= 0 {
		w.failf("a limit is a time such as 10s or 5m")
	}
	return func(p *player) error {
		p.limit = limit
		return nil
	}
}

func parseAllow(w *words) action {
	if what := w.next(`the word "restart"`); what != "restart" {
		w.failf(`only "restart" can be allowed, not %q`, what)
	}
	return func(p *player) error {
		p.mayRestart = true
		return nil
	}
}
