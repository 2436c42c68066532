package expr

import (
	"errors"
	"fmt"
	"regexp"
	"strconv"
	"strings"

	"se280/internal/symbols"
)

// A token is a character constant, a word, a two-character operator or any other character.
var token = regexp.MustCompile(`'[ -~]'|[$#]?[\w.@]+(?::[\w.@]+)?'?|[=!<>]=|<>|<<|>>|&&|\|\||\S`)

type operator struct {
	level int
	apply func(a, b int64) int64
}

// The levels are Go's, so that a & 1 == 0 means what it seems to.
const (
	orLevel = iota + 1
	andLevel
	comparisonLevel
	sumLevel
	productLevel
)

var operators = map[string]operator{
	"||": {orLevel, func(a, b int64) int64 { return truth(a != 0 || b != 0) }},
	"&&": {andLevel, func(a, b int64) int64 { return truth(a != 0 && b != 0) }},
	"==": {comparisonLevel, func(a, b int64) int64 { return truth(a == b) }},
	"!=": {comparisonLevel, func(a, b int64) int64 { return truth(a != b) }},
	"<":  {comparisonLevel, func(a, b int64) int64 { return truth(a < b) }},
	"<=": {comparisonLevel, func(a, b int64) int64 { return truth(a <= b) }},
	">":  {comparisonLevel, func(a, b int64) int64 { return truth(a > b) }},
	">=": {comparisonLevel, func(a, b int64) int64 { return truth(a >= b) }},
	"+":  {sumLevel, func(a, b int64) int64 { return a + b }},
	"-":  {sumLevel, func(a, b int64) int64 { return a - b }},
	"|":  {sumLevel, func(a, b int64) int64 { return a | b }},
	"^":  {sumLevel, func(a, b int64) int64 { return a ^ b }},
	"*":  {productLevel, func(a, b int64) int64 { return a * b }},
	"/":  {productLevel, unlessByZero(func(a, b int64) int64 { return a / b })},
	"%":  {productLevel, unlessByZero(func(a, b int64) int64 { return a % b })},
	"&":  {productLevel, func(a, b int64) int64 { return a & b }},
	"<<": {productLevel, func(a, b int64) int64 { return a << uint64(b) }},
	">>": {productLevel, func(a, b int64) int64 { return a >> uint64(b) }},
}

var otherSpellings = map[string]string{"or": "||", "and": "&&", "=": "==", "<>": "!=", "not": "!", "b@": "peek", "w@": "peekw"}

func unlessByZero(divide func(a, b int64) int64) func(a, b int64) int64 {
	return func(a, b int64) int64 {
		if b == 0 {
			return 0
		}
		return divide(a, b)
	}
}

type function func(s *Scope, argument int64) int64

var prefixes = map[string]function{
	"-": func(_ *Scope, v int64) int64 { return -v },
	"~": func(_ *Scope, v int64) int64 { return ^v },
	"!": func(_ *Scope, v int64) int64 { return truth(v == 0) },
}

type parser struct {
	tokens []string
	table  *symbols.Table
}

// peek returns the next token in its standard spelling.
func (p *parser) peek() string {
	if len(p.tokens) == 0 {
		return ""
	}
	word := strings.ToLower(p.tokens[0])
	if standard, ok := otherSpellings[word]; ok {
		return standard
	}
	return word
}

// binary parses operands joined by operators above a level.
func (p *parser) binary(above int) (term, error) {
	left, err := p.operand()
	for err == nil && operators[p.peek()].level > above {
		name := p.peek()
		p.tokens = p.tokens[1:]
		var right term
		if right, err = p.binary(operators[name].level); err == nil {
			left = join(name, left, right)
		}
	}
	return left, err
}

func join(name string, left, right term) term {
	apply := operators[name].apply
	if left.constant && right.constant {
		return constant(apply(left.eval(nil), right.eval(nil)))
	}
	joined := term{eval: func(s *Scope) int64 { return apply(left.eval(s), right.eval(s)) }}
	switch {
	case name == "==" && left.isPC && right.constant:
		joined.onlyAt = new(uint16(right.eval(nil)))
	case name == "&&" && left.onlyAt != nil:
		joined.onlyAt = left.onlyAt
	case name == "&&":
		joined.onlyAt = right.onlyAt
	}
	return joined
}

func (p *parser) operand() (term, error) {
	word := p.peek()
	if word == "" {
		return term{}, errors.New("the expression breaks off")
	}
	written := p.tokens[0]
	p.tokens = p.tokens[1:]
	switch {
	case prefixes[word] != nil:
		inner, err := p.operand()
		return call(prefixes[word], inner), err
	case functions[word] != nil && p.peek() == "(":
		inner, err := p.operand()
		return call(functions[word], inner), err
	case word == "(":
		return p.enclosed(")")
	case word == "[":
		inner, err := p.enclosed("]")
		return call(functions["peek"], inner), err
	case word == "%" && len(p.tokens) > 0:
		written, p.tokens = "0b"+p.tokens[0], p.tokens[1:]
	}
	return p.name(written)
}

func (p *parser) enclosed(closer string) (term, error) {
	inner, err := p.binary(0)
	if err != nil {
		return inner, err
	}
	if p.peek() != closer {
		return inner, fmt.Errorf("%s is missing", closer)
	}
	p.tokens = p.tokens[1:]
	return inner, nil
}

func call(f function, argument term) term {
	return term{eval: func(s *Scope) int64 { return f(s, argument.eval(s)) }}
}

// number reads 255, $FF, #FF, 0xFF, FFh, 0b11111111 and 'A'.
func number(word string) (int64, bool) {
	if len(word) == 3 && word[0] == '\'' {
		return int64(word[1]), true
	}
	digits, base := strings.ToLower(word), 10
	switch {
	case digits[0] == '$' || digits[0] == '#':
		digits, base = digits[1:], 16
	case strings.HasSuffix(digits, "h"):
		digits, base = digits[:len(digits)-1], 16
	case strings.HasPrefix(digits, "0x"):
		digits, base = digits[2:], 16
	case strings.HasPrefix(digits, "0b"):
		digits, base = digits[2:], 2
	}
	value, err := strconv.ParseInt(digits, base, 64)
	return value, err == nil
}
