package roms

import (
	"bytes"
	"errors"
	"fmt"
	"io/fs"
	"regexp"
	"slices"
	"testing/fstest"
)

const (
	bankSize   = 16 << 10
	romSize    = 2 * bankSize
	dosSize    = 8 << 10
	updateSize = dosSize + romSize + 2
)

// Upstream's names for the parts of a build.
const (
	romName    = "se.rom"
	bootName   = "boot.rom"
	basicName  = "basic.rom"
	dosName    = "unodos3.rom"
	sysName    = "unodos.sys"
	updateName = "FIRMWA~1.BIN"
	sysOnCard  = "DOS/UNODOS.SYS"
)

// Firmware is what a Chloe 280SE needs to start.
type Firmware struct {
	ROM []byte // 32K: the boot ROM, then the BASIC ROM
	DOS []byte // the 8K divMMC ROM

	// System holds the files that belong on the card (DOS/UNODOS.SYS, SYSTEM
	// and PROGRAMS/HELP) under upper-case 8.3 names. It may be nil.
	System fs.FS

	Source   string   // the path or URL that it came from
	Warnings []string // what the user should know about how it was put together
}

var bannerVersion = regexp.MustCompile(`SE BASIC [ -')-~]{0,20}?(\d\.\d[-.\w]{0,12})`)

// Version names the build as its start-up banner does, such as
// "SE Basic IV 4.2.0". Many builds share one version.
func (f *Firmware) Version() string {
	if m := bannerVersion.FindSubmatch(f.ROM); m != nil {
		return "SE Basic IV " + string(m[1])
	}
	if len(f.ROM) == romSize {
		if v := basicVersion(f.ROM[bankSize:]); v >= firstChloeVersion {
			return "SE Basic IV " + v
		}
	}
	return "unknown firmware"
}

// Update returns the firmware as a FIRMWA~1.BIN, from which a Chloe flashes itself.
func (f *Firmware) Update() []byte {
	body := slices.Concat(f.DOS, f.ROM)
	return append(body, updateSums(body)...)
}

// A build is firmware in the making: any part may still be missing.
type build struct {
	rom, dos []byte
	system   map[string][]byte // by path on the card
	update   []byte            // a FIRMWA~1.BIN whose checksums are right
	source   string
	warnings []string
}

func (b *build) warn(format string, args ...any) {
	b.warnings = append(b.warnings, fmt.Sprintf(format, args...))
}

// hasCardFiles leaves unodos.sys out of account, since that may come from bin/.
func (b *build) hasCardFiles() bool {
	return len(b.system) > 1 || len(b.system) == 1 && b.system[sysOnCard] == nil
}

func (b *build) firmware() *Firmware {
	f := &Firmware{ROM: b.rom, DOS: b.dos, Source: b.source, Warnings: b.warnings}
	if len(b.system) > 0 {
		files := make(fstest.MapFS, len(b.system))
		for name, data := range b.system {
			files[name] = &fstest.MapFile{Data: data, Mode: 0o644}
		}
		f.System = files
	}
	return f
}

// checkUpdate checks a FIRMWA~1.BIN as the boot ROM does before flashing it.
func checkUpdate(data []byte) error {
	if len(data) != updateSize {
		return wrongSize(len(data), updateName, updateSize)
	}
	body, stored := data[:updateSize-2], data[updateSize-2:]
	if sums := updateSums(body); !bytes.Equal(stored, sums) {
		return fmt.Errorf("damaged: its checksums (XOR, sum) are % X, but its contents give % X", stored, sums)
	}
	return nil
}

func updateSums(body []byte) []byte {
	var xor, sum byte
	for _, b := range body {
		xor ^= b
		sum += b
	}
	return []byte{xor, sum}
}

func splitUpdate(update []byte) (dos, rom []byte) {
	return update[:dosSize:dosSize], update[dosSize : dosSize+romSize : dosSize+romSize]
}

func wrongSize(got int, what string, want int) error {
	cause := "too long"
	switch {
	case got == 0:
		return errors.New("the file is empty")
	case got < want:
		cause = "truncated"
	}
	return fmt.Errorf("%s: it has %d bytes, and %s has %d", cause, got, what, want)
}
