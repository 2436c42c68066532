// Package disktool makes card images and copies files in and out of them, for
// the `se280 disk` commands. Errors name the image or the host file at fault.
package disktool

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"slices"
	"time"

	"se280/disk/sdcard"
	"se280/internal/card/fat"
	"se280/internal/card/folder"
	"se280/internal/card/image"
	"se280/internal/hostfile"
)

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
