package menu

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"se280/frontend/internal/paint"
	"se280/internal/hostfile"
)

// maxEntries is the most that is listed of one folder.
const maxEntries = 50_000

type entry struct {
	name string
	icon paint.Icon
}

// listFolder returns all that it could read, in the order shown, even with an error.
func listFolder(dir string, iconOf func(name string) paint.Icon) (entries []entry, err error) {
	found, err := readFolder(dir)
	if err != nil {
		err = hostfile.Describe(dir, err)
	} else if len(found) == maxEntries {
		err = fmt.Errorf("%s: only %d of its files are listed", dir, maxEntries)
	}
	for _, f := range found {
		icon := iconOf(f.Name())
		if isFolder(dir, f) {
			icon = paint.FolderIcon
		}
		entries = append(entries, entry{f.Name(), icon})
	}
	slices.SortFunc(entries, func(x, y entry) int {
		return cmp.Or(x.rank()-y.rank(), strings.Compare(strings.ToLower(x.name), strings.ToLower(y.name)))
	})
	return entries, err
}

func (e entry) rank() int {
	switch e.icon {
	case paint.FolderIcon:
		return 0
	case paint.NoIcon:
		return 2
	}
	return 1
}

func readFolder(dir string) ([]fs.DirEntry, error) {
	folder, err := os.Open(dir)
	if err != nil {
		return nil, err
	}
	found, err := folder.ReadDir(maxEntries)
	if errors.Is(err, io.EOF) {
		err = nil
	}
	return found, errors.Join(err, folder.Close())
}

func isFolder(dir string, f fs.DirEntry) bool {
	if f.Type()&fs.ModeSymlink == 0 {
		return f.IsDir()
	}
	info, err := os.Stat(filepath.Join(dir, f.Name()))
	return err == nil && info.IsDir()
}
