package z80core

import (
	"bytes"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"se280/internal/suites"
)

func disassembleAt(addr uint16, code ...byte) Instruction {
	return Disassemble(func(at uint16) byte { return code[at-addr] }, addr)
}

func TestDisassemble(t *testing.T) {
	for _, test := range []struct {
		code, text, named string
		flow              Flow
		conditional       bool
	}{
		{"\x3a\x08\x5c", "LD A,($5C08)", "LD A,(x5C08)", FlowOther, false},
		{"\xc6\x6e", "ADD A,$6E", "", FlowOther, false},
		{"\x20\x01", "JR NZ,$0002", "JR NZ,x2", FlowJump, true},
		{"\x10\xfe", "DJNZ $FFFF", "DJNZ xFFFF", FlowJump, true},
		{"\xdd\x18\x00", "JR $0002", "JR x2", FlowJump, false},
		{"\xfd\xe9", "JP (IY)", "", FlowJump, false},
		{"\xdc\x34\x12", "CALL C,$1234", "CALL C,x1234", FlowCall, true},
		{"\xf8", "RET M", "", FlowReturn, true},
		{"\xed\x4d", "RETI", "", FlowReturn, false},
		{"\xef", "RST $28", "RST x28", FlowRestart, false},
		{"\xed\xbb", "OTDR", "", FlowRepeat, false},
		{"\xdd\x76", "HALT", "", FlowHalt, false},
		{"\xdd\x36\x80\x07", "LD (IX-$80),$07", "", FlowOther, false},
		{"\xfd\xcb\x01\xc0", "SET 0,(IY+$01),B", "", FlowOther, false},
		{"\xfd\x65", "LD IYH,IYL", "", FlowOther, false},
		{"\xdd\xed\x6b\x00\x40", "LD HL,($4000)", "LD HL,(x4000)", FlowOther, false},
		{"\xed\x00", "DEFB $ED,$00", "", FlowOther, false},
	} {
		in := disassembleAt(0xffff, []byte(test.code)...)
		if in.Text != test.text || in.Len != len(test.code) || in.Flow != test.flow || in.Conditional != test.conditional {
			t.Errorf("% X gave %+v", test.code, in)
		}
		named := in.Format(func(addr uint16) string { return fmt.Sprintf("x%X", addr) })
		if in.HasAddress != (test.named != "") || in.HasAddress && named != test.named || in.Format(func(uint16) string { return "" }) != in.Text {
			t.Errorf("% X with names gave %q", test.code, named)
		}
	}
	if in := disassembleAt(0, prefixIX, prefixIY); in.Text != "DEFB $DD" || in.Len != 1 {
		t.Errorf("a chained prefix gave %+v", in)
	}
}

// everyInstruction returns each opcode of each page, with operands.
func everyInstruction() (all [][]byte) {
	for _, prefix := range []string{"", "\xcb", "\xed", "\xdd", "\xfd", "\xdd\xcb\xfe", "\xfd\xcb\x05"} {
		for op := range 256 {
			all = append(all, append([]byte(prefix), byte(op), 0x12, 0x34, 0x56))
		}
	}
	return all
}

func TestDisassemblerAgreesWithTheCPU(t *testing.T) {
	const start = 0x4000
	for _, code := range everyInstruction() {
		in := disassembleAt(start, code...)
		fellThrough := 0
		for _, f := range []uint8{0x00, 0xff} {
			m := newTestMachine()
			copy(m.ram[start:], code)
			m.PC, m.F, m.BC = start, f, 0x0102+uint16(f)<<1
			switch m.step(); {
			case m.Prefix != 0, m.PC == start+uint16(in.Len):
				fellThrough++
			case in.HasAddress && m.PC != in.Address:
				t.Errorf("%s went to %04X", in.Text, m.PC)
			}
		}
		want := 0
		if in.Conditional {
			want = 1
		} else if in.Flow == FlowOther || in.Flow == FlowHalt {
			want = 2
		}
		if fellThrough != want && in.Flow != FlowRepeat {
			t.Errorf("% X: %+v fell through %d times of 2", code, in, fellThrough)
		}
	}
}

// Assembling must give back the bytes of the first opcode to have each text.
func TestPasmoReassembles(t *testing.T) {
	pasmo := suites.Tool(t, "pasmo")
	unknownToPasmo := regexp.MustCompile(`^IN F|^OUT \(C\),0|^(R[LRE]|S[LRE]).*\),.$|^BIT .,\(I|^DEFB ...$`)
	var source strings.Builder
	var want []byte
	seen := map[string]bool{}
	for _, code := range everyInstruction() {
		in := disassembleAt(uint16(len(want)), code...)
		shape := regexp.MustCompile(`\$[0-9A-F]{4}`).ReplaceAllString(in.Text, "nn")
		standardBit := strings.HasPrefix(in.Text, "BIT") && code[in.Len-1]&7 == 6
		if !seen[shape] && (standardBit || !unknownToPasmo.MatchString(in.Text)) {
			seen[shape] = true
			fmt.Fprintf(&source, " %s\n", in.Text)
			want = append(want, code[:in.Len]...)
		}
	}
	asm, bin := filepath.Join(t.TempDir(), "all.asm"), filepath.Join(t.TempDir(), "all.bin")
	if err := os.WriteFile(asm, []byte(source.String()), 0o666); err != nil {
		t.Fatal(err)
	}
	if out, err := exec.Command(pasmo, asm, bin).CombinedOutput(); err != nil {
		t.Fatalf("%v: %s", err, out)
	}
	if got, err := os.ReadFile(bin); err != nil || !bytes.Equal(got, want) {
		t.Errorf("%d instructions gave\n% X\nwant\n% X\n%v", len(seen), got, want, err)
	}
}
