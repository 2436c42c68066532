package roms

import (
	"bytes"
	"crypto/sha256"
	"encoding/hex"
	"fmt"
	"regexp"
	"slices"
	"strings"
)

// identify says what a ROM file holds. known is true when its SHA-256 is that
// of a published ROM; otherwise the description rests on signatures and size.
func identify(data []byte) (description string, known bool) {
	sum := hash(data)
	for _, r := range releases {
		switch sum {
		case r.rom:
			return r.name, true
		case r.dos:
			return dosVersion(data), true
		case r.sys:
			return "UnoDOS 3 system file", true
		}
	}
	switch len(data) {
	case updateSize:
		if checkUpdate(data) != nil {
			return "a damaged firmware update", false
		}
		dos, rom := splitUpdate(data)
		romText, romKnown := identify(rom)
		dosText, dosKnown := identify(dos)
		return romText + " with " + dosText, romKnown && dosKnown
	case dosSize:
		if isUnoDOS(data) {
			return dosVersion(data), false
		}
	case bankSize:
		return identifyBank(data)
	case 2 * bankSize, 4 * bankSize:
		return identifyBanks(data)
	}
	return unknownFile(data), false
}

func unknownFile(data []byte) string { return fmt.Sprintf("an unknown file of %d bytes", len(data)) }

func identifyBank(data []byte) (description string, known bool) {
	sum := hash(data)
	if set, index, ok := findBank(sum); ok {
		if len(set.banks) == 1 {
			return set.name, true
		}
		return fmt.Sprintf("%s ROM %d", set.name, index), true
	}
	if sum == openSEStub.sha256 {
		return "OpenSE BASIC stub", true
	}
	if v := trdosVersion(data); v != "" {
		return v, sum == trdos503.sha256
	}
	switch v := basicVersion(data); {
	case v == "":
		return unknownFile(data), false
	case v < firstSEBasicIV:
		return "OpenSE BASIC " + v, sum == openSE.sha256
	default:
		return "half of SE Basic IV " + v, false
	}
}

func identifyBanks(data []byte) (description string, known bool) {
	banks := splitBanks(data)
	if set, ok := findSet(banks); ok {
		return set.name, true
	}
	if v := basicVersion(banks[1]); len(banks) == 2 && v >= firstChloeVersion {
		return (&Firmware{ROM: data}).Version(), false
	} else if len(banks) == 2 && v >= firstSEBasicIV {
		return "SE Basic IV " + v, false
	}
	var names []string
	for _, b := range banks {
		name, known := identifyBank(b)
		if !known {
			return unknownFile(data), false
		}
		names = append(names, name)
	}
	return strings.Join(names, ", "), true
}

func hash(data []byte) string {
	sum := sha256.Sum256(data)
	return hex.EncodeToString(sum[:])
}

func splitBanks(data []byte) [][]byte { return slices.Collect(slices.Chunk(data, bankSize)) }

func wholeBanks(size int64) bool {
	return size == bankSize || size == 2*bankSize || size == 3*bankSize || size == 4*bankSize
}

// findBank returns the first known set that has a ROM, and its place there.
func findBank(sum string) (set knownSet, index int, ok bool) {
	for _, set := range knownSets {
		if i := slices.IndexFunc(set.banks, func(b bank) bool { return b.sha256 == sum }); i >= 0 {
			return set, i, true
		}
	}
	return knownSet{}, 0, false
}

func findSet(banks [][]byte) (knownSet, bool) {
	var sums []string
	for _, b := range banks {
		sums = append(sums, hash(b))
	}
	for _, set := range knownSets {
		if slices.EqualFunc(set.banks, sums, func(b bank, sum string) bool { return b.sha256 == sum }) {
			return set, true
		}
	}
	return knownSet{}, false
}

// OpenSE BASIC and SE Basic IV keep three digits of version in a gap between
// two restarts, after the same relative jump.
const (
	versionOffset     = 0x25
	beforeVersion     = "\x18\xf7"
	firstSEBasicIV    = "4.0.0"
	firstChloeVersion = "4.2.0"
)

// basicVersion returns a version such as "4.2.0", or "" for another ROM.
func basicVersion(bank []byte) string {
	if len(bank) != bankSize || !bytes.HasSuffix(bank[:versionOffset], []byte(beforeVersion)) {
		return ""
	}
	digits := bank[versionOffset:][:3]
	if len(bytes.Trim(digits, "0123456789")) > 0 {
		return ""
	}
	return fmt.Sprintf("%c.%c.%c", digits[0], digits[1], digits[2])
}

var (
	trdosBanner = regexp.MustCompile(`TR-DOS Ver ?(\d\.\d\d\w?)`)
	dosBanner   = regexp.MustCompile(`UnoDOS (?:III \w+ ver )?(\d[-.\w]{0,12})`)
)

// trdosVersion returns a name such as "TR-DOS 5.03", or "" for another ROM.
func trdosVersion(bank []byte) string {
	if m := trdosBanner.FindSubmatch(bank); m != nil && len(bank) == bankSize {
		return "TR-DOS " + string(m[1])
	}
	return ""
}

func isUnoDOS(data []byte) bool {
	return len(data) == dosSize && bytes.Contains(data, []byte("UnoDOS"))
}

func dosVersion(data []byte) string {
	if m := dosBanner.FindSubmatch(data); m != nil {
		return "UnoDOS " + string(m[1])
	}
	return "UnoDOS"
}
