package zrcp

import (
	"errors"
	"fmt"
	"math"
	"strings"

	"se280/internal/debugger"
	"se280/internal/debugger/expr"
)

const (
	// breakpointSlots are numbered from 1. DeZog keeps the last for its own stepping.
	breakpointSlots = 100
	// maxWatchedRanges bounds the work for each access to memory.
	maxWatchedRanges = 1024

	watchReads, watchWrites = 1, 2
)

type points struct {
	off     bool // all of them
	slots   [breakpointSlots]slot
	watched [addressSpace]uint8
	ranges  []*debugger.Point // of watched
}

type slot struct {
	point    *debugger.Point
	disabled bool
}

func (p *points) armed() (armed []*debugger.Point) {
	if p.off {
		return nil
	}
	for _, s := range p.slots {
		if !s.disabled && s.point != nil {
			armed = append(armed, s.point)
		}
	}
	return append(armed, p.ranges...)
}

func switchAll(on bool) command {
	return func(c *client, _ string) (string, error) {
		c.points.off = !on
		return "", nil
	}
}

// slot reads the number with which args begins.
func (c *client) slot(args string) (s *slot, rest string, err error) {
	word, rest := firstWord(args)
	number, err := expr.Value(word, nil, c.d.Machine(), 1, breakpointSlots)
	if err != nil {
		return nil, "", err
	}
	return &c.points.slots[number-1], rest, nil
}

func switchOne(on bool) command {
	return func(c *client, args string) (string, error) {
		s, _, err := c.slot(args)
		if err == nil {
			s.disabled = !on
		}
		return "", err
	}
}

// setBreakpoint empties the slot first, since DeZog enables it even after an error. It leaves
// a disabled slot so: DeZog may run the machine before it has sent the pass count.
func (c *client) setBreakpoint(args string) (string, error) {
	s, text, err := c.slot(args)
	if err != nil {
		return "", err
	}
	if s.point = nil; text == "" {
		return "", nil
	}
	condition, err := expr.Compile(text, nil)
	if err != nil {
		return "", err
	}
	point := &debugger.Point{On: debugger.Execute, Last: math.MaxUint16, Condition: condition}
	if pc, ok := condition.OnlyAt(); ok {
		point.First, point.Last = pc, pc
	}
	s.point = point
	return "", nil
}

func (c *client) setBreakpointAction(args string) (string, error) {
	_, action, err := c.slot(args)
	if err == nil && action != "" && action != "break" && action != "menu" {
		err = errors.New("the only action is to stop")
	}
	return "", err
}

// setPassCount makes a breakpoint stop from its Nth hit on.
func (c *client) setPassCount(args string) (string, error) {
	s, text, err := c.slot(args)
	if err != nil {
		return "", err
	}
	count, err := c.number(text, math.MaxInt32)
	if err == nil && s.point != nil {
		s.point.Hits, s.point.Ignore = 0, max(count-1, 0)
	}
	return "", err
}

func (c *client) listBreakpoints(string) (string, error) {
	lines := []string{"Breakpoints: " + map[bool]string{false: "On", true: "Off"}[c.points.off]}
	for i, s := range c.points.slots {
		if s.point != nil {
			lines = append(lines, fmt.Sprintf("%s %d: %s", map[bool]string{false: "Enabled", true: "Disabled"}[s.disabled], i+1, s.point.Condition))
		}
	}
	return strings.Join(lines, "\n"), nil
}

// setMemoryBreakpoint takes an address, a kind of access or 0 for none, and a length.
func (c *client) setMemoryBreakpoint(args string) (string, error) {
	values, err := c.numbers(args, 2, math.MaxUint16, watchReads|watchWrites, addressSpace)
	if err != nil {
		return "", err
	}
	watched := c.points.watched
	for i := range values[2] {
		watched[uint16(values[0]+i)] = uint8(values[1])
	}
	ranges := rangesOf(&watched)
	if len(ranges) > maxWatchedRanges {
		return "", fmt.Errorf("at most %d separate ranges can be watched", maxWatchedRanges)
	}
	c.points.watched, c.points.ranges = watched, ranges
	return "", nil
}

func rangesOf(watched *[addressSpace]uint8) (ranges []*debugger.Point) {
	events := [...]debugger.Event{watchReads: debugger.Read, watchWrites: debugger.Write, watchReads | watchWrites: debugger.Read | debugger.Write}
	for addr, kind := range watched {
		switch {
		case kind == 0:
		case addr > 0 && watched[addr-1] == kind:
			ranges[len(ranges)-1].Last++
		default:
			ranges = append(ranges, &debugger.Point{On: events[kind], First: uint16(addr), Last: uint16(addr)})
		}
	}
	return ranges
}

func (c *client) clearMemoryBreakpoints(string) (string, error) {
	clear(c.points.watched[:])
	c.points.ranges = nil
	return "", nil
}
