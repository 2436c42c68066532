package cpm

import (
	"bytes"
	"errors"
	"io"
	"io/fs"
	"os"
	"slices"
	"strings"
)

const (
	recordSize   = 128
	maxRecords   = 65536 // in a file: 8 MiB
	maxOpenFiles = 32    // on the host; a program may have any number

	endOfText = 0x1a // Ctrl-Z, which fills the last record of a text file
)

var (
	errReadOnlyFile  = errors.New("the file is read-only")
	errReadOnlyDrive = errors.New("the drive is write-protected")
	errNoDrive       = errors.New("only drive A exists")
	errTooLarge      = errors.New("larger than CP/M's limit of 8 MiB")
)

// A drive is a host folder seen as CP/M files. CP/M keeps no record of open
// files, so programs copy FCBs and leave them unclosed: every call goes by name.
type drive struct {
	root      *os.Root
	handles   map[fileName]*handle
	readOnly  bool // by the user
	protected bool // by the user or the program
}

type handle struct {
	*os.File
	writable bool
}

// A file is a regular host file whose name fits CP/M.
type file struct {
	name fileName
	host string
	size int64
	mode fs.FileMode
}

func (f file) records() int   { return int(min((f.size+recordSize-1)/recordSize, maxRecords)) }
func (f file) readOnly() bool { return f.mode&0o200 == 0 }

func newDrive(root *os.Root, readOnly bool) *drive {
	return &drive{root: root, handles: map[fileName]*handle{}, readOnly: readOnly, protected: readOnly}
}

// reset ends the protection that the program asked for.
func (d *drive) reset() { d.protected = d.readOnly }

func (d *drive) unmount() error { return errors.Join(d.closeAll(), d.root.Close()) }

func (d *drive) stat(name fileName, host string) (file, bool) {
	info, err := d.root.Stat(host)
	if err != nil || !info.Mode().IsRegular() {
		return file{}, false
	}
	return file{name, host, info.Size(), info.Mode().Perm()}, true
}

// list returns the files that match pattern, in order of name. Of host names
// that differ only in case, the one that sorts first is seen.
func (d *drive) list(pattern fileName) ([]file, error) {
	if pattern.valid() {
		if f, ok := d.stat(pattern, pattern.String()); ok {
			return []file{f}, nil
		}
	}
	entries, err := fs.ReadDir(d.root.FS(), ".")
	if err != nil {
		return nil, err
	}
	var files []file
	for _, entry := range entries {
		if name, ok := nameOf(entry.Name()); ok && name.matches(pattern) {
			if f, ok := d.stat(name, entry.Name()); ok {
				files = append(files, f)
			}
		}
	}
	slices.SortStableFunc(files, func(a, b file) int { return bytes.Compare(a.name[:], b.name[:]) })
	return slices.CompactFunc(files, func(a, b file) bool { return a.name == b.name }), nil
}

// listSome is list, with fs.ErrNotExist for an empty result.
func (d *drive) listSome(pattern fileName) ([]file, error) {
	files, err := d.list(pattern)
	if err == nil && len(files) == 0 {
		err = fs.ErrNotExist
	}
	return files, err
}

// find returns the first file that matches pattern.
func (d *drive) find(pattern fileName) (file, error) {
	files, err := d.listSome(pattern)
	if err != nil {
		return file{}, err
	}
	if files[0].size > maxRecords*recordSize {
		return file{}, errTooLarge
	}
	return files[0], nil
}

func (d *drive) mayChange(f file) error {
	switch {
	case d.protected:
		return errReadOnlyDrive
	case f.readOnly():
		return errReadOnlyFile
	}
	return nil
}

func (d *drive) open(name fileName, writing bool) (*handle, error) {
	if h := d.handles[name]; h != nil && (!writing || h.writable && !d.protected) {
		return h, nil
	}
	if !name.valid() {
		return nil, fs.ErrNotExist
	}
	f, err := d.find(name)
	if err != nil {
		return nil, err
	}
	mode := os.O_RDONLY
	if writing {
		if err := d.mayChange(f); err != nil {
			return nil, err
		}
		mode = os.O_RDWR
	}
	if err = d.close(name); err == nil && len(d.handles) >= maxOpenFiles {
		err = d.closeAll()
	}
	if err != nil {
		return nil, err
	}
	opened, err := d.root.OpenFile(f.host, mode, 0)
	if err != nil {
		return nil, err
	}
	d.handles[name] = &handle{opened, writing}
	return d.handles[name], nil
}

func (d *drive) close(name fileName) error {
	h := d.handles[name]
	if h == nil {
		return nil
	}
	delete(d.handles, name)
	return h.Close()
}

func (d *drive) closeAll() (err error) {
	for name := range d.handles {
		err = errors.Join(err, d.close(name))
	}
	return err
}

// read returns a record, or nil past the end, and the number of records in the file.
func (d *drive) read(name fileName, record int) (data []byte, records int, err error) {
	h, err := d.open(name, false)
	if err != nil {
		return nil, 0, err
	}
	size, err := h.Seek(0, io.SeekEnd)
	if records = (file{size: size}).records(); err != nil || record >= records {
		return nil, records, err
	}
	data = bytes.Repeat([]byte{endOfText}, recordSize)
	if _, err = h.ReadAt(data, int64(record)*recordSize); errors.Is(err, io.EOF) {
		err = nil
	}
	return data, records, err
}

// write stores a record, and returns the number of records in the file.
func (d *drive) write(name fileName, record int, data []byte) (records int, err error) {
	h, err := d.open(name, true)
	if err != nil {
		return 0, err
	}
	size, err := h.Seek(0, io.SeekEnd)
	if err != nil {
		return 0, err
	}
	at := int64(record) * recordSize
	if partial := int(size % recordSize); partial != 0 && at > size {
		// Keep the old last record as it has always read.
		if _, err := h.WriteString(strings.Repeat(string(rune(endOfText)), recordSize-partial)); err != nil {
			return 0, err
		}
	}
	_, err = h.WriteAt(data, at)
	return max(file{size: size}.records(), record+1), err
}

// create makes an empty file, in place of any of that name.
func (d *drive) create(name fileName) error {
	if !name.valid() {
		return fs.ErrInvalid
	}
	h, err := d.open(name, true)
	switch {
	case err == nil:
		return h.Truncate(0)
	case !errors.Is(err, fs.ErrNotExist):
		return err
	case d.protected:
		return errReadOnlyDrive
	}
	created, err := d.root.OpenFile(name.String(), os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err != nil {
		return err
	}
	return created.Close()
}

// change applies a change to each file that matches pattern.
func (d *drive) change(pattern fileName, apply func(file) error) error {
	if d.protected {
		return errReadOnlyDrive
	}
	files, err := d.listSome(pattern)
	for _, f := range files {
		if err := errors.Join(d.close(f.name), apply(f)); err != nil {
			return err
		}
	}
	return err
}

func (d *drive) remove(pattern fileName) error {
	return d.change(pattern, func(f file) error {
		if f.readOnly() {
			return errReadOnlyFile
		}
		return d.root.Remove(f.host)
	})
}

// rename never replaces anything, whether or not the program can see it.
func (d *drive) rename(from, to fileName) error {
	if !from.valid() || !to.valid() {
		return fs.ErrInvalid
	}
	return d.change(from, func(f file) error {
		taken, err := d.list(to)
		_, hidden := d.root.Lstat(to.String())
		switch {
		case err != nil || from == to:
			return err
		case len(taken) > 0 || hidden == nil:
			return fs.ErrExist
		case f.readOnly():
			return errReadOnlyFile
		}
		return d.root.Rename(f.host, to.String())
	})
}

func (d *drive) setReadOnly(pattern fileName, readOnly bool) error {
	return d.change(pattern, func(f file) error {
		if readOnly {
			return d.root.Chmod(f.host, f.mode&^0o222)
		}
		return d.root.Chmod(f.host, f.mode|0o200)
	})
}
