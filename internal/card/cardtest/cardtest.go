// Package cardtest has what the tests of the card packages share.
package cardtest

import (
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"se280/disk/sdcard"
	"se280/internal/card/fat"
	"se280/internal/suites"
)

// A Tree maps slash-separated paths to contents. A directory's path ends in a slash.
type Tree map[string]string

// Folder makes a temporary folder that holds the tree.
func (tree Tree) Folder(tb testing.TB) string {
	tb.Helper()
	dir := tb.TempDir()
	tree.Write(tb, dir)
	return dir
}

// Write adds the tree to a folder.
func (tree Tree) Write(tb testing.TB, dir string) {
	tb.Helper()
	for name, contents := range tree {
		parent, base := filepath.Split(filepath.FromSlash(name))
		Must(tb, os.MkdirAll(filepath.Join(dir, parent), 0o777))
		if base != "" {
			Must(tb, os.WriteFile(filepath.Join(dir, parent, base), []byte(contents), 0o666))
		}
	}
}

// Expect fails the test unless got is the tree.
func (tree Tree) Expect(tb testing.TB, got Tree) {
	tb.Helper()
	if diff := cmp.Diff(tree, got); diff != "" {
		tb.Fatalf("(-want +got):\n%.3000s", diff)
	}
}

// Must fails the test on an error.
func Must(tb testing.TB, err error) {
	tb.Helper()
	if err != nil {
		tb.Fatal(err)
	}
}

// ReadFolder returns what a folder holds, apart from the trash. A symbolic link reads as "-> target".
func ReadFolder(tb testing.TB, dir string) Tree {
	tb.Helper()
	tree := Tree{}
	Must(tb, fs.WalkDir(os.DirFS(dir), ".", func(name string, entry fs.DirEntry, err error) error {
		switch {
		case err != nil || name == ".":
			return err
		case name == trash:
			return fs.SkipDir
		case entry.IsDir():
			tree[name+"/"] = ""
			return nil
		case entry.Type() == fs.ModeSymlink:
			target, err := os.Readlink(filepath.Join(dir, name))
			tree[name] = "-> " + target
			return err
		}
		data, err := os.ReadFile(filepath.Join(dir, name))
		tree[name] = string(data)
		return err
	}))
	return tree
}

const trash = ".se280-trash"

// ReadTrash returns the files in a folder's trash, by the paths that they had.
func ReadTrash(tb testing.TB, dir string) Tree {
	tb.Helper()
	tree := Tree{}
	if _, err := os.Stat(filepath.Join(dir, trash)); err != nil {
		return tree
	}
	for name, contents := range ReadFolder(tb, filepath.Join(dir, trash)) {
		if _, path, _ := strings.Cut(name, "/"); !strings.HasSuffix(name, "/") {
			tree[path] = contents
		}
	}
	return tree
}

// Mount opens the volume on a medium.
func Mount(tb testing.TB, m sdcard.Medium) *fat.Volume {
	tb.Helper()
	v, err := fat.Mount(m)
	Must(tb, err)
	return v
}

// ReadCard returns what a guest would find on a card.
func ReadCard(tb testing.TB, m sdcard.Medium) Tree {
	tb.Helper()
	v, tree := Mount(tb, m), Tree{}
	Must(tb, v.Walk(v.Root(), func(name string, e fat.Listed) error {
		if e.IsDir() {
			tree[name+"/"] = ""
			return nil
		}
		var contents strings.Builder
		err := v.Copy(&contents, e.Entry)
		tree[name] = contents.String()
		return err
	}))
	return tree
}

// Run runs one of mtools or dosfstools, and returns its output.
func Run(tb testing.TB, tool string, args ...string) string {
	tb.Helper()
	cmd := exec.Command(suites.Tool(tb, tool), args...)
	cmd.Env = append(os.Environ(), "MTOOLS_SKIP_CHECK=1", "LC_ALL=C.UTF-8")
	out, err := cmd.CombinedOutput()
	if err != nil {
		tb.Fatalf("%s %q: %v\n%s", tool, args, err, out)
	}
	return string(out)
}
