//go:build !linux

package frontend

// hushDriver has nothing to do, as only ALSA prints to the terminal.
func hushDriver() {}
