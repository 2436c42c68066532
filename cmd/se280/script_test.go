package main

import (
	"errors"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"

	"se280/internal/home"
	"se280/roms"
)

func TestMain(m *testing.M) {
	testscript.Main(m, map[string]func(){"se280": main})
}

// runScripts runs the scripts in testdata/name with an empty SE280_HOME.
// They can use:
//
//	status N COMMAND...  like exec, for a command that must exit with N
//	need firmware        installs SE Basic IV in the script's home, or skips
//	need opense          skips without OpenSE BASIC
func runScripts(t *testing.T, name string) {
	installed := roms.Store{Dir: home.Firmware()}
	testscript.Run(t, testscript.Params{
		Dir: filepath.Join("testdata", name),
		Setup: func(env *testscript.Env) error {
			env.Setenv("SE280_HOME", filepath.Join(env.WorkDir, "home"))
			env.Values[scriptKey{}] = env.T()
			return nil
		},
		Cmds: map[string]func(*testscript.TestScript, bool, []string){
			"status": expectStatus,
			"need":   func(ts *testscript.TestScript, _ bool, args []string) { need(ts, installed, args[0]) },
		},
	})
}

type scriptKey struct{}

func expectStatus(ts *testscript.TestScript, _ bool, args []string) {
	status := 0
	err := ts.Exec(args[1], args[2:]...)
	if exit, ok := errors.AsType[*exec.ExitError](err); ok {
		status, err = exit.ExitCode(), nil
	}
	if ts.Check(err); strconv.Itoa(status) != args[0] {
		ts.Fatalf("exit status %d, want %s", status, args[0])
	}
}

func need(ts *testscript.TestScript, installed roms.Store, what string) {
	t := ts.Value(scriptKey{}).(testscript.T)
	private := filepath.Join(ts.Getenv("SE280_HOME"), "firmware")
	if what == "opense" {
		if _, err := (roms.Store{Dir: private}).ForMachine("48k", nil); err != nil {
			t.Skip("OpenSE BASIC is not installed")
		}
		return
	}
	if _, err := installed.Installed(); err != nil {
		t.Skip(err)
	}
	ts.Check(os.CopyFS(private, os.DirFS(installed.Dir)))
}
