//go:build unix

package card_test

import (
	"errors"
	"os"
	"os/exec"
	"strings"
	"syscall"
	"testing"
	"time"

	"se280/internal/card"
	"se280/internal/card/cardtest"
)

// fillDisk makes every write past the first 4K of a file fail, as it would on a full disk.
func fillDisk(t *testing.T) (makeRoom func()) {
	var old syscall.Rlimit
	must(t, syscall.Getrlimit(syscall.RLIMIT_FSIZE, &old))
	must(t, syscall.Setrlimit(syscall.RLIMIT_FSIZE, &syscall.Rlimit{Cur: 4096, Max: old.Max}))
	makeRoom = func() { must(t, syscall.Setrlimit(syscall.RLIMIT_FSIZE, &old)) }
	t.Cleanup(makeRoom)
	return makeRoom
}

func TestAFullHostDisk(t *testing.T) {
	// The limit is the whole process's, and would stop the test's own log.
	if os.Getenv("SE280_FULL_DISK") == "" {
		alone := exec.Command(os.Args[0], "-test.run=^TestAFullHostDisk$")
		alone.Env = append(os.Environ(), "SE280_FULL_DISK=1")
		if out, err := alone.CombinedOutput(); err != nil {
			t.Fatalf("%v\n%s", err, out)
		}
		return
	}
	old, big := tree{"A": "old"}, strings.Repeat("new", 3000)
	expect := func(t *testing.T, err error, phrase string) {
		t.Helper()
		if !errors.Is(err, syscall.EFBIG) || !strings.Contains(err.Error(), phrase) {
			t.Errorf("got %v, want %s", err, phrase)
		}
	}
	t.Run("a folder gets the file once there is room", func(t *testing.T) {
		dir := old.Folder(t)
		c, makeRoom := open(t, card.Options{Path: dir}), fillDisk(t)
		guestWrite(t, c, "A", big)
		expect(t, c.Idle(), "only in memory")
		old.Expect(t, stored(t, dir))
		tree{"A": big}.Expect(t, cardtest.ReadCard(t, c))
		makeRoom()
		must(t, c.Close())
		tree{"A": big}.Expect(t, stored(t, dir))
	})
	t.Run("a folder that stays full", func(t *testing.T) {
		dir := old.Folder(t)
		c := open(t, card.Options{Path: dir})
		fillDisk(t)
		guestWrite(t, c, "A", big)
		expect(t, c.Close(), "is lost")
		old.Expect(t, stored(t, dir))
	})
	for name, next := range map[string]func(*card.Card) error{"Idle": (*card.Card).Idle, "Close": (*card.Card).Close} {
		t.Run("an image, at "+name, func(t *testing.T) {
			path := newImage(t, 4<<20, old)
			c := open(t, card.Options{Path: path})
			fillDisk(t)
			expect(t, cardtest.Mount(t, c).WriteFile("A", strings.NewReader(big), int64(len(big)), time.Time{}), "")
			expect(t, next(c), "is lost")
			must(t, c.Idle())
			old.Expect(t, stored(t, path))
		})
	}
}
