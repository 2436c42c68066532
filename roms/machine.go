package roms

import (
	"errors"
	"fmt"
	"io/fs"
	"path/filepath"
	"slices"
	"strings"

	"se280/internal/hostfile"
)

// A Set is the ROMs of a machine other than the Chloe.
type Set struct {
	Banks  [][]byte // 16K each, as many as the model has
	TRDOS  []byte   // 16K, or nil for no Beta 128 disk interface
	DivMMC []byte   // 8K, or nil for no divMMC
	Name   string   // such as "Sinclair 48K"
	OpenSE bool     // BASIC is OpenSE, which takes keywords letter by letter
}

// These errors are for a file that a Set cannot run.
var (
	// ErrNoTRDOS is for a TRD or SCL disk when TRDOS is nil.
	ErrNoTRDOS = errors.New("this needs the TR-DOS ROM, which se280 cannot supply; give it with --rom FILE, or keep it with: " + installCommand)
	// ErrNoPlus3DOS is for a DSK disk when OpenSE is true.
	ErrNoPlus3DOS = errors.New("this needs the four ROMs of the +3, which se280 cannot supply; give them with --rom FILE, or keep them with: " + installCommand)
)

// ForMachine returns the ROMs for a model: se, 48k, 128k, plus3, pentagon or
// tc2048. files are the user's own, in order; TR-DOS and an 8K divMMC ROM may
// come anywhere among them. If they hold no system ROM, the model gets its own
// if those are installed, and otherwise OpenSE BASIC. Only the Pentagon gets
// the installed TR-DOS.
func (s Store) ForMachine(model string, files []string) (Set, error) {
	m, err := findModel(model)
	if err != nil {
		return Set{}, err
	}
	var set Set
	for _, file := range files {
		if err := set.add(file); err != nil {
			return Set{}, err
		}
	}
	if set.Banks == nil {
		set.Banks, err = s.defaultBanks(m)
	} else if set.Banks, err = m.fit(set.Banks); err != nil {
		err = fmt.Errorf("%s: %w", strings.Join(files, ", "), err)
	}
	if err == nil && m.beta && set.TRDOS == nil {
		set.TRDOS, err = s.bank(trdos503)
	}
	if err != nil {
		return Set{}, err
	}
	set.name(files)
	return set, nil
}

func findModel(name string) (model, error) {
	var names []string
	for _, m := range models {
		if m.name == name {
			return m, nil
		}
		names = append(names, m.name)
	}
	return model{}, fmt.Errorf("no ROM set for machine %q; there are sets for %s", name, strings.Join(names, ", "))
}

func (set *Set) add(file string) error {
	data, err := hostfile.Read(file, maxROMFile)
	switch {
	case err != nil:
		return err
	case len(data) == updateSize || isChloeROM(data) || basicVersion(data) >= firstChloeVersion:
		return fmt.Errorf("%s: this is firmware for the Chloe; use --machine chloe --firmware %[1]s", file)
	case len(data) == dosSize && set.DivMMC != nil:
		return fmt.Errorf("%s: a second 8K ROM, but there is only one divMMC", file)
	case len(data) == dosSize:
		set.DivMMC = data
		return nil
	case !wholeBanks(int64(len(data))):
		return fmt.Errorf("%s: truncated, or not a ROM: it has %d bytes, where ROMs have one to four times %d, or %d for divMMC",
			file, len(data), bankSize, dosSize)
	}
	banks := splitBanks(data)
	// A 64K image for a later Pentagon opens with a service ROM, which the 128 has no place for.
	if len(banks) == 4 && trdosVersion(banks[1]) != "" {
		banks = banks[1:]
	}
	for _, b := range banks {
		if trdosVersion(b) == "" {
			set.Banks = append(set.Banks, b)
		} else if set.TRDOS == nil {
			set.TRDOS = b
		} else {
			return fmt.Errorf("%s: a second TR-DOS ROM", file)
		}
	}
	return nil
}

// fit repeats a ROM that can run alone, such as a 48K or a diagnostic ROM,
// through all of the model's banks.
func (m model) fit(banks [][]byte) ([][]byte, error) {
	if len(banks) > m.banks {
		return nil, fmt.Errorf("%dK of ROM, but the %s has %dK", len(banks)*bankSize>>10, m.name, m.banks*bankSize>>10)
	}
	last := banks[len(banks)-1]
	if set, i, ok := findBank(hash(last)); ok && i < len(set.banks)-1 {
		return nil, fmt.Errorf("%s ROM %d must be followed by ROM %d; give each with --rom, in order, on --machine %s", set.name, i, i+1, set.model)
	}
	if len(banks) == 1 {
		return slices.Repeat(banks, m.banks), nil
	}
	if len(banks) < m.banks {
		return nil, fmt.Errorf("the %s has %d ROMs, so ROM %d is missing; add it with another --rom", m.name, m.banks, len(banks))
	}
	return banks, nil
}

func (set *Set) name(files []string) {
	basic := set.Banks[len(set.Banks)-1]
	version := basicVersion(basic)
	set.OpenSE = version != "" && version < firstSEBasicIV
	if known, ok := findSet(set.Banks); ok {
		set.Name = known.name
	} else if set.OpenSE {
		set.Name = "OpenSE BASIC " + version
	} else if name, known := identify(basic); known && hash(set.Banks[0]) == hash(basic) {
		set.Name = name
	} else {
		set.Name = strings.Join(files, ", ")
	}
}

func (s Store) defaultBanks(m model) ([][]byte, error) {
	for _, set := range knownSets {
		if set.model != m.name {
			continue
		}
		if banks, missing, err := s.readSet(set); err != nil || missing == nil {
			return banks, err
		}
	}
	basic, err := s.findOpenSE(openSE)
	if err != nil {
		return nil, err
	}
	if basic == nil {
		return nil, fmt.Errorf("no ROM for the %s: install OpenSE BASIC (on Debian: apt install opense-basic), "+
			"give a ROM with --rom FILE, or keep one with: %s", m.name, installCommand)
	}
	banks := slices.Repeat([][]byte{basic}, m.banks)
	// The stub selects the next ROM, where 128K software expects to find BASIC.
	stub, err := s.findOpenSE(openSEStub)
	for i := 0; stub != nil && i+1 < len(banks); i += 2 {
		banks[i] = stub
	}
	return banks, err
}

// readSet reads an installed set, and names the ROMs that it lacks.
func (s Store) readSet(set knownSet) (banks [][]byte, missing []string, err error) {
	for i, b := range set.banks {
		data, err := s.bank(b)
		if err != nil {
			return nil, nil, err
		}
		if data == nil {
			missing = append(missing, fmt.Sprintf("ROM %d", i))
		}
		banks = append(banks, data)
	}
	return banks, missing, nil
}

// openSEFolders are where the opense-basic package puts its ROMs.
var openSEFolders = []string{"/usr/share/spectrum-roms", "/usr/local/share/spectrum-roms"}

// findOpenSE prefers the user's copy to the system's, and gives nil if there is neither.
func (s Store) findOpenSE(b bank) ([]byte, error) {
	if data, err := s.bank(b); data != nil || err != nil {
		return data, err
	}
	for _, dir := range openSEFolders {
		path := filepath.Join(dir, b.file)
		data, err := hostfile.Read(path, maxROMFile)
		if errors.Is(err, fs.ErrNotExist) {
			continue
		} else if err == nil && len(data) != bankSize {
			err = fmt.Errorf("%s: %w", path, wrongSize(len(data), b.file, bankSize))
		}
		return data, err
	}
	return nil, nil
}
