package main

import (
	"bufio"
	"fmt"
	"io"
	"net"
	"os"
	"os/exec"
	"runtime"
	"strings"
	"testing"
	"time"
)

func TestDebug(t *testing.T) { runScripts(t, "debug") }

func TestZRCPIsServedUntilTheUserEndsIt(t *testing.T) {
	if runtime.GOOS == "windows" {
		t.Skip("one process cannot send Ctrl-C to another on Windows")
	}
	for _, name := range []string{"run", "debug"} {
		t.Run(name, func(t *testing.T) {
			cmd := exec.CommandContext(t.Context(), "se280", name, "--firmware", "selftest", "--zrcp", "0")
			cmd.Env = append(os.Environ(), "SE280_HOME="+t.TempDir())
			stdin, _ := cmd.StdinPipe()
			stderr, _ := cmd.StderrPipe()
			if err := cmd.Start(); err != nil {
				t.Fatal(err)
			}
			notice, _ := bufio.NewReader(stderr).ReadString('\n')
			port, ok := strings.CutPrefix(strings.TrimSpace(notice), "se280: ZRCP is at 127.0.0.1:")
			if !ok {
				t.Fatalf("it says %q", notice)
			}
			conn, err := net.Dial("tcp", "127.0.0.1:"+port)
			if err != nil {
				t.Fatal(err)
			}
			defer func() { _ = conn.Close() }()
			_ = conn.SetDeadline(time.Now().Add(time.Minute))
			fmt.Fprint(conn, "enter-cpu-step\nhard-reset-cpu\ncpu-step\nevaluate 1000+pc\n")
			replies := bufio.NewScanner(conn)
			for replies.Scan() && !strings.HasPrefix(replies.Text(), "command@cpu-step> 100") {
			}
			if got := replies.Text(); got == "" || strings.HasSuffix(got, "1000") {
				t.Errorf("after one step: %q", got)
			}
			// The client still has the machine stopped.
			if name == "run" {
				_ = cmd.Process.Signal(os.Interrupt) // Wait says if it failed
			} else {
				_ = stdin.Close()
			}
			if _, err := io.ReadAll(conn); err != nil {
				t.Error(err)
			}
			if err := cmd.Wait(); err != nil {
				t.Error(err)
			}
		})
	}
}
