package coverage

import (
	"fmt"
	"io"
	"strings"
	"text/tabwriter"

	"se280/internal/symbols"
	"se280/machine"
)

// A Share is how many instructions ran, out of how many.
type Share struct{ Ran, Total int }

// Percent rounds down, so that 100 means all.
func (s Share) Percent() string {
	tenths := 1000 * s.Ran / max(s.Total, 1)
	return fmt.Sprintf("%d.%d%%", tenths/10, tenths%10)
}

func (s *Share) add(other Share) { s.Ran, s.Total = s.Ran+other.Ran, s.Total+other.Total }

// A Report is the coverage of each bank in which anything ran.
type Report struct {
	Share
	Banks []*Bank
}

// A Bank is one memory.
type Bank struct {
	Share
	Name     string
	Routines []*Routine
}

// A Routine runs from a label or an entry point to the next. One with a Total of 0 is data.
type Routine struct {
	Share
	Name  string
	Addr  uint16
	Lines []Line
}

// A Line is an instruction, or some bytes of data.
type Line struct {
	Addr  uint16
	Bytes []byte
	Label string // a local one
	// Text is the instruction, or empty for data. It ends with the Operand that leads to Target, if any.
	Text, Operand, Target string
	Runs                  uint32
	Read                  bool // as data
	// Skipped, if not 0, is a number of bytes of data that are not shown.
	Skipped int
}

// anchor names an address in the HTML page.
func anchor(bank string, addr uint16) string { return fmt.Sprintf("%s-%04X", bank, addr) }

// Report works out the coverage so far. names may be nil.
func (c *Coverage) Report(names *symbols.Table) *Report {
	c.mu.Lock()
	defer c.mu.Unlock()
	s, report := c.survey(names), &Report{}
	var bank *Bank
	var routine *Routine
	for at := range s.everySpot {
		if name := at.page.bank.String(); bank == nil || bank.Name != name {
			bank, routine = &Bank{Name: name}, nil
			report.Banks = append(report.Banks, bank)
		}
		in, isCode := s.code[at]
		if !isCode && s.inside[at] {
			continue
		}
		if name := s.routineAt(at); name != "" || routine == nil && isCode {
			routine = &Routine{Name: s.nameOf(at), Addr: at.addr}
			bank.Routines = append(bank.Routines, routine)
		}
		switch {
		case isCode:
			share := Share{Ran: int(min(at.runs(), 1)), Total: 1}
			routine.add(share)
			bank.add(share)
			report.add(share)
			routine.Lines = append(routine.Lines, s.codeLine(at, in.Len))
		case routine != nil:
			routine.addData(at)
		}
	}
	return report
}

// routineAt names the routine that starts at an address, if one does.
func (s *survey) routineAt(at spot) string {
	label := s.label(at)
	_, isCode := s.code[at]
	nearest, _ := s.names.In(s.model, at.page.bank).Nearest(at.addr)
	if label != "" && !symbols.IsLocal(label) || isCode && (s.called[at] || nearest == "" && !s.reached[at] && !s.followsCall(at)) {
		return s.nameOf(at)
	}
	return ""
}

// followsCall reports whether code comes after the inline bytes of a call.
func (s *survey) followsCall(at spot) bool {
	previous, ok := s.after(at, -1)
	return ok && !s.inside[previous] && previous.read() && at.runs() > 0
}

func (s *survey) nameOf(at spot) string {
	if label := s.label(at); label != "" {
		return label
	}
	return symbols.Unnamed(at.page.bank, at.addr)
}

func (s *survey) codeLine(at spot, length int) Line {
	in := s.code[at]
	line := Line{Addr: at.addr, Runs: at.runs()}
	for i := range length {
		if b, ok := s.after(at, i); ok {
			line.Bytes = append(line.Bytes, b.byte())
		}
	}
	if label := s.label(at); symbols.IsLocal(label) {
		line.Label = label
	}
	to, _ := s.target(at, in)
	_, leads := s.code[to]
	line.Text = in.Format(func(addr uint16) string {
		if leads {
			return s.label(to)
		}
		return s.dataName(at.page.bank, addr)
	})
	if leads {
		split := strings.LastIndexAny(line.Text, " ,") + 1
		line.Text, line.Operand, line.Target = line.Text[:split], line.Text[split:], anchor(to.page.bank.String(), to.addr)
	}
	return line
}

// dataName names an operand, unless it is small enough to be a plain number.
func (s *survey) dataName(bank machine.Bank, addr uint16) string {
	if addr < 0x100 {
		return ""
	}
	return s.names.In(s.model, bank).Name(addr)
}

func (r *Routine) addData(at spot) {
	const perLine, mostLines = 8, 6
	last, shown := &Line{}, 0
	for i := len(r.Lines) - 1; i >= 0 && r.Lines[i].Text == ""; i-- {
		last, shown = &r.Lines[len(r.Lines)-1], shown+1
	}
	switch {
	case last.Skipped > 0:
		last.Skipped++
	case shown > 0 && len(last.Bytes) < perLine && last.Read == at.read():
		last.Bytes = append(last.Bytes, at.byte())
	case shown == mostLines:
		r.Lines = append(r.Lines, Line{Addr: at.addr, Skipped: 1})
	default:
		r.Lines = append(r.Lines, Line{Addr: at.addr, Bytes: []byte{at.byte()}, Read: at.read()})
	}
}

// Summary gives the share of each bank on one line.
func (r *Report) Summary() string {
	parts := make([]string, len(r.Banks))
	for i, bank := range r.Banks {
		parts[i] = bank.Name + " " + bank.Percent()
	}
	return fmt.Sprintf("coverage: %s of %d instructions (%s)", r.Percent(), r.Total, strings.Join(parts, ", "))
}

// WriteText writes a table with a row for each routine, and one for each bank.
func (r *Report) WriteText(w io.Writer) error {
	table := tabwriter.NewWriter(w, 0, 0, 2, ' ', 0)
	row := func(bank, addr, name string, s Share) {
		fmt.Fprintf(table, "%s\t%s\t%s\t%5d\t%5d\t%6s\n", bank, addr, name, s.Ran, s.Total, s.Percent())
	}
	fmt.Fprintln(table, "bank\taddress\troutine\t  ran\t   of\t share")
	for _, bank := range r.Banks {
		for _, routine := range bank.Routines {
			if routine.Total > 0 {
				row(bank.Name, fmt.Sprintf("%04X", routine.Addr), routine.Name, routine.Share)
			}
		}
		row(bank.Name, "-", "(total)", bank.Share)
	}
	row("all", "-", "(total)", r.Share)
	return table.Flush()
}
