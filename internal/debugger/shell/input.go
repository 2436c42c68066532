package shell

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"os"
	"strings"

	"golang.org/x/term"

	"se280/internal/symbols"
)

// maxLine is the length of a script's longest line, in bytes.
const maxLine = 16 << 10

// An Input gives commands, and then io.EOF.
type Input interface {
	ReadLine() (string, error)
}

type script struct{ lines *bufio.Scanner }

// NewScript returns an Input that neither prompts nor echoes.
func NewScript(r io.Reader) Input {
	lines := bufio.NewScanner(r)
	lines.Buffer(nil, maxLine)
	return script{lines}
}

func (s script) ReadLine() (string, error) {
	switch {
	case s.lines.Scan():
		return s.lines.Text(), nil
	case errors.Is(s.lines.Err(), bufio.ErrTooLong):
		return "", fmt.Errorf("a line has at most %d bytes", maxLine)
	case s.lines.Err() != nil:
		return "", s.lines.Err()
	}
	return "", io.EOF
}

// A Terminal is an Input with line editing, history and completion, and the
// output that goes with it. It is raw only while it reads, so that Ctrl-C is a
// signal while the machine runs.
type Terminal struct {
	editor  *term.Terminal
	in, out *os.File
	normal  *term.State
}

const prompt = "(se280) "

// NewTerminal takes two files that are a terminal. The table, for completion, may be nil.
func NewTerminal(in, out *os.File, table *symbols.Table) (*Terminal, error) {
	normal, err := term.GetState(int(in.Fd()))
	t := &Terminal{in: in, out: out, normal: normal}
	t.editor = term.NewTerminal(struct {
		io.Reader
		io.Writer
	}{eraseOnCtrlC{in}, out}, prompt)
	t.editor.AutoCompleteCallback = func(line string, pos int, key rune) (string, int, bool) {
		if key != '\t' {
			return "", 0, false
		}
		completed := complete(line[:pos], table)
		return completed + line[pos:], len(completed), true
	}
	return t, err
}

// ReadLine prompts for a line.
func (t *Terminal) ReadLine() (string, error) {
	if _, err := term.MakeRaw(int(t.in.Fd())); err != nil {
		return "", err
	}
	if width, height, err := term.GetSize(int(t.out.Fd())); err == nil && width > 0 {
		_ = t.editor.SetSize(width, height) // it fails only as ReadLine is about to
	}
	line, err := t.editor.ReadLine()
	if errors.Is(err, io.EOF) {
		fmt.Fprint(t.out, "\r\n")
	}
	return line, errors.Join(err, t.Close())
}

// Write keeps text clear of a line that is being typed.
func (t *Terminal) Write(text []byte) (int, error) { return t.editor.Write(text) }

// Close gives the terminal back, even while ReadLine waits.
func (t *Terminal) Close() error { return term.Restore(int(t.in.Fd()), t.normal) }

// eraseOnCtrlC keeps one Ctrl-C too many from ending the session, as it would in the line editor.
type eraseOnCtrlC struct{ io.Reader }

func (r eraseOnCtrlC) Read(keys []byte) (int, error) {
	const ctrlC, ctrlU = 3, 21
	n, err := r.Reader.Read(keys)
	for i, key := range keys[:n] {
		if key == ctrlC {
			keys[i] = ctrlU
		}
	}
	return n, err
}

// complete extends the last word as far as all the commands or labels that begin with it agree.
func complete(line string, table *symbols.Table) string {
	start := strings.LastIndexAny(line, " ,:([+-=") + 1
	var names []string
	if start == 0 {
		for _, c := range commands() {
			names = append(names, c.name()+" ")
		}
	} else {
		for _, label := range table.Labels() {
			names = append(names, label.Name)
		}
	}
	common := ""
	for _, name := range names {
		if name = strings.ToLower(name); !strings.HasPrefix(name, strings.ToLower(line[start:])) {
			continue
		}
		if common == "" {
			common = name
		}
		for !strings.HasPrefix(name, common) {
			if common = common[:len(common)-1]; common == "" {
				return line
			}
		}
	}
	if common == "" {
		return line
	}
	return line[:start] + common
}
