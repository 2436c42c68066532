package testrun

import (
	"strings"
	"testing"
	"testing/fstest"
	"time"

	"se280/internal/symbols/symbolstest"
)

func checkScript(t *testing.T, b *Bench, script string) (Verdict, string) {
	t.Helper()
	cases, err := Find(fstest.MapFS{
		"s.script":         {Data: []byte(script)},
		"s.bas":            {Data: []byte("10 PRINT \"opened\"\n")},
		"s.card/sub/a.txt": {Data: []byte("hi\r")},
	}, "t")
	if err != nil || len(cases) != 1 {
		t.Fatal(cases, err)
	}
	if !strings.Contains(script, "A.TXT") {
		delete(cases[0].folder.names, "s.card") // which spares a boot
	}
	var out strings.Builder
	result := b.Check(t.Context(), cases[0], Mode{})
	Printer{Out: &out}.Print(result)
	return result.Verdict, out.String()
}

func TestScriptsThatPass(t *testing.T) {
	b := chloe(t, Options{Symbols: symbolstest.Table(t, "0:C350 mine\n0:0010 rst_10\n")})
	for _, script := range []string{
		"enter 10 INPUT \"age\";N: PRINT N*2\nenter RUN\nexpect screen has age\nenter 21\nexpect output is 42\nexpect report is Ok\nexpect tstates > 1000",
		"type print 12{left}3\\n\nwait ready\nexpect output is \"132\\n\"\nexpect screen lacks 123",
		"enter PRINT 1/0\nexpect report is Overflow\nenter PRINT )\nexpect report has Syntax",
		"start FOR I=1 TO 9999: PRINT INKEY$;: NEXT I\nhold Q\nwait output has QQ\nhold\ntype {esc}\nwait report has Break",
		"poke mine $23 0xC9\nset hl 41\nset iff 0\ncall mine\nexpect hl = 42\nexpect l != 41\nexpect tstates = 16\nset iff 1\nenter PRINT 1\nexpect output is 1",
		"poke ram3:5 1 2\nexpect word ram3:$C005 = $0201\nexpect memory rom1:$25 = \"42\"\nexpect portf4 = $3C",
		"start PRINT \"Z\"\nreach rst_10\nexpect pc = rst_10\nwait 2 frames\nwait ready\nexpect output is Z",
		"open s.bas\nwait ready\nexpect output is opened\nexpect row 1 is opened\nreset\nexpect row 1 matches ^CHLOE",
		"poke mine $76\nset pc mine\nwait 1 frame\npoke mine $3C $18 $FE\nset iff 0\nset a 1\nset carry 1\nset pc mine\nwait 2 frames\nexpect a = 2\nexpect carry = 1\nexpect iff2 = 0",
		"allow restart\nenter CALL 0\nenter PRINT 5\nexpect output is 5",
		"start 10 GOTO 10\nstart RUN\nwait 10 frames\nnmi\nwait ready\nexpect report has Break",
		"expect file /SUB/A.TXT is hi\nenter 10 REM x\nenter SAVE \"P.BAS\"\nexpect file P.BAS has 10 REM x\nexpect file P.BAS exists\nexpect file P.BAS size > 8\nexpect file Q missing",
	} {
		if verdict, text := checkScript(t, b, script); verdict != Passed {
			t.Errorf("%s\n%s", script, text)
		}
	}
}

func TestScriptsThatFail(t *testing.T) {
	b := chloe(t, Options{Limit: 2 * time.Second})
	for script, want := range map[string]string{
		"enter PRINT 1\nexpect output is 2":          "t/s.script:2: expect output is 2\n        the output is \"1\"",
		"enter PRINT 1: PRINT 2\nexpect output is 1": "         1\n        +2",
		"enter PRINT 1/0\nenter CLS":                 `line 1 brought the report "Overflow"`,
		"enter STOP":                                 `line 1 brought the report "Break"`,
		"expect screen lacks CHLOE":                  "bytes free",
		"limit 200ms\nwait screen has never":         "after 200ms BASIC is waiting for a line",
		"set a 16\nexpect a < 16":                    "A is 16 ($10)",
		"expect memory 0 = 1":                        "expected 01\n        found    F3",
		"expect file NO.BAS exists":                  "the card has no NO.BAS",
		"expect file /DOS/UNODOS.SYS missing":        "the card has /DOS",
		"expect picture none.png":                    "t/none.png is still to be taken",
		"enter CALL 0":                               "restart at PC",
		"limit 200ms\nenter WAIT 0":                  "during t/s.script:2: enter WAIT 0",
	} {
		if verdict, text := checkScript(t, b, script); verdict != Failed || !strings.Contains(text, want) {
			t.Errorf("%s\ngives verdict %d and no %q in\n%s", script, verdict, want, text)
		}
	}
}

func TestAPokeThatChangesNothingIsAMistake(t *testing.T) {
	b := chloe(t, Options{})
	for script, want := range map[string]string{
		"poke $3FFF 1 2": "that is ROM", "poke rom0:0 1": "that is ROM", "poke ram0:$FFFF 1 2": "past the end of the bank",
	} {
		if verdict, text := checkScript(t, b, script); verdict != Broken || !strings.Contains(text, want) {
			t.Errorf("%s\ngives verdict %d and no %q in\n%s", script, verdict, want, text)
		}
	}
}

var badScripts = map[string]string{
	"# nothing":               "s: the script is empty",
	"\njump":                  `s:2: "jump" is not a statement`,
	"expect":                  "what to check is missing",
	"expect luck is good":     `cannot check "luck"`,
	"expect output has":       "the text is missing",
	`expect output is "a" b`:  "must be one string",
	"expect output matches (": "missing closing )",
	"expect a = 256":          "256 is more than 255",
	"expect a == 1":           `not "=="`,
	"expect row 0 is x":       "rows count from 1",
	"poke start 1":            "no --symbols were given",
	"poke bank:0 1":           `no bank is called "bank"`,
	"poke 0":                  "a byte is missing",
	"set q 1":                 `no register is called "q"`,
	"wait 5 seconds":          `not "seconds"`,
	"type {nokey}":            "nokey",
	"open ../a.bas":           "must be in the script's folder",
	"limit -1s":               "a limit is a time",
	"reset now":               `"now" is left over`,
	"enter \xff":              "must be UTF-8",
	"poke 0" + strings.Repeat(" 1", addressSpace+1): "more than 65536 bytes",
	strings.Repeat("#", maxScript+1):                "at most 1 MiB",
}

func TestBadScripts(t *testing.T) {
	for script, want := range badScripts {
		if _, err := parseScript("s", []byte(script), nil); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%.40q gives %v, want %q", script, err, want)
		}
	}
}

func FuzzScript(f *testing.F) {
	for script := range badScripts {
		f.Add(script[:min(len(script), 40)])
	}
	f.Add("expect memory ram7:$10+2 = 1 2\nexpect file A size >= 3\nhold {caps}a\nwait word 5 < 0x10")
	f.Fuzz(func(t *testing.T, text string) {
		script, err := parseScript("s", []byte(text), nil)
		if (err == nil) == (len(script) == 0) {
			t.Fatalf("%d statements, and %v", len(script), err)
		}
		for _, s := range script {
			if s.run == nil {
				t.Errorf("%q does nothing", s.text)
			}
		}
	})
}
