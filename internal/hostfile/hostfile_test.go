package hostfile

import (
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func TestReadStopsAtItsLimit(t *testing.T) {
	path := filepath.Join(t.TempDir(), "f")
	if _, err := Read(path, 1); !errors.Is(err, fs.ErrNotExist) || !strings.HasPrefix(err.Error(), path+": ") {
		t.Errorf("a missing file gives %v", err)
	}
	if err := Write(path, make([]byte, 2049)); err != nil {
		t.Fatal(err)
	}
	if data, err := Read(path, 2049); err != nil || len(data) != 2049 {
		t.Errorf("at the limit: %d bytes, %v", len(data), err)
	}
	if _, err := Read(path, 2048); err == nil || err.Error() != path+": larger than the limit of 2 KiB" {
		t.Errorf("past the limit: %v", err)
	}
	if _, err := ReadAll("pipe", strings.NewReader("abc"), 2); err == nil {
		t.Error("a stream past the limit was read")
	}
}

func TestWriteKeepsLinkAndPermissions(t *testing.T) {
	dir := t.TempDir()
	target, link := filepath.Join(dir, "target"), filepath.Join(dir, "link")
	if err := errors.Join(os.WriteFile(target, []byte("old"), 0o600), os.Symlink(target, link)); err != nil {
		t.Skip(err)
	}
	before, _ := os.Stat(target)
	if err := Write(link, []byte("new")); err != nil {
		t.Fatal(err)
	}
	data, _ := os.ReadFile(target)
	after, _ := os.Stat(target)
	entries, _ := os.ReadDir(dir)
	if string(data) != "new" || after.Mode() != before.Mode() || len(entries) != 2 {
		t.Errorf("the target holds %q with mode %v, among %d files", data, after.Mode(), len(entries))
	}
	if err := errors.Join(os.Chmod(target, 0o400), Write(target, nil)); !errors.Is(err, fs.ErrPermission) {
		t.Errorf("a read-only file gives %v", err)
	}
}

func TestAFailedWriteLeavesTheOldFile(t *testing.T) {
	dir := t.TempDir()
	path := filepath.Join(dir, "f")
	err := errors.Join(Write(path, []byte("old")), WriteWith(path, func(w io.Writer) error {
		_, _ = io.WriteString(w, "half")
		return io.ErrUnexpectedEOF
	}))
	data, _ := os.ReadFile(path)
	entries, _ := os.ReadDir(dir)
	if !errors.Is(err, io.ErrUnexpectedEOF) || string(data) != "old" || len(entries) != 1 {
		t.Errorf("%v, and the file holds %q, among %d", err, data, len(entries))
	}
}
