package roms

import (
	"bytes"
	"errors"
	"fmt"
	"path/filepath"
	"slices"
	"strings"
)

// Open reads the firmware at path: a checkout of sebasic4 or its bin folder, a
// zip of either, se.rom, boot.rom or basic.rom, unodos3.rom or FIRMWA~1.BIN.
// Any build will do. What a single file lacks is taken from beside it, and what
// is still missing from the installed firmware.
func (s Store) Open(path string) (*Firmware, error) {
	in, err := readInput(path)
	if err != nil {
		return nil, err
	}
	b, err := s.readBuild(in)
	if err != nil {
		return nil, err
	}
	if err := s.fillIn(b); err != nil {
		return nil, err
	}
	return b.firmware(), nil
}

// readBuild reads the parts that come with the input itself.
func (s Store) readBuild(in input) (*build, error) {
	if in.tree != nil {
		b, err := in.checkout().build()
		if err == nil {
			b.source = in.path
		}
		return b, err
	}
	b := &build{source: in.path}
	beside, hasNeighbours := checkoutBeside(in.path)
	name := strings.ToLower(filepath.Base(in.path))
	var err error
	switch size := len(in.data); {
	case size == updateSize:
		if err := checkUpdate(in.data); err != nil {
			return nil, fmt.Errorf("%s: %w", in.path, err)
		}
		b.update = in.data
		b.dos, b.rom = splitUpdate(in.data)
	case size == romSize && name != strings.ToLower(updateName):
		b.rom = in.data
	case size == bankSize && hasNeighbours && (name == bootName || name == basicName):
		b.rom, err = s.withOtherHalf(b, beside, name, in.data)
	case isUnoDOS(in.data) && name != strings.ToLower(updateName):
		b.dos = in.data
	default:
		err = notFirmware(in.path, in.data)
	}
	if err == nil && b.rom != nil {
		err = b.checkROM(in.path)
	}
	if err == nil && hasNeighbours {
		if b.update == nil {
			// It only vouches for the file named, so its faults do not matter.
			b.update, _, _ = beside.update()
		}
		err = beside.complete(b)
	}
	return b, err
}

func (in input) checkout() checkout {
	if in.isFolder {
		return checkoutAround(in.path)
	}
	return newCheckout(*in.tree)
}

func (s Store) withOtherHalf(b *build, beside checkout, name string, half []byte) ([]byte, error) {
	if rom, _, err := beside.halves(); rom != nil || err != nil {
		return rom, err
	}
	other := bootName
	if name == bootName {
		other = basicName
	}
	installed, err := s.load()
	if err != nil {
		return nil, fmt.Errorf("%s: there is no %s beside it, and %w", b.source, other, err)
	}
	b.warn("%s: no %s beside it, so the installed one is used; each holds part of the interpreter, and they may not match", b.source, other)
	if name == bootName {
		return slices.Concat(half, installed.rom[bankSize:]), nil
	}
	return slices.Concat(installed.rom[:bankSize], half), nil
}

// fillIn takes what b lacks from the installed firmware.
func (s Store) fillIn(b *build) error {
	ownSys, hasCardFiles := b.system[sysOnCard], b.hasCardFiles()
	if b.rom != nil && b.dos != nil && hasCardFiles {
		return nil
	}
	installed, err := s.load()
	switch {
	case err == nil:
	case b.rom == nil:
		return fmt.Errorf("%s: this is only the DOS, and %w", b.source, err)
	case b.dos == nil:
		return fmt.Errorf("%s: it comes with no %s or %s to supply the DOS, and %w", b.source, dosName, updateName, err)
	case errors.Is(err, ErrNotInstalled):
		return nil
	default:
		b.warn("no system files: %v", err)
		return nil
	}
	borrowsDOS := b.dos == nil
	if b.rom == nil {
		b.rom = installed.rom
	}
	if borrowsDOS {
		b.dos = installed.dos
	}
	// A UNODOS.SYS on the card overrides the boot ROM's own copy, and belongs to
	// one kernel. Lend it only with that kernel, or where it changes nothing.
	if !borrowsDOS && !bytes.Contains(b.rom, installed.system[sysOnCard]) {
		delete(installed.system, sysOnCard)
	}
	if !hasCardFiles {
		b.system = installed.system
	}
	if ownSys != nil {
		b.system[sysOnCard] = ownSys
	}
	return nil
}

// checkROM refuses a 32K ROM that is plainly not for the Chloe. One that is
// merely unfamiliar may be somebody's own program.
func (b *build) checkROM(where string) error {
	if err := forOtherMachine(where, b.rom); err != nil {
		return err
	}
	if blank(b.rom) {
		return fmt.Errorf("%s: not firmware: every byte is %02X", where, b.rom[0])
	}
	if !isChloeROM(b.rom) {
		b.warn("%s: this does not look like SE Basic IV", where)
	}
	return nil
}

func blank(rom []byte) bool { return bytes.Count(rom, rom[:1]) == len(rom) }

func isChloeROM(rom []byte) bool {
	return len(rom) == romSize && basicVersion(rom[bankSize:]) >= firstChloeVersion
}

func notFirmware(path string, data []byte) error {
	if err := forOtherMachine(path, data); err != nil {
		return err
	}
	var cause error
	switch name := strings.ToLower(filepath.Base(path)); {
	case name == strings.ToLower(updateName):
		cause = wrongSize(len(data), updateName, updateSize)
	case name == romName || len(data) == 0:
		cause = wrongSize(len(data), romName, romSize)
	case (name == bootName || name == basicName) && len(data) != bankSize:
		cause = wrongSize(len(data), name, bankSize)
	default:
		cause = fmt.Errorf("truncated, or not SE Basic IV firmware: it has %d bytes, where %s has %d and %s has %d",
			len(data), romName, romSize, updateName, updateSize)
	}
	return fmt.Errorf("%s: %w", path, cause)
}

// An otherMachineError reports good ROMs that are not the Chloe's.
type otherMachineError struct {
	path, what, model string
	files             []string
}

func (e *otherMachineError) Error() string {
	return fmt.Sprintf("%s: this is %s, which is not for the Chloe; use --machine %s --rom %s",
		e.path, e.what, e.model, strings.Join(e.files, " --rom "))
}

func forOtherMachine(path string, data []byte) error {
	if !wholeBanks(int64(len(data))) {
		return nil
	}
	banks := splitBanks(data)
	other := &otherMachineError{path: path, files: []string{path}}
	other.what, _ = identify(data)
	version := basicVersion(banks[len(banks)-1])
	if set, _, ok := findBank(hash(banks[0])); ok {
		other.model = set.model
	} else if trdosVersion(data) != "" {
		other.model = "pentagon"
	} else if version == "" || version >= firstChloeVersion {
		return nil
	} else if version < firstSEBasicIV && len(banks) == 1 {
		other.model = "48k"
	} else {
		other.model = "se"
	}
	return other
}
