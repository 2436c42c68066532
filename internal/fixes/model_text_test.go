package fixes_test

import (
	"math"
	"slices"
	"strconv"
	"strings"
)

// A text is a string expression and its value.
type text struct {
	source
	value string
}

const longestText = 70 // so that one prints on one row

func quoted(value string) text {
	return text{source{`"` + strings.ReplaceAll(value, `"`, `""`) + `"`, precOperand}, value}
}

func (m *model) text(depth int) text {
	for {
		build := m.textLeaf
		if depth > 0 {
			build = pick(m, m.textLeaf, m.combination, m.combination, m.part, m.part, m.conversion)
		}
		if t := build(depth - 1); len(t.value) <= longestText {
			return t
		}
	}
}

func (m *model) textLeaf(int) text {
	if name := pick(m, textNames...); m.IntN(2) == 0 {
		return text{source{name, precOperand}, m.texts[name]}
	}
	var value strings.Builder
	for range pick(m, 0, 1, 1, 2, 3, 7, 12) {
		value.WriteString(pick(m, "a", "a", "b", "b", "A", "0", " ", "'", `"`, ")", ":", "["))
	}
	return quoted(value.String())
}

// count makes an expression for a whole number from low to high.
func (m *model) count(depth, low, high int) (source, int) {
	n := m.number(depth)
	if value := n.whole(float64(high)); value >= float64(low) && n.value >= 0 {
		return n.source, int(value)
	}
	n = literal(low + m.IntN(high-low+1))
	return n.source, int(n.value)
}

func (m *model) combination(depth int) text {
	a := m.text(depth)
	switch m.IntN(5) {
	case 0:
		times := literal(m.IntN(6) - 2)
		letters := []byte(strings.Repeat(a.value, int(math.Abs(times.value))))
		if times.value < 0 {
			slices.Reverse(letters)
		}
		return text{infix(a.source, "*", times.source, precMultiply), string(letters)}
	case 1:
		condition := m.number(depth) // a usable one is either exactly zero or clear of it
		return text{infix(a.source, " AND ", condition.source, precAnd), strings.Repeat(a.value, int(math.Abs(sign(condition.value))))}
	}
	b := m.text(depth)
	return text{infix(a.source, "+", b.source, precAdd), a.value + b.value}
}

func (m *model) part(depth int) text {
	a := m.text(depth)
	size := len(a.value)
	length, n := m.count(depth, 0, size+2)
	position, from := m.count(depth, 1, size+3)
	rest := a.value[min(from-1, size):]
	switch m.IntN(5) {
	case 0:
		return text{call("LEFT$", a.source, length), a.value[:min(n, size)]}
	case 1:
		return text{call("RIGHT$", a.source, length), a.value[size-min(n, size):]}
	case 2:
		return text{call("MID$", a.source, position), rest}
	case 3:
		if from <= n && n <= size {
			slice := "(" + position.text + " TO " + length.text + ")"
			return text{source{"(" + a.text + ")" + slice, precOperand}, a.value[from-1 : n]}
		}
	}
	return text{call("MID$", a.source, position, length), rest[:min(n, len(rest))]}
}

func (m *model) conversion(depth int) text {
	whole, n := m.count(depth, 0, pick(m, 9, 99999, 99999999))
	digits := func(base int) string { return strings.ToUpper(strconv.FormatInt(int64(n), base)) }
	switch m.IntN(7) {
	case 0:
		return text{call("HEX$", whole), digits(16)}
	case 1:
		return text{call("OCT$", whole), digits(8)}
	case 2:
		base, radix := m.count(depth, 2, 36)
		return text{call("STR$", whole, base), digits(radix)}
	case 3:
		return text{call("STR$", literal(-n).source), strconv.Itoa(-n)}
	}
	length, times := m.count(depth, 0, 9)
	code, letter := m.count(depth, ' ', '~')
	switch m.IntN(3) {
	case 0:
		return text{call("CHR$", code), string(rune(letter))}
	case 1:
		return text{call("SPACE$", length), strings.Repeat(" ", times)}
	}
	return text{call("STRING$", length, code), strings.Repeat(string(rune(letter)), times)}
}

// measure makes a number from strings.
func (m *model) measure(depth int) number {
	a, b := m.text(depth), m.text(0)
	switch m.IntN(5) {
	case 0:
		return exact(call("LEN", a.source), float64(len(a.value)))
	case 1:
		if a.value != "" {
			return exact(call("ASC", a.source), float64(a.value[0]))
		}
	case 2:
		return exact(call("INSTR", a.source, b.source), float64(strings.Index(a.value, b.value)+1))
	case 3:
		start, from := m.count(depth, 1, len(a.value)+1)
		n := exact(call("INSTR", start, a.source, b.source), 0)
		if at := strings.Index(a.value[from-1:], b.value); at >= 0 {
			n.value = float64(from + at)
		}
		return n
	}
	return m.compare(a.source, b.source, float64(strings.Compare(a.value, b.value)))
}
