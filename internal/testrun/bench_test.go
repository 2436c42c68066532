package testrun

import (
	"context"
	"encoding/json"
	"errors"
	"slices"
	"strconv"
	"strings"
	"testing"
	"testing/fstest"
	"time"

	"se280/internal/session"
	"se280/internal/session/sessiontest"
	"se280/internal/symbols/symbolstest"
	"se280/machine"
)

func chloe(t *testing.T, options Options) *Bench {
	t.Helper()
	options.Session = session.Options{Model: machine.Chloe, LoadedFirmware: sessiontest.Firmware(t)}
	b, err := New(t.Context(), options)
	if err != nil {
		t.Fatal(err)
	}
	return b
}

func TestARestoredMachineIsAFreshOne(t *testing.T) {
	var last []byte
	b := chloe(t, Options{Probe: func(_ string, s *session.Session) func() {
		return func() { last, _ = json.Marshal([]any{s.Machine.Save(nil), s.Card().Version()}) }
	}})
	cases, err := FindAll([]string{"../../testdata/cases"})
	if err != nil {
		t.Fatal(err)
	}
	compared := 0
	for _, c := range cases {
		if !slices.Contains([]string{"folders", "merge", "new", "old", "random", "save", "sound", "wait"}, c.stem) {
			continue
		}
		program, err := c.Program()
		_, restoredErr := b.Run(t.Context(), program)
		restored := last
		program.Card = fstest.MapFS{} // a test with a card of its own boots for itself
		_, freshErr := b.Run(t.Context(), program)
		if err := errors.Join(err, restoredErr, freshErr); err != nil || len(last) == 0 || !slices.Equal(restored, last) {
			t.Errorf("%s ends in another state: %v", c.Name, err)
		}
		compared++
	}
	if compared != 8 {
		t.Errorf("only %d cases were compared", compared)
	}
}

func TestFaults(t *testing.T) {
	b := chloe(t, Options{Limit: time.Second, Symbols: symbolstest.Table(t, "0:C350 mine\n")})
	for code, want := range map[string][]string{
		"243,118":       {"hang at PC ram0:C351 mine+1: the CPU has halted with interrupts off, in line 30", "DI\n", "interrupts off"},
		"243,60,24,253": {"hang at PC ram0:C35", "after 1s of the machine's time, in line 30", "round and round", "JR $C351"},
		"62,7,199":      {"restart at PC ram0:C352 mine+2: the CPU came to address 0, in line 30", "LD A,$07\n", "AF=07", "stack: C353 (mine+3)"},
	} {
		count := strconv.Itoa(strings.Count(code, ","))
		source := "10 DATA " + code + "\n20 FOR I=0 TO " + count + ": READ B: POKE 50000+I,B: NEXT I\n30 PRINT \"go\": CALL 50000\n"
		got, err := b.Run(t.Context(), Program{Name: "p.bas", Source: []byte(source)})
		if err != nil || got.Fault == nil || got.Output != "go\n" {
			t.Fatalf("%s: got %+v, %v", code, got, err)
		}
		text := got.Fault.Error() + "\n" + got.Fault.Details
		for _, part := range want {
			if !strings.Contains(text, part) {
				t.Errorf("no %q in\n%s", part, text)
			}
		}
	}
}

func TestABuildThatNeverComesToAPrompt(t *testing.T) {
	firmware := *sessiontest.Firmware(t)
	firmware.ROM = slices.Clone(firmware.ROM)
	copy(firmware.ROM[0x4013:], []byte{0x18, 0xFE}) // jr $, where the boot ROM hands over
	_, err := New(t.Context(), Options{Session: session.Options{LoadedFirmware: &firmware}})
	if fault, ok := errors.AsType[*Fault](err); !ok || fault.Place != "rom1:0013" || !strings.Contains(fault.Cause, "no BASIC prompt") {
		t.Errorf("got %v", err)
	}
	clear(firmware.ROM)
	if _, err := New(t.Context(), Options{Session: session.Options{LoadedFirmware: &firmware}}); err == nil || !strings.Contains(err.Error(), "cannot find the BASIC console") {
		t.Errorf("got %v", err)
	}
}

func TestCancellingEndsARun(t *testing.T) {
	b := chloe(t, Options{Limit: time.Hour})
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := b.Run(ctx, Program{Name: "p.bas", Source: []byte("10 GOTO 10\n")}); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}

func TestEachKeepsTheOrder(t *testing.T) {
	second := make(chan struct{})
	got := slices.Collect(Each([]int{1, 2, 3}, 2, func(n int) int {
		switch n {
		case 1:
			<-second
		case 2:
			close(second)
		}
		return 10 * n
	}))
	if !slices.Equal(got, []int{10, 20, 30}) {
		t.Errorf("got %v", got)
	}
}
