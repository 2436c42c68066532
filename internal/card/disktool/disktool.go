// Package disktool makes card images and copies files in and out of them, for
// the `se280 disk` commands. Errors name the image or the host file at fault.
package disktool

import (
	"bytes"
	"errors"
	"fmt"
	"io/fs"
	"math"
	"os"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"

	"se280/disk/sdcard"
	"se280/internal/card/fat"
	"se280/internal/card/folder"
	"se280/internal/card/image"
	"se280/internal/hostfile"
)

var sizePattern = regexp.MustCompile(`^([0-9]+(?:\.[0-9]+)?) ?(?:([KMGT])I?)?B?$`)

// ParseSize reads a size such as 64M, 1.5G or 512MiB. The units are powers of 1024.
func ParseSize(s string) (int64, error) {
	match := sizePattern.FindStringSubmatch(strings.ToUpper(s))
	if match == nil {
		return 0, fmt.Errorf("%q is not a size such as 64M or 2G", s)
	}
	size, _ := strconv.ParseFloat(match[1], 64) // too many digits give infinity
	if match[2] != "" {
		size = math.Ldexp(size, 10*(1+strings.Index("KMGT", match[2])))
	}
	return int64(min(size, 1<<62)), nil
}

// New makes a formatted image, with the system files on it if they are not nil.
// It never replaces a file, and leaves none behind if it fails.
func New(path string, size int64, system fs.FS) error {
	layout, err := fat.Plan(size)
	if err != nil {
		return err
	}
	m, err := image.Create(path, size)
	if errors.Is(err, fs.ErrExist) {
		return fmt.Errorf("%s: already exists; delete it first to make a new card there", path)
	} else if err != nil {
		return err
	}
	if err = fat.Format(m, layout); err == nil && system != nil {
		err = copySystem(m, system)
	}
	if err = errors.Join(err, m.Close()); err != nil {
		_ = os.Remove(path)
		return hostfile.Describe(path, err)
	}
	return nil
}

func copySystem(m sdcard.Medium, system fs.FS) error {
	v, err := fat.Mount(m)
	if err != nil {
		return err
	}
	now := time.Now()
	return fs.WalkDir(system, ".", func(name string, entry fs.DirEntry, err error) error {
		if err != nil {
			return err
		}
		if entry.IsDir() {
			return v.MkdirAll(name, now)
		}
		data, err := fs.ReadFile(system, name)
		if err == nil {
			err = v.WriteFile(name, bytes.NewReader(data), int64(len(data)), now)
		}
		return err
	})
}

// A Disk is an open image, or a folder seen as the guest would see it.
type Disk struct {
	path   string
	info   fs.FileInfo
	volume *fat.Volume
	folder *folder.Volume // nil for an image
	close  func() error
	notify func(string)
}

// Open opens a card. An image opened for writing is locked, and a folder can only be read.
func Open(path string, write bool, notify func(string)) (*Disk, error) {
	info, err := os.Stat(path)
	if err != nil {
		return nil, hostfile.Describe(path, err)
	}
	d := &Disk{path: path, info: info, notify: notify}
	var medium interface {
		sdcard.Medium
		Close() error
	}
	switch {
	case !info.IsDir():
		medium, err = image.Open(path, !write)
	case write:
		err = fmt.Errorf("%s: is a folder, not an image; change its files as you would any others", path)
	default:
		d.folder, err = folder.Open(folder.Options{Path: path, ReadOnly: true, Notify: notify, Writing: func(fat.Slot) bool { return false }})
		medium = d.folder
	}
	if err != nil {
		return nil, err
	}
	if d.volume, err = fat.Mount(medium); err != nil {
		return nil, d.describe(errors.Join(err, medium.Close()))
	}
	d.close = medium.Close
	return d, nil
}

func (d *Disk) describe(err error) error {
	if err == nil {
		return nil
	}
	return fmt.Errorf("%s: %w", d.path, err)
}

// Close makes the changes durable and unlocks the image.
func (d *Disk) Close() error { return d.describe(d.close()) }

// List returns the entries of a directory, or that of a file. The long name of
// a file in a folder is its name on the host.
func (d *Disk) List(path string) ([]fat.Listed, error) {
	e, err := d.volume.Stat(path)
	if err != nil {
		return nil, d.describe(err)
	}
	entries := []fat.Listed{e}
	if e.IsDir() {
		dir, err := d.volume.Directory(e.Entry)
		if err != nil {
			return nil, d.describe(fmt.Errorf("%s: %w", path, err))
		}
		entries = slices.DeleteFunc(slices.Clone(dir.Entries), fat.Listed.IsDot)
	}
	if d.folder != nil {
		for i, e := range entries {
			entries[i].LongName = d.folder.HostName(e)
		}
	}
	return entries, nil
}

// Mkdir makes a directory and any missing ones above it.
func (d *Disk) Mkdir(path string) error { return d.describe(d.volume.MkdirAll(path, time.Now())) }

// Remove deletes a file or an empty directory, or with all, a whole tree.
func (d *Disk) Remove(path string, all bool) error { return d.describe(d.volume.Remove(path, all)) }
