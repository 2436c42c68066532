package main

import (
	"context"
	"os"
	"os/signal"
	"syscall"
	"time"
)

// watchClockAndSignals returns a context that ends after timeout, unless that is 0, or on a signal to stop, and Ctrl-C apart from it.
func watchClockAndSignals(timeout time.Duration) (ctx context.Context, interrupts <-chan struct{}, stop func()) {
	// A reader that goes away must not kill the run before the card is written out.
	signal.Ignore(syscall.SIGPIPE)
	ctx, stopSignals := signal.NotifyContext(context.Background(), syscall.SIGTERM, syscall.SIGHUP)
	cancel := func() {}
	if timeout > 0 {
		ctx, cancel = context.WithTimeout(ctx, timeout)
	}
	signals, presses := make(chan os.Signal, 1), make(chan struct{}, 1)
	signal.Notify(signals, os.Interrupt)
	go func() {
		for range signals {
			select {
			case presses <- struct{}{}:
			default:
			}
		}
	}()
	return ctx, presses, func() {
		cancel()
		stopSignals()
		signal.Stop(signals)
		close(signals)
	}
}
