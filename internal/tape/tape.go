// Package tape reads, plays and writes cassette images. It knows no machine.
//
// Parse turns a TAP, TZX, PZX, CSW or WAV file into a Tape, which never
// changes afterwards. Every format comes down to the same thing: blocks, each
// a few runs of symbols, each symbol a few pulses. Loops, jumps and calls are
// followed once, while parsing, so playing cannot go astray.
//
// A Cursor is a place on a tape, from which Next gives one Pulse at a time. A
// Deck moves one against a clock. A Recorder and Append go the other way.
// Times are T-states of a 3.5 MHz clock throughout.
package tape

import (
	"bytes"
	"fmt"
	"hash/crc32"
	"path/filepath"
	"strings"
	"time"
)

// Clock is the number of T-states in a second of tape.
const Clock = 3_500_000

const millisecond = Clock / 1000

// A Format is a kind of tape file, named by its usual extension.
type Format string

// The formats that Parse reads.
const (
	TAP Format = "TAP"
	TZX Format = "TZX"
	PZX Format = "PZX"
	CSW Format = "CSW"
	WAV Format = "WAV"
)

// A Tape is a parsed tape file. Nothing may modify it, so machines can share one.
type Tape struct {
	Name   string // as given to Parse
	Format Format
	Title  string // from the file's own information, if it has any
	Blocks []Block
	// Warnings are blemishes that did not prevent reading, as "name: offset N: what".
	Warnings []string
	// Wants is the machine that the tape seems to be meant for.
	Wants Machine
	// UsesULAplus is true if a program on it seems to set that palette.
	UsesULAplus bool

	steps  []step
	id     uint32 // tells tapes apart in saved states; never 0
	ragged bool   // the file does not end where a block does
}

// A Block is one entry in a tape browser. Its texts are safe to print.
type Block struct {
	Offset int    // in the file
	Kind   string // such as "Standard", "Turbo" or "Pause"
	// Description is one line, such as `Program: "game" LINE 10`. It may be empty.
	Description string
	// Details are further lines: archive information, hardware, choices.
	Details []string
	// Choices are the places that a Select block offers.
	Choices []Choice
	// Data is the flag, bytes and checksum that the ROM's loader would read
	// from this block, or nil if it could not.
	Data []byte

	runs   []run
	flow   flow
	leader uint32 // pulses before the first bit of Data
	pulses uint64
	length uint64 // T-states
	first  int32  // the step at which the block is first played
}

// A Choice is an entry in the menu of a Select block.
type Choice struct {
	Text  string
	Block int
}

// Duration is how long the block plays, with the pause that ends it.
func (b *Block) Duration() time.Duration { return duration(b.length) }

func duration(tstates uint64) time.Duration {
	return time.Duration(tstates/Clock)*time.Second + time.Duration(tstates%Clock)*time.Second/Clock
}

// Parse reads a tape file, which errors and warnings call by name. The tape
// keeps parts of data, so the caller must not change it.
func Parse(name string, data []byte) (*Tape, error) {
	format, signed := signedFormat(data)
	p := &parser{tape: &Tape{Name: name, Format: format}}
	if claimed := formatByName(name); !signed && claimed != TAP && claimed != "" && !looksLikeTAP(data) {
		return nil, p.errorAt(0, "the %s signature is missing", claimed)
	}
	if err := p.checkSize(len(data)); err != nil {
		return nil, err
	}
	read := map[Format]func([]byte) error{TAP: p.readTAP, TZX: p.readTZX, PZX: p.readPZX, CSW: p.readCSW, WAV: p.readWAV}
	if err := read[format](data); err != nil {
		return nil, err
	}
	if len(p.tape.Blocks) == 0 {
		p.warn(len(data), "the tape is blank")
	}
	if err := p.plan(); err != nil {
		return nil, err
	}
	p.tape.id = max(1, crc32.ChecksumIEEE(data))
	p.tape.Wants, p.tape.UsesULAplus = p.wantedMachine(), p.tape.writesTo(ulaplusPort)
	return p.tape, nil
}

// Looks reports whether data is recognisably a tape, whatever its name.
func Looks(data []byte) bool {
	_, signed := signedFormat(data)
	return signed || looksLikeTAP(data)
}

// IsWAV reports whether a file begins as a sound recording does.
func IsWAV(head []byte) bool {
	return len(head) >= riffHeaderSize && string(head[:4]) == "RIFF" && string(head[8:12]) == "WAVE"
}

// signedFormat goes by the signature. TAP is the format that has none.
func signedFormat(data []byte) (format Format, signed bool) {
	switch {
	case bytes.HasPrefix(data, []byte(tzxSignature)):
		return TZX, true
	case bytes.HasPrefix(data, []byte(pzxSignature)):
		return PZX, true
	case bytes.HasPrefix(data, []byte(cswSignature)):
		return CSW, true
	case IsWAV(data):
		return WAV, true
	}
	return TAP, false
}

// formatByName goes by the extension. It is empty for an unknown one.
func formatByName(name string) Format {
	switch format := Format(strings.ToUpper(strings.TrimPrefix(filepath.Ext(name), "."))); format {
	case TAP, TZX, PZX, CSW, WAV:
		return format
	}
	return ""
}

// count words a number of things, such as "1 byte" or "2 bytes".
func count[N int | uint32](n N, thing string) string {
	if n == 1 {
		return "1 " + thing
	}
	return fmt.Sprintf("%d %ss", n, thing)
}
