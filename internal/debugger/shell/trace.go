package shell

import (
	"bufio"
	"errors"
	"fmt"
	"os"

	"se280/internal/debugger"
	"se280/internal/hostfile"
	"se280/internal/plaintext"
)

// maxTrace keeps a forgotten trace from filling the disk. It is some ten million instructions.
const maxTrace = 1 << 30

type traceFile struct {
	file *os.File
	out  *bufio.Writer
	room int
}

func (sh *Shell) setTrace(path string) error {
	if err := sh.closeTrace(); err != nil || path == "off" {
		return err
	}
	file, err := os.Create(path)
	if err != nil {
		return hostfile.Describe(path, err)
	}
	sh.trace = &traceFile{file, bufio.NewWriter(file), maxTrace}
	return nil
}

// traceLine gives the T-state, the registers before the instruction, and the instruction.
func (sh *Shell) traceLine(at *debugger.Moment) string {
	return fmt.Sprintf("%10d  AF=%04X BC=%04X DE=%04X HL=%04X IX=%04X IY=%04X SP=%04X  %s",
		at.T, at.AF(), at.BC, at.DE, at.HL, at.IX, at.IY, at.SP, sh.line(at))
}

func (sh *Shell) traceStride(s *debugger.Stride) {
	t := sh.trace
	if t == nil || t.room <= 0 {
		return
	}
	if s.Ran() {
		t.write(plaintext.Line(sh.traceLine(&s.From)))
	}
	switch s.Interrupt() {
	case debugger.PushedByInterrupt:
		t.write("; interrupt")
	case debugger.PushedByNMI:
		t.write("; NMI")
	}
}

func (t *traceFile) write(line string) {
	n, _ := fmt.Fprintln(t.out, line) // the error stays until Flush
	t.room -= n
}

// flushTrace ends a trace that can take no more.
func (sh *Shell) flushTrace() error {
	t := sh.trace
	if t == nil || t.out.Flush() == nil && t.room > 0 {
		return nil
	}
	if err := sh.closeTrace(); err != nil {
		return err
	}
	return fmt.Errorf("%s: the trace ends at the limit of %s", t.file.Name(), hostfile.Size(maxTrace))
}

func (sh *Shell) closeTrace() error {
	t := sh.trace
	if t == nil {
		return nil
	}
	sh.trace = nil
	if err := errors.Join(t.out.Flush(), t.file.Close()); err != nil {
		return hostfile.Describe(t.file.Name(), err)
	}
	return nil
}
