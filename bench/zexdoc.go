package main

import (
	"bytes"
	"context"
	_ "embed"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"sync"

	"se280/internal/suites"
)

const (
	zexdocPath  = "chips-test/tests/roms/zexdoc.com"
	groupTable  = 0x013a - programStart // a list of addresses that ends with 0
	totalGroups = 67
)

// groups picks, by place in zexdoc's table, a few seconds of every kind of instruction.
var groups = []int{
	4,  // ALU with an immediate
	8,  // BIT (IX+d)
	10, // CPD, CPDR
	27, // INC and DEC (IX+d)
	49, // LD r,r
	50, // LD r,r with prefixes
	54, // LDI, LDIR
	58, // RLCA, RRCA, RLA, RRA
	60, // shifts
	61, // SET and RES
}

//go:embed peer/z80ex.c
var z80exSource string

// shortZexdoc returns zexdoc with only our groups in its table.
func shortZexdoc() ([]byte, error) {
	path, ok := suites.Find(zexdocPath)
	if !ok {
		return nil, fmt.Errorf("%s is not in SE280_SUITES", zexdocPath)
	}
	program, err := os.ReadFile(path)
	if err != nil {
		return nil, err
	}
	end := groupTable + 2*totalGroups
	if len(program) < end+2 || !bytes.Equal(program[end:end+2], []byte{0, 0}) {
		return nil, fmt.Errorf("%s is not the expected build", path)
	}
	var table []byte
	for _, group := range groups {
		table = append(table, program[groupTable+2*group:][:2]...)
	}
	copy(program[groupTable:], append(table, 0, 0))
	return program, nil
}

// exercisers makes the contenders that run zexdoc.
type exercisers struct {
	scratch, program string
	prepare          func() error
}

func newExercisers(scratch string) exercisers {
	path := filepath.Join(scratch, "zexdoc.com")
	return exercisers{scratch, path, sync.OnceValue(func() error {
		program, err := shortZexdoc()
		if err != nil {
			return err
		}
		return os.WriteFile(path, program, 0o666)
	})}
}

func (e exercisers) run(ctx context.Context, command ...string) (sample, error) {
	return measure(ctx, "  OK", len(groups), append(command, e.program)...)
}

func (e exercisers) core(memory string) *contender {
	return &contender{name: "z80core", prepare: e.prepare, run: func(ctx context.Context) (sample, error) {
		self, err := os.Executable()
		if err != nil {
			return sample{}, err
		}
		return e.run(ctx, self, "-core", memory)
	}}
}

// contended is credited with the T-states of a run with no wait states, so that the same work counts the same.
func (e exercisers) contended() *contender {
	c := e.core("contended")
	run, work := c.run, int64(0)
	c.run = func(ctx context.Context) (sample, error) {
		if work == 0 {
			plain, err := e.core("mapped").run(ctx)
			if err != nil {
				return sample{}, err
			}
			work = plain.tstates
		}
		s, err := run(ctx)
		s.tstates = work
		return s, err
	}
	return c
}

func (e exercisers) libz80ex() *contender {
	driver := filepath.Join(e.scratch, "z80ex.exe")
	return &contender{
		name: "libz80ex",
		prepare: func() error {
			// The static library is the faster, where there is one.
			for _, library := range []string{"-l:libz80ex.a", "-lz80ex"} {
				cc := exec.Command("cc", "-O2", "-o", driver, "-x", "c", "-", library)
				cc.Stdin = strings.NewReader(z80exSource)
				if cc.Run() == nil {
					return e.prepare()
				}
			}
			return errors.New("needs a C compiler and libz80ex-dev")
		},
		run: func(ctx context.Context) (sample, error) { return e.run(ctx, driver) },
	}
}
