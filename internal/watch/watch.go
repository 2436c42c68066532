// Package watch tells when files have changed and come to rest.
//
// It looks at them a few times a second rather than asking the system for events.
// That works the same on network and virtual file systems, and when a build
// replaces a file, or removes and remakes its whole folder.
package watch

import (
	"context"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"
)

// Interval is a good time between two looks. A build must pause for longer to be taken for finished.
const Interval = 200 * time.Millisecond

// A Source lists files, which need not exist.
type Source func() []string

// Files is a Source of fixed paths.
func Files(paths ...string) Source { return func() []string { return paths } }

// Tree is a Source of a file and those of the same stem beside it, or of all in a folder and below it.
// It leaves out hidden files, editors' backups and all that is at or below the paths in except.
func Tree(root string, except ...string) Source {
	for i, path := range except {
		except[i] = absolute(path)
	}
	root = absolute(root)
	return func() (paths []string) {
		top, prefix := root, root
		if info, err := os.Stat(root); err == nil && !info.IsDir() {
			top, prefix = filepath.Dir(root), strings.TrimSuffix(root, filepath.Ext(root))+"."
		}
		// What cannot be read is not there, until it can be.
		_ = fs.WalkDir(os.DirFS(top), ".", func(name string, entry fs.DirEntry, err error) error {
			if err != nil || name == "." {
				return err
			}
			path := filepath.Join(top, name)
			wanted := strings.HasPrefix(path, prefix) && !isScratch(entry.Name()) && !slices.Contains(except, path)
			if entry.IsDir() && !wanted {
				return fs.SkipDir
			} else if !entry.IsDir() && wanted {
				paths = append(paths, path)
			}
			return nil
		})
		return paths
	}
}

func isScratch(name string) bool {
	return name[0] == '.' || name[0] == '#' || strings.HasSuffix(name, "~")
}

func absolute(path string) string {
	if full, err := filepath.Abs(path); err == nil && path != "" {
		return full
	}
	return path
}

// Firmware is a Source of the ROM files that a build at path can be made of: that
// file and those beside it, or those in that folder and its bin.
func Firmware(path string) Source {
	return func() []string {
		paths, folder := []string{}, path
		if info, err := os.Stat(path); err != nil || !info.IsDir() {
			paths, folder = []string{path}, filepath.Dir(path)
		}
		for _, dir := range []string{folder, filepath.Join(folder, "bin")} {
			entries, _ := os.ReadDir(dir) // it may be back at the next look
			for _, entry := range entries {
				if slices.Contains([]string{".rom", ".bin", ".sys"}, strings.ToLower(filepath.Ext(entry.Name()))) {
					paths = append(paths, filepath.Join(dir, entry.Name()))
				}
			}
		}
		return paths
	}
}

type stamp struct{ size, modified int64 }

type view map[string]stamp

func look(sources []Source) view {
	v := view{}
	for _, source := range sources {
		for _, path := range source() {
			if info, err := os.Stat(path); err == nil {
				v[path] = stamp{info.Size(), info.ModTime().UnixNano()}
			}
		}
	}
	return v
}

// Changes sends once after each change from now on, as soon as two looks agree, until ctx ends.
// Changes that come while a send is waiting to be taken are one with it.
func Changes(ctx context.Context, interval time.Duration, sources ...Source) <-chan struct{} {
	changes, told := make(chan struct{}, 1), look(sources)
	go func() {
		for last := told; ; {
			select {
			case <-ctx.Done():
				return
			case <-time.After(interval):
			}
			now := look(sources)
			if maps.Equal(now, last) && !maps.Equal(now, told) {
				told = now
				select {
				case changes <- struct{}{}:
				default:
				}
			}
			last = now
		}
	}()
	return changes
}
