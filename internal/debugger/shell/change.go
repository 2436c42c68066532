package shell

import (
	"errors"
	"fmt"
	"math"
	"strings"

	"se280/internal/debugger"
	"se280/internal/debugger/expr"
	"se280/internal/keys"
	"se280/internal/media"
	"se280/internal/session"
	"se280/machine"
)

func (sh *Shell) set(args string) error {
	name, text, found := strings.Cut(args, "=")
	if !found {
		name, text = firstWord(args)
	}
	register, ok := expr.FindRegister(strings.TrimSpace(name))
	if !ok {
		return fmt.Errorf("%q is no register or flag", strings.TrimSpace(name))
	}
	value, err := sh.value(text, 0, int64(register.Max()))
	if err != nil {
		return err
	}
	return sh.d.SetRegisters(register.With(sh.d.Machine().Registers(), uint16(value)))
}

func (sh *Shell) poke(args string) error {
	fields := strings.Split(args, ",")
	if len(fields) == 1 {
		return errors.New("put a comma before each byte, as in: poke $8000, 1, 2")
	}
	p, err := sh.place(fields[0])
	if err != nil {
		return err
	}
	data := make([]byte, len(fields)-1)
	for i, text := range fields[1:] {
		value, err := sh.value(text, math.MinInt8, math.MaxUint8)
		if err != nil {
			return err
		}
		data[i] = byte(value)
	}
	// The bytes are repeated to fill a range.
	for i := 0; len(data) <= int(p.last-p.first); i++ {
		data = append(data, data[i])
	}
	if p.bank != nil {
		return sh.pokeBank(*p.bank, p.first, data)
	}
	lost, err := sh.d.Poke(p.first, data)
	if lost > 0 {
		return fmt.Errorf("%d of the bytes fell on ROM, which cannot be changed", lost)
	}
	return err
}

func (sh *Shell) pokeBank(bank machine.Bank, addr uint16, data []byte) error {
	if bank.Kind == machine.ROM || bank.Kind == machine.DivROM || bank.Kind == machine.TRDOS {
		return fmt.Errorf("%s cannot be changed", bank)
	}
	m, err := sh.d.Present()
	if err != nil {
		return err
	}
	size := len(m.AppendBank(nil, bank))
	for i, value := range data {
		m.PokeBank(bank, uint16((int(addr)+i)%max(size, 1)), value)
	}
	return nil
}

// change does something to the session at the moment on view.
func (sh *Shell) change(do func(*session.Session) error) error {
	if _, err := sh.d.Present(); err != nil {
		return err
	}
	return do(sh.d.Session())
}

func (sh *Shell) basic(line string) error {
	return sh.change(func(s *session.Session) error {
		err := s.GiveLine(line)
		if err == nil {
			sh.start(debugger.Run{Until: sh.idle})
		}
		return err
	})
}

func (sh *Shell) keys(text string) error {
	strokes, err := keys.Parse(text)
	if err != nil {
		return err
	}
	return sh.change(func(s *session.Session) error {
		err := s.Typist.Press(strokes...)
		if err == nil {
			sh.start(debugger.Run{Until: func() bool { return !sh.d.Session().Typist.Busy() }})
		}
		return err
	})
}

func (sh *Shell) reset(string) error {
	return sh.change(func(s *session.Session) error {
		s.Reset()
		sh.showPosition()
		return nil
	})
}

func (sh *Shell) nmi(string) error {
	return sh.change(func(s *session.Session) error { s.Machine.NMI(); return nil })
}

func (sh *Shell) load(path string) error {
	file, err := media.Open(path)
	if err != nil {
		return err
	}
	sh.d.ReturnToPresent()
	if err = sh.d.Session().Open(file); err == nil {
		sh.showPosition()
	}
	return err
}

func (sh *Shell) save(path string) error {
	if sh.d.Behind() > 0 {
		return errors.New("only the present can be saved: go there with present, or make this moment the present with: set pc = pc")
	}
	return sh.d.Session().SaveState(path)
}
