package cpm

import (
	"bufio"
	"errors"
	"fmt"
	"os"
	"testing"

	"golang.org/x/sys/unix"
)

func openTerminal(t *testing.T) (user, program *os.File) {
	user, err := os.OpenFile("/dev/ptmx", os.O_RDWR|unix.O_NOCTTY, 0)
	if err != nil {
		t.Skip("no pseudo-terminals:", err)
	}
	number, err := unix.IoctlGetUint32(int(user.Fd()), unix.TIOCGPTN)
	if err = errors.Join(err, unix.IoctlSetPointerInt(int(user.Fd()), unix.TIOCSPTLCK, 0)); err == nil {
		program, err = os.OpenFile(fmt.Sprint("/dev/pts/", number), os.O_RDWR|unix.O_NOCTTY, 0)
	}
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _, _ = user.Close(), program.Close() })
	return user, program
}

func TestTerminal(t *testing.T) {
	user, terminal := openTerminal(t)
	settings := func() unix.Termios {
		s, err := unix.IoctlGetTermios(int(terminal.Fd()), unix.TCGETS)
		if err != nil {
			t.Fatal(err)
		}
		return *s
	}
	before := settings()

	// Prompts, then polls while busy counting, and prints each key as a capital.
	busyPoll := "\xdd\x23\x06\x40\x10\xfe" + poll + "\xb7\x28\xf0"
	program := poll + bdosCall(fnConsoleOutput, '>') + busyPoll + "\xe6\x1f\xf6\x40" + printA + "\xc3\x07\x01"
	ended := make(chan error)
	go func() {
		_, err := Run(t.Context(), "X.COM", []byte(program), Options{Stdin: terminal, Stdout: terminal})
		ended <- err
	}()
	shown := bufio.NewReader(user)
	press := func(keys, want string) {
		if _, err := user.WriteString(keys); err != nil {
			t.Fatal(err)
		}
		if got, err := shown.ReadString(want[len(want)-1]); got != want || err != nil {
			t.Fatalf("%q showed %q, %v", keys, got, err)
		}
	}
	press("", ">")
	press("a", "A>") // with no Enter, and no echo from the host
	press("\x03", "C>")
	press("b", "B>")
	if _, err := user.WriteString("\x03\x03"); err != nil {
		t.Fatal(err)
	}
	if err := <-ended; !errors.Is(err, ErrInterrupted) {
		t.Errorf("two Ctrl-Cs gave %v", err)
	}
	if settings() != before {
		t.Error("the terminal was left raw")
	}
}
