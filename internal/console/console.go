package console

import (
	"bytes"
	"strings"

	"se280/machine"
)

// Status is what BASIC is doing.
type Status uint8

const (
	Starting Status = iota // no prompt since the machine was reset
	Ready                  // at the prompt, with nothing left to type
	Asking                 // in INPUT, with nothing left to type
	Busy
)

// An Outcome is how an entered line ended.
type Outcome struct {
	Kind OutcomeKind
	// Report is the ROM's own text, such as "Overflow in 10".
	Report string
	// TStates is how long the line ran, from the syntax check to the report.
	TStates int64
}

// An OutcomeKind is a way for the prompt to come back.
type OutcomeKind uint8

const (
	Ok        OutcomeKind = iota // also for a stored line, NEW and EDIT, which give no report
	Failed                       // any other report
	Refused                      // the editor would not take the line
	Restarted                    // the machine started again by itself
)

// A Console is attached to one machine. Its callbacks, all optional, are called
// while the machine runs.
type Console struct {
	// OnOutput gets what BASIC programs print on the main screen, as UTF-8.
	OnOutput func(text string)
	// OnPrint gets all that the ROM prints but the editor's echo: the banner, prompts and reports too.
	OnPrint func(r rune)
	// OnOutcome is told each time the prompt comes back.
	OnOutcome func(Outcome)
	// OnRestart is told as the CPU comes to address 0 by itself, even in a line whose outcome goes elsewhere.
	OnRestart func()
	// NoScrollPrompt keeps long output from stopping to ask "Scroll?".
	NoScrollPrompt bool
	// Passive keeps the console from touching the machine, as during a replay.
	Passive bool

	m        *machine.Machine
	bank     machine.Bank
	routines routines
	dialect  Dialect
	keywords [][]byte

	started    bool
	startFrame int64
	waiting    bool // the editor has asked for a key, and has not been given Enter
	nothingRan bool // since the prompt came
	running    *line
	outcome    Outcome
	began      int64
	lower      strings.Builder // printed in the lower screen since the last report or key
	printer    printer
	announcing bool // LOAD is naming the files that it finds on a tape

	lines       []line
	typed       *line // its keys are in codes
	codes       []byte
	stopFeeding func()
}

// Attach finds BASIC among the machine's ROMs and starts to watch it.
// symbols may be nil.
func Attach(m *machine.Machine, symbols map[string]uint16) (*Console, error) {
	roms := m.Config().ROM
	// BASIC is the last ROM of every model.
	rom := roms[len(roms)-romSize:]
	r, err := locate(rom, symbols)
	if err != nil {
		return nil, err
	}
	c := &Console{m: m, routines: r, dialect: dialectOf(rom, r)}
	c.bank = machine.Bank{Kind: machine.ROM, Number: uint8(len(roms)/romSize - 1)}
	if c.dialect == Sinclair {
		c.keywords = sinclairKeywords(rom)
	}
	c.hook(r.print, c.printed)
	c.hook(r.editorLoop, c.editorWaits)
	c.hook(r.report, c.reported)
	if r.checked != 0 {
		c.hook(r.checked, c.checked)
	}
	c.watchTape()
	m.Hook(0, c.restarted)
	m.WatchEvents(func(e machine.Event) {
		if e.Kind == machine.EventReset || e.Kind == machine.EventPowerCycle {
			c.Forget()
			c.started, c.startFrame = false, m.Frames()
		}
	})
	return c, nil
}

// hook calls f at an address of the BASIC ROM, or of a copy of it in another ROM bank.
func (c *Console) hook(addr uint16, f func()) (remove func()) {
	code := c.m.AppendBank(nil, c.bank)[addr:min(int(addr)+8, romSize)]
	return c.m.Hook(addr, func() {
		bank, _ := c.m.Locate(addr)
		if bank == c.bank || bank.Kind == machine.ROM && c.holds(addr, code) {
			f()
		}
	})
}

func (c *Console) holds(addr uint16, code []byte) bool {
	for i, b := range code {
		if c.m.Peek(addr+uint16(i)) != b {
			return false
		}
	}
	return true
}

// Dialect tells which family the ROM belongs to.
func (c *Console) Dialect() Dialect { return c.dialect }

// Forget drops all that was queued or under way. Call it when the machine has been given another state.
func (c *Console) Forget() {
	c.Cancel()
	c.running, c.outcome, c.printer = nil, Outcome{}, printer{}
	// BASIC is up once its first channel reads the keyboard.
	c.started = c.m.PeekWord(c.m.PeekWord(varChannels)+channelInputOffset) == c.routines.keyInput
	c.waiting, c.announcing = c.Editing(), false
	c.nothingRan = false
	c.lower.Reset()
}

// Status tells what BASIC is doing.
func (c *Console) Status() Status {
	switch {
	case !c.started:
		return Starting
	case !c.waiting || len(c.codes) > 0 || c.keyIsPending() || !c.Editing():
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

// InInput tells, while Editing, whether that is for INPUT.
func (c *Console) InInput() bool { return c.flag(varFlagX, flagXInput) }

// leftEditor notes that a line is under way, whoever typed it.
func (c *Console) leftEditor() {
	c.waiting, c.nothingRan = false, false
	c.lower.Reset()
	if c.running == nil {
		c.running = &line{}
	}
}

func (c *Console) checked() {
	c.leftEditor()
	c.nothingRan = c.lineIsNumbered()
	c.began, c.outcome = c.m.TStates(), Outcome{}
	if !c.flag(varErrNr, errNrNone) {
		c.outcome = Outcome{Kind: Refused, Report: "Syntax error"}
	}
}

func (c *Console) lineIsNumbered() bool {
	addr := c.m.PeekWord(varEditLine)
	for addr < 0xFFFF && c.m.Peek(addr) == ' ' {
		addr++
	}
	return c.m.Peek(addr)-'0' < 10
}

func (c *Console) reported() {
	c.leftEditor()
	c.outcome = Outcome{TStates: c.m.TStates() - c.began}
	if c.m.Registers().A != 0 {
		c.outcome.Kind = Failed
	}
}

func (c *Console) restarted() {
	// The DOS passes through address 0 of its own ROM and of the machine's while it starts.
	if !c.started {
		return
	}
	c.started, c.waiting, c.startFrame = false, false, c.m.Frames()
	if c.OnRestart != nil {
		c.OnRestart()
	}
	c.outcome = Outcome{Kind: Restarted, Report: "the machine restarted", TStates: c.m.TStates() - c.began}
	c.finishLine()
}

func (c *Console) editorWaits() {
	c.started, c.waiting = true, true
	if c.InInput() {
		return
	}
	c.nothingRan = c.routines.checked != 0
	if c.running != nil {
		if c.outcome.Kind == Failed {
			c.outcome.Report = strings.TrimSpace(c.lower.String())
		}
		c.finishLine()
	}
	c.startNextLine()
}

func (c *Console) finishLine() {
	ended, outcome := c.running, c.outcome
	c.running, c.outcome = nil, Outcome{}
	if ended != nil && ended.then != nil {
		ended.then(outcome)
	} else if c.OnOutcome != nil {
		c.OnOutcome(outcome)
	}
}
