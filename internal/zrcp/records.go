package zrcp

import (
	"errors"
	"fmt"
	"math"
	"strconv"
	"strings"

	"se280/internal/debugger"
	"se280/z80core"
)

const (
	usualHistory = 10_000
	maxHistory   = 1_000_000
)

// records are what DeZog has the emulator keep about each instruction.
type records struct {
	historyEnabled, historyStarted bool
	foldRepeats                    bool // an LDIR or LDDR is kept once
	historyLimit                   int  // 0: usualHistory
	history                        []debugger.Moment
	oldest                         int // once history is full, it is a ring

	covering bool
	covered  [addressSpace]bool

	tagging bool
	pushed  [addressSpace]debugger.Push // how the word at each address got there
}

func (r *records) wanted() bool {
	return r.historyEnabled && r.historyStarted || r.covering || r.tagging
}

func (r *records) observe(s *debugger.Stride) {
	ran, interrupt := s.Ran(), s.Interrupt()
	if r.tagging {
		r.tag(s, ran, interrupt)
	}
	if ran && r.covering {
		r.covered[s.From.PC] = true
	}
	if ran && r.historyEnabled && r.historyStarted {
		r.remember(&s.From)
	}
}

func (r *records) tag(s *debugger.Stride, ran bool, interrupt debugger.Push) {
	sp := s.To.SP
	if interrupt != debugger.NoPush {
		r.pushed[sp] = interrupt
		sp += 2
	}
	if ran && sp == s.From.SP-2 {
		r.pushed[sp] = s.From.Pushes()
	}
}

func (r *records) remember(at *debugger.Moment) {
	if r.foldRepeats && len(r.history) > 0 && r.entry(0).PC == at.PC && at.Instruction().Flow == z80core.FlowRepeat {
		return
	}
	if len(r.history) < r.limit() {
		r.history = append(r.history, *at)
		return
	}
	r.history[r.oldest] = *at
	r.oldest = (r.oldest + 1) % len(r.history)
}

func (r *records) limit() int {
	if r.historyLimit == 0 {
		return usualHistory
	}
	return r.historyLimit
}

// entry counts back from the newest.
func (r *records) entry(age int) *debugger.Moment {
	return &r.history[(r.oldest+len(r.history)-1-age)%len(r.history)]
}

func (c *client) history(args string) (string, error) {
	r := &c.records
	switch action, rest := firstWord(args); action {
	case "enabled":
		return "", setSwitch(&r.historyEnabled, rest)
	case "started":
		return "", setSwitch(&r.historyStarted, rest)
	case "ignrepldxr":
		return "", setSwitch(&r.foldRepeats, rest)
	case "ignrephalt": // a HALT is one instruction here, however long it waits
		return "", nil
	case "set-max-size":
		size, err := c.number(rest, math.MaxInt32)
		if err == nil {
			r.history, r.oldest, r.historyLimit = nil, 0, min(size, maxHistory)
		}
		return "", err
	case "clear":
		r.history, r.oldest = nil, 0
		return "", nil
	case "get-size":
		return strconv.Itoa(len(r.history)), nil
	case "get-max-size":
		return strconv.Itoa(r.limit()), nil
	case "get":
		age, err := c.number(rest, len(r.history)-1)
		if err != nil {
			return "", err
		}
		e := r.entry(age)
		return fmt.Sprintf("%s (PC)=%x (SP)=%04x %s", pairs(&e.State), e.Code, e.Top, banks{e.ROM, e.RAM}), nil
	}
	return "", errors.New("the actions are enabled, started, ignrepldxr, ignrephalt, set-max-size, get-max-size, get-size, get and clear")
}

func (c *client) coverage(args string) (string, error) {
	r := &c.records
	switch action, rest := firstWord(args); action {
	case "enabled":
		return "", setSwitch(&r.covering, rest)
	case "clear":
		clear(r.covered[:])
		return "", nil
	case "get":
		var list strings.Builder
		for addr, covered := range &r.covered {
			if covered {
				fmt.Fprintf(&list, "%04X ", addr)
			}
		}
		return list.String(), nil
	}
	return "", errors.New("the actions are enabled, get and clear")
}

var pushNames = [...]string{
	debugger.NoPush: "default", debugger.PushedData: "push", debugger.PushedByCall: "call", debugger.PushedByRestart: "rst",
	debugger.PushedByInterrupt: "maskable_interrupt", debugger.PushedByNMI: "non_maskable_interrupt",
}

func (c *client) extendedStack(args string) (string, error) {
	r := &c.records
	switch action, rest := firstWord(args); action {
	case "enabled":
		clear(r.pushed[:])
		return "", setSwitch(&r.tagging, rest)
	case "get":
		count, err := c.number(rest, addressSpace/2)
		if err != nil {
			return "", err
		}
		var list strings.Builder
		m := c.d.Machine()
		for i := range count {
			addr := m.Registers().SP + uint16(2*i)
			word, how := m.PeekWord(addr), r.pushed[addr]
			if how == debugger.NoPush { // it is older than the record
				_, how = debugger.Caller(m, word)
			}
			fmt.Fprintf(&list, "%04XH %s\n", word, pushNames[how])
		}
		return list.String(), nil
	}
	return "", errors.New("the actions are enabled and get")
}
