// Package screen reads the machine's screen for people: as text and as a picture file.
package screen

import (
	"strings"

	"se280/internal/codepage"
	"se280/machine"
)

const (
	rows        = 24
	glyphHeight = 8
	secondHalf  = 0x2000

	seCharacterMap = 0x1800 // in the bank on screen

	varChars = 0x5C36
	romFont  = 0x3D00

	modeSecondScreen = 0x01
	modeLineColours  = 0x02
	modeHighRes      = 0x04
)

// A glyph is a character cell: eight rows of up to eight pixels.
type glyph uint64

// A grid is how characters are laid over the bitmap.
type grid struct {
	columns, left, width int
	font                 map[glyph]rune
	// hint, if set, gives the character that the ROM says it put in a cell, and its picture.
	hint func(row, column int) (rune, glyph)
}

// Text returns what the screen says, a line for each row, without trailing
// spaces and empty rows. It matches each cell against the machine's own fonts,
// so it also reads what was drawn without the ROM. A cell that is no character is a space.
func Text(m *machine.Machine) string {
	bank := m.AppendBank(nil, m.ScreenBank())
	mode := m.Latches().PortFF
	g := spectrumGrid(m, mode)
	if m.Model() == machine.Chloe && mode&modeLineColours != 0 {
		g = seGrid(bank, mode)
	}
	lines := make([]string, rows)
	for row := range lines {
		line := make([]rune, g.columns)
		for column := range line {
			line[column] = g.read(cell(bank, mode, row, g.left+column*g.width, g.width), row, column)
		}
		lines[row] = strings.TrimRight(string(line), " ")
	}
	text := strings.TrimRight(strings.Join(lines, "\n"), "\n")
	if text == "" {
		return ""
	}
	return text + "\n"
}

func (g grid) read(picture glyph, row, column int) rune {
	inverse := picture ^ (1<<g.width-1)*0x0101010101010101
	// Some characters look alike, and the ROM knows which it meant.
	if g.hint != nil && picture != 0 {
		if r, hinted := g.hint(row, column); hinted == picture || hinted == inverse && inverse != 0 {
			return r
		}
	}
	if picture == 0 || inverse == 0 {
		return ' '
	}
	for _, candidate := range [...]glyph{picture, inverse} {
		if r, ok := g.font[candidate]; ok {
			return r
		}
	}
	return ' '
}

// cell gathers the pixels of a character row from x on.
func cell(bank []byte, mode uint8, row, x, width int) (picture glyph) {
	for y := row * glyphHeight; y < (row+1)*glyphHeight; y++ {
		line := y&0xC0<<5 | y&0x07<<8 | y&0x38<<2
		byteAt := func(n int) uint16 {
			if mode&modeHighRes != 0 {
				return uint16(bank[line+n/2+n%2*secondHalf])
			}
			return uint16(bank[line+n+int(mode&modeSecondScreen)*secondHalf])
		}
		bits := (byteAt(x/8)<<8 | byteAt(x/8+1)) << (x % 8) >> (16 - width)
		picture = picture<<8 | glyph(bits)
	}
	return picture
}

func seGrid(bank []byte, mode uint8) grid {
	g := grid{columns: 40, left: 8, width: 6, font: map[glyph]rune{}}
	if mode&modeHighRes != 0 {
		g.columns, g.left = 80, 16
	}
	font := bank[codepage.FontOffset:]
	glyphOf := func(code byte) (picture glyph) {
		for _, bits := range font[int(code)*glyphHeight:][:glyphHeight] {
			picture = picture<<8 | glyph(bits>>1&0x3F)
		}
		return picture
	}
	// ASCII goes in last, so that it wins over its lookalikes.
	for i := range 256 {
		code := byte(0x1F - i)
		g.font[glyphOf(code)] = codepage.DecodeIn(font, code)
	}
	g.hint = func(row, column int) (rune, glyph) {
		code := bank[seCharacterMap+row*g.columns+column]
		return codepage.DecodeIn(font, code), glyphOf(code)
	}
	return g
}

func spectrumGrid(m *machine.Machine, mode uint8) grid {
	const characters = 96
	g := grid{columns: 32, width: 8, font: map[glyph]rune{}}
	if mode&modeHighRes != 0 {
		g.columns = 64
	}
	add := func(byteAt func(offset int) byte) {
		for i := range characters {
			var picture glyph
			for y := range glyphHeight {
				picture = picture<<8 | glyph(byteAt(i*glyphHeight+y))
			}
			g.font[picture] = codepage.DecodeSpectrum(byte(' ' + i))
		}
	}
	ownFont := m.PeekWord(varChars) + ' '*glyphHeight
	add(func(offset int) byte { return m.Peek(ownFont + uint16(offset)) })
	rom := m.Config().ROM
	basicFont := rom[len(rom)-0x4000+romFont:]
	add(func(offset int) byte { return basicFont[offset] })
	return g
}
