package media

import (
	"bytes"
	"path/filepath"
	"slices"
	"strings"
	"unicode/utf8"

	"se280/disk/floppy"
	"se280/internal/listing"
	"se280/internal/rzx"
	"se280/internal/snapshot"
	"se280/internal/tape"
)

// extensions decide when content does not. A damaged file thereby reaches its
// parser, which can say what is wrong with it.
var extensions = map[string]Kind{
	".tap": Tape, ".tzx": Tape, ".pzx": Tape, ".csw": Tape, ".wav": Tape,
	".sna": Snapshot, ".z80": Snapshot, ".szx": Snapshot,
	".trd": TRDOSDisk, ".scl": TRDOSDisk, ".dsk": Plus3Disk,
	".scr": Screen, ".rzx": RZX, ".bas": Listing, ".com": CPM, ".rom": Firmware,
}

// A ROM has little but its size to show.
var romSizes = []int{8 << 10, 16 << 10, 32 << 10, 64 << 10, firmwareUpdateSize}

const (
	firmwareUpdateSize = 40962
	opcodeDI           = 0xF3 // how a ROM begins
)

// recognise weighs the evidence from the strongest down: a signature, a
// structure that holds together, the extension, and last the size alone.
func recognise(name string, data []byte) (kind Kind, ok bool) {
	begins := func(signature string) bool { return bytes.HasPrefix(data, []byte(signature)) }
	named, hasName := extensions[extension(name)]
	isROMSize := slices.Contains(romSizes, len(data))
	// These are bare copies of memory, which can look like anything by chance.
	bare := named == CPM || named == Firmware && isROMSize || named == Screen && snapshot.LooksScreen(data)
	switch {
	case begins("SE280STA"):
		return State, true
	case begins("SE280REC"):
		return Recording, true
	case tape.Looks(data):
		return Tape, true
	case rzx.Looks(data):
		return RZX, true
	case begins("MV - CPC") || begins("EXTENDED CPC"):
		return Plus3Disk, true
	case bare && !utf8.Valid(data):
		return named, true
	case floppy.Looks(data):
		return TRDOSDisk, true
	case snapshot.Looks(data):
		return Snapshot, true
	case listing.Looks(data):
		return Listing, true
	case hasName:
		return named, true
	case snapshot.LooksScreen(data):
		return Screen, true
	case isROMSize && data[0] == opcodeDI:
		return Firmware, true
	}
	return 0, false
}

func extension(name string) string { return strings.ToLower(filepath.Ext(name)) }

// isCardImage looks for a FAT boot sector or a partition table. A blank or
// damaged image has only its extension to go by.
func isCardImage(name string, head []byte, size int64) bool {
	const (
		smallest              = 256 << 10
		fat16At, fat32At      = 54, 82
		partitionsAt, entries = 446, 4
		entrySize, typeAt     = 16, 4
		bootable              = 0x80
	)
	if size < smallest || len(head) < headSize {
		return false
	}
	if string(head[510:512]) != "\x55\xAA" {
		return extension(name) == ".img" && !slices.ContainsFunc(head, func(b byte) bool { return b != 0 })
	}
	if bytes.HasPrefix(head[fat16At:], []byte("FAT")) || bytes.HasPrefix(head[fat32At:], []byte("FAT")) {
		return true
	}
	used := false
	for entry := range slices.Chunk(head[partitionsAt:partitionsAt+entries*entrySize], entrySize) {
		if entry[0]&^bootable != 0 {
			return false
		}
		used = used || entry[typeAt] != 0
	}
	return used
}
