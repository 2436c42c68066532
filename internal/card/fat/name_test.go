package fat

import (
	"fmt"
	"path/filepath"
	"strings"
	"testing"
	"time"
)

func nothingTaken(Name) bool { return false }

// People type these names into their programs, so they must never change.
func TestShortNames(t *testing.T) {
	for host, want := range map[string]string{
		"GAME.BAS":            "GAME.BAS",
		"game.bas":            "GAME.BAS",
		"my game.bas":         "MY_GAME.BAS",
		"README":              "README",
		"CAFé.BAS":            "CAFé.BAS",
		"my long program.bas": "MYLO~RPV.BAS",
		"chloe.icns":          "CHLO~WXZ.ICN",
		"280SE case.ai":       "280S~2TT.AI",
	} {
		if got := ShortName(host, nothingTaken).String(); got != want {
			t.Errorf("%q is %s, want %s", host, got, want)
		}
	}
}

func TestAccentsAreDroppedHoweverTheyAreSpelt(t *testing.T) {
	composed, decomposed := ShortName("caf\u00e9.bas", nothingTaken), ShortName("cafe\u0301.bas", nothingTaken)
	if composed != decomposed || !strings.HasPrefix(composed.String(), "CAFE~") {
		t.Errorf("%s and %s", composed, decomposed)
	}
}

func TestClashesAreResolved(t *testing.T) {
	taken := map[Name]bool{}
	for i := range MaxEntries {
		name := ShortName(fmt.Sprintf("frame number %d.scr", i), func(n Name) bool { return taken[n] })
		if taken[name] || !name.Valid() {
			t.Fatalf("file %d is %q", i, name)
		}
		taken[name] = true
	}
}

func TestTimesOutsideFATsRange(t *testing.T) {
	for year, want := range map[int]int{1970: 1980, 2026: 2026, 2200: 2107} {
		var e Entry
		e.SetModified(time.Date(year, 5, 6, 7, 8, 10, 0, time.Local))
		if got := e.Modified(); got.Year() != want || year == want && got.Format("01-02 15:04:05") != "05-06 07:08:10" {
			t.Errorf("%d became %v", year, got)
		}
	}
}

func FuzzNames(f *testing.F) {
	for _, s := range []string{"a.b", "..", "../../x", "a b.c d", "σ.bas", "日本語.テキスト", "a.", "\xff", "A/B     TXT", "a\x00b"} {
		f.Add(s)
	}
	f.Fuzz(func(t *testing.T, s string) {
		name := ShortName(s, nothingTaken)
		if again, ok := ParseName(name.String()); !ok || again != name {
			t.Errorf("%q is %q, which reads back as %q", s, name, again)
		}
		var raw Name
		copy(raw[:], s+"           ")
		if host := raw.String(); raw.Valid() && (filepath.Base(host) != host || host[0] == '.' || strings.ContainsAny(host, "\\:\x00")) {
			t.Errorf("%q is not a safe name", host)
		}
	})
}
