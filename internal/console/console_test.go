package console_test

import (
	"strings"
	"testing"

	"se280/internal/console"
	"se280/internal/screen"
	"se280/internal/session"
	"se280/internal/session/sessiontest"
	"se280/internal/suites"
	"se280/machine"
)

type exchange struct{ line, want string }

func converse(t *testing.T, s *session.Session, dialect console.Dialect, exchanges []exchange) {
	t.Helper()
	if got := s.Console.Dialect(); got != dialect {
		t.Fatalf("the dialect is %d, want %d", got, dialect)
	}
	for _, e := range exchanges {
		if got := sessiontest.Enter(t, s, e.line); got != e.want {
			t.Errorf("%s gives %q, want %q", e.line, got, e.want)
		}
	}
}

func TestSEBasic(t *testing.T) {
	s := sessiontest.Chloe(t, session.Options{})
	converse(t, s, console.SEBasic, []exchange{
		{`PRINT 1;TAB(10);2,3;"  "`, "1        2      3\n"},
		{`PRINT STRING$(170,65)`, strings.Repeat("A", 170) + "\n"},
		{`FOR I=1 TO 60: PRINT "xyz": NEXT I`, strings.Repeat("xyz\n", 60)},
		{`FOR I=1 TO 900: PRINT "abc";: NEXT I: PRINT`, strings.Repeat("abc", 900) + "\n"},
		{`CLS: PRINT "a";: LOCATE 5,3: PRINT "b"`, "a\n  b\n"},
		{`PRINT CHR$(27);"[2J";CHR$(7);CHR$(1);CHR$(13);CHR$(130)`, "←[2J♪é\n"},
		{`PRINT 1/0`, "! Overflow\n"},
		{`PRINT )`, "! Syntax error\n"},
		{`10 PRINT "stored": STOP`, ""},
		{`RUN`, "stored\n! Break in 10\n"},
		{`EDIT 10`, ""},
		{`SCREEN 1: PRINT STRING$(45,66)`, strings.Repeat("B", 45) + "\n"},
	})
	if got, want := screen.Text(s.Machine), strings.Repeat("B", 40)+"\nBBBBB\n"; !strings.HasPrefix(got, want) {
		t.Errorf("the screen says %q", got)
	}
	converse(t, s, console.SEBasic, []exchange{
		{`SCREEN 0: PRINT "wide"`, "wide\n"},
		{`CALL 0`, "! the machine restarted\n"},
		{`PRINT "again"`, "again\n"},
	})
}

var spectrumExchanges = []exchange{
	{`PRINT 1;TAB 10;2,3`, "1         2     3\n"},
	{`PRINT AT 5,2;PAPER 1;"a";CHR$ 96;CHR$ 143`, "  a£█\n"},
	{`FOR i=1 TO 60: PRINT "xyz": NEXT i`, strings.Repeat("xyz\n", 60)},
	{`PRINT )`, "! Syntax error\n"},
	{`10 print "to print": goto 20: rem print`, ""},
	{`RUN`, "to print\n"},
}

func TestOpenSEOnEveryModel(t *testing.T) {
	for _, model := range machine.Models()[1:] {
		t.Run(string(model), func(t *testing.T) {
			s := sessiontest.OpenSE(t, model, session.Options{})
			converse(t, s, console.OpenSE, spectrumExchanges)
			if got := screen.Text(s.Machine); !strings.HasPrefix(got, "to print\n") {
				t.Errorf("the screen says %q", got)
			}
		})
	}
}

func TestSinclairKeywordsAreTokenised(t *testing.T) {
	s := sessiontest.Start(t, session.Options{ROMs: []string{suites.Path(t, "fuse/roms/48.rom")}})
	converse(t, s, console.Sinclair, append(spectrumExchanges,
		exchange{"LIST", `  10 PRINT "to print": GO TO 20: REM print` + "\n"},
		exchange{"PRINT nothing", "! 2 Variable not found, 0:1\n"}))
}

func TestUnknownROMIsExplained(t *testing.T) {
	m, err := machine.New(machine.Config{Model: machine.Spectrum48, ROM: make([]byte, 0x4000)})
	if err != nil {
		t.Fatal(err)
	}
	symbols := map[string]uint16{"print_a_2": 0x100, "key_input": 0x200, "ed_loop": 0x300, "ed_error": 0x400}
	if _, err := console.Attach(m, symbols); err == nil || !strings.Contains(err.Error(), "no sign of main_g;") {
		t.Errorf("got %v", err)
	}
	symbols["main_g"] = 0x500
	if _, err := console.Attach(m, symbols); err != nil {
		t.Error(err)
	}
}
