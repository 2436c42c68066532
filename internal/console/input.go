package console

import (
	"bytes"
	"slices"
)

// A line waits for the prompt.
type line struct {
	text []byte
	then func(Outcome)
}

// Enter types a line at the prompt as soon as that is free, in place of
// anything half typed there. If then is not nil it gets the outcome, instead of OnOutcome.
func (c *Console) Enter(text []byte, then func(Outcome)) {
	c.lines = append(c.lines, line{text, then})
	c.startNextLine()
}

// EnterNext is Enter ahead of the lines that are already queued.
func (c *Console) EnterNext(text []byte, then func(Outcome)) {
	c.lines = slices.Insert(c.lines, 0, line{text, then})
	c.startNextLine()
}

// Answer types the reply to an INPUT. Call it while the status is Asking.
func (c *Console) Answer(text []byte) {
	c.lower.Reset()
	erase := c.eraseKeys(c.m.PeekWord(varWorkspace))
	// A string is an expression between quotes, in which a quote is doubled.
	if !c.flag(varFlagX, flagXNumeric|flagXWholeLine) {
		text = slices.Concat([]byte{'"'}, bytes.ReplaceAll(text, []byte{'"'}, []byte{'"', '"'}), []byte{'"'})
	}
	c.Press(slices.Concat(erase, text, []byte{codeEnter})...)
}

// AnswerRefused reports, while the status is Asking, whether the last reply is still there because it was no number.
func (c *Console) AnswerRefused() bool {
	return c.flag(varFlagX, flagXNumeric) && c.m.Peek(c.m.PeekWord(varWorkspace)) != codeEnter
}

// Press gives key codes to the ROM, each when it next asks for one.
func (c *Console) Press(codes ...byte) {
	c.codes = append(c.codes, codes...)
	if c.stopFeeding == nil && len(c.codes) > 0 {
		c.stopFeeding = c.hook(c.routines.keyInput, c.feed)
	}
}

// Pending reports whether lines or keys are still waiting to be typed.
func (c *Console) Pending() bool { return len(c.lines) > 0 || len(c.codes) > 0 }

// Cancel drops the lines and keys that have not been typed yet.
func (c *Console) Cancel() {
	c.lines, c.typed, c.codes = nil, nil, nil
	c.unhookFeed()
}

func (c *Console) unhookFeed() {
	if c.stopFeeding != nil {
		c.stopFeeding()
		c.stopFeeding = nil
	}
}

func (c *Console) startNextLine() {
	if len(c.lines) == 0 || c.running != nil || c.Status() != Ready {
		return
	}
	text := c.lines[0].text
	if c.keywords != nil {
		text = tokenise(text, c.keywords)
	}
	c.Press(slices.Concat(c.eraseKeys(c.m.PeekWord(varEditLine)), text, []byte{codeEnter})...)
	c.typed, c.lines = &c.lines[0], c.lines[1:]
}

// eraseKeys returns the keys that empty the text being edited, which begins at start.
func (c *Console) eraseKeys(start uint16) []byte {
	length := 0
	for int(start)+length < 0xFFFF && c.m.Peek(start+uint16(length)) != codeEnter {
		length++
	}
	afterCursor := min(max(int(start)+length-int(c.m.PeekWord(varCursor)), 0), length)
	return append(bytes.Repeat([]byte{codeRight}, afterCursor), bytes.Repeat([]byte{codeBackspace}, length)...)
}

func (c *Console) keyIsPending() bool {
	if ring := c.routines.ring; ring != nil {
		return c.m.Peek(ring.head) != c.m.Peek(ring.tail)
	}
	return c.flag(varFlags, flagsNewKey)
}

// feed runs as the ROM looks for a key. It is hooked only while keys are
// queued, since an idle prompt comes by here all the time.
func (c *Console) feed() {
	if c.Passive || c.keyIsPending() {
		return
	}
	code := c.codes[0]
	if c.codes = c.codes[1:]; len(c.codes) == 0 {
		c.unhookFeed()
		if c.typed != nil {
			c.running, c.typed = c.typed, nil
		}
	}
	c.waiting = c.waiting && code != codeEnter
	if ring := c.routines.ring; ring != nil {
		head := c.m.Peek(ring.head)
		c.m.Poke(ring.head&0xFF00|uint16(head), code)
		c.m.Poke(ring.head, (head+1)&ring.mask)
	} else {
		c.m.Poke(varLastKey, code)
		c.m.Poke(varFlags, c.m.Peek(varFlags)|flagsNewKey)
	}
	// Redrawing the line before each key would make a long one take seconds.
	if c.flag(varVDUFlag, vduRedrawLine) {
		c.m.Poke(varVDUFlag, c.m.Peek(varVDUFlag)&^vduRedrawLine)
	}
}
