package listing

import (
	"bytes"
	"fmt"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/unicode/utf32"
)

const (
	sample = "10 REM demo\n20 PRINT \"café £5\"; 6-1\n30 PRINT \"a b\"\n"
	loaded = "10 REM demo\r20 PRINT \"caf\x82 \x9c5\"; 6-1\r30 PRINT \"a b\"\r"
)

func encoded(e encoding.Encoding, text string) string {
	out, err := e.NewEncoder().String(text)
	if err != nil {
		panic(err)
	}
	return out
}

// forms is the sample as people save it.
func forms() map[string]string {
	with := func(pairs ...string) string { return strings.NewReplacer(pairs...).Replace(sample) }
	crlf := with("\n", "\r\n")
	web := with(`"c`, "“c", `5"`, "5”", `"a b"`, "“a\u00a0b”", "-", "–", " ", "\u00a0")
	return map[string]string{
		"LF":                     sample,
		"CR":                     with("\n", "\r"),
		"CRLF":                   crlf,
		"Unicode's line ends":    with("demo\n", "demo\u2028", "1\n", "1\u0085", "\n", "\u2029"),
		"no final line end":      strings.TrimSuffix(sample, "\n"),
		"UTF-8 with a mark":      "\ufeff" + sample,
		"decomposed accents":     with("é", "e\u0301"),
		"UTF-16LE":               encoded(utf16LE.encoding, "\ufeff"+crlf),
		"UTF-16BE":               encoded(utf16BE.encoding, "\ufeff"+crlf),
		"UTF-16LE, no mark":      encoded(utf16LE.encoding, sample),
		"UTF-16BE, no mark":      encoded(utf16BE.encoding, sample),
		"UTF-16, then Ctrl-Z":    encoded(utf16LE.encoding, "\ufeff"+crlf) + "\x1a",
		"UTF-32":                 encoded(utf32.UTF32(utf32.LittleEndian, utf32.UseBOM), sample),
		"code page 437":          encoded(cp437.encoding, crlf),
		"Windows-1252":           encoded(cp1252.encoding, crlf),
		"the machine's own":      loaded,
		"blank lines":            "\n \n" + with("\n", "\n\t\n\f\n"),
		"spaces at either end":   "  " + with("\n", " \n   "),
		"tabs":                   "\t" + with("0 ", "0\t\t", "PRINT ", "PRINT\t", "REM ", "REM\t"),
		"no space after numbers": with("0 ", "0"),
		"leading zeros":          with("10 ", "00010 "),
		"#! line":                "#!/usr/bin/env -S se280 run\n" + sample,
		"Ctrl-Z":                 crlf + "\x1a",
		"Ctrl-Z on the line":     strings.TrimSuffix(sample, "\n") + "\x1a\x1a\x1a",
		"padded record":          crlf + "\x1a\x00\x00\x00",
		"out of order":           with("10 REM demo\n", "") + "10 REM demo",
		"web page":               web,
		"web page, Windows-1252": encoded(cp1252.encoding, web),
		"zero-width spaces":      with("\n", "\n\u200b", "PRINT", "PRI\u00adNT"),
	}
}

func TestEveryFormGivesTheSameFile(t *testing.T) {
	for name, form := range forms() {
		t.Run(name, func(t *testing.T) {
			l, err := Parse("p.bas", []byte(form), Options{})
			if err != nil {
				t.Fatal(err)
			}
			if string(l.Bytes) != loaded || l.Tokenised {
				t.Errorf("got %q", l.Bytes)
			}
			if !Looks([]byte(form)) {
				t.Error("it does not look like a listing")
			}
		})
	}
}

func TestLinesKnowWhereTheyCameFrom(t *testing.T) {
	l, err := Parse("p.bas", []byte("#!x\r\n\r\n16383 end\r\n1 cls"), Options{})
	if err != nil {
		t.Fatal(err)
	}
	if diff := cmp.Diff([]Line{{1, 4, []byte("cls")}, {16383, 3, []byte("end")}}, l.Lines); diff != "" {
		t.Error(diff)
	}
}

func TestStringsAndRemarksKeepTheirMeaning(t *testing.T) {
	for text, want := range map[string]string{
		`PRINT "say “hi”: STOP"`:      `PRINT "say ""hi"": STOP"`,
		`PRINT "5″":PRINT "x"`:        `PRINT "5""":PRINT "x"`,
		`PRINT “a”;”b”;„c“`:           `PRINT "a";"b";"c"`,
		`PRINT "a”:PRINT “b"`:         `PRINT "a"":PRINT ""b"`,
		`PRINT "a”;1`:                 `PRINT "a";1`,
		`PRINT “a"`:                   `PRINT "a"`,
		`PRINT “say “”hi”””`:          `PRINT "say ""hi"""`,
		`PRINT "it’s"`:                `PRINT "it's"`,
		"PRINT\t\"a\tb  c\"":          "PRINT \"a\tb  c\"",
		`PRINT "rem é":PRINT "♥→§"`:   "PRINT \"rem \x82\":PRINT \"\x03\x1a\x15\"",
		`CLS:rem “one — it’s é…`:      "CLS:rem \"one - it's \x82...",
		`PRINT "“":REM 5"`:            `PRINT """":REM 5"`,
		`' é`:                         "' \x82",
		`PRINT "no end`:               `PRINT "no end`,
		"PRINT \"\x1b[0m\x1a\":STOP ": "PRINT \"\x1b[0m\x1a\":STOP",
	} {
		l, err := Parse("p.bas", []byte("10 "+text), Options{})
		if err != nil {
			t.Errorf("%s: %v", text, err)
		} else if got := string(l.Lines[0].Text); got != want {
			t.Errorf("%s: got %q, want %q", text, got, want)
		}
	}
}

func TestErrors(t *testing.T) {
	for text, want := range map[string]string{
		"10 CLS\r\n\r\nPRINT 1":                `p.bas:3: no line number before "PRINT 1"`,
		"10 CLS\n#!x":                          "p.bas:2: no line number",
		"16384 CLS":                            "p.bas:1: line number 16384 is over 16383",
		"99999999999999999999999 CLS":          "p.bas:1: line number 9999",
		"0 CLS":                                "p.bas:1: line number 0",
		"1 0 CLS":                              "p.bas:1: a digit after line number 1",
		"\r10 PRINT \"5€\"":                    "p.bas:2: '€' (U+20AC) has no place",
		"10 REM 日本":                            "p.bas:1: '日' (U+65E5) has no place",
		`10 PRINT "a—b"`:                       "p.bas:1: '—' (U+2014) has no place in the machine's code page, 437; write -",
		"10 café=1":                            "p.bas:1: 'é' (U+00E9) outside a string",
		"10 REMARK é":                          "p.bas:1: 'é' (U+00E9) outside a string",
		"10 PREM é":                            "p.bas:1: 'é' (U+00E9) outside a string",
		"10 CLS\x1a\n20 CLS":                   "p.bas:1: control character U+001A outside a string",
		`10 PRINT "♪"`:                         "p.bas:1: '♪' (U+266A) has a control code in this machine; print it with CHR$(1);CHR$(13)",
		`10 PRINT "♫"`:                         "p.bas:1: '♫' (U+266B) cannot be written in a string; use CHR$(14)",
		"\ufeff10 CLS\n20 REM \xe9":            "p.bas:2: bytes that are not text",
		"\xff\xfe1\x00 \x00C":                  "p.bas:1: bytes that are not text",
		"10 REM cafés\n20 REM caf\xe9":         "p.bas:1: this line is UTF-8, but",
		"":                                     "p.bas: there are no program lines",
		"\x7fELF\x02\x01\x00\x00\x03":          "p.bas:1: a zero byte, so this is not text",
		"10 CLS\r\n20 C\x00LS":                 "p.bas:2: a zero byte",
		"10 PRINT \"\x96\xb8\x93\xfa\x81A\"\n": "p.bas:1: not UTF-8, and its code page is unclear",
		strings.Repeat("\n", MaxSize+1):        "p.bas: larger than the limit of 1 MiB",
		"\xffv\x12\n\x00\x91 \x12\x00\x00\x00\x1a":    "p.bas: a tokenised GW-BASIC program",
		"\xff\xfe\x12\n\x00\x91 \x12\x00\x00\x00\x1a": "p.bas: a tokenised GW-BASIC program",
		"\xfe\xd0\xa9\xbfT\xe2\x12\x1a":               "p.bas: a protected GW-BASIC program",
		"\xfc\x00\x01\x00\x0c\x00":                    "p.bas: a QuickBASIC binary file",
		"PLUS3DOS\x1a\x01\x00":                        "p.bas: a ZX Spectrum +3DOS file",
	} {
		if _, err := Parse("p.bas", []byte(text), Options{}); err == nil || !strings.HasPrefix(err.Error(), want) {
			t.Errorf("%.40q: got %v, want %s", text, err, want)
		}
	}
}

func TestWarnings(t *testing.T) {
	for _, test := range []struct{ text, loaded, warning string }{
		{"10 CLS\n10 END", "10 END\r", "p.bas:2: line 10 replaces the line of that number at p.bas:1"},
		{"10 CLS\n20 END\n10", "20 END\r", "p.bas:3: a bare 10 deletes"},
		{"10 \n20 END", "20 END\r", "p.bas:1: line 10 is empty"},
		{`10 PRINT "it's":END`, "10 PRINT \"it's\":END\r", "so it will miss END"},
		{`10 PRINT "±";PI`, "10 PRINT \"\xf1\";PI\r", "so it will miss PI"},
		{"10 REM é\n20 REM é", "10 REM \x82\r20 REM \x82\r", "p.bas:1: LIST and SAVE show"},
		{"10 CLS:PRINT \"it's the END\"\n20 REM it's the END", "10 CLS:PRINT \"it's the END\"\r20 REM it's the END\r", ""},
	} {
		l, err := Parse("p.bas", []byte(test.text), Options{})
		if err != nil {
			t.Fatal(err)
		}
		got := l.Warnings
		if string(l.Bytes) != test.loaded || len(got) != min(len(test.warning), 1) || !strings.Contains(strings.Join(got, ""), test.warning) {
			t.Errorf("%q: got %q with warnings %q", test.text, l.Bytes, got)
		}
	}
	l, err := Parse("p.bas", bytes.Repeat([]byte("10 CLS\n"), 51), Options{})
	if err != nil || len(l.Warnings) != maxWarnings+1 || l.Warnings[maxWarnings] != "p.bas: and 40 more warnings" {
		t.Errorf("got %v, %v", l, err)
	}
}

func TestDialects(t *testing.T) {
	const apostrophe = "10 PRINT \"it's\":END"
	for _, dialect := range []Dialect{SEBasicFixed, Spectrum} {
		if l, err := Parse("p.bas", []byte(apostrophe), Options{Dialect: dialect}); err != nil || l.Warnings != nil {
			t.Errorf("dialect %d has no fault to warn of: %v, %v", dialect, l, err)
		}
	}
	l, err := Parse("p.bas", []byte("10 PRINT “©£▚”;2↑3:REM ©"), Options{Dialect: Spectrum})
	if err != nil || string(l.Bytes) != "10 PRINT \"\x7f\x60\x86\";2^3:REM \x7f\r" {
		t.Errorf("got %v, %v", l, err)
	}
	_, err = Parse("p.bas", []byte("\n10 PRINT \"é\""), Options{Dialect: Spectrum})
	if err == nil || !strings.HasPrefix(err.Error(), "p.bas:2: 'é' (U+00E9) has no place in the Spectrum's") {
		t.Errorf("got %v", err)
	}
}

func TestLooks(t *testing.T) {
	for text, want := range map[string]bool{
		"10 a=1": true, "10 p.1": true, "10 ?1": true, "10 A$(1) = B$": true, "My game\n10 CLS": true, "10 PRINT \"\xe9\"\n": true,
		"\xffv\x12\n\x00\x91\x00\x00\x00": true, tokenised: true,
		"\xff\xff\xff" + strings.Repeat("\x00", 6909): false, "\xfe\x01\xc9": false,
		"": false, "42": false, "3 apples": false, "PRINT 1": false, "2024-05-01": false, "\x13\x00\x00\x00game\n10 CLS": false,
	} {
		if Looks([]byte(text)) != want {
			t.Errorf("Looks(%q) is %v", text, !want)
		}
	}
}

func TestTidy(t *testing.T) {
	got, err := Tidy("PRINT\u00a0“é”\r\n\tJosé\n")
	if want := "PRINT \"\x82\"\r Jos\x82\r"; err != nil || string(got) != want {
		t.Errorf("got %q, %v; want %q", got, err, want)
	}
	for text, want := range map[string]string{
		"PRINT é":        "'é' (U+00E9) outside a string",
		"PRINT \"a\tb\"": "a tab cannot be written in a string; use CHR$(9)",
		"CLS\n?\"♥\"":    "line 2: '♥' (U+2665) cannot be written in a string; use CHR$(3)",
	} {
		if _, err := TidyCommand(text); err == nil || !strings.HasPrefix(err.Error(), want) {
			t.Errorf("%q: got %v, want %s", text, err, want)
		}
	}
}

func FuzzParse(f *testing.F) {
	for _, form := range forms() {
		f.Add([]byte(form))
	}
	f.Add([]byte(tokenised))
	f.Add([]byte(`10 DEF FN a(x)=RND(1)+&HFF:IF a THEN 20 ELSE ?HEX$(1e3)'"`))
	f.Fuzz(func(t *testing.T, data []byte) {
		Looks(data)
		if keys, _ := Tidy(string(data)); bytes.ContainsFunc(keys, func(r rune) bool { return r < ' ' && r != '\r' || r == 0x7F }) {
			t.Errorf("Tidy gave an editing key: %q", keys)
		}
		l, err := Parse("p.bas", data, Options{})
		if err != nil || l.Tokenised {
			return
		}
		// LOAD must see exactly the lines that were promised.
		seen := strings.Split(lineEnds.Replace(string(l.Bytes)), "\n")
		if len(seen) != len(l.Lines)+1 {
			t.Fatalf("%d lines in %q", len(l.Lines), l.Bytes)
		}
		for i, line := range l.Lines {
			if seen[i] != fmt.Sprintf("%d %s", line.Number, line.Text) || len(line.Text) == 0 || isDigit(line.Text[0]) {
				t.Errorf("LOAD would misread %q", seen[i])
			}
		}
	})
}
