package accuracy

import (
	"fmt"
	"regexp"
	"strings"
	"testing"

	"se280/internal/screen"
	"se280/machine"
)

func TestTimingTests48K(t *testing.T) {
	r := load(t, machine.Spectrum48, "EmulatorTestSuites/src/MrKWatkins.EmulatorTestSuites.ZXSpectrum/Timing/timing_tests_48k_v1.0.z80")
	r.untilPrinted("leave blank")
	r.press(`{wait 10}\n`)
	r.untilPrinted("Press any") // after the last test, or the first to fail
	printed := r.printed.String()
	expectLines(t, printed, "TYPE1 (Early) timings detected", "All Tests Complete 100% Pass")
	if passes := regexp.MustCompile(`sp=\d+\s+Pass`).FindAllString(printed, -1); len(passes) != 72 {
		t.Errorf("%d tests passed, not 72", len(passes))
	}
}

func TestFusetest(t *testing.T) {
	const origin, tests = 0xA000, 12
	for _, c := range []struct {
		model  machine.Model
		known  string
		passes int // it skips the rest, as not for this model
	}{
		{machine.Spectrum48, "48K", 10},
		{machine.Spectrum128, "128K", 12},
		{machine.Plus3, "+3", 9},
		{machine.Pentagon, "Pentagon", 9},
	} {
		t.Run(string(c.model), func(t *testing.T) {
			r := start(t, optionsFor(t, c.model, originalROMs[c.model]...), extras+"tests/fusetest.tap")
			if c.model == machine.Pentagon {
				r.Machine.Hook(origin, func() { mendFusetest(t, r.Machine, origin) })
			}
			r.settle()
			r.wait(600)
			text := screen.Text(r.Machine)
			expectLines(t, text, "Machine type: "+c.known)
			if strings.Count(text, "... passed") != c.passes || strings.Count(text, "... skipped") != tests-c.passes {
				t.Errorf("want %d passed and the rest skipped:\n%s", c.passes, text)
			}
		})
	}
}

// mendFusetest works around a missing jump in this build: having recognised a
// Pentagon, it runs on into the lines that choose a TS2068, and expects that machine's results.
func mendFusetest(t *testing.T, m *machine.Machine, origin uint16) {
	const loadA, loadHL, pentagon, ts2068, choiceSize = 0x3E, 0x21, 3, 4, 5
	chooses := func(addr uint16, number byte) bool {
		return m.Peek(addr) == loadA && m.Peek(addr+1) == number && m.Peek(addr+2) == loadHL
	}
	for addr := origin; addr != 0; addr++ {
		if chooses(addr, pentagon) && chooses(addr+choiceSize, ts2068) {
			poke(m, addr+choiceSize, make([]byte, choiceSize)...)
			return
		}
	}
	t.Error("this fusetest is another build")
}

const nextTests = "ZXSpectrumNextTests/Tests/ZX48_ZX128/"

var sinclairModels = []machine.Model{machine.Spectrum48, machine.Spectrum128}

func TestInterruptsWaitForPrefixesAndEI(t *testing.T) {
	for _, model := range sinclairModels {
		r := load(t, model, nextTests+"Z80IntSkip/int_skip.tap")
		r.wait(700)
		expectLines(t, screen.Text(r.Machine), "ISR entries per /INT signal: 2",
			"LD A,I IFF2 reading: CPU bug", "LD A,R IFF2 reading: CPU bug", // as an NMOS Z80 has
			"DD | 0 |OK |inhibits ISR FD | 0 |OK |inhibits ISR DDFD | 0 |OK |inhibits ISR",
			"|OK |allows ISR EI | 0 |OK |inhibits ISR DI | 0 |OK |inhibits ISR")
	}
}

func TestFlagsOfInterruptedBlockInstructions(t *testing.T) {
	for _, model := range sinclairModels {
		r := load(t, model, nextTests+"Z80BlockInstructionFlags/z80bltst.tap")
		r.wait(2500)
		text := screen.Text(r.Machine)
		pairs := regexp.MustCompile(`(\w\w)=(\w\w)`).FindAllStringSubmatch(text, -1)
		if len(pairs) != 15*4 {
			t.Fatalf("%s: %d results:\n%s", model, len(pairs), text)
		}
		for _, pair := range pairs {
			if pair[1] != pair[2] {
				t.Errorf("%s: %s in:\n%s", model, pair[0], text)
			}
		}
		// The sweep of the half-carry flag tells only by colour.
		const swept, sweepRow, green = "OTIR OTIR OTDR OTDR INIR INDR", 0x5800 + 20*32, 4
		expectLines(t, text, swept)
		for cell := range uint16(len(swept)) {
			if ink := r.Machine.Peek(sweepRow+cell) & 7; ink != green {
				t.Errorf("%s: column %d of the sweep has ink %d", model, cell, ink)
			}
		}
	}
}

// A 48K delays memory by 6, 5, 4, 3, 2, 1, 0, 0 from T-state 14335. The chip's own port waits in its second T-state.
func TestContentionTapes(t *testing.T) {
	for name, first := range map[string]int{"contention": 14335, "iocontention": 14334} {
		r := load(t, machine.Spectrum48, extras+"tests/"+name+".tap")
		r.untilPrinted(fmt.Sprintf("%04x:", first+16))
		for i := -3; i < 16; i++ {
			delay := 0
			if i >= 0 {
				delay = max(6-i%8, 0)
			}
			if line := fmt.Sprintf(`%04x: \S+ = %02x`, first+i, delay); !regexp.MustCompile(line).MatchString(r.printed.String()) {
				t.Errorf("%s: no %s in:\n%s", name, line, &r.printed)
			}
		}
	}
}

// Screen byte n holds n, and its attribute 40+n. The program counts from 1, so the first is read at 14338.
func TestULATest3(t *testing.T) {
	r := load(t, machine.Spectrum48, extras+"tests/ulatest3.tap")
	r.wait(2200)
	lines := []string{"14329" + strings.Repeat(" FF", 8)}
	for n := 0; n < 32; n += 2 {
		lines = append(lines, fmt.Sprintf("%d FF FF %02X %02X %02X %02X FF FF", 14337+4*n, n, 0x40+n, n+1, 0x41+n))
	}
	expectLines(t, screen.Text(r.Machine), strings.Join(lines, "\n"))
}
