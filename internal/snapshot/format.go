package snapshot

import (
	"encoding/binary"
	"fmt"
	"path"
	"strings"

	"se280/internal/hostfile"
)

// MaxSize is the size of the largest file that Parse accepts. An SZX file may
// carry tapes and disks.
const MaxSize = 16 << 20

// A Format is a kind of file.
type Format string

// The formats. Parse tells the versions of Z80 apart by itself.
const (
	SNA   Format = "SNA"
	Z80   Format = "Z80" // version 3
	Z80v2 Format = "Z80V2"
	Z80v1 Format = "Z80V1"
	SZX   Format = "SZX"
	SCR   Format = "SCR"
)

var le = binary.LittleEndian

// FormatOf returns the format that a file's extension names, in any letter case.
func FormatOf(name string) (format Format, ok bool) {
	switch strings.ToLower(path.Ext(name)) {
	case ".sna":
		return SNA, true
	case ".z80":
		return Z80, true
	case ".szx":
		return SZX, true
	case ".scr":
		return SCR, true
	}
	return "", false
}

// Looks tells whether data seems to be an SNA, Z80 or SZX file. Only SZX has a
// signature, so formats that have one should be tried first.
func Looks(data []byte) bool { return looksSZX(data) || looksZ80(data) || looksSNA(data) }

// detect goes by content, and by name for a file too damaged to recognise.
func detect(name string, data []byte) (format Format, ok bool) {
	named, ok := FormatOf(name)
	switch {
	case looksSZX(data):
		return SZX, true
	case named == SNA && looksSNA(data): // its registers may happen to read as a Z80 header
		return SNA, true
	case looksZ80(data):
		return Z80, true
	case looksSNA(data):
		return SNA, true
	case !ok && LooksScreen(data):
		return SCR, true
	}
	return named, ok
}

// Parse reads a snapshot or a picture. Errors and warnings begin with name.
func Parse(name string, data []byte) (s *Snapshot, warnings []string, err error) {
	if len(data) > MaxSize {
		return nil, nil, fmt.Errorf("%s: larger than the limit of %s for a snapshot", name, hostfile.Size(MaxSize))
	}
	r := &reader{Snapshot: new(Snapshot), name: name, data: data}
	switch format, _ := detect(name, data); format {
	case SNA:
		err = r.readSNA()
	case Z80:
		err = r.readZ80()
	case SZX:
		err = r.readSZX()
	case SCR:
		err = r.readSCR()
	default:
		err = r.fail(0, "not an SNA, Z80, SZX or SCR file")
	}
	if err != nil {
		return nil, nil, err
	}
	return r.Snapshot, r.warnings, nil
}

// Encode returns the snapshot as a file, and names the parts of the machine
// that the format has no room for. It fails if the program could not go on
// without them.
func (s *Snapshot) Encode(format Format) (data []byte, lost []string, err error) {
	switch format {
	case SNA:
		data, err = s.encodeSNA()
	case Z80:
		data, err = s.encodeZ80(3)
	case Z80v2:
		data, err = s.encodeZ80(2)
	case Z80v1:
		data, err = s.encodeZ80(1)
	case SZX:
		data, err = s.encodeSZX()
		return data, nil, err
	case SCR:
		return s.encodeSCR(), nil, nil
	default:
		err = fmt.Errorf("unknown snapshot format %q", format)
	}
	if err != nil {
		return nil, nil, err
	}
	return data, s.lostIn(format), nil
}

// lostIn lists what an SNA or Z80 file leaves out, where a person would notice.
func (s *Snapshot) lostIn(format Format) (lost []string) {
	plain := format == SNA || format == Z80v1
	if plain && s.Model != Spectrum48 && s.Model != Pentagon {
		lost = append(lost, "that the machine is a "+string(s.Model))
	}
	if plain && s.AY != nil && s.AY.Audible() {
		lost = append(lost, "the sound that is playing")
	}
	if s.ULAplus != nil && s.ULAplus.Enabled {
		lost = append(lost, "the ULAplus palette")
	}
	return lost
}

// Audible tells whether any channel's volume is up.
func (a *AY) Audible() bool {
	const volumeA = 8
	return [3]byte(a.Registers[volumeA:]) != [3]byte{}
}

func cannotHold(format Format, what string) error {
	return fmt.Errorf("the %s format cannot hold %s; use .szx", format, what)
}

// A layout says where in a header each 16-bit register lies, low byte first.
type layout map[int]*uint16

func (l layout) read(header []byte) {
	for offset, register := range l {
		*register = le.Uint16(header[offset:])
	}
}

func (l layout) write(header []byte) {
	for offset, register := range l {
		le.PutUint16(header[offset:], *register)
	}
}

// flag returns bits if on, and otherwise 0.
func flag(on bool, bits byte) byte {
	if on {
		return bits
	}
	return 0
}
