package roms

import (
	"bytes"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
)

// Until May 2023 upstream kept the ROMs and the card's files in a macOS bundle.
const bundle = "ChloeVM.app/Contents/Resources"

var (
	partFolders = []string{".", "bin", bundle}
	cardFolders = []string{"chloehd", bundle + "/chloehd"}
)

// maxWrapping is how many folders may enclose a checkout and nothing else.
const maxWrapping = 2

var errNoFirmware = errors.New("no SE Basic IV here: looked in it and in bin/ for " +
	romName + ", " + bootName + " with " + basicName + ", and " + updateName)

// A checkout is a copy of upstream's repository, or any folder with its binaries.
type checkout struct {
	tree
	root string
}

func newCheckout(t tree) checkout {
	c := checkout{t, "."}
	for range maxWrapping {
		if inner, ok := t.onlyFolder(c.root); ok && !c.hasROM() {
			c.root = inner
		}
	}
	return c
}

// checkoutAround returns the checkout whose binaries are in dir, or dir alone.
func checkoutAround(dir string) checkout {
	full, err := filepath.Abs(dir)
	if err != nil {
		return checkout{folderTree(dir), "."}
	}
	for _, folder := range partFolders[1:] {
		if !strings.HasSuffix(filepath.ToSlash(full), "/"+folder) {
			continue
		}
		up := strings.Repeat("../", strings.Count(folder, "/")+1)
		c := checkout{folderTree(filepath.Join(dir, up)), "."}
		// A ROM in the folder above must not stand in for the one that was named.
		if _, ok := c.findIn(cardFolders, "."); ok && !c.hasROMIn([]string{"."}) {
			return c
		}
	}
	return newCheckout(folderTree(dir))
}

func (c checkout) findIn(folders []string, name string) (string, bool) {
	for _, folder := range folders {
		if found, ok := c.find(c.root, folder+"/"+name); ok {
			return found, true
		}
	}
	return "", false
}

func (c checkout) hasROM() bool { return c.hasROMIn(partFolders) }

func (c checkout) hasROMIn(folders []string) bool {
	return slices.ContainsFunc([]string{romName, basicName, updateName}, func(name string) bool {
		_, ok := c.findIn(folders, name)
		return ok
	})
}

// part reads one of upstream's binaries, and gives nil if it is absent.
// A size of zero allows any.
func (c checkout) part(name string, size int) (data []byte, where string, err error) {
	found, ok := c.findIn(partFolders, name)
	if !ok {
		return nil, "", nil
	}
	where = c.describe(found)
	if data, err = c.read(found, maxROMFile); err != nil {
		return nil, where, err
	}
	if len(data) == 0 || size != 0 && len(data) != size {
		return nil, where, fmt.Errorf("%s: %w", where, wrongSize(len(data), name, size))
	}
	return data, where, nil
}

// halves joins boot.rom and basic.rom, and gives nil unless both are there.
func (c checkout) halves() (rom []byte, where string, err error) {
	boot, _, bootErr := c.part(bootName, bankSize)
	basic, where, basicErr := c.part(basicName, bankSize)
	if boot == nil || basic == nil {
		return nil, where, errors.Join(bootErr, basicErr)
	}
	return slices.Concat(boot, basic), where, nil
}

func (c checkout) update() (data []byte, where string, err error) {
	if data, where, err = c.part(updateName, updateSize); data == nil {
		return nil, where, err
	}
	if err := checkUpdate(data); err != nil {
		return nil, where, fmt.Errorf("%s: %w", where, err)
	}
	return data, where, nil
}

// build reads the checkout. It holds the ROM up to three times over; the first
// copy is used, and the user is told of another that is damaged or differs,
// since that means a build that stopped halfway.
func (c checkout) build() (*build, error) {
	b := &build{source: c.name}
	var used string
	for _, readCopy := range []func() ([]byte, string, error){
		func() ([]byte, string, error) { return c.part(romName, romSize) },
		c.halves,
		c.update,
	} {
		rom, where, err := readCopy()
		if len(rom) == updateSize {
			b.update = rom
			_, rom = splitUpdate(rom)
		}
		switch {
		case b.rom == nil && err != nil:
			return nil, err
		case b.rom == nil:
			b.rom, used = rom, where
		case err != nil:
			b.warn("%v; using %s", err, used)
		case rom != nil && !bytes.Equal(rom, b.rom):
			b.warn("%s is from another build than %s, which is used", where, used)
		}
	}
	if b.rom == nil {
		return nil, c.whyNoROM()
	}
	if err := b.checkROM(used); err != nil {
		return nil, err
	}
	return b, c.complete(b)
}

func (c checkout) whyNoROM() error {
	rom0, ok0 := c.findIn(partFolders, "se-0.rom")
	rom1, ok1 := c.findIn(partFolders, "se-1.rom")
	if ok0 && ok1 {
		return &otherMachineError{c.name, "SE Basic IV 4.0 or 4.1", "se", []string{c.describe(rom0), c.describe(rom1)}}
	}
	return fmt.Errorf("%s: %w", c.name, errNoFirmware)
}

// complete adds the kernel, unless b has one, and the files for the card.
func (c checkout) complete(b *build) (err error) {
	if b.dos == nil {
		if b.dos, _, err = c.part(dosName, dosSize); err != nil {
			return err
		}
	}
	if b.dos == nil && b.update != nil {
		b.dos, _ = splitUpdate(b.update)
	}
	b.system = map[string][]byte{}
	if card, ok := c.findIn(cardFolders, "."); ok {
		if b.system, err = readSystem(c.tree, card); err != nil {
			return err
		}
	}
	sys, _, err := c.part(sysName, 0)
	if sys != nil {
		b.system[sysOnCard] = sys
	}
	return err
}

// checkoutBeside returns the checkout that a file is part of. A pipe has none.
func checkoutBeside(file string) (checkout, bool) {
	if info, err := os.Stat(file); err != nil || !info.Mode().IsRegular() {
		return checkout{}, false
	}
	return checkoutAround(filepath.Dir(file)), true
}
