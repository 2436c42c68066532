package testrun

import (
	"encoding/xml"
	"fmt"
	"image"
	"image/color"
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"se280/internal/screen"
)

func TestFind(t *testing.T) {
	files := fstest.MapFS{"big.bas": {Data: make([]byte, MaxFile+1)}, "UP.TXT": {Data: []byte("\ufeff1\r\n")}, "UP.ERR": {Data: []byte("Ok\n")}}
	for _, name := range []string{"UP.BAS", "both.bas", "both.script", "both.card/x.bas", "sub/a.b.bas", "_lib/x.bas", ".x.bas", "lone.txt"} {
		files[name] = &fstest.MapFile{}
	}
	cases, err := Find(files, "t")
	var names []string
	for _, c := range cases {
		names = append(names, fmt.Sprint(c.Name, " ", c.IsScript()))
	}
	if want := []string{"t/UP false", "t/big false", "t/both true", "t/sub/a.b false"}; err != nil || !slices.Equal(names, want) {
		t.Fatalf("got %v, %v", names, err)
	}
	if output, report, err := cases[0].Expected(); output != "1\n" || report != "" || err != nil {
		t.Errorf("got %q, %q, %v", output, report, err)
	}
	if _, err := cases[1].Program(); err == nil || err.Error() != "t/big.bas: larger than the limit of 16 MiB" {
		t.Errorf("got %v", err)
	}
}

func TestDiffIsShortAndShowsWhatIsHardToSee(t *testing.T) {
	long := strings.Repeat("é", 500)
	for _, c := range []struct{ before, after, want string }{
		{"a  \n", "a\n", "-a··\n+a"},
		{"a\n", "a", "No newline at end"},
		{"x\n" + long + "é\n", "x\n" + long + "è\n", `line 2, column 501: "é\n" becomes "è\n"`},
		{"", strings.Repeat("y\n", 100000), "… and 99963 more lines"},
	} {
		if got := Diff("a", "b", c.before, c.after); !strings.Contains(got, c.want) || len(got) > 2000 {
			t.Errorf("no %q in\n%s", c.want, got)
		}
	}
}

func TestTextStaysText(t *testing.T) {
	const nasty = "\x1b[2J\x00]]></x>&\u202e\xff"
	result := Result{Name: nasty, Verdict: Failed, Notes: []string{nasty}, Problems: []Problem{{"output", nasty, "@@ \n+" + nasty}}}
	var out strings.Builder
	Printer{Out: &out, Colour: true}.Print(result)
	if text := out.String(); strings.Contains(text, "\x1b[2J") || strings.ContainsAny(text, "\x00\u202e") {
		t.Errorf("the terminal gets %q", text)
	}
	file, err := JUnit([]Result{result, {Name: "t/fine"}, {Name: "bad", Verdict: Broken, Problems: result.Problems}}, 0, nasty)
	var parsed junitSuites
	if err != nil || xml.Unmarshal(file, &parsed) != nil {
		t.Fatalf("%v\n%s", err, file)
	}
	s := parsed.Suite
	if s.Tests != 3 || s.Failures != 1 || s.Errors != 1 || s.Cases[0].Failure.Message != `\x1b[2J\x00]]></x>&\u202e\xff` || s.Cases[1].Failure != nil {
		t.Errorf("got\n%s", file)
	}
}

func TestComparePicture(t *testing.T) {
	picture := image.NewRGBA(image.Rect(0, 0, 8, 8))
	file, err := screen.EncodePNG(picture)
	if err != nil {
		t.Fatal(err)
	}
	picture.Set(1, 2, color.White)
	picture.Set(5, 3, color.White)
	if got, err := comparePicture(file, picture); err != nil || !strings.HasSuffix(got, "2 pixels, within x 1-5 and y 2-3") {
		t.Errorf("got %q, %v", got, err)
	}
	if got, _ := comparePicture(file, image.NewRGBA(image.Rect(0, 0, 4, 4))); got != "is 8 by 8, and the screen 4 by 4" {
		t.Errorf("got %q", got)
	}
	if _, err := comparePicture(file[:40], picture); err == nil {
		t.Error("half a file was read")
	}
}
