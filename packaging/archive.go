package main

import (
	"archive/tar"
	"archive/zip"
	"bytes"
	"compress/gzip"
	"errors"
	"maps"
	"strings"
	"time"
)

// withFolders adds an entry, ending in a slash, for each folder that holds a file.
func (c contents) withFolders() contents {
	all := maps.Clone(c)
	for name := range c {
		for i := range name {
			if name[i] == '/' {
				all[name[:i+1]] = nil
			}
		}
	}
	return all
}

func (c contents) tarGz(date time.Time) ([]byte, error) {
	var file bytes.Buffer
	w := tar.NewWriter(&file)
	for _, name := range c.withFolders().names() {
		header := &tar.Header{
			Name: name, Size: int64(len(c[name])), Mode: int64(permissions(name)), ModTime: date,
			Typeflag: tar.TypeReg, Uname: "root", Gname: "root", Format: tar.FormatGNU,
		}
		if strings.HasSuffix(name, "/") {
			header.Typeflag = tar.TypeDir
		}
		if err := w.WriteHeader(header); err != nil {
			return nil, err
		}
		if _, err := w.Write(c[name]); err != nil {
			return nil, err
		}
	}
	if err := w.Close(); err != nil {
		return nil, err
	}
	return compress(file.Bytes(), gzip.DefaultCompression)
}

func (c contents) zip(date time.Time) ([]byte, error) {
	var file bytes.Buffer
	w := zip.NewWriter(&file)
	for _, name := range c.names() {
		header := &zip.FileHeader{Name: name, Method: zip.Deflate, Modified: date}
		header.SetMode(permissions(name))
		member, err := w.CreateHeader(header)
		if err != nil {
			return nil, err
		}
		if _, err := member.Write(c[name]); err != nil {
			return nil, err
		}
	}
	err := w.Close()
	return file.Bytes(), err
}

func compress(data []byte, level int) ([]byte, error) {
	var file bytes.Buffer
	w, err := gzip.NewWriterLevel(&file, level)
	if err != nil {
		return nil, err
	}
	_, err = w.Write(data)
	err = errors.Join(err, w.Close())
	return file.Bytes(), err
}
