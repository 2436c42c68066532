package shell

import (
	"errors"
	"flag"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"se280/internal/debugger"
	"se280/internal/debugger/debuggertest"
	"se280/internal/symbols"
)

var update = flag.Bool("update", false, "rewrite the transcripts")

// echo shows each command in the output, as a terminal would.
type echo struct {
	Input
	out io.Writer
}

func (e echo) ReadLine() (string, error) {
	line, err := e.Input.ReadLine()
	if err == nil {
		fmt.Fprintln(e.out, strings.TrimSpace("> "+line))
	}
	return line, err
}

func testSymbols(tb testing.TB) *symbols.Table {
	table, err := symbols.Load([]string{"rom0=testdata/program.sym", "testdata/program.sym"})
	if err != nil {
		tb.Fatal(err)
	}
	return table
}

func converse(t *testing.T, commands string, options Options) (string, error) {
	var out strings.Builder
	options.Input, options.Output, options.Symbols = echo{NewScript(strings.NewReader(commands)), &out}, &out, testSymbols(t)
	sessionOptions := debuggertest.Options(t)
	d := debugger.New(&sessionOptions, debugger.Options{Stopped: true, History: true})
	sh := New(d, &sessionOptions, options)
	stop := debuggertest.Drive(t, d, sessionOptions)
	err := sh.Run()
	stop()
	return out.String(), errors.Join(err, sh.Close())
}

// A transcript is commands, each after "> ", and what they print.
func TestTranscripts(t *testing.T) {
	paths, _ := filepath.Glob("testdata/*.txt")
	if len(paths) == 0 {
		t.Fatal("no transcripts")
	}
	for _, path := range paths {
		t.Run(filepath.Base(path), func(t *testing.T) {
			file, err := os.ReadFile(path)
			if err != nil {
				t.Fatal(err)
			}
			want, commands := strings.ReplaceAll(string(file), "\r", ""), ""
			for line := range strings.Lines(want) {
				if command, ok := strings.CutPrefix(line, ">"); ok {
					commands += strings.TrimPrefix(command, " ")
				}
			}
			got, err := converse(t, commands, Options{Interactive: true})
			if got = got[strings.Index(got, "\n")+1:]; *update { // the first line names the ROM
				want, err = got, os.WriteFile(path, []byte(got), 0o600)
			}
			if diff := cmp.Diff(want, got); diff != "" || err != nil {
				t.Errorf("%v\n%s", err, diff)
			}
		})
	}
}

func TestAScriptEndsAtItsFirstError(t *testing.T) {
	for commands, want := range map[string]string{
		"step\nfly\n":                        `standard input:2: "fly" is not a command`,
		"# none\n\nassert pc == 1\n":         "standard input:3: this is false: pc == 1",
		"continue\n":                         "nothing stopped the machine in 60 seconds",
		"limit 1\nuntil $5000\n":             "nothing stopped the machine in 1 seconds",
		strings.Repeat("x", maxLine) + "\n":  "a line has at most",
		strings.Repeat("b 1\n", maxPoints+1): "at most 256",
	} {
		out, err := converse(t, commands+"print 1234\n", Options{})
		if err == nil || !strings.Contains(err.Error(), want) || strings.Contains(out, "1234") {
			t.Errorf("%.30q gives %v, want %s", commands, err, want)
		}
	}
}

func TestCtrlCStopsARun(t *testing.T) {
	interrupts := make(chan struct{})
	go func() {
		interrupts <- struct{}{} // may be taken before the run
		close(interrupts)
	}()
	out, err := converse(t, "continue\nprint 1234\n", Options{Interactive: true, Interrupts: interrupts})
	if err != nil || !strings.Contains(out, "Stopped.\n") || !strings.Contains(out, "1234  $04D2") {
		t.Errorf("%v:\n%s", err, out)
	}
}

func TestTheTraceIsWhatTheHistoryShows(t *testing.T) {
	path := filepath.Join(t.TempDir(), "trace")
	out, err := converse(t, "trace "+path+"\nbreak rom0:inner\nc\nstep 3\ndelete\nover 9\nframes 12\ntrace off\nhistory 1000\n", Options{})
	trace, readErr := os.ReadFile(path)
	if err != nil || readErr != nil {
		t.Fatal(err, readErr)
	}
	_, history, _ := strings.Cut(out, "> history 1000\n")
	// The routine is so short that each pulse is taken twice.
	if count := strings.Count(string(trace), "; interrupt\n"); count != 2*11+1 {
		t.Errorf("the trace has %d interrupts in 12 frames", count)
	}
	if diff := cmp.Diff(history, strings.ReplaceAll(string(trace), "; interrupt\n", "")); diff != "" {
		t.Error(diff)
	}
}

func TestATraceEndsAtItsLimit(t *testing.T) {
	path := filepath.Join(t.TempDir(), "trace")
	sh := &Shell{}
	if err := sh.setTrace(path); err != nil {
		t.Fatal(err)
	}
	sh.trace.room = len("last\n")
	sh.trace.write("last")
	sh.traceStride(&debugger.Stride{})
	err := sh.flushTrace()
	if trace, _ := os.ReadFile(path); err == nil || !strings.Contains(err.Error(), "limit of 1 GiB") || string(trace) != "last\n" || sh.trace != nil {
		t.Errorf("the trace is %q, with %v", trace, err)
	}
}

func TestCompletion(t *testing.T) {
	table := testSymbols(t)
	for line, want := range map[string]string{
		"cont": "continue ", "disa": "disa", "p": "p", "b inn": "b inner", "b rom0:WO": "b rom0:work", "b w": "b w", "x 1+cou": "x 1+count", "b zz": "b zz",
	} {
		if got := complete(line, table); got != want {
			t.Errorf("%q becomes %q, want %q", line, got, want)
		}
	}
}

func FuzzCommands(f *testing.F) {
	f.Add("b rom0:inner after 1 if [count]>0\nc\nback 3\nset hl=1\nreverse\nout\nbt\nhistory 3")
	f.Add("poke ram3:$fff0..$ffff,1,-1\nx ram3:0,20\nd 1..9\nport out $fd\nn 9\nnmi\nreset\nkeys a\ndisable 1\ninfo")
	f.Fuzz(func(t *testing.T, commands string) {
		lower := strings.ToLower(commands)
		for _, word := range []string{"trace", "save", "load", "limit"} { // they use the host's files or time
			if strings.Contains(lower, word) {
				t.Skip()
			}
		}
		_, _ = converse(t, "limit 1\n"+commands, Options{}) // only a panic or a hang is wrong
	})
}
