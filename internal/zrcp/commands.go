package zrcp

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"se280/internal/debugger/expr"
)

// protocolVersion is the release of ZEsarUX to pass for. DeZog refuses any before 10.3, and sends pass counts from 12.1.
const protocolVersion = "12.1"

const addressSpace = 1 << 16

// A command runs on the machine's goroutine.
type command func(c *client, args string) (string, error)

func commands() map[string]command {
	return map[string]command{
		"about":               answer("se280, a Chloe 280SE emulator, speaking the ZEsarUX remote command protocol"),
		"get-version":         answer(protocolVersion),
		"close-all-menus":     answer(""),
		"noop":                answer(""),
		"help":                help,
		"set-debug-settings":  (*client).setDebugSettings,
		"get-current-machine": (*client).machineName,

		"enter-cpu-step": (*client).enterStepMode,
		"exit-cpu-step":  (*client).exitStepMode,
		"cpu-step":       (*client).step,
		"cpu-step-over":  (*client).stepOver,
		"hard-reset-cpu": (*client).hardReset,
		"reset-cpu":      (*client).reset,
		"generate-nmi":   (*client).nmi,

		"get-registers":         (*client).registers,
		"set-register":          (*client).setRegister,
		"read-memory":           (*client).readMemory,
		"write-memory":          (*client).writeMemory,
		"write-memory-raw":      (*client).writeMemoryRaw,
		"disassemble":           (*client).disassemble,
		"evaluate":              (*client).evaluate,
		"get-memory-pages":      (*client).memoryPages,
		"get-cpu-frequency":     (*client).frequency,
		"get-tstates":           (*client).frameTStates,
		"get-tstates-partial":   (*client).partialTStates,
		"reset-tstates-partial": (*client).resetPartialTStates,
		"get-ocr":               (*client).screenText,

		"enable-breakpoints":      switchAll(true),
		"disable-breakpoints":     switchAll(false),
		"set-breakpoint":          (*client).setBreakpoint,
		"set-breakpointaction":    (*client).setBreakpointAction,
		"set-breakpointpasscount": (*client).setPassCount,
		"enable-breakpoint":       switchOne(true),
		"disable-breakpoint":      switchOne(false),
		"get-breakpoints":         (*client).listBreakpoints,
		"set-membreakpoint":       (*client).setMemoryBreakpoint,
		"clear-membreakpoints":    (*client).clearMemoryBreakpoints,

		"cpu-history":       (*client).history,
		"cpu-code-coverage": (*client).coverage,
		"extended-stack":    (*client).extendedStack,

		"smartload":     (*client).smartLoad,
		"load-binary":   (*client).loadBinary,
		"snapshot-save": (*client).saveSnapshot,
		"snapshot-load": (*client).smartLoad,
	}
}

func answer(text string) command {
	return func(*client, string) (string, error) { return text, nil }
}

func help(*client, string) (string, error) {
	names := slices.AppendSeq([]string{"run", "quit"}, maps.Keys(commands()))
	slices.Sort(names)
	return strings.Join(names, "\n"), nil
}

func firstWord(text string) (word, rest string) {
	word, rest, _ = strings.Cut(strings.TrimSpace(text), " ")
	return word, strings.TrimSpace(rest)
}

// number reads a value from 0 to most.
func (c *client) number(text string, most int) (int, error) {
	value, err := expr.Value(text, nil, c.d.Machine(), 0, int64(most))
	return int(value), err
}

// numbers reads a word for each limit. Those past the first needed ones may be left out, and are then 1.
func (c *client) numbers(args string, needed int, limits ...int) ([]int, error) {
	words := strings.Fields(args)
	if len(words) < needed || len(words) > len(limits) {
		return nil, fmt.Errorf("this takes from %d to %d numbers, not %d", needed, len(limits), len(words))
	}
	values := slices.Repeat([]int{1}, len(limits))
	for i, word := range words {
		var err error
		if values[i], err = c.number(word, limits[i]); err != nil {
			return nil, err
		}
	}
	return values, nil
}

func setSwitch(on *bool, word string) error {
	if word != "yes" && word != "no" {
		return fmt.Errorf("say yes or no, not %q", word)
	}
	*on = word == "yes"
	return nil
}
