package console

import (
	"bytes"
)

// Status is what BASIC is doing.
type Status uint8

const (
	Starting Status = iota // no prompt since the machine was reset
	Ready                  // at the prompt, with nothing left to type
	Asking                 // in INPUT, with nothing left to type
	Busy
)

// Status tells what BASIC is doing.
func (c *Console) Status() Status {
	switch {
	case !c.started:
		return Starting
	case !c.waiting || len(c.codes) > 0 || c.keyIsPending() || !c.Editing():
		return Busy
	case c.InInput() && c.channel() != 'K': // INPUT # reads a file through the editor too
		return Busy
	case c.InInput():
		return Asking
	}
	return Ready
}

// BootFrames is how long the ROM may take to come to its prompt, if it has no DOS to start first.
// One that starts with a menu never does.
func (c *Console) BootFrames() int64 {
	const usual, withSplash = 150, 400
	// SE Basic IV up to 4.1 has a second interpreter in ROM 0, which shows its name for five seconds.
	roms := c.m.Config().ROM
	if first := roms[:romSize]; editorSignature.at(first, c.routines.editor()) && !bytes.Equal(first, roms[len(roms)-romSize:]) {
		return withSplash
	}
	return usual
}

// FramesSinceStart counts from the last reset or restart.
func (c *Console) FramesSinceStart() int64 { return c.m.Frames() - c.startFrame }

// Editing reports whether the line editor is running, at the prompt or for INPUT.
func (c *Console) Editing() bool {
	return c.started && c.m.PeekWord(c.m.PeekWord(varErrSP)) == c.routines.editorError
}

// InInput tells, while Editing, whether that is for INPUT.
func (c *Console) InInput() bool { return c.flag(varFlagX, flagXInput) }

// Digesting reports whether the ROM is tokenising, checking or storing a line from
// the editor. That can take seconds, in which it misses keys.
func (c *Console) Digesting() bool { return c.started && c.nothingRan && !c.Editing() }

// CapsLock reports whether a bare letter key gives a capital.
func (c *Console) CapsLock() bool { return c.started && c.flag(varFlags2, flags2CapsLock) }

// Line returns the number of the program line being run. It is false for a direct command.
func (c *Console) Line() (number int, ok bool) {
	const lastLine = 16383
	number = int(c.m.PeekWord(varLine))
	return number, number <= lastLine
}

// Prompt returns what INPUT printed before it began to wait.
func (c *Console) Prompt() string { return c.lower.String() }

func (c *Console) flag(addr uint16, mask uint8) bool { return c.m.Peek(addr)&mask != 0 }

// channel returns the letter of the current channel: K is the keyboard and lower screen, S the main screen.
func (c *Console) channel() byte { return c.m.Peek(c.m.PeekWord(varChannel) + channelLetterOffset) }
