package keys_test

import (
	"strconv"
	"strings"
	"testing"

	"se280/internal/keys"
	"se280/internal/session"
	"se280/internal/session/sessiontest"
	"se280/machine"
)

func printable() (text string) {
	for char := ' '; char <= '~'; char++ {
		if char != '"' && char != '`' { // the second is £ on a Spectrum
			text += string(char)
		}
	}
	return text
}

func typeAhead(t *testing.T, s *session.Session, queue func(...keys.Stroke) error, text string) string {
	t.Helper()
	for _, char := range text {
		if err := queue(keys.Char(char)); err != nil {
			t.Fatal(err)
		}
	}
	return sessiontest.Finish(t, s)
}

func TestEveryCharacterArrivesAsTyped(t *testing.T) {
	for name, start := range map[string]func(*testing.T) *session.Session{
		"Chloe": func(t *testing.T) *session.Session { return sessiontest.Chloe(t, session.Options{}) },
		"OpenSE": func(t *testing.T) *session.Session {
			return sessiontest.OpenSE(t, machine.Spectrum48, session.Options{})
		},
	} {
		t.Run(name, func(t *testing.T) {
			s, want := start(t), printable()+"aabbAA\n"
			for way, queue := range map[string]func(...keys.Stroke) error{"Type": s.Typist.Type, "Press": s.Typist.Press} {
				if got := typeAhead(t, s, queue, `PRINT "`+want[:len(want)-1]+"\"\n"); got != want {
					t.Errorf("%s gave %q", way, got)
				}
			}
		})
	}
}

func TestTypeAheadOutlastsSlowCommands(t *testing.T) {
	s := sessiontest.Chloe(t, session.Options{})
	for _, command := range []string{`10 REM`, `SAVE "a.bas"`, `LOAD "a.bas"`, `PLAY "cdef"`, `FOR i=1 TO 5000:NEXT i`, `BEEP`, `NEW`} {
		if got := typeAhead(t, s, s.Typist.Type, command+"\nprint \"Abc\";6*7\n"); !strings.HasSuffix(got, "Abc42\n") {
			t.Errorf("after %s: %q", command, got)
		}
	}
}

func TestKeysAfterRunGoToTheProgram(t *testing.T) {
	s := sessiontest.Chloe(t, session.Options{})
	const text = "10 IF INKEY$=\"\" THEN GOTO VAL(\"10\")\n20 PRINT INKEY$\nRUN\nq"
	if got := typeAhead(t, s, s.Typist.Type, text); got != "q\n" {
		t.Errorf("got %q", got)
	}
}

func TestACharacterThatTheMachineLacksQueuesNothing(t *testing.T) {
	s := sessiontest.Start(t, session.Options{Firmware: session.SelfTest})
	if err := s.Typist.Type(keys.Char('a'), keys.Char('猫')); err == nil || s.Typist.Busy() {
		t.Errorf("got %v, and busy is %v", err, s.Typist.Busy())
	}
}

func TestTypeAheadOutlastsALongListing(t *testing.T) {
	s := sessiontest.OpenSE(t, machine.Spectrum48, session.Options{})
	text := "1 LET n=0\n"
	for line := 10; line < 22; line++ {
		text += strconv.Itoa(line) + " LET n=n+12345.5-12344.5: REM each Enter lists it all again\n"
	}
	if got := typeAhead(t, s, s.Typist.Type, text+"30 PRINT n\nRUN\n"); got != "12\n" {
		t.Errorf("got %q", got)
	}
}
