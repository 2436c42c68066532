package disktool

import (
	"bytes"
	"errors"
	"fmt"
	"io/fs"
	"math"
	"os"
	"regexp"
	"strconv"
	"strings"
	"time"

	"se280/disk/sdcard"
	"se280/internal/card/fat"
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

// A Format describes a new image.
type Format struct {
	Size   int64
	MBR    bool  // the volume is a partition, as on a card from a shop
	System fs.FS // the files to put on it; may be nil
}

// New makes a formatted image. It never replaces a file, and leaves none behind if it fails.
func New(path string, f Format) error {
	layout, err := fat.Plan(f.Size, f.MBR)
	if err != nil {
		return err
	}
	m, err := image.Create(path, f.Size)
	if errors.Is(err, fs.ErrExist) {
		return fmt.Errorf("%s: already exists; delete it first to make a new card there", path)
	} else if err != nil {
		return err
	}
	if err = fat.Format(m, layout); err == nil && f.System != nil {
		err = copySystem(m, f.System)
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
