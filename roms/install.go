package roms

import (
	"bytes"
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"path/filepath"
	"slices"
	"strings"

	"se280/internal/hostfile"
)

// An Installation is what one call added to a Store.
type Installation struct {
	Firmware *Firmware // the Chloe's, or nil
	ROMs     []string  // descriptions of the other machines' ROMs
	Warnings []string
}

// Install adds what it recognises in a file, a folder or a zip: the Chloe's
// firmware in any form that Open takes, and the other machines' ROMs.
//
// Nothing damaged is to pass as good, so firmware that is not a known release
// is installed only if the checksums of a FIRMWA~1.BIN vouch for it.
func (s Store) Install(path string) (Installation, error) { return s.install(path, (*build).verify) }

// InstallUnverified is Install for a build that nothing vouches for.
func (s Store) InstallUnverified(path string) (Installation, error) {
	return s.install(path, func(*build) error { return nil })
}

func (s Store) install(path string, verify func(*build) error) (Installation, error) {
	in, err := readInput(path)
	if err != nil {
		return Installation{}, err
	}
	b, buildErr := s.readBuild(in)
	_, forOther := errors.AsType[*otherMachineError](buildErr)
	noFirmware := forOther || errors.Is(buildErr, errNoFirmware)

	// A checkout may hold other ROMs deep inside, as data for its programs.
	banks, err := findBanks(in, noFirmware)
	if err != nil {
		return Installation{}, err
	}
	var done Installation
	switch {
	case len(banks) > 0 && (noFirmware || in.tree == nil):
	case noFirmware:
		return done, fmt.Errorf("%s: no SE Basic IV 4.2 here, and no ROM that se280 knows by its SHA-256; run others with --rom", path)
	case buildErr != nil:
		return done, buildErr
	default:
		if done, err = s.installBuild(b, verify); err != nil {
			return done, err
		}
	}
	err = s.installBanks(banks, &done)
	return done, err
}

func (s Store) installBuild(b *build, verify func(*build) error) (Installation, error) {
	if err := verify(b); err != nil {
		return Installation{}, err
	}
	if err := s.fillIn(b); err != nil {
		return Installation{}, err
	}
	if full, err := filepath.Abs(b.source); err == nil {
		b.source = full
	}
	if _, known := identify(b.rom); !known {
		b.warn("this build is not a release that se280 knows")
	}
	if !b.hasCardFiles() {
		b.warn("it came without the system files, so !HELP and the other fonts are missing; a checkout or the download has them")
	}
	if err := s.save(b); err != nil {
		return Installation{}, err
	}
	return Installation{Firmware: b.firmware(), Warnings: b.warnings}, nil
}

// verify accepts each part that is known by its hash or has a checked copy.
func (b *build) verify() error {
	var dosCopy, romCopy []byte
	if b.update != nil {
		dosCopy, romCopy = splitUpdate(b.update)
	}
	sys := b.system[sysOnCard]
	for _, part := range []struct {
		name    string
		data    []byte
		vouched bool
	}{
		{"ROM", b.rom, bytes.Equal(b.rom, romCopy) && isChloeROM(b.rom)},
		{dosName, b.dos, bytes.Equal(b.dos, dosCopy)},
		{sysName, sys, len(sys) > 0 && bytes.Contains(b.rom, sys) && b.sysCopyIsWhole(sys)},
	} {
		if _, known := identify(part.data); part.data != nil && !known && !part.vouched {
			return fmt.Errorf("%s: its %s is damaged or a build of your own: the SHA-256 is unknown, and no %s vouches for it.\n"+
				"Run it with --firmware, or install it anyway with --force", b.source, part.name, updateName)
		}
	}
	return nil
}

// sysCopyIsWhole tells a changed unodos.sys from the start of a truncated one:
// the boot ROM's copy is the last thing in that ROM.
func (b *build) sysCopyIsWhole(sys []byte) bool {
	_, after, found := bytes.Cut(b.rom[:bankSize], sys)
	return found && (len(after) <= bootTrailer || blank(after))
}

// bootTrailer is the room that upstream leaves at the end of the boot ROM.
const bootTrailer = 16

const (
	maxSearchEntries = 20000
	maxSearchDepth   = 8
)

// findBanks returns the known 16K ROMs in the input, by their names in a Store.
func findBanks(in input, inSubfolders bool) (map[string][]byte, error) {
	found := map[string][]byte{}
	collect := func(data []byte) {
		for _, data := range splitBanks(data) {
			b, ok := recogniseBank(data)
			// Only TR-DOS has rivals for one name; the version known by hash wins.
			if ok && (found[b.file] == nil || hash(data) == b.sha256) {
				found[b.file] = data
			}
		}
	}
	if in.tree == nil {
		if wholeBanks(int64(len(in.data))) {
			collect(in.data)
		}
		return found, nil
	}
	seen := 0
	err := fs.WalkDir(in.tree, ".", func(name string, entry fs.DirEntry, err error) error {
		if err != nil {
			return hostfile.Describe(in.tree.describe(name), err)
		}
		if seen++; seen > maxSearchEntries {
			return fmt.Errorf("%s: more than the limit of %d files; name the folder that has the ROMs", in.path, maxSearchEntries)
		}
		if entry.IsDir() {
			if name != "." && (!inSubfolders || entry.Name()[0] == '.' || strings.Count(name, "/") >= maxSearchDepth) {
				return fs.SkipDir
			}
			return nil
		}
		if info, err := fs.Stat(in.tree, name); err == nil && info.Mode().IsRegular() && wholeBanks(info.Size()) {
			data, err := in.tree.read(name, info.Size())
			if err != nil {
				return err
			}
			collect(data)
		}
		return nil
	})
	return found, err
}

func (s Store) installBanks(banks map[string][]byte, done *Installation) error {
	for _, file := range slices.Sorted(maps.Keys(banks)) {
		if err := s.write(file, banks[file]); err != nil {
			return err
		}
		name, _ := identify(banks[file])
		done.ROMs = append(done.ROMs, name)
	}
	for _, set := range knownSets {
		// A set that only shares a ROM with another is not one that was begun.
		begun := slices.ContainsFunc(set.banks, func(b bank) bool {
			first, _, _ := findBank(b.sha256)
			return banks[b.file] != nil && first.name == set.name && first.model == set.model
		})
		if !begun {
			continue
		}
		_, missing, err := s.readSet(set)
		if err != nil {
			done.Warnings = append(done.Warnings, err.Error())
		} else if len(missing) > 0 {
			done.Warnings = append(done.Warnings, fmt.Sprintf("the %s set is not used until it also has %s", set.name, strings.Join(missing, " and ")))
		}
	}
	return nil
}
