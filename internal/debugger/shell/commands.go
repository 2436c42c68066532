package shell

import (
	"fmt"
	"slices"
	"strings"

	"se280/internal/debugger"
)

type command struct {
	names     string // the first, and then its other spellings
	arguments string
	summary   string
	do        func(sh *Shell, args string) error
	repeats   bool // on an empty line
}

func commands() []command {
	const place = "PLACE [after N] [if EXPR]"
	return []command{
		{"step s", "[N]", "run N instructions, into calls and interrupts", (*Shell).step, true},
		{"over next n", "[N]", "run N instructions; a call, an LDIR or an interrupt counts as one", (*Shell).over, true},
		{"out finish", "", "run until this routine returns", (*Shell).out, true},
		{"continue c", "", "run until something stops the machine, or Ctrl-C", (*Shell).resume, true},
		{"until u", "PLACE", "continue, and stop at PLACE too", (*Shell).until, false},
		{"frames", "[N]", "run to the start of the Nth frame from here", (*Shell).frames, true},
		{"back", "[N]", "go back by N instructions", (*Shell).back, true},
		{"reverse rc", "", "go back to the last breakpoint or watched access", (*Shell).reverse, true},
		{"present", "", "return from the past", (*Shell).present, false},
		{"limit", "SECONDS", "give up a run after this much of the machine's time; 0 for never", (*Shell).setLimit, false},

		{"break b", place, "stop before an instruction; with no PLACE, wherever EXPR holds", adder(debugger.Execute), false},
		{"watch w", place, "stop after a write to memory", adder(debugger.Write), false},
		{"rwatch", place, "stop after a read", adder(debugger.Read), false},
		{"awatch", place, "stop after a read or a write", adder(debugger.Read | debugger.Write), false},
		{"port", "[in|out] PORT [after N] [if EXPR]", "stop after an IN or an OUT; up to $FF, only the low byte counts", (*Shell).watchPort, false},
		{"points info", "", "list the breakpoints and watchpoints", (*Shell).listPoints, false},
		{"delete", "[NUMBER...]", "remove some of them, or all", (*Shell).deletePoints, false},
		{"disable", "[NUMBER...]", "turn them off", switcher(false), false},
		{"enable", "[NUMBER...]", "turn them on again", switcher(true), false},

		{"registers regs r", "", "show the CPU and the clock", (*Shell).registers, false},
		{"disassemble dis d", "[PLACE][, N]", "show N instructions", (*Shell).disassemble, false},
		{"memory mem m x", "PLACE[, N]", "show N bytes", (*Shell).memory, false},
		{"stack bt", "[N]", "show N words of the stack, and the calls that they seem to return from", (*Shell).stack, false},
		{"history", "[N]", "show the last N instructions", (*Shell).history, false},
		{"paging", "", "show the bank in each slot, and the ports that chose it", (*Shell).paging, false},
		{"screen", "", "show the screen as text", (*Shell).screen, false},
		{"print p", "EXPR", "show a value", (*Shell).print, false},
		{"symbols", "TEXT", "list the labels that contain TEXT", (*Shell).listSymbols, false},
		{"assert", "EXPR", "fail if EXPR is 0", (*Shell).assert, false},
		{"trace", "FILE|off", "write each instruction that runs to FILE", (*Shell).setTrace, false},

		{"set", "REGISTER = EXPR", "change a register or a flag", (*Shell).set, false},
		{"poke", "PLACE, BYTE...", "change memory", (*Shell).poke, false},
		{"basic", "LINE", "enter a line at the prompt or for INPUT, and continue until it ends", (*Shell).basic, false},
		{"keys", "TEXT", `press keys, written as for run --type: \n, {esc}, {wait 50}`, (*Shell).keys, false},
		{"reset", "", "press the reset button", (*Shell).reset, false},
		{"nmi", "", "press the NMI button", (*Shell).nmi, false},
		{"load", "FILE", "open a program, a tape, a disk, a snapshot or a state", (*Shell).load, false},
		{"save", "FILE", "write a state, or a .sna, .z80 or .szx snapshot", (*Shell).save, false},

		{"help h ?", "[COMMAND]", "show this", (*Shell).help, false},
		{"quit q exit", "", "leave", func(sh *Shell, _ string) error { sh.quit = true; return nil }, false},
	}
}

const notation = `
PLACE is [BANK:]EXPR or [BANK:]FIRST..LAST. The banks are rom0-3, ram0-8, dock, ex, divrom, divram0-15 and trdos.
EXPR has numbers (255, $FF, 0FFh, %1010, 'A'), symbols, registers (a, hl, de', ixh, im, iff1), flags (fz, fc, fs,
fp, fh, fn), [ADDR] or peek(ADDR), peekw(ADDR), bank, bank(ADDR), tstates, frames, a watchpoint's address and value,
and the operators ! ~ * / % & << >> + - | ^ == != < <= > >= && ||. An empty line repeats a step.`

func findCommand(name string) (command, error) {
	for _, c := range commands() {
		if slices.Contains(strings.Fields(c.names), strings.ToLower(name)) {
			return c, nil
		}
	}
	return command{}, fmt.Errorf("%q is not a command; help lists them", name)
}

func (c command) name() string { return strings.Fields(c.names)[0] }

func (c command) usage() string { return strings.TrimSpace(c.name() + " " + c.arguments) }

func (c command) needsArguments() bool { return c.arguments != "" && !c.optional() }

// optional reports whether all the arguments are in brackets.
func (c command) optional() bool {
	return c.arguments[0] == '[' && !strings.Contains(c.arguments, "] ")
}

func (sh *Shell) help(args string) error {
	if args != "" {
		c, err := findCommand(args)
		if err == nil {
			sh.say("%s\n  %s\n  spelt: %s", c.usage(), c.summary, strings.ReplaceAll(c.names, " ", ", "))
		}
		return err
	}
	for _, c := range commands() {
		sh.say("%-38s %s", c.usage(), c.summary)
	}
	sh.say("%s", notation)
	return nil
}
