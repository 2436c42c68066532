package roms

import (
	"archive/zip"
	"bytes"
	"crypto/sha256"
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"se280/internal/hostfile"
)

// A Store is the folder of installed ROMs. It need not exist yet.
type Store struct{ Dir string }

// ErrNotInstalled reports that the Store has no firmware for the Chloe.
var ErrNotInstalled = errors.New("SE Basic IV is not installed; get it with: se280 firmware install")

// The Chloe's firmware is one uncompressed zip, so that one rename replaces all
// of it and one read loads it. Its comment is a digest of what it holds.
const (
	packFile     = "sebasic4.zip"
	packSource   = "source.txt"
	packCard     = "card/"
	maxPackBytes = 2 * maxSystemBytes
)

// Installed returns the Chloe's firmware, or an error that wraps
// ErrNotInstalled if there is none.
func (s Store) Installed() (*Firmware, error) {
	b, err := s.load()
	if err != nil {
		return nil, err
	}
	return b.firmware(), nil
}

func (s Store) load() (*build, error) {
	path := filepath.Join(s.Dir, packFile)
	data, err := hostfile.Read(path, maxPackBytes)
	if errors.Is(err, fs.ErrNotExist) {
		return nil, ErrNotInstalled
	} else if err != nil {
		return nil, err
	}
	b, err := unpack(data)
	if err != nil {
		return nil, fmt.Errorf("%s: the installed firmware is damaged (%w); replace it with: se280 firmware install", path, err)
	}
	return b, nil
}

func (s Store) save(b *build) error {
	data, err := pack(b)
	if err != nil {
		return err
	}
	return s.write(packFile, data)
}

func (s Store) write(name string, data []byte) error {
	if err := os.MkdirAll(s.Dir, 0o777); err != nil {
		return hostfile.Describe(s.Dir, err)
	}
	return hostfile.Write(filepath.Join(s.Dir, name), data)
}

func pack(b *build) ([]byte, error) {
	files := map[string][]byte{romName: b.rom, dosName: b.dos, packSource: []byte(b.source)}
	for name, data := range b.system {
		files[packCard+name] = data
	}
	var out bytes.Buffer
	w := zip.NewWriter(&out)
	for _, name := range slices.Sorted(maps.Keys(files)) {
		f, err := w.CreateHeader(&zip.FileHeader{Name: name, Method: zip.Store})
		if err != nil {
			return nil, err
		}
		if _, err := f.Write(files[name]); err != nil {
			return nil, err
		}
	}
	err := errors.Join(w.SetComment(digest(files)), w.Close())
	return out.Bytes(), err
}

func unpack(data []byte) (*build, error) {
	r, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		return nil, err
	}
	files := make(map[string][]byte, len(r.File))
	room := uint64(len(data))
	for _, f := range r.File {
		start, err := f.DataOffset()
		size := f.UncompressedSize64
		if err != nil || size > room || start < 0 || uint64(start) > uint64(len(data))-size {
			return nil, fmt.Errorf("%q cannot be read", f.Name)
		}
		room -= size
		files[f.Name] = data[start:][:size:size]
	}
	if digest(files) != r.Comment {
		return nil, errors.New("its SHA-256 has changed")
	}
	b := &build{rom: files[romName], dos: files[dosName], source: string(files[packSource]), system: map[string][]byte{}}
	if len(b.rom) != romSize || len(b.dos) != dosSize {
		return nil, errors.New("a ROM is missing")
	}
	for name, data := range files {
		if name, ok := strings.CutPrefix(name, packCard); ok {
			b.system[name] = data
		}
	}
	return b, nil
}

func digest(files map[string][]byte) string {
	h := sha256.New()
	for _, name := range slices.Sorted(maps.Keys(files)) {
		fmt.Fprintf(h, "%q %d\n", name, len(files[name]))
		h.Write(files[name])
	}
	return fmt.Sprintf("sha256:%x", h.Sum(nil))
}

// bank reads an installed 16K ROM, and gives nil if it is absent.
func (s Store) bank(b bank) ([]byte, error) {
	path := filepath.Join(s.Dir, b.file)
	data, err := hostfile.Read(path, maxROMFile)
	if errors.Is(err, fs.ErrNotExist) {
		return nil, nil
	} else if err != nil {
		return nil, err
	}
	if found, ok := recogniseBank(data); !ok || found.file != b.file {
		return nil, fmt.Errorf("%s: the installed ROM is damaged; delete it, or replace it with: %s", path, installCommand)
	}
	return data, nil
}

const installCommand = "se280 firmware install --from FILE"

// recogniseBank returns the entry under which a 16K ROM is installed.
func recogniseBank(data []byte) (bank, bool) {
	sum := hash(data)
	if set, i, ok := findBank(sum); ok {
		return set.banks[i], true
	}
	for _, b := range []bank{openSE, openSEStub} {
		if b.sha256 == sum {
			return b, true
		}
	}
	return trdos503, trdosVersion(data) != ""
}
