// Package suites finds, for tests, the public material and the outside tools
// that are not part of the project. A test that lacks one skips and names it.
package suites

import (
	"os"
	"os/exec"
	"path/filepath"
	"testing"
)

// Find looks for a slash-separated path under each folder of SE280_SUITES.
func Find(name string) (path string, ok bool) {
	for _, dir := range filepath.SplitList(os.Getenv("SE280_SUITES")) {
		path := filepath.Join(dir, filepath.FromSlash(name))
		if _, err := os.Stat(path); err == nil {
			return path, true
		}
	}
	return "", false
}

// Path is Find for a test that cannot do without the material.
func Path(tb testing.TB, name string) string {
	tb.Helper()
	path, ok := Find(name)
	if !ok {
		tb.Skipf("%s is not in SE280_SUITES", name)
	}
	return path
}

// Read returns the contents of the file that Path finds.
func Read(tb testing.TB, name string) []byte {
	tb.Helper()
	data, err := os.ReadFile(Path(tb, name))
	if err != nil {
		tb.Fatal(err)
	}
	return data
}

// Tool returns the path of an outside program.
func Tool(tb testing.TB, name string) string {
	tb.Helper()
	// dosfstools lives in sbin, which is not on an ordinary user's PATH.
	for _, candidate := range []string{name, "/usr/sbin/" + name, "/sbin/" + name} {
		if path, err := exec.LookPath(candidate); err == nil {
			return path
		}
	}
	tb.Skipf("%s is not installed", name)
	return ""
}

// Long skips a test that takes too long for every run.
func Long(tb testing.TB) {
	tb.Helper()
	if os.Getenv("SE280_LONG") == "" {
		tb.Skip("long: run with make test-long")
	}
}
