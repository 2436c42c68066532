package cpm

import (
	"context"
	"errors"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"testing/iotest"
	"time"
)

// Pieces of .COM files.
const (
	ret       = "\xc9"
	callBDOS  = "\xcd\x05\x00"
	printA    = "\x5f\x0e\x02" + callBDOS     // LD E,A; LD C,2
	poll      = "\x1e\xff\x0e\x06" + callBDOS // LD E,FF; LD C,6
	awaitKey  = poll + "\xb7\x28\xf6"         // OR A; JR Z,back
	again     = "\xc3\x00\x01"                // JP 0100
	textAt    = 0x0200
	lineEntry = "\x3e\x08\x32\x00\x02"              // LD A,8; LD (textAt),A
	endLine   = "\x2a\x01\x02\x26\x02\x23\x23\x36$" // put $ after the line that was read
)

func bdosCall(function uint8, de uint16) string {
	return string([]byte{0x0e, function, 0x11, byte(de), byte(de >> 8)}) + callBDOS
}

func biosCall(function uint8) string {
	return string([]byte{0xcd, jumpLength * function, biosTable >> 8})
}

func printing(text string) string {
	code := bdosCall(fnPrintString, textAt) + ret
	return code + strings.Repeat("\x00", textAt-programStart-len(code)) + text + "$"
}

func TestPrograms(t *testing.T) {
	echoLines := lineEntry + bdosCall(fnReadLine, textAt) + bdosCall(fnConsoleOutput, '\n') + endLine +
		bdosCall(fnPrintString, textAt+2) + bdosCall(fnConsoleOutput, '|') + again
	// Counts HL down from 1000, polling and dropping what it gets, as an interpreter does.
	work := "\x21\xe8\x03\xe5" + poll + "\x06\x20\x10\xfe\xe1\x2b\x7c\xb5\x20\xee"
	for _, test := range []struct{ name, program, input, out, notice, err string }{
		{name: "RET", program: ret},
		{name: "RST 0", program: "\xc7" + printA},
		{name: "function 0", program: bdosCall(fnExit, 0) + printA},
		{name: "line ends", program: printing("a\r\nb\n\rc\rd\x00\te\r"), out: "a\nb\nc\rd\te\n"},
		{name: "text stays text", program: printing("é\x1b]0;x\xc2\x9b\xff\xc3"), out: `é\x1b]0;x\u009b\xff\xc3`},
		{name: "version in A", program: bdosCall(fnVersion, 0) + printA + ret, out: `"`},
		{name: "I/O byte", program: bdosCall(fnSetIOByte, 'i') + bdosCall(fnGetIOByte, 0) + printA + ret, out: "i"},
		{name: "user", program: bdosCall(fnUser, 9) + bdosCall(fnUser, query) + printA + ret, out: "\t"},
		{name: "echo, then Ctrl-Z, then the end", program: bdosCall(fnConsoleInput, 0) + "\xf6\x40" + printA + again, input: "a\r\n", out: "aa\rMZ"},
		{name: "BIOS console", program: biosCall(biosConsoleInput) + "\x4f" + biosCall(biosConsoleOutput) + ret, input: "k", out: "k"},
		{name: "lines", program: echoLines, input: "one\n\n123456789", out: "one\none|\n|12345678\n12345678|9\n9|"},
		{name: "editing", program: echoLines, input: "x\x15aé\x7fb\n", out: "x\b \baé\b \bb\nab|"},
		{name: "Ctrl-C starts a line", program: echoLines, input: "\x03more\n"},
		{name: "a wait gets keys", program: awaitKey + printA + again, input: "abc", out: "abc\n"},
		{name: "work loses none", program: work + awaitKey + printA + again, input: "abc", out: "abc\n"},
		{name: "a wait that counts", program: "\xdd\x23" + poll + "\xb7\x28\xf4" + printA + again, input: "ab", out: "ab\n"},
		{name: "status", program: biosCall(biosConsoleStatus) + "\x3c\x20\xfa" + bdosCall(fnConsoleStatus, 0) + "\xe6*" + printA + ret, input: "x", out: "*"},
		{name: "stuck", program: poll + "\x06\x40\x10\xfe" + again, err: errStuck.Error()},
		{name: "a timed wait outlasts the input", program: poll + bdosCall(fnUptime, 0) + "\x7b\xb7\x28\xed\xc6@" + printA + ret, out: "A"},
		{name: "unknown function", program: bdosCall(104, 0) + bdosCall(104, 0) + ret, notice: "BDOS function 104 is not supported"},
		{name: "printer", program: bdosCall(fnListOutput, 'x') + biosCall(biosList) + ret, notice: "no printer"},
		{name: "port", program: "\xdb\x12" + ret, notice: "port 12"},
		{name: "sectors", program: biosCall(13), err: "TEST.COM: BIOS call READ is not supported"},
		{name: "drive B", program: bdosCall(fnSelectDisk, 1), err: "drive B: only drive A exists"},
		{name: "HALT", program: "\x76", err: "HALT at 0100"},
		{name: "no $", program: bdosCall(fnPrintString, textAt), err: "no closing $"},
		{name: "empty", err: "empty"},
		{name: "largest", program: strings.Repeat(ret, maxProgram)},
		{name: "too large", program: strings.Repeat(ret, maxProgram+1), err: "larger than the 64256 bytes"},
	} {
		t.Run(test.name, func(t *testing.T) {
			got := run(t, []byte(test.program), Options{Stdin: iotest.OneByteReader(strings.NewReader(test.input))})
			if got.out != test.out {
				t.Errorf("printed %q, want %q", got.out, test.out)
			}
			if !strings.Contains(got.notices, test.notice) || strings.Count(got.notices, "\n") != min(len(test.notice), 1) {
				t.Errorf("notices %q, want %q", got.notices, test.notice)
			}
			if (got.err == nil) != (test.err == "") || got.err != nil && !strings.Contains(got.err.Error(), test.err) {
				t.Errorf("error %v, want %q", got.err, test.err)
			}
		})
	}
}

func TestCommandLine(t *testing.T) {
	var m memory
	if err := m.putCommandLine([]string{"b:longername.text", "x*.?", "/é"}); err != nil {
		t.Fatal(err)
	}
	const want = "\x02LONGERNATEX\x00\x00\x00\x00" + "\x00X????????  \x00\x00\x00\x00" + "\x00\x00\x00\x00" + "\x1b B:LONGERNAME.TEXT X*.? /é\x00"
	if got := string(m[firstFCB:][:len(want)]); got != want {
		t.Errorf("got %q", got)
	}
	if err := m.putCommandLine([]string{strings.Repeat("x", maxTail)}); err == nil {
		t.Error("a long tail was accepted")
	}
}

func TestStopping(t *testing.T) {
	silent, _ := io.Pipe()
	defer func() { _ = silent.Close() }()
	pressed := make(chan struct{})
	close(pressed)
	for _, program := range []string{again, awaitKey, bdosCall(fnConsoleInput, 0), bdosCall(fnConsoleOutput, 'x') + again} {
		ctx, cancel := context.WithTimeout(t.Context(), 20*time.Millisecond)
		if _, err := Run(ctx, "X.COM", []byte(program), Options{Stdin: silent}); !errors.Is(err, context.DeadlineExceeded) {
			t.Errorf("%q: a time-out gave %v", program, err)
		}
		cancel()
		if got := run(t, []byte(program), Options{Stdin: silent, Interrupts: pressed}); !errors.Is(got.err, ErrInterrupted) {
			t.Errorf("%q: Ctrl-C gave %v", program, got.err)
		}
	}
}

func TestHostErrorsEndTheRun(t *testing.T) {
	_, closed := io.Pipe()
	_ = closed.Close()
	program := []byte(bdosCall(fnConsoleOutput, 'x') + bdosCall(fnConsoleStatus, 0) + again)
	for want, o := range map[error]Options{
		io.ErrClosedPipe:  {Stdout: closed},
		iotest.ErrTimeout: {Stdin: iotest.ErrReader(iotest.ErrTimeout)},
		os.ErrNotExist:    {Dir: filepath.Join(t.TempDir(), "missing")},
	} {
		if _, err := Run(t.Context(), "X.COM", program, o); !errors.Is(err, want) {
			t.Errorf("got %v, want %v", err, want)
		}
	}
}

// FuzzProgram runs any bytes, and checks that they stay within their folder.
func FuzzProgram(f *testing.F) {
	for function := range uint8(fnErrorMode) {
		f.Add([]byte(bdosCall(fnMake, firstFCB)+bdosCall(function, firstFCB)+ret), "a.b ../c")
	}
	f.Fuzz(func(t *testing.T, program []byte, text string) {
		outer := t.TempDir()
		dir := filepath.Join(outer, "a")
		if err := os.Mkdir(dir, 0o777); err != nil {
			t.Fatal(err)
		}
		ctx, cancel := context.WithTimeout(t.Context(), 5*time.Millisecond)
		defer cancel()
		var out strings.Builder
		_, _ = Run(ctx, "X.COM", program, Options{Dir: dir, Args: []string{text}, Stdin: strings.NewReader(text), Stdout: &out})
		if names := namesIn(t, outer); !slices.Equal(names, []string{"a"}) || strings.Contains(out.String(), "\x1b") {
			t.Errorf("made %q and printed %q", names, &out)
		}
	})
}

type outcome struct {
	out, notices string
	err          error
}

func run(t *testing.T, program []byte, o Options) (got outcome) {
	t.Helper()
	ctx, cancel := context.WithTimeout(t.Context(), time.Minute)
	defer cancel()
	var out strings.Builder
	o.Stdout, o.Notify = &out, func(message string) { got.notices += message + "\n" }
	if o.Dir == "" {
		o.Dir = t.TempDir()
	}
	_, got.err = Run(ctx, "TEST.COM", program, o)
	got.out = out.String()
	return got
}

func write(t *testing.T, dir, name, text string) {
	t.Helper()
	if err := os.WriteFile(filepath.Join(dir, name), []byte(text), 0o666); err != nil {
		t.Fatal(err)
	}
}
