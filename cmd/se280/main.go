// Command se280 emulates the Chloe 280SE and the Spectrum family it descends from.
package main

import (
	"errors"
	"fmt"
	"os"

	"github.com/spf13/cobra"

	"se280/internal/plaintext"
)

// An exitStatus is the error of a command that has already said what went wrong.
// Any other error is printed, and ends the program with statusUsage.
type exitStatus int

const (
	statusFailed   exitStatus = 1 // a BASIC report other than Ok, or a failed test
	statusUsage    exitStatus = 2 // bad usage or a bad file
	statusTimedOut exitStatus = 3
)

func (s exitStatus) Error() string { return fmt.Sprintf("exit status %d", int(s)) }

// subcommands is filled by the file of each command.
var subcommands []func() *cobra.Command

func main() {
	err := newRootCommand().Execute()
	if err == nil {
		return
	}
	status, explained := errors.AsType[exitStatus](err)
	if !explained {
		notify(err.Error())
		status = statusUsage
	}
	os.Exit(int(status))
}

// notify tells the user something that is not the guest's output.
func notify(message string) {
	fmt.Fprintln(os.Stderr, "se280:", plaintext.Lines(message))
}
