package folder

import (
	"crypto/rand"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"strings"
	"syscall"
	"time"

	"se280/internal/card/fat"
	"se280/internal/hostfile"
)

// Every access to the host goes through an os.Root, which no name and no
// symbolic link can lead out of.

const (
	trashDir   = ".se280-trash"
	tempPrefix = ".se280-"
	tempSuffix = ".tmp"
	// abandonedAge is when a temporary file is taken for that of a killed process.
	abandonedAge = 10 * time.Minute

	guestCopy = "guest copy"
	hostCopy  = "host copy"
	// maxStem leaves room for a label within the usual limit of 255 bytes.
	maxStem = 200
)

func temporaryName() string { return tempPrefix + rand.Text() + tempSuffix }

func (v *Volume) userPath(name string) string {
	return filepath.Join(v.options.Path, filepath.FromSlash(name))
}

func (v *Volume) describe(name string, err error) error {
	return hostfile.Describe(v.userPath(name), err)
}

func (v *Volume) exists(name string) bool {
	_, err := v.host.Lstat(name)
	return err == nil
}

// openRegular refuses what the host has swapped for a pipe, which would never open.
func (v *Volume) openRegular(name string) (*os.File, error) {
	if info, err := v.host.Stat(name); err == nil && !info.Mode().IsRegular() {
		return nil, errors.New("no longer a file")
	}
	return v.host.Open(name)
}

// listHost returns what a directory's folder has that can be on a card.
func (v *Volume) listHost(dir *node) (map[string]fs.FileInfo, error) {
	// With the dot, a name that is no longer a folder is an error at once.
	f, err := v.host.Open(dir.hostPath() + "/.")
	if errors.Is(err, fs.ErrNotExist) || errors.Is(err, syscall.ENOTDIR) {
		return nil, nil
	}
	if err != nil {
		return nil, v.describe(dir.hostPath(), err)
	}
	defer func() { _ = f.Close() }()
	infos, err := f.Readdir(0)
	if err != nil {
		return nil, v.describe(dir.hostPath(), err)
	}
	files := make(map[string]fs.FileInfo, len(infos))
	for _, info := range infos {
		if strings.HasPrefix(info.Name(), ".") {
			v.sweep(dir, info)
		} else if shown, err := v.resolve(dir, info); err != nil {
			v.leaveOut(&node{hostDir: dir, hostName: info.Name()}, err)
		} else {
			files[info.Name()] = shown
		}
	}
	return files, nil
}

// linkInfo describes a link's target under the link's name.
type linkInfo struct {
	fs.FileInfo
	name string
}

func (l linkInfo) Name() string { return l.name }

// resolve follows a link to a file in the folder, and refuses what a card cannot hold.
func (v *Volume) resolve(dir *node, info fs.FileInfo) (fs.FileInfo, error) {
	if info.Mode()&fs.ModeSymlink != 0 {
		target, err := v.host.Stat(path.Join(dir.hostPath(), info.Name()))
		if err != nil || target.IsDir() {
			return nil, errors.New("a symbolic link is followed only if it is relative and leads to a file inside the folder")
		}
		info = linkInfo{target, info.Name()}
	}
	switch {
	case info.IsDir():
	case !info.Mode().IsRegular():
		return nil, errors.New("it is not a plain file")
	case info.Size() > fat.MaxFileSize:
		return nil, errors.New("FAT has no files of 4 GiB or more")
	}
	return info, nil
}

// sweep deletes a hidden file if it is a temporary one that was left behind.
func (v *Volume) sweep(dir *node, info fs.FileInfo) {
	name := info.Name()
	if v.writesThrough() && len(name) == len(temporaryName()) && strings.HasPrefix(name, tempPrefix) &&
		strings.HasSuffix(name, tempSuffix) && time.Since(info.ModTime()) > abandonedAge {
		_ = v.host.Remove(path.Join(dir.hostPath(), name))
	}
}

// unusedPath is name if nothing has it, or else one like "name (label 2).ext".
func (v *Volume) unusedPath(name, label string) string {
	dir, base := path.Split(name)
	ext := path.Ext(base)
	if len(ext) > len(base)/2 && len(base) > maxStem {
		ext = ""
	}
	stem := strings.TrimSuffix(base, ext)
	if len(base) > maxStem {
		stem = strings.ToValidUTF8(stem[:max(maxStem-len(ext), 0)], "")
	}
	for i := 1; v.exists(name); i++ {
		name = fmt.Sprintf("%s%s (%s %d)%s", dir, stem, label, i, ext)
	}
	return name
}

// trashPath makes a place in the trash for a file.
func (v *Volume) trashPath(name string) (string, error) {
	to := path.Join(trashDir, time.Now().Format("2006-01-02_15.04.05"), name)
	if err := v.host.MkdirAll(path.Dir(to), 0o777); err != nil {
		return "", err
	}
	return v.unusedPath(to, "version"), nil
}

// duplicate gives a file that is about to be replaced a second name. Where
// there are no hard links it has only the new one for a moment.
func (v *Volume) duplicate(from, to string) error {
	if v.host.Link(from, to) == nil {
		return nil
	}
	return v.host.Rename(from, to)
}
