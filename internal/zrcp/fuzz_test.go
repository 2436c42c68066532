package zrcp

import (
	"context"
	"io"
	"net"
	"os"
	"strings"
	"testing"
	"time"

	"se280/internal/debugger"
	"se280/internal/debugger/debuggertest"
	"se280/internal/session"
)

func addSeeds(f *testing.F) {
	file, err := os.ReadFile("testdata/dezog.txt")
	if err != nil {
		f.Fatal(err)
	}
	var commands string
	for line := range strings.Lines(string(file)) {
		if command, ok := strings.CutPrefix(line, "> "); ok {
			commands += command
			f.Add("enter-cpu-step\n" + command + "cpu-step\n")
		}
	}
	f.Add(commands)
	f.Add("snapshot-save a.zsf\nsmartload \"a.zsf\"\nload-binary a.zsf 65535 0\ngenerate-nmi\nget-ocr\nhelp\nquit\n")
}

// FuzzCommands leaves out the connection and the goroutines, to get through far more input.
func FuzzCommands(f *testing.F) {
	addSeeds(f)
	options := debuggertest.Options(f)
	d := debugger.New(&options, debugger.Options{Stopped: true})
	s, err := session.Start(options, nil)
	if err != nil {
		f.Fatal(err)
	}
	table := commands()
	f.Fuzz(func(t *testing.T, input string) {
		s.PowerCycle()
		c := &client{Server: &Server{d: d}}
		for line := range strings.Lines(input) {
			name, args := firstWord(line)
			if do := table[name]; do != nil {
				if reply, err := do(c, args); err == nil && strings.Contains("\n"+reply, "\ncommand") {
					t.Errorf("%q gives what looks like a prompt: %q", line, reply)
				}
				d.Pause()
			}
		}
	})
}

// FuzzConversation gives a client's bytes to a connection. It must end, and leave the machine to the next.
func FuzzConversation(f *testing.F) {
	addSeeds(f)
	options := debuggertest.Options(f)
	f.Fuzz(func(t *testing.T, input string) {
		options := options
		d := debugger.New(&options, debugger.Options{Stopped: true, History: true})
		files, err := openFolder(t.TempDir())
		if err != nil {
			t.Fatal(err)
		}
		s := &Server{d: d, files: files, freeRun: true}
		debuggertest.Drive(t, d, options)
		for _, sent := range []string{input, "evaluate 6*7\n"} {
			conn := &scriptedConn{input: strings.NewReader(sent)}
			s.serve(context.Background(), conn)
			if s.workers.Wait(); sent != input && !strings.Contains(conn.output.String(), "> 42\n") || s.steppers != 0 {
				t.Errorf("with %d in step mode, the next client gets %q", s.steppers, conn.output.String())
			}
		}
	})
}

type scriptedConn struct {
	net.Conn
	input  io.Reader
	output strings.Builder
}

func (c *scriptedConn) Read(data []byte) (int, error)    { return c.input.Read(data) }
func (c *scriptedConn) Write(data []byte) (int, error)   { return c.output.Write(data) }
func (c *scriptedConn) Close() error                     { return nil }
func (c *scriptedConn) SetWriteDeadline(time.Time) error { return nil }
