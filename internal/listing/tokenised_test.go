package listing

import (
	"strings"
	"testing"

	"se280/internal/suites"
)

// 10 PRINT 13, whose hidden number holds a CR, and 20 CLS.
const tokenised = "\x00\x0a\x0a\x00\xee13\x0e\x00\x00\x0d\x00\x00\r" + "\x00\x14\x02\x00\xc7\r"

func TestTokenisedIsLeftAlone(t *testing.T) {
	for _, padding := range []string{"", "\x1a", "\x00\x00\x00"} {
		l, err := Parse("p.bas", []byte(tokenised+padding), Options{})
		if err != nil {
			t.Fatal(err)
		}
		if !l.Tokenised || string(l.Bytes) != tokenised || len(l.Lines) != 2 || l.Lines[1].Number != 20 {
			t.Errorf("got %+v", l)
		}
	}
}

func TestTruncatedTokenised(t *testing.T) {
	for size := 15; size < len(tokenised); size++ {
		_, err := Parse("p.bas", []byte(tokenised[:size]), Options{})
		if err == nil || !strings.Contains(err.Error(), "truncated or damaged at offset 14, after line 10") {
			t.Errorf("%d bytes: got %v", size, err)
		}
	}
}

func TestTextIsNotTakenForTokens(t *testing.T) {
	// "10 R" reads as a line of 0x5220 bytes, and this file has CR at the end of that.
	text := "10 REM a\r20 REM " + strings.Repeat("x", 10000) + "\r30 REM "
	text += strings.Repeat("x", lineHeader+0x5220-len(text)-1) + "\r"
	if l, err := Parse("p.bas", []byte(text), Options{}); err != nil || l.Tokenised {
		t.Errorf("tokenised, or %v", err)
	}
}

func TestUpstreamTokenisedProgram(t *testing.T) {
	l, err := Parse("HELP.BAS", suites.Read(t, "sebasic4/chloehd/PROGRAMS/HELP/RSC/HELP.BAS"), Options{})
	if err != nil || !l.Tokenised || len(l.Bytes) != 850 {
		t.Errorf("got %v, %v", l, err)
	}
}

func TestMissing(t *testing.T) {
	l, err := Parse("p.bas", []byte("10 PRINT 13\n\n20 CLS"), Options{})
	if err != nil {
		t.Fatal(err)
	}
	if err := l.Missing([]byte(tokenised)); err != nil {
		t.Error(err)
	}
	if err := l.Missing([]byte(tokenised[:14])); err == nil || !strings.HasPrefix(err.Error(), "p.bas:3: too big for memory") {
		t.Errorf("got %v", err)
	}
}
