// Package image is an SD card's contents kept in a file, raw or HDF.
//
// Every write goes straight to the file, so what the guest has finished writing
// survives the death of the process.
package image

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"math"
	"os"
	"path/filepath"
	"strings"
	"syscall"

	"se280/internal/card/fat"
	"se280/internal/hostfile"
)

// maxMemory is the most that a read-only image keeps of the guest's writes.
const maxMemory = 256 << 20

const maxSize = math.MaxUint32 * fat.SectorSize

// Why an image cannot be opened for writing, though it could be read.
var (
	ErrInUse     = errors.New("in use by another se280; close that one first")
	ErrProtected = errors.New("cannot be opened for writing")
)

// An Image is an open image file, and an [se280/disk/sdcard.Medium].
// Errors from its sectors do not name the file.
type Image struct {
	file    *os.File
	offset  int64 // of sector 0
	sectors uint32
	written bool
	memory  map[uint32]*fat.Sector // the writes to a read-only image; otherwise nil
}

// Open opens an image. One that is not read-only is locked against other
// writers until Close. Errors read "path: cause".
func Open(path string, readOnly bool) (*Image, error) {
	m, err := open(path, readOnly)
	if err != nil {
		return nil, hostfile.Describe(path, err)
	}
	return m, nil
}

func open(path string, readOnly bool) (*Image, error) {
	// Opening a pipe would wait for ever. A block device is a real card, and will do.
	if info, err := os.Stat(path); err == nil && info.Mode().Type()&^fs.ModeDevice != 0 {
		return nil, errors.New("not an image file")
	}
	m, mode := &Image{}, os.O_RDWR
	if readOnly {
		m.memory, mode = map[uint32]*fat.Sector{}, os.O_RDONLY
	}
	var err error
	if m.file, err = os.OpenFile(path, mode, 0); err != nil {
		if !readOnly && (errors.Is(err, fs.ErrPermission) || errors.Is(err, syscall.EROFS)) {
			return nil, ErrProtected
		}
		return nil, err
	}
	if !readOnly {
		err = lock(m.file)
	}
	if err == nil {
		err = m.measure()
	}
	if err != nil {
		_ = m.file.Close()
		return nil, err
	}
	return m, nil
}

// measure finds where the sectors start and how many there are.
func (m *Image) measure() error {
	size, err := m.file.Seek(0, io.SeekEnd)
	if err != nil {
		return err
	}
	header := make([]byte, min(size, hdfHeaderSize))
	if _, err := m.file.ReadAt(header, 0); err != nil {
		return err
	}
	for magic, format := range map[string]string{"PK\x03\x04": "zip", "\x1F\x8B\x08": "gzip", "\xFD7zXZ\x00": "xz", "7z\xBC\xAF": "7z"} {
		if bytes.HasPrefix(header, []byte(magic)) {
			return fmt.Errorf("is a %s archive; unpack it first", format)
		}
	}
	if m.offset, err = hdfOffset(header, size); err != nil {
		return err
	}
	if size-m.offset > maxSize {
		return errors.New("larger than the limit of 2 TiB")
	}
	m.sectors = uint32((size - m.offset) / fat.SectorSize)
	return nil
}

// Create makes and opens an image of zeros, which must not exist yet. It is HDF
// if its name ends in .hdf, and otherwise raw.
func Create(path string, size int64) (*Image, error) {
	f, err := os.OpenFile(path, os.O_RDWR|os.O_CREATE|os.O_EXCL, 0o666)
	if err != nil {
		return nil, hostfile.Describe(path, err)
	}
	m := &Image{file: f, sectors: uint32(size / fat.SectorSize)}
	if err = lock(f); err == nil && strings.EqualFold(filepath.Ext(path), ".hdf") {
		m.offset = hdfFullHeader
		_, err = f.Write(hdfHeader(m.sectors))
	}
	if err == nil {
		err = f.Truncate(m.position(m.sectors))
	}
	if err != nil {
		_ = f.Close()
		_ = os.Remove(path)
		return nil, hostfile.Describe(path, err)
	}
	return m, nil
}

// Sectors is the size of the image.
func (m *Image) Sectors() uint32 { return m.sectors }

func (m *Image) position(n uint32) int64 { return m.offset + int64(n)*fat.SectorSize }

var errPastEnd = errors.New("a sector lies past the end of the image")

// ReadSector reads a sector.
func (m *Image) ReadSector(n uint32, dst *fat.Sector) error {
	if s := m.memory[n]; s != nil {
		*dst = *s
		return nil
	}
	_, err := m.file.ReadAt(dst[:], m.position(n))
	if errors.Is(err, io.EOF) {
		return errPastEnd
	}
	return hostfile.Cause(err)
}

// WriteSector writes a sector.
func (m *Image) WriteSector(n uint32, src *fat.Sector) error {
	switch {
	case n >= m.sectors:
		return errPastEnd
	case m.memory == nil:
		m.written = true
		_, err := m.file.WriteAt(src[:], m.position(n))
		return hostfile.Cause(err)
	case m.memory[n] != nil:
	case len(m.memory) < maxMemory/fat.SectorSize:
		m.memory[n] = new(fat.Sector)
	default:
		return fmt.Errorf("writes to a read-only card have passed the limit of %s", hostfile.Size(maxMemory))
	}
	*m.memory[n] = *src
	return nil
}

// Close makes the writes durable and gives up the lock.
func (m *Image) Close() error {
	var err error
	if m.written {
		err = hostfile.Cause(m.file.Sync())
	}
	return errors.Join(err, hostfile.Cause(m.file.Close()))
}
