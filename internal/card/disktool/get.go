package disktool

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"
	"time"

	"se280/internal/card/fat"
	"se280/internal/hostfile"
)

// Cat writes a file to w.
func (d *Disk) Cat(w io.Writer, path string) error {
	e, err := d.volume.Stat(path)
	if err != nil {
		return d.describe(err)
	}
	return d.copy(w, path, e)
}

// copyBuffer gathers clusters, which may be as small as a sector.
const copyBuffer = 64 << 10

// A cardError is a fault in the image, not in the host file that is being written.
type cardError struct{ error }

func (d *Disk) copy(w io.Writer, path string, e fat.Listed) error {
	out := bufio.NewWriterSize(w, copyBuffer)
	err := d.volume.Copy(out, e.Entry)
	if hostErr := out.Flush(); hostErr != nil || err == nil {
		return hostErr
	}
	return cardError{fmt.Errorf("%s: %s: %w", d.path, path, err)}
}

// Get copies a file or a directory to the host, as cp -R would.
func (d *Disk) Get(path, host string) error {
	e, err := d.volume.Stat(path)
	if err != nil {
		return d.describe(err)
	}
	if info, err := os.Stat(host); err == nil && info.IsDir() || host != "" && os.IsPathSeparator(host[len(host)-1]) {
		if err := os.MkdirAll(host, 0o777); err != nil {
			return hostfile.Describe(host, err)
		}
		host = filepath.Join(host, nameOfCopy(path, e))
	}
	if err := d.get(path, e, host); err != nil || !e.IsDir() {
		return err
	}
	var failure error
	err = d.volume.Walk(e.Entry, func(name string, inner fat.Listed) error {
		failure = d.get(filepath.ToSlash(filepath.Join(path, name)), inner, filepath.Join(host, name))
		return failure
	})
	if err != nil && failure == nil {
		return fmt.Errorf("%s: %s: %w", d.path, path, err)
	}
	return failure
}

// nameOfCopy keeps the letter case that the user typed, and the dot that means a directory's contents.
func nameOfCopy(path string, e fat.Listed) string {
	path = strings.TrimRight(path, `/\`)
	typed := path[strings.LastIndexAny(path, `/\`)+1:]
	if typed == "." || strings.EqualFold(typed, e.HostName()) {
		return typed
	}
	return e.HostName()
}

func (d *Disk) get(path string, e fat.Listed, host string) error {
	if e.IsDir() {
		if err := os.MkdirAll(host, 0o777); err != nil {
			return hostfile.Describe(host, err)
		}
		return nil
	}
	old, err := os.Stat(host)
	if err == nil && os.SameFile(old, d.info) {
		return fmt.Errorf("%s: is the image itself", host)
	}
	err = hostfile.WriteWith(host, func(w io.Writer) error { return d.copy(w, path, e) })
	if inCard, ok := errors.AsType[cardError](err); ok {
		return inCard
	} else if err != nil {
		return err
	}
	if old == nil || old.Mode().IsRegular() {
		_ = os.Chtimes(host, time.Time{}, e.Modified()) // the contents are what matter
	}
	return nil
}
