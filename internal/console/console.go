package console

import (
	"strings"

	"se280/machine"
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
	screenBank []byte // room to read the font in
	announcing bool   // LOAD is naming the files that it finds on a tape
	fromMenu   bool   // a tape was loaded without there ever being a prompt, as by the 128K's menu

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
	c.waiting, c.announcing, c.fromMenu = c.Editing(), false, false
	c.nothingRan = false
	c.lower.Reset()
}
