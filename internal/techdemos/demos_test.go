package techdemos

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"se280/internal/suites"
)

const pressSpace = "{wait 120} "

// cardWith copies folders of tech-demos to a new card.
func cardWith(t *testing.T, folders ...string) string {
	t.Helper()
	card := t.TempDir()
	for _, folder := range folders {
		if err := os.CopyFS(filepath.Join(card, folder), os.DirFS(suites.Path(t, "tech-demos/"+folder))); err != nil {
			t.Fatal(err)
		}
	}
	return card
}

func checkSound(t *testing.T, samples []int16, audible bool) {
	t.Helper()
	if level := loudness(samples); audible && level < 100 || !audible && level != 0 {
		t.Errorf("the sound has a level of %.1f", level)
	}
}

func TestPrograms(t *testing.T) {
	testCard := func(presses int) string { return pressSpace + strings.Repeat("{wait 30} ", presses) }
	for _, test := range []struct {
		name, keys string // a name is the program's, and then any remark
		frame      int
		picture    string
		audible    bool
	}{
		{"2019", pressSpace, 900, "6e56fdb0", false},
		{"AAFALL", pressSpace, 100, "80cf600d", false},
		{"ANIMSCR", pressSpace, 100, "1ee615d4", false},
		{"BCHORAGE", pressSpace, 100, "9a7a536f", false},
		{"BOING", pressSpace, 200, "2cc27e50", true},
		{"JUGGLER", pressSpace, 200, "3b6d42f7", true},
		{"KAYAHARA", pressSpace, 200, "82cb537e", false},
		{"LASTV8", pressSpace, 200, "d5ca1a8e", true},
		{"LOCALE", "", 120, "1d03dd1f", false},
		{"MPAGD", pressSpace, 100, "24d31cb0", false},
		{"RUNBASIC", "", 60, "d2d086ba", false},
		{"SCRSHOW", pressSpace, 100, "ba5a7a54", false},
		{"SKYFALL", pressSpace, 200, "2af480cf", true},
		{"SNOWFALL", pressSpace, 100, "aa1fa2d5", false},
		{"TC2048", pressSpace, 200, "3cba2125", false},
		{"VDPTEST standard", testCard(0), 30, "fe4c6e42", false},
		{"VDPTEST hi-colour", testCard(4), 30, "d7bcd0e3", false},
		{"VDPTEST hi-res", testCard(6), 30, "578fe0b7", false},
	} {
		t.Run(test.name, func(t *testing.T) {
			program, _, _ := strings.Cut(test.name, " ")
			card := cardWith(t, "PROGRAMS/"+program+"/PRG", "PROGRAMS/"+program+"/RSC")
			samples := show{[]string{`RUN "` + program + `"`}, test.keys, test.frame, test.picture}.watch(t, card)
			checkSound(t, samples, test.audible)
		})
	}
}

func TestBASICSamples(t *testing.T) {
	for _, test := range []struct {
		name    string
		edits   []string
		frame   int
		picture string
	}{
		{"COLORS", nil, 120, "918b8881"},
		{"GFX", nil, 400, "624a3ff7"},
		{"MUSIC", nil, 900, "916c959c"},
		{"PALETTE", nil, 120, "588209c9"},
		// As it stands, it seeds from the clock and never ends.
		{"STARS", []string{"30 RANDOMIZE 1: N=0", "90 N=N+1: IF N<500 THEN GOTO 50"}, 400, "b5fe4504"},
		{"TELTEXT", nil, 60, "5c68e59f"},
	} {
		t.Run(test.name, func(t *testing.T) {
			lines := append([]string{`LOAD "/BASIC/` + test.name + `.BAS"`}, test.edits...)
			samples := show{append(lines, "RUN"), "", test.frame, test.picture}.watch(t, cardWith(t, "BASIC"))
			checkSound(t, samples, test.name == "MUSIC")
		})
	}
}
