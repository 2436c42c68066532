package listing

import (
	"bytes"
	"errors"
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

const ctrlZ = 0x1A

// A charset is an encoding, with the names that people give it.
type charset struct {
	names    []string
	encoding encoding.Encoding
	mark     string // its byte-order mark
	unit     int    // bytes in its shortest character
}

var (
	utf8Set = charset{[]string{"utf-8"}, unicode.UTF8, "\xef\xbb\xbf", 1}
	utf16LE = charset{[]string{"utf-16le", "utf-16"}, unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM), "\xff\xfe", 2}
	utf16BE = charset{[]string{"utf-16be"}, unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM), "\xfe\xff", 2}
	cp437   = charset{[]string{"cp437", "ibm437", "437"}, charmap.CodePage437, "", 1}
	cp1252  = charset{[]string{"windows-1252", "cp1252", "1252"}, charmap.Windows1252, "", 1}
)

// UTF-32 comes first because its mark starts with that of UTF-16.
var charsets = []charset{
	{[]string{"utf-32le"}, utf32.UTF32(utf32.LittleEndian, utf32.IgnoreBOM), "\xff\xfe\x00\x00", 4},
	{[]string{"utf-32be"}, utf32.UTF32(utf32.BigEndian, utf32.IgnoreBOM), "\x00\x00\xfe\xff", 4},
	utf16LE, utf16BE, utf8Set, cp437,
	{[]string{"cp850", "ibm850", "850"}, charmap.CodePage850, "", 1},
	{[]string{"windows-1250", "cp1250", "1250"}, charmap.Windows1250, "", 1},
	cp1252,
	{[]string{"iso-8859-1", "latin1"}, charmap.ISO8859_1, "", 1},
	{[]string{"iso-8859-15", "latin9"}, charmap.ISO8859_15, "", 1},
	{[]string{"macintosh", "macroman"}, charmap.Macintosh, "", 1},
}

// Encodings lists the names that Parse takes.
func Encodings() []string {
	var names []string
	for _, c := range charsets {
		names = append(names, c.names[0])
	}
	return names
}

func charsetNamed(name string) (charset, error) {
	plain := strings.NewReplacer("-", "", "_", "")
	for _, c := range charsets {
		if slices.ContainsFunc(c.names, func(n string) bool { return strings.EqualFold(plain.Replace(n), plain.Replace(name)) }) {
			return c, nil
		}
	}
	return charset{}, fmt.Errorf("unknown encoding %q; use one of %s", name, strings.Join(Encodings(), ", "))
}

// A source is decoded text.
type source struct {
	text   string
	native bool  // it was in the machine's own code page
	guess  error // a warning that the code page was inferred
}

var errBinary = errors.New("a zero byte, so this is not text; nor is it a tokenised program")

func decode(data []byte, name string) (src source, err error) {
	var c charset
	if name != "" {
		if c, err = charsetNamed(name); err != nil {
			return source{}, err
		}
	}
	if i := slices.IndexFunc(charsets, func(c charset) bool { return c.mark != "" && bytes.HasPrefix(data, []byte(c.mark)) }); i >= 0 {
		c = charsets[i]
		data = data[len(c.mark):]
	} else if name == "" {
		if c, src.guess, err = detect(data); err != nil {
			return source{}, err
		}
	}
	if len(data)%c.unit == 1 && data[len(data)-1] == ctrlZ {
		data = data[:len(data)-1]
	}
	// Bytes that are no character become U+FFFD, which is reported with its line.
	text, err := c.encoding.NewDecoder().Bytes(data)
	src.text, src.native = string(text), c.encoding == cp437.encoding
	if err == nil {
		err = checkText(text)
	}
	return src, err
}

// checkText refuses zero bytes, other than those that pad the end of some old files.
func checkText(data []byte) error {
	if before, _, found := bytes.Cut(bytes.TrimRight(data, "\x00\x1a\r\n"), []byte{0}); found {
		return lineError{len(splitLines(string(before))), errBinary}
	}
	return nil
}

// detect finds the encoding of text that has no byte-order mark.
func detect(data []byte) (c charset, guess, err error) {
	if c, ok := unmarkedUTF16(data); ok {
		return c, nil, nil
	}
	if err := checkText(data); err != nil {
		return charset{}, nil, err
	}
	if utf8.Valid(data) {
		return utf8Set, nil, nil
	}
	return guessCodePage(data)
}

// unmarkedUTF16 relies on a listing being mostly ASCII, whose every other byte is zero.
func unmarkedUTF16(data []byte) (charset, bool) {
	var little, big int
	for pair := range slices.Chunk(data, 2) {
		if len(pair) == 2 && pair[0] != 0 && pair[1] == 0 {
			little++
		} else if len(pair) == 2 && pair[0] == 0 && pair[1] != 0 {
			big++
		}
	}
	half := len(data) / 4
	if little > half {
		return utf16LE, true
	}
	return utf16BE, big > half
}
