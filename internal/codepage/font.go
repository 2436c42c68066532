package codepage

const (
	// FontOffset is where SE Basic IV keeps its font in the bank on screen.
	FontOffset = 0x3800

	glyphHeight = 8
	upperHalf   = 0x80
)

// DecodeIn is Decode for a screen that shows the given font of 256 glyphs. Some
// fonts, such as that of !HELP, repeat ASCII in bold where code page 437 has its
// accents and boxes. Those codes then give the plain letters.
func DecodeIn(font []byte, b byte) rune {
	switch {
	case b < upperHalf+' ' || !repeatsASCII(font):
		return Decode(b)
	case b == upperHalf+'`': // the font's bullet
		return '•'
	}
	return Decode(b - upperHalf)
}

// repeatsASCII goes by the rows that each letter reaches, which weight does not change.
func repeatsASCII(font []byte) bool {
	const enough = 48 // of 52
	alike := 0
	for letter := byte('A'); letter <= 'Z'; letter++ {
		for _, code := range [...]byte{letter, letter + 'a' - 'A'} {
			if rows := inkedRows(font, code); rows != 0 && rows == inkedRows(font, code+upperHalf) {
				alike++
			}
		}
	}
	return alike >= enough
}

func inkedRows(font []byte, code byte) (rows uint8) {
	for _, pixels := range font[int(code)*glyphHeight:][:glyphHeight] {
		rows = rows<<1 | min(pixels, 1)
	}
	return rows
}
