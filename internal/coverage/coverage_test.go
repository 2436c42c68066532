package coverage_test

import (
	"strings"
	"testing"

	"se280/internal/coverage"
	"se280/internal/session"
	"se280/internal/session/sessiontest"
	"se280/internal/symbols/symbolstest"
	"se280/machine"
)

// pagingROMs is a 128K machine's two ROMs, which have other code at the same addresses.
func pagingROMs() []byte {
	rom := make([]byte, 0x8000)
	copy(rom, []byte{0x31, 0x00, 0x80, 0x01, 0xFD, 0x7F, 0x3E, 0x10, 0xED, 0x79}) // ld sp,$8000; ld bc,$7FFD; ld a,$10; out (c),a
	for addr, code := range map[int][]byte{
		0x000A: {0x06, 0x03, 0xCD, 0x00, 0x01, 0x10, 0xFB, 0xCD, 0x20, 0x01, 0x2A, 0x76}, // ld b,3; call half; djnz; call inline; defb 42; halt
		0x0100: {0xAF, 0xC8, 0x3C, 0xC9},                                                 // half: xor a; ret z; inc a; ret
		0x0110: {0x3E, 0x01, 0xC3, 0x00, 0x01},                                           // unused: ld a,1; jp half
		0x0120: {0xE1, 0x7E, 0x23, 0xE9},                                                 // inline: pop hl; ld a,(hl); inc hl; jp (hl)
		0x0130: []byte("<script>alert(1)</script>"),
	} {
		copy(rom[0x4000+addr:], code)
	}
	return rom
}

func cover(t *testing.T, machines int) *coverage.Coverage {
	var c coverage.Coverage
	for range machines {
		m, err := machine.New(machine.Config{Model: machine.Spectrum128, ROM: pagingROMs()})
		if err != nil {
			t.Fatal(err)
		}
		detach := c.Attach(m)
		m.RunFrame()
		detach()
	}
	return &c
}

const labels = "0:000A main\n0:0100 half\n0:0102 half.rest\n0:0110 unused\n0:0120 inline\n0:0130 message\n"

func text(t *testing.T, r *coverage.Report) string {
	var out strings.Builder
	if err := r.WriteText(&out); err != nil {
		t.Fatal(err)
	}
	var rows []string
	for line := range strings.Lines(out.String()) {
		rows = append(rows, strings.Join(strings.Fields(line), " "))
	}
	return strings.Join(rows[1:], "\n")
}

func TestShareOfEachRoutine(t *testing.T) {
	got := text(t, cover(t, 1).Report(symbolstest.Table(t, labels)))
	const want = `rom1 000A main 5 5 100.0%
rom1 0100 half 2 4 50.0%
rom1 0110 unused 0 2 0.0%
rom1 0120 inline 4 4 100.0%
rom1 - (total) 11 15 73.3%
rom0 0000 rom0_0000 4 4 100.0%
rom0 - (total) 4 4 100.0%
all - (total) 15 19 78.9%`
	if got != want {
		t.Errorf("got\n%s\nwant\n%s", got, want)
	}
}

func TestRoutinesAreFoundWithoutSymbols(t *testing.T) {
	got := text(t, cover(t, 1).Report(nil))
	for _, want := range []string{"rom1_000A 5 5", "rom1_0100 2 4", "rom1_0120 4 4"} {
		if !strings.Contains(got, want) {
			t.Errorf("no %q in\n%s", want, got)
		}
	}
}

func TestPageAddsUpMachinesAndKeepsTextAsText(t *testing.T) {
	var page strings.Builder
	if err := cover(t, 2).Report(symbolstest.Table(t, labels)).WriteHTML(&page, "<b>title"); err != nil {
		t.Fatal(err)
	}
	for _, want := range []string{
		`id="rom1-0100" class="line ran"><s>6</s>`,
		`id="rom1-0102" class="line missed"><s>never</s>`,
		`CALL <a href="#rom1-0100">half</a>`,
		`<s>read</s><i>0014</i><u>2A</u>`,
		`&lt;script&gt;`, `&lt;b&gt;title`,
	} {
		if !strings.Contains(page.String(), want) {
			t.Errorf("the page lacks %s", want)
		}
	}
	if scripts := strings.Count(page.String(), "<script"); scripts != 1 {
		t.Errorf("the page has %d scripts", scripts)
	}
}

func BenchmarkCoverage(b *testing.B) {
	s := sessiontest.Chloe(b, session.Options{})
	defer new(coverage.Coverage).Attach(s.Machine)()
	for b.Loop() {
		sessiontest.Enter(b, s, "FOR I=1 TO 20: A=SIN(I): NEXT I")
	}
}
