package listing

import (
	"bytes"
	"encoding/binary"
	"errors"
)

// foreignDialect returns the error for another BASIC's binary format, or nil.
func foreignDialect(data []byte) error {
	starts := func(prefix string) bool { return bytes.HasPrefix(data, []byte(prefix)) }
	switch {
	case starts("PLUS3DOS\x1a"):
		return errors.New("a ZX Spectrum +3DOS file, which SE Basic IV cannot read")
	case starts("\xfc\x00\x01") || starts("\xfc\x02\x01"):
		return errors.New("a QuickBASIC binary file, which SE Basic IV cannot read; in QuickBASIC, save it as text")
	case hasWideMark(data):
		return nil
	case starts("\xff") && bytes.IndexByte(data, 0) >= 0:
		return errors.New(`a tokenised GW-BASIC program, which SE Basic IV cannot read; in GW-BASIC, save it as text with SAVE "NAME",A`)
	case starts("\xfe") && len(data) <= 1<<16:
		return errors.New("a protected GW-BASIC program, which SE Basic IV cannot read")
	}
	return nil
}

// hasWideMark tells a byte-order mark from GW-BASIC's FF or FE followed by the
// other by chance: a listing goes on with an ASCII character or a space.
func hasWideMark(data []byte) bool {
	if len(data) < 4 {
		return bytes.Equal(data, []byte(utf16LE.mark)) || bytes.Equal(data, []byte(utf16BE.mark))
	}
	var first rune
	switch string(data[:2]) {
	case utf16LE.mark:
		first = rune(binary.LittleEndian.Uint16(data[2:]))
	case utf16BE.mark:
		first = rune(binary.BigEndian.Uint16(data[2:]))
	default:
		return false
	}
	_, mostlyASCII := unmarkedUTF16(data[2:])
	return first <= lastASCII || isBlank(first) || mostlyASCII
}

// isGWProgram is surer than the first byte, FF, which a picture may have too.
// Each line is the address of the next, a number, and up to 255 bytes that end
// in zero. The first line's address is not stored, so every length is tried.
func isGWProgram(data []byte) bool {
	const firstLine, shortest, longest = 1, 5, 260
	if len(data) < firstLine+shortest || data[0] != 0xFF {
		return false
	}
	link := int(binary.LittleEndian.Uint16(data[firstLine:]))
	for length := shortest; length <= longest && length < link; length++ {
		if gwLinksHold(data, firstLine, link-length-firstLine) {
			return true
		}
	}
	return false
}

// gwLinksHold follows the lines of a file that was saved from address base.
func gwLinksHold(data []byte, at, base int) bool {
	const longestPadding = 128
	for at+2 <= len(data) {
		link := int(binary.LittleEndian.Uint16(data[at:]))
		if link == 0 {
			return len(data)-at-2 <= longestPadding
		}
		next := link - base
		if next <= at || next > len(data) || data[next-1] != 0 {
			break
		}
		at = next
	}
	return false
}
