package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"os"
	"time"

	"se280/internal/cpm"
	"se280/internal/headless"
	"se280/internal/media"
	"se280/internal/session"
)

func (f *runFlags) runCPM(file *media.File, args []string, options session.Options) error {
	if options.Record != "" || len(f.lines) > 0 || f.keys != "" || f.frames != nil || f.until != "" || f.outputs != (headless.Outputs{}) {
		return fmt.Errorf("%s: a CP/M program has only a console; it takes --card, --read-only, --timeout and --stats", file.Name)
	}
	ctx, interrupts, stop := watchClockAndSignals(f.timeout)
	defer stop()
	began := time.Now()
	tstates, err := cpm.Run(ctx, file.Name, file.Data, cpm.Options{
		Dir: cmp.Or(options.Card, "."), ReadOnly: options.ReadOnly, Args: args,
		Stdin: os.Stdin, Stdout: os.Stdout, Notify: notify, Interrupts: interrupts,
	})
	if errors.Is(err, context.DeadlineExceeded) {
		notify(fmt.Sprintf("timed out after %v", f.timeout))
		err = statusTimedOut
	} else if errors.Is(err, cpm.ErrInterrupted) || errors.Is(err, context.Canceled) {
		err = statusFailed
	} else if err != nil {
		return err
	}
	f.printStats(tstates, 0, began)
	return err
}
