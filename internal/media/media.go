// Package media opens whatever file a user hands over and says what it holds.
//
// It goes by content, and by the extension only where content cannot tell. It
// looks inside zip and gzip files, and finds the other sides of a tape or the
// other disks of a set. Parsing is left to the package of each format.
package media

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"os"

	"se280/internal/hostfile"
	"se280/internal/tape"
)

const (
	// MaxSize is the limit on a file, before and after unpacking.
	MaxSize = 32 << 20
	// MaxAudioSize replaces it for a WAV file, and for an archive as it may
	// hold one. One side of a C90 cassette fits at CD quality.
	MaxAudioSize = 512 << 20

	// headSize is enough of a file to see its signature or boot sector.
	headSize = 512
)

// A File is an opened file of a known kind.
type File struct {
	// Name is what messages call the file: "games/a.tzx" or "games/a.zip/a.tzx".
	Name string
	// Path is the host file that holds exactly this content, and so may be
	// written back to. It is empty for what came out of an archive or a pipe.
	Path string
	Kind Kind
	// Data is the whole content. It is nil for a CardImage: use Path.
	Data []byte
	// Siblings are the other sides or disks, starting with the next one.
	Siblings []Sibling
}

// A Sibling is another side or disk in the same archive or folder.
type Sibling struct {
	Name string
	// Open reads it. The result has siblings of its own, so following the
	// first of each goes round the whole set.
	Open func() (*File, error)
}

// Open reads and recognises the file at path. Its errors read "path: cause".
func Open(path string) (*File, error) {
	f, err := os.Open(path)
	if err != nil {
		return nil, hostfile.Describe(path, err)
	}
	defer func() { _ = f.Close() }()
	info, err := f.Stat()
	if err != nil {
		return nil, hostfile.Describe(path, err)
	}
	if info.IsDir() {
		return nil, fmt.Errorf("%s: is a folder, not a file", path)
	}
	head, err := readHead(path, f)
	if err != nil {
		return nil, err
	}
	regular := info.Mode().IsRegular()
	if regular && isCardImage(path, head, info.Size()) {
		return &File{Name: path, Path: path, Kind: CardImage}, nil
	}
	limit := sizeLimit(head)
	if isArchive(head) {
		limit = MaxAudioSize
	}
	data, err := readRest(path, head, f, info.Size(), limit)
	if err != nil {
		return nil, err
	}
	file, err := FromBytes(path, data)
	if err == nil && regular && !isArchive(head) {
		file.Path = path
	}
	if err == nil && regular && file.Kind.hasSides() && len(file.Siblings) == 0 {
		file.Siblings = siblingsInFolder(path)
	}
	return file, err
}

// FromBytes is Open for a file that is already in memory.
func FromBytes(name string, data []byte) (*File, error) {
	switch {
	case isZip(data):
		return fromZip(name, data)
	case isGzip(data):
		return fromGzip(name, data)
	}
	return fromPlain(name, data)
}

func fromPlain(name string, data []byte) (*File, error) {
	size := int64(len(data))
	if size == 0 {
		return nil, fmt.Errorf("%s: the file is empty", name)
	}
	if isCardImage(name, data, size) {
		return nil, fmt.Errorf("%s: a card image is written to in place, so it must be an ordinary, unpacked file", name)
	}
	if limit := sizeLimit(data); size > limit {
		return nil, tooLarge(name, limit)
	}
	kind, ok := recognise(name, data)
	if !ok {
		return nil, fmt.Errorf("%s: %w", name, errUnknown)
	}
	return &File{Name: name, Kind: kind, Data: data}, nil
}

var errUnknown = errors.New("not a kind of file that se280 opens: a BASIC listing, " +
	"tape (TAP, TZX, PZX, CSW, WAV), snapshot (SNA, Z80, SZX), screen (SCR), disk (TRD, SCL, DSK), " +
	"RZX, CP/M program, ROM, card image, saved state or recording")

func sizeLimit(head []byte) int64 {
	if tape.IsWAV(head) {
		return MaxAudioSize
	}
	return MaxSize
}

func tooLarge(name string, limit int64) error {
	return fmt.Errorf("%s: larger than the limit of %s", name, hostfile.Size(limit))
}

func readHead(name string, r io.Reader) ([]byte, error) {
	return hostfile.ReadAll(name, io.LimitReader(r, headSize), headSize)
}

// readRest completes a file whose head has been read. A stated size past the
// limit is refused unread; a false one is found out while reading.
func readRest(name string, head []byte, r io.Reader, statedSize, limit int64) ([]byte, error) {
	if statedSize > limit {
		return nil, tooLarge(name, limit)
	}
	return hostfile.ReadAll(name, io.MultiReader(bytes.NewReader(head), r), limit)
}
