// Package cpm runs CP/M 2.2 console programs on z80core.
//
// There is no CP/M code in memory. The BDOS and BIOS entry points are traps, and
// the host answers them: the console is a pair of streams, and drive A is a
// folder that the program cannot leave.
package cpm

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"time"

	"se280/internal/hostfile"
	"se280/z80core"
)

// Options connect a program to the host. All may be left zero.
type Options struct {
	Dir      string   // drive A; the current folder if empty
	Args     []string // the command tail
	ReadOnly bool     // the drive is write-protected, and no reset undoes that

	// Stdin, if it is an *os.File on a terminal, is put in raw mode from the
	// program's first look at the keyboard until Run returns.
	Stdin  io.Reader
	Stdout io.Writer

	Notify     func(string)    // told, once each, of calls that had no effect
	Interrupts <-chan struct{} // Ctrl-C, which ends the run with ErrInterrupted
}

// ErrInterrupted ends a run that the user stopped with Ctrl-C.
var ErrInterrupted = errors.New("interrupted")

// errExit unwinds a run that has ended normally.
var errExit = errors.New("exit")

// The host is looked at after this many T-states or calls: a few milliseconds.
const (
	sliceTStates = 1 << 23
	sliceCalls   = 256
)

type system struct {
	cpu     *z80core.CPU
	ram     memory
	console *console
	drive   *drive

	dma       uint16
	user      uint8
	errorMode uint8
	found     []entry   // what the directory search has yet to return
	booted    time.Time // set back to make the clock skip ahead
	waiting   waitDetector

	notify func(string)
	told   map[string]bool
}

// Run executes a .COM file until it returns to CP/M or waits for input that has
// ended. Errors begin with name, and wrap ctx's error if that was the cause.
func Run(ctx context.Context, name string, program []byte, o Options) (tstates int64, err error) {
	s, err := boot(ctx, program, o)
	if err != nil {
		return 0, fmt.Errorf("%s: %w", name, err)
	}
	if err = s.run(); errors.Is(err, errExit) {
		err = nil
	}
	for _, closing := range []error{s.console.close(), s.drive.unmount()} {
		if err == nil {
			err = closing
		}
	}
	if err != nil {
		err = fmt.Errorf("%s: %w", name, err)
	}
	return s.cpu.T, err
}

func boot(ctx context.Context, program []byte, o Options) (*system, error) {
	s := &system{dma: defaultDMA, booted: time.Now(), notify: o.Notify, told: map[string]bool{}}
	s.cpu = z80core.New(bus{s})
	if err := s.load(program, o.Args); err != nil {
		return nil, err
	}
	dir := cmp.Or(o.Dir, ".")
	root, err := os.OpenRoot(dir)
	if err != nil {
		return nil, fmt.Errorf("drive A must be a folder: %w", hostfile.Describe(dir, err))
	}
	s.drive, s.console = newDrive(root, o.ReadOnly), newConsole(ctx, o)
	return s, nil
}

func (s *system) run() error {
	for {
		until := s.cpu.T + sliceTStates
		for calls := 0; calls < sliceCalls && s.cpu.Run(until); calls++ {
			if err := s.call(); err != nil {
				return err
			}
		}
		if s.cpu.Halted {
			return fmt.Errorf("HALT at %04X, with no interrupt to end it", s.cpu.PC-1)
		}
		if err := s.console.attend(); err != nil {
			return err
		}
	}
}

// call answers the BDOS or BIOS call that the CPU has trapped at, and returns from it.
func (s *system) call() error {
	c := s.cpu
	if c.PC == bdosEntry {
		result, err := s.bdos(uint8(c.BC), c.DE)
		if err != nil {
			return err
		}
		c.HL, c.A, c.BC = result, uint8(result), result&0xff00|c.BC&0xff
	} else {
		result, err := s.bios(int(c.PC-biosTraps), uint8(c.BC))
		if err != nil {
			return err
		}
		c.A = result
	}
	const retLength = 10 // T-states; without them a chain of calls could stop time
	c.PC, c.SP, c.T = s.ram.word(c.SP), c.SP+2, c.T+retLength
	c.ForgetTrap()
	return nil
}

// tell passes a message on, unless it has been given before.
func (s *system) tell(format string, args ...any) {
	const maxMessages = 300
	message := fmt.Sprintf(format, args...)
	if s.notify == nil || s.told[message] || len(s.told) >= maxMessages {
		return
	}
	s.told[message] = true
	s.console.aside(func() { s.notify(message) })
}
