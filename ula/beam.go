package ula

const (
	borderColumns = 4
	borderLines   = 24
	columns       = paperColumns + 2*borderColumns
	rows          = paperLines + 2*borderLines

	attributesOffset = 0x1800
)

// A Cell is 16 pixels of a line: their bits, leftmost highest, then the ink and
// paper colours in 16 bits each, as GGGRRRBBB.
type Cell uint64

const (
	inkShift   = 16
	paperShift = 32
)

// A Canvas is a picture in the form that the beam paints.
type Canvas [rows][columns]Cell

// Canvas returns the chip's own canvas, to be saved or replaced.
func (u *ULA) Canvas() *Canvas { return &u.canvas }

// doubled widens each bit of a byte to two pixels.
var doubled = func() (table [256]uint16) {
	for b := range table {
		for bit := range 8 {
			table[b] |= uint16(b>>bit&1) * 3 << (2 * bit)
		}
	}
	return table
}()

// beam tells how many cells the beam has finished at t, and how far it is into the next.
func (u *ULA) beam(t int) (cells, into int) {
	t -= u.timing.FirstPixel - borderLines*u.timing.LineT - borderColumns*cellT
	if t < 0 {
		return 0, 0
	}
	row, x := t/u.timing.LineT, t%u.timing.LineT
	switch {
	case row >= rows:
		return rows * columns, 0
	case x >= columns*cellT:
		return (row + 1) * columns, 0
	}
	return row*columns + x/cellT, x % cellT
}

// CatchUp paints what the beam has passed by t.
func (u *ULA) CatchUp(t int) {
	from := int(u.state.Painted)
	to, _ := u.beam(t)
	if to <= from {
		return
	}
	if u.drawing {
		u.paint(from, to)
	}
	u.state.Painted, u.state.SplitT = uint16(to), 0
}

func (u *ULA) paint(from, to int) {
	if !u.coloursOK {
		u.mixColours()
	}
	border := u.borderCell(u.state.Border)
	for cell := from; cell < to; {
		row, first := cell/columns, cell%columns
		last := min(columns, first+to-cell)
		cell += last - first
		if line := row - borderLines; line < 0 || line >= paperLines {
			fill(u.canvas[row][first:last], border)
			continue
		}
		left := min(max(first, borderColumns), last)
		right := max(min(last, borderColumns+paperColumns), left)
		fill(u.canvas[row][first:left], border)
		if left < right {
			u.paintPaper(u.canvas[row][left:right], row-borderLines, left-borderColumns)
		}
		fill(u.canvas[row][right:last], border)
	}
	if u.state.SplitT != 0 {
		u.splitBorder(from)
	}
}

func fill(cells []Cell, cell Cell) {
	for i := range cells {
		cells[i] = cell
	}
}

func (u *ULA) paintPaper(cells []Cell, line, column int) {
	pixels, colours := u.lineBytes(line)
	left, right := pixels[column:][:len(cells)], colours[column:][:len(cells)]
	if u.state.Mode&modeHighRes != 0 {
		colour := u.colours[u.highResAttribute()]
		for i := range cells {
			cells[i] = colour | Cell(left[i])<<8 | Cell(right[i])
		}
		return
	}
	for i := range cells {
		cells[i] = u.colours[right[i]] | Cell(doubled[left[i]])
	}
}

// lineBytes returns the two rows of memory that the chip reads for a line.
// In high resolution the second holds pixels too.
func (u *ULA) lineBytes(line int) (pixels, colours *[paperColumns]byte) {
	half := u.screen[u.state.Mode&modeSecondScreen]
	offset := line&0xC0<<5 | line&0x07<<8 | line&0x38<<2
	pixels = (*[paperColumns]byte)(half[offset:])
	if u.state.Mode&modeLineColours != 0 {
		return pixels, (*[paperColumns]byte)(u.screen[1][offset:])
	}
	return pixels, (*[paperColumns]byte)(half[attributesOffset+line/8*paperColumns:])
}

func (u *ULA) highResAttribute() uint8 {
	ink := u.state.Mode >> modeInkShift & 7
	return attributeBright | (7-ink)<<3 | ink
}

func (u *ULA) borderCell(colour uint8) Cell {
	if u.state.Mode&modeHighRes != 0 {
		return u.colours[u.highResAttribute()]
	}
	return u.colours[colour&7<<3]
}

// splitBorder paints the start of a border cell in the colour that the border had then.
func (u *ULA) splitBorder(cell int) {
	row, column := cell/columns, cell%columns
	if uint(row-borderLines) < paperLines && uint(column-borderColumns) < paperColumns {
		return
	}
	before := u.borderCell(u.state.SplitBorder) >> paperShift << inkShift
	after := u.borderCell(u.state.Border) >> paperShift << paperShift
	u.canvas[row][column] = before | after | Cell(^(uint16(0xFFFF) >> (4 * (u.state.SplitT % cellT))))
}

// Reads reports whether the picture can depend on a byte of memory.
func (u *ULA) Reads(half *[8192]byte, offset uint16) bool {
	const attributesEnd = attributesOffset + paperColumns*paperLines/8
	return offset < attributesEnd && (half == u.screen[0] || half == u.screen[1])
}
