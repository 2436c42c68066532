package watch

import (
	"os"
	"path/filepath"
	"slices"
	"testing"
	"testing/synctest"
	"time"
)

func write(t *testing.T, path, text string) {
	t.Helper()
	if err := os.MkdirAll(filepath.Dir(path), 0o755); err != nil {
		t.Fatal(err)
	}
	if err := os.WriteFile(path, []byte(text), 0o666); err != nil {
		t.Fatal(err)
	}
}

func TestABuildIsToldOnceItIsOver(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		checkout := t.TempDir()
		rom := filepath.Join(checkout, "bin", "se.rom")
		write(t, rom, "old")
		changes := Changes(t.Context(), Interval, Firmware(checkout))
		time.Sleep(Interval / 2)
		expect := func(when string, wait time.Duration, want int) {
			t.Helper()
			if time.Sleep(wait); len(changes) != want {
				t.Fatalf("%s there are %d changes, want %d", when, len(changes), want)
			} else if want > 0 {
				<-changes
			}
		}
		write(t, filepath.Join(checkout, "basic.asm"), "nop")
		expect("after an edit of the source", 5*Interval, 0)
		if err := os.RemoveAll(filepath.Dir(rom)); err != nil {
			t.Fatal(err)
		}
		for _, part := range []string{"n", "ne", "newer"} {
			expect("during the build", Interval, 0)
			write(t, rom, part)
		}
		expect("after the build", 2*Interval, 1)
		expect("later", 5*Interval, 0)
	})
}

func TestTree(t *testing.T) {
	dir := t.TempDir()
	for _, name := range []string{"a.bas", "a.card/x", "ab.bas", "sub/c.txt", ".a.swp", "a.bas~", "junit.xml", "shots/a.png"} {
		write(t, filepath.Join(dir, name), "")
	}
	for root, want := range map[string][]string{".": {"a.bas", "a.card/x", "ab.bas", "sub/c.txt"}, "a.bas": {"a.bas", "a.card/x"}} {
		for i := range want {
			want[i] = filepath.Join(dir, want[i])
		}
		if got := Tree(filepath.Join(dir, root), "", filepath.Join(dir, "junit.xml"), filepath.Join(dir, "shots"))(); !slices.Equal(got, want) {
			t.Errorf("%s: got %v, want %v", root, got, want)
		}
	}
}
