package main

import (
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"

	"se280/internal/suites"
)

func TestFirmwareCommand(t *testing.T) {
	server := httptest.NewServer(http.NotFoundHandler())
	t.Cleanup(server.Close)
	checkout, haveCheckout := suites.Find("sebasic4")
	testscript.Run(t, testscript.Params{
		Dir: "testdata/firmware",
		Setup: func(env *testscript.Env) error {
			env.Setenv("SE280_HOME", filepath.Join(env.WorkDir, "home"))
			env.Setenv("MIRROR", server.URL)
			env.Setenv("SEBASIC4", checkout)
			return nil
		},
		Condition: func(string) (bool, error) { return haveCheckout, nil },
		Cmds: map[string]func(*testscript.TestScript, bool, []string){
			// fakerom ROM DOS writes a build that has a version, 4.2.9, and nothing else.
			"fakerom": func(ts *testscript.TestScript, _ bool, args []string) {
				rom := make([]byte, 32<<10)
				copy(rom[0x4023:], "\x18\xf7429")
				ts.Check(os.WriteFile(ts.MkAbs(args[0]), rom, 0o666))
				ts.Check(os.WriteFile(ts.MkAbs(args[1]), make([]byte, 8<<10), 0o666))
			},
		},
	})
}

func TestDownloadBar(t *testing.T) {
	if got, want := downloadBar(2e6, 4e6), "["+strings.Repeat("#", 15)+strings.Repeat(" ", 15)+"] 2.0 of 4.0 MB"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
	if got, want := downloadBar(3.2e6, -1), "[  #"+strings.Repeat(" ", 27)+"] 3.2 MB"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}
