// Package hostfile reads and writes whole files on the host: reads have a size
// limit, and writes are all or nothing.
package hostfile

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
)

// Read returns the contents of a file of at most limit bytes.
// Its errors read "path: cause".
func Read(path string, limit int64) ([]byte, error) {
	f, err := os.Open(path)
	if err != nil {
		return nil, Describe(path, err)
	}
	defer func() { _ = f.Close() }()
	if info, err := f.Stat(); err == nil && info.Mode().IsRegular() && info.Size() > limit {
		return nil, TooLarge(path, limit)
	}
	return ReadAll(path, f, limit)
}

// ReadAll is Read for a stream, which errors call by name.
func ReadAll(name string, r io.Reader, limit int64) ([]byte, error) {
	data, err := io.ReadAll(io.LimitReader(r, limit+1))
	if err != nil {
		return nil, Describe(name, err)
	}
	if int64(len(data)) > limit {
		return nil, TooLarge(name, limit)
	}
	return data, nil
}

// Describe words err as "path: cause".
func Describe(path string, err error) error { return fmt.Errorf("%s: %w", path, Cause(err)) }

// Cause takes the system call and the file's name off an error.
func Cause(err error) error {
	if pathErr, ok := errors.AsType[*fs.PathError](err); ok {
		return pathErr.Err
	}
	if linkErr, ok := errors.AsType[*os.LinkError](err); ok {
		return linkErr.Err
	}
	return err
}

// TooLarge is the error for a file of more than limit bytes.
func TooLarge(name string, limit int64) error {
	return fmt.Errorf("%s: larger than the limit of %s", name, Size(limit))
}

// Size words a number of bytes in the largest unit that divides it.
func Size(bytes int64) string {
	unit := "bytes"
	for _, next := range []string{"KiB", "MiB", "GiB"} {
		if bytes == 0 || bytes%1024 != 0 {
			break
		}
		bytes, unit = bytes/1024, next
	}
	return fmt.Sprintf("%d %s", bytes, unit)
}
