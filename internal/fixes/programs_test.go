package fixes_test

import (
	"strings"
	"testing"

	"se280/internal/headless"
	"se280/internal/keys"
	"se280/internal/screen"
	"se280/internal/session"
	"se280/internal/suites"
	"se280/roms"
)

func TestHelpShowsAPage(t *testing.T) {
	suites.Long(t)
	page := func(firmware *roms.Firmware) string {
		s, err := session.Start(session.Options{LoadedFirmware: firmware}, nil)
		check(t, err)
		defer func() { check(t, s.Close()) }()
		strokes, err := keys.Parse(`!HELP\n{wait 400}NOSUCH\n{wait 200}NOSUCH\n{wait 200}INSTR\n`)
		check(t, err)
		_, err = headless.Run(t.Context(), s, headless.Job{Keys: strokes, Frames: new(200), Stdout: new(strings.Builder)})
		check(t, err)
		return screen.Text(s.Machine)
	}
	before, after := page(original(t)), page(patched(t))
	if after != before || !strings.Contains(after, "first occurrence") {
		t.Errorf("the original shows:\n%s\nand the patched ROM:\n%s", before, after)
	}
}

// Far code is interrupted 60 times a second, with the boot ROM paged in.
func TestTheClockRunsInFarCode(t *testing.T) {
	got, _ := program{listing: `10 A$=STRING$(20000,97): DOKE 23672,0: FOR I=1 TO 9: N=N+INSTR(A$,"aab"): NEXT: PRINT N;PEEK 23673>0
5 N=0
`}.run(t, patched(t))
	if want := "0-1\n"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}
