package main

import (
	"net/http"
	"net/http/httptest"
	"os"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"

	"se280/internal/suites"
)

func TestFirmwareCommand(t *testing.T) {
	server := httptest.NewServer(http.NotFoundHandler())
	t.Cleanup(server.Close)
	checkout, _ := suites.Find("sebasic4")
	runScripts(t, "firmware", func(params *testscript.Params) {
		params.Setup = func(env *testscript.Env) error {
			env.Setenv("MIRROR", server.URL)
			env.Setenv("SEBASIC4", checkout)
			return nil
		}
		// fakerom ROM DOS writes a build that has a version, 4.2.9, and nothing else.
		params.Cmds["fakerom"] = func(ts *testscript.TestScript, _ bool, args []string) {
			rom := make([]byte, 32<<10)
			copy(rom[0x4023:], "\x18\xf7429")
			ts.Check(os.WriteFile(ts.MkAbs(args[0]), rom, 0o666))
			ts.Check(os.WriteFile(ts.MkAbs(args[1]), make([]byte, 8<<10), 0o666))
		}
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
