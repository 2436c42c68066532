package fixes_test

import (
	"fmt"
	"math"
	"math/rand/v2"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"se280/internal/suites"
	"se280/roms"
)

// A trial is a line of BASIC that prints one line.
type trial struct {
	statement string
	agrees    func(printed string) bool
	want      string
}

var wellFormed = regexp.MustCompile(`^-?(\d*\.?\d+|[1-9](\.\d+)?E[-+]\d+)$`)

func numberTrial(statement string, n number) trial {
	printing := 6e-8 // 8 digits
	switch size := math.Abs(n.value); {
	case n.slack == 0 && size < 1e8 && size == math.Trunc(size):
		printing = 0
	case size < 1 && size > 1e-6:
		printing = 6e-7 // the ROM may count a leading zero among them
	}
	return trial{statement, func(printed string) bool {
		got, err := strconv.ParseFloat(printed, 64)
		return err == nil && wellFormed.MatchString(printed) && math.Abs(got-n.value) <= n.slack+printing*math.Abs(n.value)
	}, fmt.Sprintf("%.10g within %.2g", n.value, n.slack)}
}

func textTrial(statement, value string) trial {
	want := "<" + value + ">"
	return trial{statement, func(printed string) bool { return printed == want }, want}
}

// trial makes up a line, and does to the model what the line does.
func (m *model) trial() trial {
	const longestExpression = 120
	for {
		depth := 1 + m.IntN(3)
		n, t := m.number(depth), m.text(depth)
		if len(n.text) > longestExpression || len(t.text) > longestExpression {
			continue
		}
		name, textName := pick(m, numberNames...), pick(m, textNames...)
		show := `: PRINT "<";` + textName + `;">"`
		switch old := m.texts[textName]; m.IntN(9) {
		case 0, 1, 2:
			return numberTrial("PRINT "+n.text, n)
		case 3, 4:
			m.numbers[name] = n
			return numberTrial(name+pick(m, "=", " = ")+n.text+": PRINT "+name, n)
		case 5:
			return textTrial(`PRINT "<";`+t.text+`;">"`, t.value)
		case 6:
			if len(old) >= 4 {
				m.texts[textName] = old[:1] + (t.value + "   ")[:3] + old[4:]
				return textTrial(textName+"(2 TO 4)="+t.text+show, m.texts[textName])
			}
		default:
			m.texts[textName] = t.value
			return textTrial(textName+"="+t.text+show, t.value)
		}
	}
}

const trialsPerProgram = 100

// runTrials runs the program that a seed stands for.
func runTrials(t *testing.T, firmware *roms.Firmware, seed uint64) {
	t.Helper()
	m := &model{rand.New(rand.NewPCG(seed, 280)), map[string]number{}, map[string]string{}}
	var listing strings.Builder
	fmt.Fprintf(&listing, "1 DIM V(2): %s=\"\": %s=0\n", strings.Join(textNames, `="": `), strings.Join(numberNames, "=0: "))
	trials := make([]trial, trialsPerProgram)
	for i := range trials {
		trials[i] = m.trial()
		fmt.Fprintf(&listing, "%d %s\n", 10+i, trials[i].statement)
	}
	transcript, _ := program{listing: listing.String(), seconds: 2 * trialsPerProgram}.run(t, firmware)
	for i, trial := range trials {
		var printed string
		printed, transcript, _ = strings.Cut(transcript, "\n")
		if !trial.agrees(printed) {
			t.Errorf("seed %d: %d %s\n\tprints %q, want %s", seed, 10+i, trial.statement, printed, trial.want)
			return // later lines may depend on this one
		}
	}
}

func agreesWithTheModel(t *testing.T, programs uint64) {
	firmware := patched(t)
	for seed := range programs {
		runTrials(t, firmware, seed)
	}
}

func TestSomeExpressionsAgreeWithTheModel(t *testing.T) { agreesWithTheModel(t, 2) }

func TestTenThousandExpressionsAgreeWithTheModel(t *testing.T) {
	suites.Long(t)
	agreesWithTheModel(t, 10000/trialsPerProgram)
}
