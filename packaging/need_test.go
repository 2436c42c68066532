package main

import (
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strings"
	"testing"

	"se280/internal/suites"
)

// A pretend Debian 12 with nothing installed. The variables come from each case.
var pretendTools = map[string]string{
	"id":         `echo $USER_ID`,
	"dpkg-query": `exit 1`,
	"apt-cache":  `[ "$2" = libasound2t64 ] || echo "  Candidate: 1.0"`,
	"apt-get":    `read -r stolen; echo "apt-get $*" >&2; exit $APT_STATUS`,
	"sudo":       `[ "$1" = -n ] && exit $SUDO_STATUS; exec "$@"`,
}

func TestNeedInstallsWhatItMayAndLetsTheEmulatorStart(t *testing.T) {
	if runtime.GOOS == "windows" {
		t.Skip("scripts/need.sh needs a Unix shell")
	}
	tools := t.TempDir()
	for name, script := range pretendTools {
		if err := os.WriteFile(filepath.Join(tools, name), []byte("#!/bin/sh\n"+script+"\n"), 0o755); err != nil {
			t.Fatal(err)
		}
	}
	must(os.Stat("../scripts/need.sh")) // so that go test notices when it changes
	for _, c := range []struct {
		name, target, settings   string
		installs, advises, stops bool
	}{
		{name: "root", target: "run", settings: "USER_ID=0", installs: true},
		{name: "sudo", target: "run", installs: true},
		{name: "no right to sudo", target: "run", settings: "SUDO_STATUS=1", advises: true},
		{name: "declined", target: "test", settings: "SE280_INSTALL=no", advises: true},
		{name: "offline, running", target: "run", settings: "APT_STATUS=100", installs: true, advises: true},
		{name: "offline, testing", target: "test", settings: "APT_STATUS=100", installs: true, stops: true},
	} {
		cmd := exec.Command(suites.Tool(t, "sh"), "-c", "../scripts/need.sh "+c.target+" && cat")
		cmd.Env = []string{"PATH=" + tools + ":/usr/bin:/bin", "USER_ID=1000", "APT_STATUS=0", "SUDO_STATUS=0"}
		cmd.Env = append(cmd.Env, strings.Fields(c.settings)...)
		cmd.Stdin = strings.NewReader("PRINT 1\n")
		output, err := cmd.CombinedOutput()
		said := string(output)
		if strings.Contains(said, "apt-get install -y") != c.installs || strings.Contains(said, "run as root") != c.advises ||
			strings.Contains(said, "PRINT 1") == c.stops || (err != nil) != c.stops {
			t.Errorf("%+v: %v\n%s", c, err, said)
		}
		checkMentions(t, c.name, strings.ReplaceAll(said, "\n", " "), " opense-basic ", " libasound2 ")
	}
}
