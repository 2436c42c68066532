package main

import (
	"bytes"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"se280/internal/session/sessiontest"
	"se280/internal/suites"
)

const recordedCases = "../../testdata/cases"

func TestTest(t *testing.T) { runScripts(t, "test") }

// invoke runs the command with the user's own installed firmware.
func invoke(t *testing.T, args ...string) (stdout, stderr string, status int) {
	t.Helper()
	var out, errOut bytes.Buffer
	cmd := exec.CommandContext(t.Context(), "se280", args...)
	cmd.Stdout, cmd.Stderr = &out, &errOut
	if err := cmd.Run(); cmd.ProcessState == nil {
		t.Fatal(err)
	}
	return out.String(), errOut.String(), cmd.ProcessState.ExitCode()
}

func TestRecordedCasesUnderTest(t *testing.T) {
	sessiontest.Firmware(t)
	if stdout, stderr, status := invoke(t, "test", recordedCases); status != 0 || !strings.HasPrefix(stdout, "41 passed in ") {
		t.Errorf("status %d\n%s%s", status, stdout, stderr)
	}
}

func TestRecordedCasesUnderRun(t *testing.T) {
	sessiontest.Firmware(t)
	programs, _ := filepath.Glob(filepath.Join(recordedCases, "*.bas"))
	if len(programs) == 0 {
		t.Fatal("no cases")
	}
	for _, program := range programs {
		t.Run(filepath.Base(program), func(t *testing.T) {
			t.Parallel()
			output, err := os.ReadFile(strings.TrimSuffix(program, "bas") + "txt")
			if err != nil {
				t.Fatal(err)
			}
			report, _ := os.ReadFile(strings.TrimSuffix(program, "bas") + "err") // none for Ok
			stdout, stderr, status := invoke(t, "run", program)
			var reported string
			for line := range strings.Lines(stderr) {
				if !strings.HasPrefix(line, "se280: ") {
					reported += line
				}
			}
			if stdout != string(output) || reported != string(report) || status != min(len(report), 1) {
				t.Errorf("got %q, %q and status %d; want %q and %q", stdout, stderr, status, output, report)
			}
		})
	}
}

func upstreamBuild(t *testing.T, commit string) string {
	return suites.Path(t, "sebasic4-builds/"+commit)
}

func TestCompareFindsTheMODFault(t *testing.T) {
	stdout, stderr, status := invoke(t, "compare", upstreamBuild(t, "a961e45"), upstreamBuild(t, "5f121f2"), recordedCases, "--run", "mod|arith")
	if status != 1 || !strings.Contains(stdout, "qmod\n") || !strings.Contains(stdout, "-2 2 -1\n        +3 14 -2\n") || strings.Count(stdout, "DIFF") != 1 {
		t.Errorf("status %d\n%s%s", status, stdout, stderr)
	}
}

// The builds are in order, from January 2022 to May 2024.
func TestUpstreamBuilds(t *testing.T) {
	const firstWithBadMOD = 11
	for i, commit := range strings.Fields(`fe0b32d 5051032 dd1e0b5 77516f1 866d101 32acdfc 2bd767d d9d88a1
		5941091 bfcb096 a961e45 e30943c aac050a 84f856f f1258c6`) {
		t.Run(commit, func(t *testing.T) {
			t.Parallel()
			build, want := upstreamBuild(t, commit), "2\n"
			if i >= firstWithBadMOD {
				want = "3\n"
			}
			if stdout, stderr, status := invoke(t, "run", "--firmware", build, "-e", "PRINT 17 MOD 5"); stdout != want || status != 0 {
				t.Errorf("run gives %q, %q and status %d", stdout, stderr, status)
			}
			if stdout, stderr, status := invoke(t, "test", "--firmware", build, recordedCases, "--run", "input|print|edit|listing"); status != 0 {
				t.Errorf("test gives status %d\n%s%s", status, stdout, stderr)
			}
		})
	}
}
