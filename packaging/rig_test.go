package main

import (
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strings"
	"testing"

	"se280/internal/suites"
	"se280/roms"
)

// run returns what a command prints, less the last line end. It must succeed.
func run(t *testing.T, dir string, command ...string) string {
	t.Helper()
	cmd := exec.Command(suites.Tool(t, command[0]), command[1:]...)
	var complaints strings.Builder
	cmd.Dir, cmd.Stderr = dir, &complaints
	said, err := cmd.Output()
	if err != nil {
		t.Fatalf("%q: %v\n%s%s", command, err, said, &complaints)
	}
	return strings.TrimSpace(string(said))
}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func filesUnder(t *testing.T, dir string) (names []string) {
	t.Helper()
	err := fs.WalkDir(os.DirFS(dir), ".", func(name string, entry fs.DirEntry, err error) error {
		switch {
		case err != nil:
		case entry.IsDir() && name == ".git":
			return fs.SkipDir
		case !entry.IsDir():
			names = append(names, name)
		}
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
	return names
}

// publish commits the source tree, as it is now, to a new repository with the given tag.
func publish(t *testing.T, tag string) (repository string) {
	if runtime.GOOS == "windows" {
		t.Skip("make install and make dist need a Unix shell")
	}
	t.Setenv("SE280_INSTALL", "no")
	t.Setenv("SE280_HOME", t.TempDir())
	t.Setenv("GIT_CONFIG_GLOBAL", os.DevNull)
	// What was meant for the make or the git hook that runs the tests must not reach ours.
	for _, name := range []string{"MAKEFLAGS", "DESTDIR", "TARGETS", "SOURCE_DATE_EPOCH", "GIT_DIR", "GIT_INDEX_FILE"} {
		t.Setenv(name, "")
		if err := os.Unsetenv(name); err != nil {
			t.Fatal(err)
		}
	}
	source, repository := must(filepath.Abs("..")), t.TempDir()
	// go test repeats a test only when something that it opened itself has changed.
	filesUnder(t, source)
	run(t, repository, "git", "init", "-q", "--bare")
	for _, args := range [][]string{{"add", "-A"}, {"commit", "-qm", "Test"}, {"tag", tag}} {
		git := []string{"git", "--git-dir", repository, "--work-tree", source, "-c", "user.name=test", "-c", "user.email=test@example.com"}
		run(t, source, append(git, args...)...)
	}
	return repository
}

func clone(t *testing.T, repository string) (checkout string) {
	checkout = t.TempDir()
	run(t, checkout, "git", "clone", "-q", "file://"+repository, ".")
	return checkout
}

// checkProgram runs an installed se280 in an empty folder, with no firmware but the system's OpenSE.
func checkProgram(t *testing.T, program, version string) {
	t.Helper()
	dir := t.TempDir()
	if got, want := run(t, dir, program, "--version"), "se280 version "+version; got != want {
		t.Errorf("--version says %q, want %q", got, want)
	}
	t.Run("BASIC", func(t *testing.T) {
		if _, err := (roms.Store{Dir: dir}).ForMachine("48k", nil); err != nil {
			t.Skip("OpenSE BASIC is not installed")
		}
		if err := os.WriteFile(filepath.Join(dir, "squares.bas"), []byte("10 FOR i=5 TO 7\n20 PRINT i*i\n30 NEXT i\n"), 0o644); err != nil {
			t.Fatal(err)
		}
		if got := run(t, dir, program, "run", "squares.bas", "--timeout", "1m"); got != "25\n36\n49" {
			t.Errorf("the program printed %q", got)
		}
	})
}

func checkFiles(t *testing.T, dir string, names ...string) {
	t.Helper()
	for _, name := range names {
		if info, err := os.Stat(filepath.Join(dir, name)); err != nil || info.Size() == 0 {
			t.Errorf("%s is missing or empty", name)
		}
	}
}

func checkMentions(t *testing.T, what, text string, phrases ...string) {
	t.Helper()
	for _, phrase := range phrases {
		if !strings.Contains(text, phrase) {
			t.Errorf("%s does not mention %q", what, phrase)
		}
	}
}
