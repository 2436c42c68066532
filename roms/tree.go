package roms

import (
	"archive/zip"
	"bytes"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"se280/internal/hostfile"
)

const (
	maxArchive      = 128 << 20
	maxZipDirectory = 4 << 20
	maxZipName      = 512
	maxROMFile      = 1 << 20
	zipMagic        = "PK\x03\x04"
	gzipMagic       = "\x1F\x8B\x08"
)

// A tree is a folder or a zip. Nothing is ever unpacked under a name that it gives.
type tree struct {
	fs.FS
	name string // for messages
}

func folderTree(dir string) tree { return tree{os.DirFS(dir), dir} }

func zipTree(name string, data []byte) (tree, error) {
	metered := &meteredReader{Reader: bytes.NewReader(data), budget: maxZipDirectory}
	r, err := zip.NewReader(metered, int64(len(data)))
	if errors.Is(err, errZipDirectory) {
		return tree{}, fmt.Errorf("%s: %w", name, errZipDirectory)
	} else if err != nil && !errors.Is(err, zip.ErrInsecurePath) {
		return tree{}, fmt.Errorf("%s: truncated, damaged or not a zip (%w)", name, err)
	}
	metered.budget = -1
	r.File = slices.DeleteFunc(r.File, func(f *zip.File) bool {
		return len(f.Name) > maxZipName || !filepath.IsLocal(f.Name) || strings.HasPrefix(f.Name, "__MACOSX/")
	})
	return tree{r, name}, nil
}

var errZipDirectory = errors.New("its list of files is larger than the limit of " + hostfile.Size(maxZipDirectory))

// A meteredReader bounds what zip.NewReader reads, and so what it allocates.
type meteredReader struct {
	*bytes.Reader
	budget int // negative for no limit
}

func (m *meteredReader) ReadAt(p []byte, offset int64) (int, error) {
	if m.budget >= 0 {
		if len(p) > m.budget {
			return 0, errZipDirectory
		}
		m.budget -= len(p)
	}
	return m.Reader.ReadAt(p, offset)
}

// An input is what a user's path names: a tree, or else one file.
type input struct {
	tree     *tree
	isFolder bool
	path     string
	data     []byte
}

func readInput(name string) (input, error) {
	f, err := os.Open(name)
	if err != nil {
		return input{}, hostfile.Describe(name, err)
	}
	defer func() { _ = f.Close() }()
	info, err := f.Stat()
	if err != nil {
		return input{}, hostfile.Describe(name, err)
	}
	if info.IsDir() {
		t := folderTree(name)
		return input{tree: &t, isFolder: true, path: name}, nil
	}
	var head bytes.Buffer
	if _, err := io.CopyN(&head, f, int64(len(zipMagic))); err != nil && !errors.Is(err, io.EOF) {
		return input{}, hostfile.Describe(name, err)
	}
	if strings.HasPrefix(head.String(), gzipMagic) {
		return input{}, fmt.Errorf("%s: a gzip archive; unpack it, and name what was in it", name)
	}
	if head.String() != zipMagic {
		data, err := hostfile.ReadAll(name, io.MultiReader(&head, f), maxROMFile)
		return input{path: name, data: data}, err
	}
	if info.Size() > maxArchive {
		return input{}, hostfile.TooLarge(name, maxArchive)
	}
	data, err := hostfile.ReadAll(name, io.MultiReader(&head, f), maxArchive)
	if err != nil {
		return input{}, err
	}
	t, err := zipTree(name, data)
	return input{tree: &t, path: name}, err
}

// describe returns a path in the tree as the user would write it.
func (t tree) describe(name string) string { return filepath.Join(t.name, filepath.FromSlash(name)) }

// find resolves a slash-separated path under dir in any letter case, preferring
// the case given: firmware is often copied from a FAT card.
func (t tree) find(dir, name string) (found string, ok bool) {
	for part := range strings.SplitSeq(name, "/") {
		if _, err := fs.Stat(t, path.Join(dir, part)); err != nil {
			entries, _ := fs.ReadDir(t, dir)
			i := slices.IndexFunc(entries, func(e fs.DirEntry) bool { return strings.EqualFold(e.Name(), part) })
			if i < 0 {
				return "", false
			}
			part = entries[i].Name()
		}
		dir = path.Join(dir, part)
	}
	return dir, true
}

func (t tree) read(name string, limit int64) ([]byte, error) {
	// Opening a named pipe would wait for ever.
	if info, err := fs.Stat(t, name); err == nil && !info.Mode().IsRegular() {
		return nil, fmt.Errorf("%s: not a regular file", t.describe(name))
	}
	f, err := t.Open(name)
	if err != nil {
		return nil, hostfile.Describe(t.describe(name), err)
	}
	defer func() { _ = f.Close() }()
	return hostfile.ReadAll(t.describe(name), f, limit)
}

// onlyFolder returns the sole visible entry of dir if that is a folder, as in
// the archives that GitHub makes.
func (t tree) onlyFolder(dir string) (string, bool) {
	entries, _ := fs.ReadDir(t, dir)
	entries = slices.DeleteFunc(entries, func(e fs.DirEntry) bool { return strings.HasPrefix(e.Name(), ".") })
	if len(entries) != 1 || !entries[0].IsDir() {
		return "", false
	}
	return path.Join(dir, entries[0].Name()), true
}
