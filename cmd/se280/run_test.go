package main

import (
	"bufio"
	"bytes"
	"os"
	"os/exec"
	"runtime"
	"testing"

	"se280/internal/session/sessiontest"
)

func TestRun(t *testing.T) { runScripts(t, "run") }

func TestCtrlCIsBreak(t *testing.T) {
	if runtime.GOOS == "windows" {
		t.Skip("one process cannot send Ctrl-C to another on Windows")
	}
	sessiontest.Firmware(t)
	for name, line := range map[string]string{"loop": "20 GOTO 20", "input": "20 INPUT A"} {
		t.Run(name, func(t *testing.T) {
			cmd := exec.Command("se280", "run", "--timeout", "1m", "-e", `10 PRINT "go"`, "-e", line, "-e", "RUN")
			var stderr bytes.Buffer
			cmd.Stderr = &stderr
			stdin, _ := cmd.StdinPipe() // held open, so that INPUT waits
			stdout, _ := cmd.StdoutPipe()
			if err := cmd.Start(); err != nil {
				t.Fatal(err)
			}
			defer func() { _ = stdin.Close() }()
			if got, err := bufio.NewReader(stdout).ReadString('\n'); got != "go\n" {
				t.Fatalf("read %q, %v", got, err)
			}
			if err := cmd.Process.Signal(os.Interrupt); err != nil {
				t.Fatal(err)
			}
			_ = cmd.Wait() // the status is checked below
			if status := cmd.ProcessState.ExitCode(); status != 1 || stderr.String() != "Break in 20\n" {
				t.Errorf("status %d with %q", status, stderr.String())
			}
		})
	}
}
