package tape

import (
	"encoding/binary"
	"fmt"
	"strings"

	"golang.org/x/text/encoding/charmap"

	"se280/internal/plaintext"
)

// A FileType is what a header announces.
type FileType uint8

// The types that BASIC saves.
const (
	Program FileType = iota
	NumberArray
	CharacterArray
	Code
)

// A Header is the short block that names the block after it.
type Header struct {
	Type   FileType
	Name   string // safe to print
	Length uint16
	// Start is the line at which a Program runs or the address of Code. For
	// an array its high byte holds the letter.
	Start uint16
}

const (
	headerSize    = 19 // with flag and checksum
	noStartLine   = 0x8000
	screenAddress = 0x4000
	screenSize    = 6912
)

// Header decodes the block if it is a header.
func (b *Block) Header() (Header, bool) { return parseHeader(b.Data) }

func parseHeader(data []byte) (Header, bool) {
	if len(data) != headerSize || data[0] != 0 || FileType(data[1]) > Code {
		return Header{}, false
	}
	return Header{
		Type:   FileType(data[1]),
		Name:   spectrumText(data[2:12]),
		Length: binary.LittleEndian.Uint16(data[12:]),
		Start:  binary.LittleEndian.Uint16(data[14:]),
	}, true
}

// StartsItself reports whether the header is that of a program that runs once loaded.
func (h Header) StartsItself() bool { return h.Type == Program && h.Start < noStartLine }

func (h Header) String() string {
	name := `"` + h.Name + `"`
	letter := rune('a' - 1 + h.Start>>8&0x1F)
	if letter < 'a' || letter > 'z' {
		letter = '?'
	}
	switch {
	case h.StartsItself():
		return fmt.Sprintf("Program: %s LINE %d", name, h.Start)
	case h.Type == Program:
		return "Program: " + name
	case h.Type == NumberArray:
		return fmt.Sprintf("Number array: %s DATA %c()", name, letter)
	case h.Type == CharacterArray:
		return fmt.Sprintf("Character array: %s DATA %c$()", name, letter)
	case h.Type == Code && h.Start == screenAddress && h.Length == screenSize:
		return fmt.Sprintf("Bytes: %s SCREEN$", name)
	}
	return fmt.Sprintf("Bytes: %s CODE %d,%d", name, h.Start, h.Length)
}

// describeData words a block made of a flag, bytes and a checksum.
func describeData(data []byte) string {
	if len(data) < 2 {
		return "Fragment of " + count(len(data), "byte")
	}
	text := "Data: " + count(len(data)-2, "byte")
	if header, ok := parseHeader(data); ok {
		text = header.String()
	} else if data[0] != 0xFF {
		text += fmt.Sprintf(", flag %d", data[0])
	}
	if parity(data) != 0 {
		text += ", bad checksum"
	}
	return text
}

const (
	firstGraphic = 0x80
	firstUDG     = 0x90
	firstKeyword = 0xA5
)

var (
	graphics = []rune(" ▝▘▀▗▐▚▜▖▞▌▛▄▟▙█")
	keywords = strings.Split("RND,INKEY$,PI,FN,POINT,SCREEN$,ATTR,AT,TAB,VAL$,CODE,VAL,LEN,SIN,COS,TAN,ASN,ACS,"+
		"ATN,LN,EXP,INT,SQR,SGN,ABS,PEEK,IN,USR,STR$,CHR$,NOT,BIN,OR,AND,<=,>=,<>,LINE,THEN,TO,STEP,DEF FN,CAT,"+
		"FORMAT,MOVE,ERASE,OPEN #,CLOSE #,MERGE,VERIFY,BEEP,CIRCLE,INK,PAPER,FLASH,BRIGHT,INVERSE,OVER,OUT,"+
		"LPRINT,LLIST,STOP,READ,DATA,RESTORE,NEW,BORDER,CONTINUE,DIM,REM,FOR,GO TO,GO SUB,INPUT,LOAD,LIST,LET,"+
		"PAUSE,NEXT,POKE,PRINT,PLOT,RUN,SAVE,RANDOMIZE,IF,CLS,DRAW,CLEAR,RETURN,COPY", ",")
	unlikeASCII = map[byte]rune{0x5E: '↑', 0x60: '£', 0x7F: '©'}
)

// spectrumText decodes a name in the Spectrum's character set. Names often
// hold keywords, to say more than ten letters can.
func spectrumText(name []byte) string {
	var text strings.Builder
	for _, code := range name {
		switch r, unlike := unlikeASCII[code]; {
		case unlike:
			text.WriteRune(r)
		case code >= firstKeyword:
			text.WriteString(keywords[code-firstKeyword] + " ")
		case code >= firstUDG:
			text.WriteByte('A' + code - firstUDG)
		case code >= firstGraphic:
			text.WriteRune(graphics[code-firstGraphic])
		default:
			text.WriteByte(code)
		}
	}
	return plaintext.Line(strings.TrimRight(text.String(), " "))
}

// latinText decodes the text of a TZX block as one line. The format says ISO
// 8859-1; archives write the euro sign and quotes as Windows does.
func latinText(data []byte) string {
	var text strings.Builder
	for _, code := range data {
		text.WriteRune(charmap.Windows1252.DecodeByte(code))
	}
	return oneLine(text.String())
}

func oneLine(text string) string {
	return plaintext.Line(strings.Join(strings.Fields(strings.TrimRight(text, "\x00")), " "))
}
