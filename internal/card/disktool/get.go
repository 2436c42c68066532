package disktool

import (
	"bytes"
	"fmt"
	"io"
	"os"
	"path/filepath"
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

func (d *Disk) copy(w io.Writer, path string, e fat.Listed) error {
	if err := d.volume.Copy(w, e.Entry); err != nil {
		return fmt.Errorf("%s: %s: %w", d.path, path, err)
	}
	return nil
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
		host = filepath.Join(host, e.HostName())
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
	var data bytes.Buffer
	if err := d.copy(&data, path, e); err != nil {
		return err
	}
	if err := hostfile.Write(host, data.Bytes()); err != nil {
		return err
	}
	if old == nil || old.Mode().IsRegular() {
		_ = os.Chtimes(host, time.Time{}, e.Modified()) // the contents are what matter
	}
	return nil
}
