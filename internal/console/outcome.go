package console

import (
	"strings"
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
	c.fromMenu = false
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
