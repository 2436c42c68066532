package floppy

import (
	"bytes"
	"encoding/binary"
	"fmt"
	"path"
	"strings"

	"se280/internal/hostfile"
)

// MaxSize is the size of the largest file that Parse accepts.
const MaxSize = 16 << 20

// A Format is a kind of disk image file.
type Format string

// The formats. Only ExtendedDSK can hold every disk.
const (
	TRD         Format = "TRD"
	SCL         Format = "SCL"
	DSK         Format = "DSK"
	ExtendedDSK Format = "extended DSK"
)

var le = binary.LittleEndian

// TRDOS tells whether the format is one for the Beta 128, rather than the +3.
func (f Format) TRDOS() bool { return f == TRD || f == SCL }

// FormatOf returns the format that a file's extension names, in any letter case.
func FormatOf(name string) (format Format, ok bool) {
	switch strings.ToLower(path.Ext(name)) {
	case ".trd":
		return TRD, true
	case ".scl":
		return SCL, true
	case ".dsk":
		return ExtendedDSK, true
	}
	return "", false
}

// Looks tells whether data seems to be a disk image. A TRD file has no
// signature, so formats that have one should be tried first.
func Looks(data []byte) bool { return detect(data) != "" }

func detect(data []byte) Format {
	begins := func(signature string) bool { return bytes.HasPrefix(data, []byte(signature)) }
	switch {
	case begins(sclSignature):
		return SCL
	case begins(extendedSignature[:8]):
		return ExtendedDSK
	case begins(dskSignature[:8]):
		return DSK
	case looksTRD(data):
		return TRD
	}
	return ""
}

// Parse reads a disk image. It goes by content, except that any file whose name
// ends in .trd is taken as one. Errors and warnings begin with name.
func Parse(name string, data []byte) (d *Disk, warnings []string, err error) {
	if len(data) > MaxSize {
		return nil, nil, fmt.Errorf("%s: larger than the limit of %s for a disk image", name, hostfile.Size(MaxSize))
	}
	r := &reader{disk: &Disk{name: name, format: detect(data)}, name: name, data: bytes.Clone(data)}
	if named, _ := FormatOf(name); named == TRD && r.disk.format == "" {
		r.disk.format = TRD
	}
	switch r.disk.format {
	case TRD:
		err = r.readTRD()
	case SCL:
		err = r.readSCL()
	case DSK, ExtendedDSK:
		err = r.readDSK()
	default:
		err = r.fail(0, "not a TRD, SCL or DSK disk image")
	}
	if err != nil {
		return nil, nil, err
	}
	return r.disk, r.warnings, nil
}

// Encode returns the disk as a file. It fails, rather than lose anything, if
// the format cannot hold the disk.
func (d *Disk) Encode(format Format) (data []byte, err error) {
	switch format {
	case TRD:
		data, err = d.encodeTRD()
	case SCL:
		data, err = d.encodeSCL()
	case DSK, ExtendedDSK:
		data, err = d.encodeDSK(format)
	default:
		return nil, fmt.Errorf("unknown disk format %q", format)
	}
	if err != nil {
		return nil, fmt.Errorf("the %s format cannot hold this disk: %w", format, err)
	}
	return data, nil
}

// A reader builds a Disk from a file, and words what is wrong with the file.
type reader struct {
	disk     *Disk
	name     string
	data     []byte // the reader's own copy, which the sectors share
	warnings []string
}

func (r *reader) fail(offset int, format string, args ...any) error {
	return fmt.Errorf("%s: offset %d: %s", r.name, offset, fmt.Sprintf(format, args...))
}

func (r *reader) warn(offset int, format string, args ...any) {
	const maxWarnings = 5
	if len(r.warnings) < maxWarnings {
		r.warnings = append(r.warnings, r.fail(offset, format, args...).Error())
	}
}

func (r *reader) warnOfBytesAfter(end int) {
	if extra := len(r.data) - end; extra > 0 {
		r.warn(end, "ignored %d bytes after the end of the disk", extra)
	}
}
