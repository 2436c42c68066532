package session_test

import (
	"strings"
	"testing"

	"se280/internal/media"
	"se280/internal/session"
	"se280/internal/session/sessiontest"
	"se280/machine"
)

func TestPaste(t *testing.T) {
	for rom, start := range map[string]func(*testing.T) *session.Session{
		"SE Basic IV": func(t *testing.T) *session.Session { return sessiontest.Chloe(t, session.Options{}) },
		"OpenSE": func(t *testing.T) *session.Session {
			return sessiontest.OpenSE(t, machine.Spectrum48, session.Options{})
		},
	} {
		t.Run(rom, func(t *testing.T) {
			s := start(t)
			for _, c := range []struct{ text, want string }{
				{"20 print “b”\r\n\r\n\t10 PRINT \"a\"\r\nRUN\r\n", "a\nb\n"},
				{"15 PRINT \"merged\"\n16 REM no line end", ""},
				{"RUN\n", "a\nmerged\nb\n"},
				{"PRINT 6*7\nPRINT \"Mixed case\"\n", "42\nMixed case\n"},
			} {
				must(t, s.Paste(c.text))
				if got := sessiontest.Finish(t, s); got != c.want {
					t.Errorf("%q printed %q, want %q", c.text, got, c.want)
				}
			}
			if err := s.Paste("10 PRINT 1\n20 PRINT \"漢\"\n"); err == nil || !strings.HasPrefix(err.Error(), "pasted text:2: ") {
				t.Errorf("got %v", err)
			}
		})
	}
}

func TestAListingForTheSpectrumHasItsCharacters(t *testing.T) {
	s := sessiontest.OpenSE(t, machine.Spectrum48, session.Options{})
	must(t, s.Paste("10 PRINT \"©£▚█\";CODE \"▝\"\nRUN\n"))
	if got := sessiontest.Finish(t, s); got != "©£▚█129\n" {
		t.Errorf("printed %q", got)
	}
}

func TestATokenisedListingOpensStraightAfterALineIsStored(t *testing.T) {
	s := sessiontest.Chloe(t, session.Options{})
	sessiontest.Enter(t, s, "10 PRINT 7", "REM", `SAVE "T","T"`)
	s.RunFrame()
	saved, err := s.Card().ReadFile("T")
	must(t, err)

	s = sessiontest.Chloe(t, session.Options{})
	sessiontest.Enter(t, s, "10 PRINT 8")
	must(t, s.Open(&media.File{Name: "t.bas", Kind: media.Listing, Data: saved}))
	got := sessiontest.Finish(t, s)
	if must(t, s.Failure()); got != "7\n" {
		t.Errorf("printed %q", got)
	}
}
