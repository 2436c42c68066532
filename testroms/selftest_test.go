package testroms

import (
	"crypto/sha256"
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"se280/machine"
)

// strength returns the amplitude of one frequency in the sum of both channels.
func strength(samples []int16, hz float64) float64 {
	var x, y float64
	for i, v := range samples {
		sin, cos := math.Sincos(2 * math.Pi * hz * float64(i/2) / machine.SampleRate)
		x, y = x+cos*float64(v), y+sin*float64(v)
	}
	return 2 * math.Hypot(x, y) / float64(len(samples)/2)
}

func TestSelfTest(t *testing.T) {
	r, card := newRig(t, selfTest), formattedCard()
	r.InsertCard(card)
	r.SetDrawing(true)
	r.SetListening(true)
	r.finish(t, nil)
	r.requirePasses(t, 69)
	if card.writes != 0 {
		t.Errorf("it wrote %d sectors", card.writes)
	}
	if digest := fmt.Sprintf("%.8x", sha256.Sum256(r.Picture().Pix)); digest != "e1be039e00569fc5" {
		t.Errorf("the picture's digest is %s; look at it with se280 run --firmware selftest --screenshot", digest)
	}
	chime := r.samples[len(r.samples)-5*machine.SampleRate:]
	for _, period := range []float64{418, 332, 279, 221, 186, 140} {
		hz := 1_750_000 / 16 / period
		if on, off := strength(chime, hz), strength(chime, hz*1.03); on < 100 || on < 10*off {
			t.Errorf("the chime has %.0f Hz at a level of %.0f, and %.0f just beside it", hz, on, off)
		}
	}
}

func TestSelfTestWithNoCard(t *testing.T) {
	r := newRig(t, selfTest)
	r.finish(t, nil)
	if got := r.notPassed(); !slices.Equal(got, []string{"SKIP SD card: a card answers"}) || r.report.Failed() {
		t.Errorf("got %q", got)
	}
}

func TestSelfTestAnswersAKeyAndAReset(t *testing.T) {
	r := newRig(t, selfTest)
	r.InsertCard(formattedCard())
	r.finish(t, nil)
	r.SetListening(true)
	r.SetControls(machine.Controls{Keys: machine.KeySpace})
	for range 5 {
		r.RunFrame()
	}
	if level := strength(r.Sound(), 1_750_000.0/16/418); level < 500 {
		t.Errorf("after a key, the chime's first note has a level of %.0f", level)
	}
	first := r.outcomes
	r.outcomes, r.report.done = nil, false
	r.Reset()
	if r.finish(t, nil); !slices.Equal(r.outcomes, first) {
		t.Errorf("after a reset: %q", r.notPassed())
	}
}

// Each fault must be found, and by the check that is there for it.
func TestSelfTestFindsFaults(t *testing.T) {
	for want, sabotage := range map[string]func(*rig){
		"FAIL SD card: its first sector ends with 55 AA: got 0000, want 0055": func(r *rig) {
			r.InsertCard(new(memoryCard))
		},
		"FAIL HOME memory: eight separate pages at C000: got 0063, want 0003": func(r *rig) {
			r.WatchPorts(func(machine.Access) { r.PokeBank(machine.Bank{Kind: machine.RAM, Number: 3}, 0x3F40, 0x63) })
		},
		"FAIL CPU speeds: 28 MHz": func(r *rig) {
			r.Hook(0xBDBD, func() { // the interrupt routine, which ends each count in DE
				cpu := r.Registers()
				cpu.DE += 5
				r.SetRegisters(cpu)
			})
		},
	} {
		r := newRig(t, selfTest)
		sabotage(r)
		r.finish(t, nil)
		got := r.notPassed()
		if !r.report.Failed() || !slices.ContainsFunc(got, func(line string) bool { return strings.HasPrefix(line, want) }) {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestReportKeepsOnlyPlainText(t *testing.T) {
	var lines []string
	report := Report{OnLine: func(line string) { lines = append(lines, line) }}
	for _, b := range []byte("a\x1b[2J\x9b\n" + strings.Repeat("x", 1000) + "\n") {
		report.Out(0x12AB, b)
		report.Out(0x12AC, '!')
	}
	if want := []string{"a[2J", strings.Repeat("x", maxLine)}; !slices.Equal(lines, want) || report.Done() {
		t.Errorf("got %q", lines)
	}
}
