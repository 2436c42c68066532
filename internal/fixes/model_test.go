package fixes_test

import (
	"fmt"
	"math"
	"math/rand/v2"
	"strconv"
	"strings"
)

// Precedences, as the language reference gives them.
const (
	precXor = iota + 1
	precOr
	precAnd
	precNot
	precCompare
	precAdd
	precMod
	precQuotient
	precMultiply
	precPower
	precOperand
)

// source is BASIC text, with the precedence of its outermost operator.
type source struct {
	text string
	prec int
}

func (s source) atLeast(prec int) string {
	if s.prec < prec {
		return "(" + s.text + ")"
	}
	return s.text
}

func infix(a source, operator string, b source, prec int) source {
	return source{a.atLeast(prec) + operator + b.atLeast(prec+1), prec}
}

func call(name string, arguments ...source) source {
	var texts []string
	for _, a := range arguments {
		texts = append(texts, a.text)
	}
	return source{name + "(" + strings.Join(texts, ",") + ")", precOperand}
}

// A number is an expression, its true value, and how far the ROM's may be from that.
// Its value is NaN if the reference gives none, or the ROM's precision leaves it open.
type number struct {
	source
	value, slack float64
}

const (
	roundingError = 0x1p-31 // of one operation on a 32-bit mantissa
	seriesError   = 0x1p-28 // of a function that is summed from a series
)

var undefined = math.NaN()

// rounded is the result of an operation whose operands bring some slack with them.
func rounded(s source, value, slack float64) number {
	mantissa, _ := math.Frexp(value)
	if _, lost := math.Modf(mantissa * 0x1p24); lost != 0 || slack != 0 {
		slack += math.Abs(value) * roundingError
	}
	return number{s, value, slack}
}

// step applies a function that jumps, and is undefined too near to a jump.
func (n number) step(f func(float64) float64) float64 {
	if low := f(n.value - n.slack); low == f(n.value+n.slack) {
		return low
	}
	return undefined
}

// whole rounds an operand that has to be within limit of zero.
func (n number) whole(limit float64) float64 {
	if value := n.step(func(x float64) float64 { return math.Floor(x + 0.5) }); math.Abs(value) <= limit {
		return value
	}
	return undefined
}

func (n number) usable() bool {
	size := math.Abs(n.value)
	return size == 0 && n.slack == 0 || size > 1e-20 && size < 1e20 && n.slack < size*1e-6
}

func exact(s source, value float64) number { return number{s, value, 0} }

func sign(x float64) float64 {
	if x == 0 {
		return 0
	}
	return math.Copysign(1, x)
}

// sum allows for the ROM's dropping the bits that it shifts out of the smaller operand.
func sum(s source, a, b number, bSign float64) number {
	n := rounded(s, a.value+bSign*b.value, a.slack+b.slack)
	if n.slack != 0 {
		n.slack += max(math.Abs(a.value), math.Abs(b.value)) * roundingError
	}
	return n
}

func quotient(s source, a, b number) number {
	q := a.value / b.value
	return rounded(s, q, (a.slack+math.Abs(q)*b.slack)/math.Abs(b.value))
}

func power(a, b number) number {
	n := number{source: infix(a.source, "^", b.source, precPower), value: math.Pow(a.value, b.value)}
	isWhole := b.slack == 0 && b.value == math.Trunc(b.value)
	switch {
	case math.Abs(b.value) > 40, a.value < 0 && !isWhole:
		n.value = undefined
	case a.value == 0:
	case isWhole && b.value >= 0 && a.slack == 0 && a.value == math.Trunc(a.value) && math.Abs(n.value) < 0x1p24:
	default:
		logarithm := math.Abs(math.Log(math.Abs(a.value)))
		n.slack = math.Abs(n.value) * (math.Abs(b.value*a.slack/a.value) + logarithm*b.slack + (1+math.Abs(b.value)*(1+logarithm))*seriesError)
	}
	return n
}

func bitwise(s source, a, b number, f func(x, y int) int) number {
	x, y := a.whole(32767), b.whole(32767)
	if math.IsNaN(x + y) {
		return exact(s, undefined)
	}
	return exact(s, float64(f(int(x), int(y))))
}

// A model makes up expressions and keeps the variables that they use.
type model struct {
	*rand.Rand
	numbers map[string]number
	texts   map[string]string
}

var (
	numberNames = []string{"A", "B", "COUNT", "X2", "WORD", "V(1)", "V(2)"}
	textNames   = []string{"A$", "B$", "WORD$", "WORDS$", "T2$"}
)

func pick[T any](m *model, choices ...T) T { return choices[m.IntN(len(choices))] }

func literal(n int) number {
	if n < 0 {
		return exact(source{strconv.Itoa(n), precAdd}, float64(n))
	}
	return exact(source{strconv.Itoa(n), precOperand}, float64(n))
}

func (m *model) number(depth int) number {
	for {
		build := m.leaf
		if depth > 0 {
			build = pick(m, m.leaf, m.arithmetic, m.arithmetic, m.arithmetic, m.logic, m.function, m.measure)
		}
		if n := build(depth - 1); n.usable() {
			return n
		}
	}
}

func (m *model) leaf(int) number {
	switch name := pick(m, numberNames...); m.IntN(6) {
	case 0, 1:
		n := m.numbers[name]
		return number{source{name, precOperand}, n.value, n.slack}
	case 2:
		text := fmt.Sprintf("%d.%d%s", m.IntN(30), m.IntN(1000), pick(m, "", "", "", "E5", "E-7"))
		value, _ := strconv.ParseFloat(text, 64)
		return number{source{text, precOperand}, value, value * 8 * roundingError}
	case 3:
		return literal(pick(m, 255, 256, 32767, 32768, 65535, 65536, m.IntN(100000)) * pick(m, 1, -1))
	}
	return literal(m.IntN(25) - 8)
}

func (m *model) arithmetic(depth int) number {
	a, b := m.number(depth), m.number(depth)
	join := func(operator string, prec int) source { return infix(a.source, operator, b.source, prec) }
	switch m.IntN(8) {
	case 0:
		return sum(join("+", precAdd), a, b, 1)
	case 1:
		return sum(join("-", precAdd), a, b, -1)
	case 2:
		return rounded(join("*", precMultiply), a.value*b.value, math.Abs(a.value)*b.slack+math.Abs(b.value)*a.slack)
	case 3:
		return quotient(join("/", precMultiply), a, b)
	case 4:
		return exact(join(`\`, precQuotient), quotient(source{}, a, b).step(math.Trunc))
	case 5:
		return exact(join(" MOD ", precMod), math.Mod(a.whole(1e9), b.whole(1e9)))
	case 6:
		return power(a, b)
	}
	return number{source{"-" + a.atLeast(precAdd+1), precAdd}, -a.value, a.slack}
}

// compare makes a comparison of two operands whose difference has a known sign.
func (m *model) compare(a, b source, order float64) number {
	operator := pick(m, "=", "<>", "<", ">", "<=", ">=")
	n := exact(infix(a, operator, b, precCompare), 0)
	if math.IsNaN(order) {
		n.value = undefined
	} else if strings.Contains(operator, "<=>"[int(order)+1:][:1]) {
		n.value = -1
	}
	return n
}

func (m *model) logic(depth int) number {
	a, b := m.number(depth), m.number(depth)
	switch m.IntN(6) {
	case 0:
		return bitwise(infix(a.source, " AND ", b.source, precAnd), a, b, func(x, y int) int { return x & y })
	case 1:
		return bitwise(infix(a.source, " OR ", b.source, precOr), a, b, func(x, y int) int { return x | y })
	case 2:
		return bitwise(infix(a.source, " XOR ", b.source, precXor), a, b, func(x, y int) int { return x ^ y })
	case 3:
		return bitwise(source{"NOT " + a.atLeast(precNot), precNot}, a, a, func(x, _ int) int { return ^x })
	}
	return m.compare(a.source, b.source, sum(source{}, a, b, -1).step(sign))
}

func (m *model) function(depth int) number {
	a := m.number(depth)
	name := pick(m, "ABS", "SGN", "INT", "INT", "FIX", "SQR", "EXP", "LOG", "SIN", "COS", "ATAN")
	s, x := call(name, a.source), a.value
	series := func(value, slope, scale float64) number {
		return number{s, value, math.Abs(slope)*a.slack + math.Abs(scale)*seriesError}
	}
	switch name {
	case "ABS":
		return number{s, math.Abs(x), a.slack}
	case "SGN":
		return exact(s, a.step(sign))
	case "INT":
		return exact(s, a.step(math.Floor))
	case "FIX":
		return exact(s, a.step(math.Trunc))
	case "SQR":
		return series(math.Sqrt(x), 0.5/math.Sqrt(x), math.Sqrt(x))
	case "EXP":
		return series(math.Exp(x), math.Exp(x), math.Exp(x)*(1+math.Abs(x)))
	case "LOG":
		return series(math.Log(x), 1/x, 1+math.Abs(math.Log(x)))
	case "SIN":
		return series(math.Sin(x), 1, 1+math.Abs(x))
	case "COS":
		return series(math.Cos(x), 1, 1+math.Abs(x))
	}
	return series(math.Atan(x), 1/(1+x*x), math.Atan(x))
}
