package profile_test

import (
	"bytes"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	pprof "github.com/google/pprof/profile"

	"se280/internal/profile"
	"se280/internal/session"
	"se280/internal/session/sessiontest"
	"se280/internal/symbols"
	"se280/internal/symbols/symbolstest"
	"se280/machine"
)

// stacks reads a profile back, as the T-states of each stack, outermost call first.
func stacks(t *testing.T, p *profile.Profile, names *symbols.Table, view profile.View) (byStack map[string]int64, total int64) {
	var file bytes.Buffer
	if err := p.Write(&file, names, view, "test"); err != nil {
		t.Fatal(err)
	}
	parsed, err := pprof.Parse(&file)
	if err != nil {
		t.Fatal(err)
	}
	byStack = map[string]int64{}
	for _, sample := range parsed.Sample {
		var stack []string
		for _, location := range slices.Backward(sample.Location) {
			stack = append(stack, location.Line[0].Function.Name)
		}
		byStack[strings.Join(stack, " ")] += sample.Value[0]
		total += sample.Value[0]
	}
	return byStack, total
}

func profileROM(t *testing.T, code map[int][]byte, frames int) (*profile.Profile, int64) {
	rom := make([]byte, 0x4000)
	for addr, bytes := range code {
		copy(rom[addr:], bytes)
	}
	m, err := machine.New(machine.Config{Model: machine.Spectrum48, ROM: rom})
	if err != nil {
		t.Fatal(err)
	}
	var p profile.Profile
	detach := p.Attach(m, nil, "")
	for range frames {
		m.RunFrame()
	}
	detach()
	return &p, m.TStates()
}

func TestEveryTStateIsChargedToItsStack(t *testing.T) {
	p, ran := profileROM(t, map[int][]byte{
		0x0000: {0x31, 0x00, 0x00, 0xCD, 0x00, 0x01, 0xCD, 0x20, 0x01, 0xED, 0x56, 0xC3, 0x50, 0x01}, // ld sp,0; call outer; call thrower; im 1; jp idle
		0x0038: {0xCD, 0x10, 0x01, 0xFB, 0xC9},                                                       // call leaf; ei; ret
		0x0100: {0xCD, 0x10, 0x01, 0xAF, 0xC4, 0x10, 0x01, 0xC3, 0x10, 0x01},                         // outer: call leaf; xor a; call nz,leaf; jp leaf
		0x0110: {0xC9},                                                                               // leaf: ret
		0x0120: {0xCD, 0x30, 0x01},                                                                   // thrower: call dropper
		0x0130: {0xE1, 0xC9},                                                                         // dropper: pop hl; ret
		0x0150: {0xFB, 0x76, 0x18, 0xFD},                                                             // idle: ei; halt; jr halt
	}, 2)
	names := symbolstest.Table(t, "0:0000 main\n0:0038 tick\n0:0100 outer\n0:0110 leaf\n0:0120 thrower\n0:0130 dropper\n0:0150 idle\n")
	got, total := stacks(t, p, names, profile.ByRoutine)
	if total != ran {
		t.Errorf("%d T-states are charged, and %d ran", total, ran)
	}
	delete(got, "idle")
	want := map[string]int64{
		"main":                  10 + 17 + 17 + 8 + 10,
		"main outer":            17 + 4 + 10 + 10,
		"main outer leaf":       10 + 10, // called, and then jumped to
		"main thrower":          17,
		"main thrower dropper":  10 + 10,
		"[interrupt] tick":      17 + 4 + 10,
		"[interrupt] tick leaf": 10,
	}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Error(diff)
	}
}

func TestEndlessRecursionHasABoundedStack(t *testing.T) {
	p, ran := profileROM(t, map[int][]byte{0: {0x31, 0x00, 0x00, 0xCD, 0x03, 0x00}}, 1) // ld sp,0; call $
	got, total := stacks(t, p, nil, profile.ByRoutine)
	if len(got) != 66 || total != ran || got["rom0_0003 rom0_0003"] != 17 {
		t.Errorf("%d stacks hold %d of %d T-states", len(got), total, ran)
	}
}

func TestBASICLines(t *testing.T) {
	s := sessiontest.OpenSE(t, machine.Spectrum48, session.Options{})
	sessiontest.Enter(t, s, "10 FOR i=1 TO 10", "20 LET a=SIN i", "30 NEXT i")
	var p profile.Profile
	detach := p.Attach(s.Machine, s.Console, "sine")
	sessiontest.Enter(t, s, "RUN")
	detach()
	got, _ := stacks(t, &p, nil, profile.ByLine)
	if got["sine line 30"] == 0 || got["sine line 20"] < 3*got["sine line 30"] || got["[prompt]"] == 0 {
		t.Errorf("got %v", got)
	}
}
