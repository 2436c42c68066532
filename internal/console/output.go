package console

import (
	"strings"
	"unicode/utf8"

	"se280/internal/codepage"
)

// Control codes.
const (
	codeNewLine = 0x0D

	seLiteral  = 0x01 // the next code is a picture
	seCompose  = 0x02
	seBell     = 0x07
	seTab      = 0x09 // to 0D: tab, line feed, home, clear, return
	seLineFeed = 0x0A
	seRight    = 0x1C // to 1F: the four directions

	sinclairInk = 0x10 // to 15: a colour, with one operand
	sinclairAt  = 0x16 // and 17, TAB: two operands
	sinclairTab = 0x17
)

// printer follows the print position, because TAB and LOCATE move it without printing anything.
type printer struct {
	operands int  // codes still to come that belong to a control code
	literal  bool // the next code is a character whatever its value
	midLine  bool // the output's last line has text on it
	spaces   int  // held back
	column   int  // where the next character goes if nothing moves
	row      uint8
	rowKnown bool
}

// printed runs for each code that the ROM sends to any channel.
func (c *Console) printed() {
	channel := c.channel()
	if channel != 'S' && channel != 'K' {
		return
	}
	if c.NoScrollPrompt && !c.Passive && channel == 'S' && c.m.Peek(varScrollCount) < 3 {
		c.m.Poke(varScrollCount, 0xFF)
	}
	r, ok := c.decode(c.m.Registers().A)
	if !ok || c.flag(varVDUFlag, vduAutoListing) || channel == 'K' && c.echoing() {
		return
	}
	if c.OnPrint != nil {
		c.OnPrint(r)
	}
	const longestPrompt = 1024
	if channel == 'K' && c.lower.Len() < longestPrompt {
		c.lower.WriteRune(r)
	} else if channel == 'S' && (c.started || c.fromMenu) && !c.announcing && c.OnOutput != nil {
		if text := c.layOut(r); text != "" {
			c.OnOutput(text)
		}
	}
}

// echoing reports whether the editor is what prints in the lower screen, rather than INPUT's prompt.
func (c *Console) echoing() bool { return c.waiting && c.running == nil || c.InInput() }

// decode returns the character that a code prints, if it prints one.
func (c *Console) decode(code byte) (r rune, ok bool) {
	p := &c.printer
	switch {
	case p.operands > 0:
		p.operands--
		return 0, false
	case p.literal:
		p.literal = false
		return codepage.Decode(code), true
	case code == codeNewLine, code == seLineFeed && c.dialect == SEBasic:
		return '\n', true
	case c.dialect == SEBasic:
		p.literal = code == seLiteral
		moves := code >= seTab && code < codeNewLine || code >= seRight && code < ' '
		return c.character(code), !moves && !p.literal && code != seCompose && code != seBell
	case code >= sinclairInk && code < sinclairAt:
		p.operands = 1
	case code == sinclairAt || code == sinclairTab:
		p.operands = 2
	}
	// A keyword comes by again, letter by letter.
	return codepage.DecodeSpectrum(code), code >= ' ' && code < firstSinclairToken
}

func (c *Console) character(code byte) rune {
	if code < utf8.RuneSelf {
		return codepage.Decode(code)
	}
	c.screenBank = c.m.AppendBank(c.screenBank[:0], c.m.ScreenBank())
	return codepage.DecodeIn(c.screenBank[codepage.FontOffset:], code)
}

// layOut returns r with the line end and spaces that stand for any move before it.
// Spaces are held back until something follows them, so no line ends in one.
func (c *Console) layOut(r rune) string {
	p := &c.printer
	if r == '\n' {
		*p = printer{}
		return "\n"
	}
	width := c.columns()
	column, row := width+1-int(c.m.Peek(varPrintColumn)), c.m.Peek(varPrintRow)
	lead := ""
	if column < p.column || p.rowKnown && row != p.row {
		if p.midLine {
			lead = "\n"
		}
		*p = printer{}
	}
	p.spaces += max(column-p.column, 0)
	// A full row wraps only when the next character comes, and stays one line of output.
	wraps := column >= width
	if wraps {
		column = 0
	}
	// So does the scroll that makes room for a row below the main screen.
	const varLowerRows = 0x5C6B
	p.column, p.row, p.rowKnown = column+1, row, !wraps && row > c.m.Peek(varLowerRows)
	if r == ' ' {
		p.spaces++
		return lead
	}
	lead += strings.Repeat(" ", p.spaces)
	p.midLine, p.spaces = true, 0
	if lead == "" && r < 0x80 {
		return ascii[r : r+1]
	}
	return lead + string(r)
}

// ascii spares an allocation for each character.
var ascii = func() string {
	var all [0x80]byte
	for i := range all {
		all[i] = byte(i)
	}
	return string(all[:])
}()

func (c *Console) columns() int {
	switch {
	case c.dialect != SEBasic:
		return 32
	case c.flag(varFlags2, flags2Screen1):
		return 40
	}
	return 80
}
