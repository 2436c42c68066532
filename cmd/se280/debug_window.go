package main

import (
	"time"

	"se280/frontend"
	"se280/internal/debugger"
)

// tendInterval is how often a debugger looks at a machine that the window runs.
const tendInterval = 100 * time.Millisecond

// connectWindow passes the debugger's calls to the window until the debugger is closed.
// The window calls opened once it takes them.
func connectWindow(d *debugger.Debugger, options *frontend.Options, opened func()) {
	calls := make(chan func(frontend.Remote), 1)
	calls <- func(window frontend.Remote) {
		d.OnHold = window.Hold
		window.Hold(d.Stopped())
		opened()
	}
	options.Calls = calls
	go func() {
		ticker := time.NewTicker(tendInterval)
		defer ticker.Stop()
		for {
			call := d.Tend
			select {
			case call = <-d.Calls():
			case <-ticker.C:
			case <-d.Closed():
				return
			}
			select {
			case calls <- func(frontend.Remote) { call() }:
			case <-d.Closed():
				return
			}
		}
	}()
}
