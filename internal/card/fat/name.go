package fat

import (
	"bytes"
	"fmt"
	"hash/fnv"
	"path"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/unicode/norm"
)

const (
	baseLength = 8
	extLength  = 3
	forbidden  = `"*./:;,<>?\|` // what UnoDOS refuses, with the space and control codes
	notOnPC    = "+=[]\x7F"     // what UnoDOS takes and other systems do not
)

// A Name is an 8.3 name as a directory has it: padded with spaces, without the
// dot, in code page 437.
type Name [baseLength + extLength]byte

// FirmwareUpdate returns the name that, in the root, makes the boot ROM delete
// the file and start to write it to a flash chip.
func FirmwareUpdate() Name { return Name([]byte("FIRMWA~1BIN")) }

func dotName(dots int) Name { return Name([]byte(fmt.Sprintf("%-11s", ".."[:dots]))) }

// ParseName reads a name as the guest would: ASCII letters in either case, and
// an underscore for a space. It fails for a name that is not 8.3.
func ParseName(s string) (Name, bool) {
	var encoded []byte
	for _, r := range norm.NFC.String(s) {
		b, ok := charmap.CodePage437.EncodeRune(r)
		switch {
		case !ok:
			return Name{}, false
		case b == ' ':
			b = '_'
		case 'a' <= b && b <= 'z':
			b -= 'a' - 'A'
		}
		encoded = append(encoded, b)
	}
	base, ext, dotted := bytes.Cut(encoded, []byte("."))
	if len(base) > baseLength || len(ext) > extLength || dotted && len(ext) == 0 {
		return Name{}, false
	}
	n := Name(bytes.Repeat([]byte(" "), len(Name{})))
	copy(n[:], base)
	copy(n[baseLength:], ext)
	return n, n.Valid()
}

// TooLong reports whether a name has more than 8 characters before its dot, or 3 after.
func TooLong(name string) bool {
	base, ext, _ := strings.Cut(name, ".")
	return utf8.RuneCountInString(base) > baseLength || utf8.RuneCountInString(ext) > extLength
}

func (n Name) parts() (base, ext []byte) {
	return bytes.TrimRight(n[:baseLength], " "), bytes.TrimRight(n[baseLength:], " ")
}

// Valid reports whether UnoDOS could have made the name. The String of a valid
// name is safe to use as a file name on the host.
func (n Name) Valid() bool {
	base, ext := n.parts()
	bad := func(part []byte) bool {
		for _, b := range part {
			if b <= ' ' || strings.IndexByte(forbidden, b) >= 0 {
				return true
			}
		}
		return false
	}
	return len(base) > 0 && base[0] != deleted && !bad(base) && !bad(ext)
}

// String is the name with its dot, in UTF-8.
func (n Name) String() string {
	base, ext := n.parts()
	if len(ext) == 0 {
		return Decode(base)
	}
	return Decode(base) + "." + Decode(ext)
}

// Decode turns a name or a path from the guest into UTF-8.
func Decode(guest []byte) string {
	var s strings.Builder
	for _, b := range guest {
		s.WriteRune(charmap.CodePage437.DecodeByte(b))
	}
	return s.String()
}

// NaturalName is the 8.3 name of a host file whose name needs no shortening.
// Outside ASCII, only a name just as the guest would have written it counts.
func NaturalName(hostName string) (Name, bool) {
	n, ok := ParseName(hostName)
	ascii := strings.IndexFunc(hostName, func(r rune) bool { return r > unicode.MaxASCII }) < 0
	return n, ok && (ascii && !strings.ContainsAny(hostName, notOnPC) || n.String() == norm.NFC.String(hostName))
}

// ShortName is the 8.3 name for a host file: its natural name if that is not
// taken, or else the start of the name and a hash of all of it, like PROG~K3F.BAS.
// Unlike a count, the hash does not change when other files come and go.
func ShortName(hostName string, taken func(Name) bool) Name {
	if n, ok := NaturalName(hostName); ok && !taken(n) {
		return n
	}
	hostName = norm.NFC.String(hostName)
	ext := path.Ext(hostName)
	base := plainLetters(strings.TrimSuffix(hostName, ext))
	ext = plainLetters(strings.TrimPrefix(ext, "."))
	hash := fnv.New64a()
	_, _ = hash.Write([]byte(hostName))
	// Each clash trades a letter of the name for a digit of the hash.
	for digits := 3; ; digits = min(digits+1, baseLength-1) {
		const radix = 36
		tail := strings.Repeat("0", digits) + strconv.FormatUint(hash.Sum64(), radix)
		stem := base[:min(len(base), baseLength-1-digits)] + "~" + strings.ToUpper(tail[len(tail)-digits:])
		if n := Name([]byte(fmt.Sprintf("%-8s%-3.3s", stem, ext))); !taken(n) {
			return n
		}
		_, _ = hash.Write([]byte{0})
	}
}

// plainLetters keeps what every keyboard can type, and takes accents off.
func plainLetters(s string) string {
	return strings.Map(func(r rune) rune {
		if r <= unicode.MaxASCII && (unicode.IsLetter(r) || unicode.IsDigit(r)) || r == '-' || r == '_' {
			return unicode.ToUpper(r)
		}
		return -1
	}, norm.NFD.String(s))
}

// FirmwareNotice explains why a file is shown under another name than [FirmwareUpdate].
func FirmwareNotice(file string, shownAs Name) string {
	return fmt.Sprintf("%s: shown to the guest as %s: the boot ROM would take %s for an update, delete it, "+
		"and hang trying to flash it; to run that firmware, give it to --firmware", file, shownAs, FirmwareUpdate())
}
