package listing

import (
	"bytes"
	"encoding/binary"
	"fmt"
	"sort"
	"strings"
	"testing"
)

// SizedLines are lines with the sizes that SE Basic IV 4.2.0 stores them in.
var SizedLines = []struct {
	Text string
	Size int
}{
	{`CLS`, 1},
	{`print   "a  b" ; a1`, 12},
	{`P. 1.5E-3`, 13},
	{`?$FF;&HF;%10;@7`, 38},
	{`FOR i = 1 TO 10 STEP .5`, 30},
	{`IF a >= 1 THEN 20 ELSE total=PI`, 30},
	{`IF a=>b OR a><b THEN GOTO 5`, 17},
	{`DEF FN a(x,y$)=x`, 22},
	{`a=FNb(c)+RND(1)+ATN(d)`, 14},
	{`a$=HEX$(b)+SPACE$(c)`, 30},
	{`TRON:COLOUR a,b`, 7},
	{`OPEN #a,"R",b$`, 9},
	{`DATA "a",   "b",c,   d`, 16},
	{`REM two  spaces, 1 PRINT`, 20},
}

func TestMeasure(t *testing.T) {
	for _, line := range SizedLines {
		if got := measure([]byte(line.Text)).size; got != line.Size {
			t.Errorf("%s: got %d, want %d", line.Text, got, line.Size)
		}
	}
}

// remarks returns the lengths of 501 remarks that add up to size; the last is short.
func remarks(size int) (lengths []int) {
	const count, last = 500, 10
	for i := range count {
		lengths = append(lengths, (size-last+i)/count)
	}
	return append(lengths, last)
}

func TextOfSize(size int) (program []byte) {
	for i, length := range remarks(size) {
		program = fmt.Appendf(program, "%d REM %s\r", i+1, strings.Repeat("x", length))
	}
	return program
}

func TokensOfSize(size int) (program []byte) {
	for i, length := range remarks(size) {
		program = binary.BigEndian.AppendUint16(program, uint16(i+1))
		program = binary.LittleEndian.AppendUint16(program, uint16(length+2))
		program = fmt.Appendf(program, "\xf1%s\r", bytes.Repeat([]byte("x"), length))
	}
	return program
}

func LargestAccepted(program func(int) []byte) int {
	const small = 1000
	return small - 1 + sort.Search(freeMemory, func(n int) bool {
		_, err := Parse("p.bas", program(small+n), Options{})
		return err != nil
	})
}

func TestTooBigNamesTheLine(t *testing.T) {
	for want, program := range map[string][]byte{
		"p.bas:463: too big for memory: no room to load line 463 ": TextOfSize(42000),
		"p.bas: too big for memory: no room to load line 463;":     TokensOfSize(42000),
		// Each number takes six more bytes than it shows.
		"p.bas:2: too big for memory": []byte("1 CLS\n2 DATA 1" + strings.Repeat(",1", 3000)),
	} {
		if _, err := Parse("p.bas", program, Options{}); err == nil || !strings.HasPrefix(err.Error(), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}
