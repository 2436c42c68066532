package main

import (
	"errors"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"

	"se280/internal/home"
	"se280/internal/session"
	"se280/internal/session/sessiontest"
	"se280/internal/suites"
	"se280/machine"
)

func TestMain(m *testing.M) {
	testscript.Main(m, map[string]func(){"se280": main})
}

// runScripts runs the scripts in testdata/name with an empty SE280_HOME. A script
// may start with "need firmware", which installs SE Basic IV there, "need opense" or
// "need sebasic4". "status N COMMAND..." is exec for a command that must exit with N.
func runScripts(t *testing.T, name string, extend ...func(*testscript.Params)) {
	params := testscript.Params{
		Files: runnableScripts(t, name),
		Cmds:  map[string]func(*testscript.TestScript, bool, []string){"status": expectStatus, "need": provide},
	}
	for _, f := range extend {
		f(&params)
	}
	setUp := params.Setup
	params.Setup = func(env *testscript.Env) error {
		env.Setenv("SE280_HOME", filepath.Join(env.WorkDir, "home"))
		if setUp == nil {
			return nil
		}
		return setUp(env)
	}
	if len(params.Files) > 0 {
		testscript.Run(t, params)
	}
}

// runnableScripts skips the others itself, because testscript would bury the reason in its whole log.
func runnableScripts(t *testing.T, name string) []string {
	needs := map[string]func(*testing.T){
		"need firmware": func(t *testing.T) { sessiontest.Firmware(t) },
		"need opense":   func(t *testing.T) { sessiontest.OpenSE(t, machine.Spectrum48, session.Options{}) },
		"need sebasic4": func(t *testing.T) { suites.Path(t, "sebasic4") },
	}
	paths, _ := filepath.Glob(filepath.Join("testdata", name, "*.txtar"))
	if len(paths) == 0 {
		t.Fatalf("no scripts in testdata/%s", name)
	}
	return slices.DeleteFunc(paths, func(path string) (lacking bool) {
		script, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		firstLine, _, _ := strings.Cut(string(script), "\n")
		if check := needs[firstLine]; check != nil {
			t.Run(filepath.Base(path), func(t *testing.T) {
				lacking = true
				check(t)
				lacking = false
			})
		}
		return lacking
	})
}

func provide(ts *testscript.TestScript, _ bool, args []string) {
	if args[0] == "firmware" {
		ts.Check(os.CopyFS(filepath.Join(ts.Getenv("SE280_HOME"), "firmware"), os.DirFS(home.Firmware())))
	}
}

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
