package expr

import (
	"strings"
	"testing"

	"se280/machine"
)

func testScope(tb testing.TB) *Scope {
	m, err := machine.New(machine.Config{Model: machine.Spectrum128, ROM: make([]byte, 1<<15)})
	if err != nil {
		tb.Fatal(err)
	}
	r := m.Registers()
	r.A, r.F, r.HL, r.AltDE, r.IX, r.PC, r.IM, r.IFF2 = 7, 0x41, 0x8000, 0xABCD, 0x1234, 0x38, 2, true
	m.SetRegisters(r)
	m.Poke(0x8000, 0x11)
	m.Poke(0x8001, 0x22)
	return &Scope{Machine: m, Access: machine.Access{Addr: 9, Value: 5}}
}

func TestValues(t *testing.T) {
	scope := testScope(t)
	for text, want := range map[string]int64{
		"255": 255, "010": 10, "$fF": 255, "#10": 16, "0x10": 16, "0FFh": 255, "FFH": 255, "0bh": 11, "%101": 5, "0b11": 3, "'a'": 97, "' '": 32,
		"1+2*3": 7, "(1+2)*3": 9, "8-2-1": 5, "-3": -3, "~0": -1, "7%4": 3, "7/0": 0, "7%0": 0, "1<<4|1": 17, "1<<-1": 0, "6^3": 5,
		"a&1==1": 1, "a=7 AND h<>0": 1, "a!=7||l>0": 0, "NOT(a=7)": 0, "!0": 1, "1 or 0 and 0": 1, "a>=7 && a<=7": 1,
		"DE'": 0xABCD, "e'": 0xCD, "ixh": 0x12, "fz+fc*2+fs*4": 3, "im": 2, "iff1": 0, "iff2": 1,
		"[hl]": 0x11, "[hl+1]+1": 0x23, "PEEKW(hl)": 0x2211, "b@(hl)": 0x11, "w@(hl)": 0x2211, "peek(-32768)": 0x11,
		"bank==rom0": 1, "bank==ram0": 0, "bank($4000)==ram5": 1, "rom+ram": 0, "address*value": 45,
	} {
		if e, err := Compile(text, nil); err != nil {
			t.Errorf("%s: %v", text, err)
		} else if got := e.Eval(scope); got != want {
			t.Errorf("%s is %d, want %d", text, got, want)
		}
	}
}

func TestErrors(t *testing.T) {
	for text, want := range map[string]string{
		"": "missing", "1+": "breaks off", "(1": ") is missing", "[1)": "] is missing", "1 2": "out of place", "nosuch": `"nosuch" is no`,
		"$": `"$" is no`, "%2": "is no", "99999999999999999999": "is no", strings.Repeat("(", MaxLength+1): "at most 1024",
	} {
		if _, err := Compile(text, nil); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%.20s gives %v, want %s", text, err, want)
		}
	}
}

func TestOnlyAt(t *testing.T) {
	for text, want := range map[string]bool{
		"PC=08000h": true, "PC=08000h and RAM=3 and (a=1 OR a=2)": true, "a=1 && pc==$7FFF+1": true,
		"PC=08000h and a=1 OR a=2": false, "PC=PEEKW(SP-2) AND SP>=5": false, "!(pc==$8000)": false, "(pc==$8000)==0": false,
	} {
		e, err := Compile(text, nil)
		if err != nil {
			t.Fatal(err)
		}
		if pc, ok := e.OnlyAt(); ok != want || ok && pc != 0x8000 {
			t.Errorf("%s: %04X, %v", text, pc, ok)
		}
	}
}

func TestEachRegisterReadsBack(t *testing.T) {
	before := testScope(t).Machine.Registers()
	for name, r := range registers {
		for _, value := range []uint16{0, 1, r.Max()} {
			changed := r.With(before, value)
			if r.Get(changed) != value || r.With(changed, r.Get(before)) != before {
				t.Errorf("%s = %d gives %+v", name, value, changed)
			}
		}
	}
}

func FuzzCompile(f *testing.F) {
	f.Add("PC=08000h and (b@(hl') <> %101 || !fz) - bank([$4000]) << 'a'")
	f.Add("pc==1 && 1")
	scope := testScope(f)
	f.Fuzz(func(t *testing.T, text string) {
		e, err := Compile(text, nil)
		if err != nil {
			return
		}
		value := e.Eval(scope)
		if pc, ok := e.OnlyAt(); ok && pc != scope.Machine.Registers().PC && value != 0 {
			t.Errorf("%s is true away from %04X", text, pc)
		}
	})
}
