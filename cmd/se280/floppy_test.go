package main

import (
	"path/filepath"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"

	"se280/internal/suites"
)

// These scripts run the real DOS ROMs.
func TestFloppyScripts(t *testing.T) {
	sinclair, trdos := suites.Path(t, "fuse/roms"), suites.Path(t, "trdos")
	testscript.Run(t, testscript.Params{Dir: "testdata/floppy", Setup: func(env *testscript.Env) error {
		env.Setenv("SE280_HOME", filepath.Join(env.WorkDir, "home"))
		env.Setenv("SINCLAIR", sinclair)
		env.Setenv("TRDOS", trdos)
		return nil
	}})
}
