package main

import (
	"testing"

	"github.com/rogpeppe/go-internal/testscript"

	"se280/internal/suites"
)

// These scripts run the real DOS ROMs.
func TestFloppyScripts(t *testing.T) {
	sinclair, trdos := suites.Path(t, "fuse/roms"), suites.Path(t, "trdos")
	runScripts(t, "floppy", func(params *testscript.Params) {
		params.Setup = func(env *testscript.Env) error {
			env.Setenv("SINCLAIR", sinclair)
			env.Setenv("TRDOS", trdos)
			return nil
		}
	})
}
