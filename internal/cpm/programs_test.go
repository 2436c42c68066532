package cpm

import (
	"os"
	"strings"
	"testing"

	"se280/internal/suites"
)

func TestExercisers(t *testing.T) {
	suites.Long(t)
	for _, name := range []string{"zexdoc.com", "zexall.com"} {
		t.Run(name, func(t *testing.T) {
			var out strings.Builder
			tstates, err := Run(t.Context(), name, suites.Read(t, "chips-test/tests/roms/"+name), Options{Stdout: &out})
			if passed := strings.Count(out.String(), "  OK\n"); err != nil || passed != 67 {
				t.Errorf("%d of 67 groups passed, error %v:\n%s", passed, err, &out)
			}
			t.Logf("%d T-states", tstates)
		})
	}
}

const bbcBASIC = "BBCZ80/bin/cpm/BBCBASIC.COM"

func TestBBCBASICsOwnTests(t *testing.T) {
	program := suites.Read(t, bbcBASIC)
	tests := os.DirFS(suites.Path(t, "BBCZ80/tests"))
	for _, name := range []string{"ARRAYTST", "BYREFTST", "ERRORTST", "EXITTEST", "FILETEST", "FORTEST", "INT32TST", "SLICETST"} {
		t.Run(name, func(t *testing.T) {
			dir := t.TempDir()
			if err := os.CopyFS(dir, tests); err != nil {
				t.Fatal(err)
			}
			got := run(t, program, Options{Dir: dir, Args: []string{name}})
			if got.err != nil || got.notices != "" || !strings.Contains(got.out, "completed") || strings.Contains(got.out, "ailed") {
				t.Errorf("%+v", got)
			}
		})
	}
}

func TestBBCBASICFromAPipe(t *testing.T) {
	program := suites.Read(t, bbcBASIC)
	for _, test := range []struct{ name, input, want string }{
		{"no final line feed", "PRINT 6*7", ">PRINT 6*7\n        42\n>"},
		{"no key is lost to output or work", "FOR I=1 TO 30000:NEXT:PRINT STRING$(70,\"x\")\nPRINT ;1+1\n", "x\n>PRINT ;1+1\n2\n>"},
		{"nor to a delay", "TIME=0:REPEAT UNTIL TIME>5\nPRINT ;1+2\n", ">PRINT ;1+2\n3\n>"},
		{"INPUT", "10 INPUT A$\n20 PRINT A$;LEN(A$)\nRUN\nhello\n", "hello5\n>"},
		{"GET", "PRINT ;GET\nA", "65\n>\n>"},
		{"INKEY times out after the input", "TIME=0:PRINT ;INKEY(3000);\" \";TIME DIV 1000\n", "-1 3\n>"},
		{"UTF-8", "PRINT \"é\"\n", "\né\n>"},
		{"files", "10 PRINT ;5\nSAVE \"A\"\n*REN B=A\nNEW\nCHAIN \"B\"\n*DIR\n", "5\n>*DIR\nA: B        BBC     \n>"},
		{"a missing drive", "*DRIVE B:\nPRINT ;7\n", "CP/M Error\n>PRINT ;7\n7\n>"},
		{"*BYE", "*BYE\nPRINT 1\n", ">*BYE\n"},
	} {
		t.Run(test.name, func(t *testing.T) {
			got := run(t, program, Options{Stdin: strings.NewReader(test.input)})
			if got.err != nil || !strings.HasSuffix(got.out, test.want) {
				t.Errorf("got %q, %v; want it to end %q", got.out, got.err, test.want)
			}
		})
	}
}
