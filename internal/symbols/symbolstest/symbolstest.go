// Package symbolstest makes symbol tables for tests.
package symbolstest

import (
	"os"
	"path/filepath"
	"testing"

	"se280/internal/symbols"
)

// File writes a symbol file, and returns its path.
func File(tb testing.TB, text string) string {
	tb.Helper()
	path := filepath.Join(tb.TempDir(), "test.sym")
	if err := os.WriteFile(path, []byte(text), 0o666); err != nil {
		tb.Fatal(err)
	}
	return path
}

// Table reads the text of a symbol file.
func Table(tb testing.TB, text string) *symbols.Table {
	tb.Helper()
	table, err := symbols.Load([]string{File(tb, text)})
	if err != nil {
		tb.Fatal(err)
	}
	return table
}
