// Package expr compiles the expressions of breakpoint conditions and debugger
// commands. One language serves the terminal and DeZog, so it has both the C
// spellings of the operators and ZEsarUX's. All values are 64-bit integers, and
// evaluation cannot fail: division by zero gives zero.
package expr

import (
	"errors"
	"fmt"
	"strings"

	"se280/internal/symbols"
	"se280/machine"
)

// MaxLength is the length of the longest expression, in bytes.
const MaxLength = 1024

// A Scope is what an expression looks at.
type Scope struct {
	Machine *machine.Machine
	Access  machine.Access // that set off a watchpoint
}

// An Expr is a compiled expression.
type Expr struct {
	term
	text string
}

type term struct {
	eval     func(*Scope) int64
	constant bool
	isPC     bool
	onlyAt   *uint16 // it is false unless PC has this value
}

// Compile parses text. The table may be nil.
func Compile(text string, table *symbols.Table) (*Expr, error) {
	if len(text) > MaxLength {
		return nil, fmt.Errorf("an expression has at most %d bytes", MaxLength)
	}
	text = strings.TrimSpace(text)
	if text == "" {
		return nil, errors.New("a value is missing")
	}
	p := parser{tokens: token.FindAllString(text, -1), table: table}
	t, err := p.binary(0)
	if err == nil && len(p.tokens) > 0 {
		err = fmt.Errorf("%q is out of place in %s", p.tokens[0], text)
	}
	if err != nil {
		return nil, err
	}
	return &Expr{t, text}, nil
}

// Eval returns the value.
func (e *Expr) Eval(scope *Scope) int64 { return e.eval(scope) }

// OnlyAt returns the address outside which the expression is always false, if it has one.
func (e *Expr) OnlyAt() (pc uint16, ok bool) {
	if e.onlyAt == nil {
		return 0, false
	}
	return *e.onlyAt, true
}

func (e *Expr) String() string { return e.text }

// Value compiles and evaluates text, and checks that the result lies from low to high.
func Value(text string, table *symbols.Table, m *machine.Machine, low, high int64) (int64, error) {
	e, err := Compile(text, table)
	if err != nil {
		return 0, err
	}
	value := e.Eval(&Scope{Machine: m})
	if value < low || value > high {
		return 0, fmt.Errorf("%s must be from %d to %d", e, low, high)
	}
	return value, nil
}

func constant(value int64) term {
	return term{eval: func(*Scope) int64 { return value }, constant: true}
}

func truth(b bool) int64 {
	if b {
		return 1
	}
	return 0
}
