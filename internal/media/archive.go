package media

import (
	"archive/zip"
	"bytes"
	"cmp"
	"compress/gzip"
	"errors"
	"fmt"
	"io"
	"path"
	"slices"
	"strings"

	"se280/internal/hostfile"
	"se280/internal/tape"
)

// Limits that keep a zip bomb cheap.
const (
	maxMembers = 4096
	// maxSurvey is how much is unpacked to find out what the members are.
	maxSurvey = 128 << 20
)

func isZip(head []byte) bool {
	return bytes.HasPrefix(head, []byte("PK\x03\x04")) || bytes.HasPrefix(head, []byte("PK\x05\x06"))
}

func isGzip(head []byte) bool { return bytes.HasPrefix(head, []byte("\x1F\x8B\x08")) }

func isArchive(head []byte) bool { return isZip(head) || isGzip(head) }

func fromGzip(name string, data []byte) (*File, error) {
	r, err := gzip.NewReader(bytes.NewReader(data))
	if err != nil {
		return nil, hostfile.Describe(name, err)
	}
	if extension(name) == ".gz" {
		name = name[:len(name)-len(".gz")]
	}
	return unpack(name, r, 0)
}

func unpack(name string, r io.Reader, statedSize int64) (*File, error) {
	head, err := readHead(name, r)
	if err != nil {
		return nil, err
	}
	if isArchive(head) {
		return nil, fmt.Errorf("%s: an archive inside an archive is not opened: unpack it first", name)
	}
	data, err := readRest(name, head, r, statedSize, sizeLimit(head))
	if err != nil {
		return nil, err
	}
	return fromPlain(name, data)
}

// A member is a file in a zip.
type member struct {
	*zip.File
	fullName string
	kind     Kind
}

func (m member) size() int64 { return int64(min(m.UncompressedSize64, MaxAudioSize+1)) }

func (m member) reader() (io.ReadCloser, error) {
	const encrypted = 1
	if m.Flags&encrypted != 0 {
		return nil, fmt.Errorf("%s: protected by a password: unpack it first", m.fullName)
	}
	r, err := m.Open()
	if errors.Is(err, zip.ErrAlgorithm) {
		return nil, fmt.Errorf("%s: packed by zip method %d, not deflate: unpack it first", m.fullName, m.Method)
	} else if err != nil {
		return nil, hostfile.Describe(m.fullName, err)
	}
	return r, nil
}

func (m member) read() (*File, error) {
	r, err := m.reader()
	if err != nil {
		return nil, err
	}
	defer func() { _ = r.Close() }()
	return unpack(m.fullName, r, m.size())
}

// isAudio spares the survey the unpacking of a whole recording.
func (m member) isAudio() bool {
	r, err := m.reader()
	if err != nil {
		return false
	}
	defer func() { _ = r.Close() }()
	head, err := readHead(m.fullName, r)
	return err == nil && tape.IsWAV(head)
}

// fromZip opens the member that a user most likely means.
func fromZip(name string, data []byte) (*File, error) {
	// Members are never written to the host, so their paths can do no harm.
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if errors.Is(err, zip.ErrFormat) {
		return nil, fmt.Errorf("%s: %w: its list of files is damaged, or the file was cut short", name, err)
	} else if err != nil && !errors.Is(err, zip.ErrInsecurePath) {
		return nil, hostfile.Describe(name, err)
	}
	members, err := survey(name, archive.File)
	if err != nil {
		return nil, err
	}
	slices.SortStableFunc(members, func(a, b member) int {
		return cmp.Or(cmp.Compare(a.kind, b.kind), cmp.Compare(a.rank(), b.rank()), compareNames(a.Name, b.Name))
	})
	first := members[0]
	set := slices.DeleteFunc(members, func(m member) bool { return m.kind != first.kind || m.rank() != first.rank() })
	if !first.kind.hasSides() {
		set = set[:1]
	}
	return openInSet(set, 0)
}

// rank keeps a tape that comes in several formats from counting as several
// sides, and puts the most faithful format first.
func (m member) rank() int {
	return -slices.Index([]string{".wav", ".csw", ".tap", ".pzx", ".tzx"}, extension(m.Name))
}

// survey returns the members of a known kind, of which there is at least one.
func survey(name string, files []*zip.File) ([]member, error) {
	if len(files) > maxMembers {
		return nil, fmt.Errorf("%s: holds more than the limit of %d files", name, maxMembers)
	}
	var (
		members  []member
		unpacked int64
		trouble  error
	)
	for _, f := range files {
		// macOS adds a "._" file of attributes for each real one.
		if f.FileInfo().IsDir() || strings.HasPrefix(path.Base(f.Name), "._") {
			continue
		}
		m := member{File: f, fullName: name + "/" + f.Name, kind: Tape}
		if !m.isAudio() {
			if m.size() <= MaxSize {
				unpacked += m.size()
			}
			if unpacked > maxSurvey {
				return nil, fmt.Errorf("%s: unpacks to more than the limit of %s", name, hostfile.Size(maxSurvey))
			}
			file, err := m.read()
			if _, meant := extensions[extension(f.Name)]; err != nil && !errors.Is(err, errUnknown) {
				if meant { // opening side B because side A is damaged would hide the damage
					return nil, err
				}
				trouble = cmp.Or(trouble, err)
			}
			if err != nil {
				continue
			}
			m.kind = file.Kind
		}
		members = append(members, m)
	}
	if len(members) == 0 {
		return nil, cmp.Or(trouble, fmt.Errorf("%s: what this archive holds is %w", name, errUnknown))
	}
	return members, nil
}

func openInSet(set []member, index int) (*File, error) {
	file, err := set[index].read()
	if err != nil {
		return nil, err
	}
	for step := 1; step < len(set); step++ {
		other := (index + step) % len(set)
		file.Siblings = append(file.Siblings, Sibling{
			Name: set[other].fullName,
			Open: func() (*File, error) { return openInSet(set, other) },
		})
	}
	return file, nil
}
