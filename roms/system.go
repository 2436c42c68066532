package roms

import (
	"fmt"
	"io/fs"
	"regexp"
	"strings"

	"se280/internal/hostfile"
)

const (
	maxSystemBytes   = 16 << 20
	maxSystemEntries = 4096
	maxSystemDepth   = 8
)

var systemFolders = []string{"DOS", "SYSTEM", "PROGRAMS/HELP"}

// strayBackup is the program that NEW last saved on a developer's own card.
// OLD would bring it back, so it is emptied. It stays because !HELP needs its folder.
const strayBackup = "SYSTEM/TEMPORAR.Y/OLD.BAS"

var shortName = regexp.MustCompile(`^[-\w$~!#%&'()@^{}]{1,8}(\.[-\w$~!#%&'()@^{}]{1,3})?$`)

// readSystem collects the system files under card. UnoDOS cannot open a file
// with no 8.3 name, so those are left out, as are symbolic links.
func readSystem(t tree, card string) (map[string][]byte, error) {
	r := systemReader{tree: t, files: map[string][]byte{}}
	for _, folder := range systemFolders {
		if dir, ok := t.find(card, folder); ok {
			if err := r.folder(dir, folder); err != nil {
				return nil, err
			}
		}
	}
	return r.files, nil
}

type systemReader struct {
	tree
	files          map[string][]byte
	entries, bytes int
}

func (r *systemReader) folder(dir, onCard string) error {
	if strings.Count(onCard, "/") >= maxSystemDepth {
		return fmt.Errorf("%s: nested deeper than the limit of %d folders", r.describe(dir), maxSystemDepth)
	}
	entries, err := fs.ReadDir(r, dir)
	if err != nil {
		return hostfile.Describe(r.describe(dir), err)
	}
	if r.entries += len(entries); r.entries > maxSystemEntries {
		return fmt.Errorf("%s: more than the limit of %d system files", r.name, maxSystemEntries)
	}
	taken := map[string]bool{}
	for _, entry := range entries {
		name, cardName := dir+"/"+entry.Name(), onCard+"/"+strings.ToUpper(entry.Name())
		// Of two names that differ only in case, the upper-case one sorts first.
		if !shortName.MatchString(entry.Name()) || taken[cardName] {
			continue
		}
		taken[cardName] = true
		if entry.IsDir() {
			err = r.folder(name, cardName)
		} else if entry.Type().IsRegular() {
			err = r.file(name, cardName)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

func (r *systemReader) file(name, onCard string) error {
	data, err := r.read(name, maxSystemBytes)
	if err != nil {
		return err
	}
	if r.bytes += len(data); r.bytes > maxSystemBytes {
		return fmt.Errorf("%s: its system files are larger than the limit of %s", r.name, hostfile.Size(maxSystemBytes))
	}
	if onCard == strayBackup {
		data = []byte{}
	}
	r.files[onCard] = data
	return nil
}
