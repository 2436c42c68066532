package card_test

import (
	"bufio"
	"bytes"
	"fmt"
	"math/rand/v2"
	"os"
	"os/exec"
	"strings"
	"testing"
	"time"

	"se280/internal/card"
	"se280/internal/session/sessiontest"
	"se280/internal/suites"
)

const (
	victimCard  = "SE280_VICTIM_CARD"
	victimGuest = "SE280_VICTIM_GUEST"
	victimLines = 8
)

// version is the program that the victim saves in one round. Each has the same
// length, so the ROM writes it over the last in place, and a mixture would show.
func version(round int) (lines []string) {
	for i := range victimLines {
		lines = append(lines, fmt.Sprintf("%d REM %s", i+1, strings.Repeat(stamp(round), 14)))
	}
	return lines
}

func versionText(round int) string { return strings.Join(version(round), "\r") + "\r" }

func victimFile(round int) string { return []string{"A", "B", "D/C"}[round%3] }

// restamp turns the program in memory into a later version, sooner than typing would.
func (c *chloe) restamp(round int) {
	const varProgram = 0x5C53
	start, program := c.Machine.PeekWord(varProgram), make([]byte, len(versionText(0))+50)
	for i := range program {
		program[i] = c.Machine.Peek(start + uint16(i))
	}
	c.poke(start, bytes.ReplaceAll(program, []byte(stamp(round-1)), []byte(stamp(round))))
}

func stamp(round int) string { return fmt.Sprintf("<%04d>", round) }

// TestVictim is the process that gets killed. It prints the number of each round that it completes.
func TestVictim(t *testing.T) {
	path := os.Getenv(victimCard)
	if path == "" {
		return
	}
	var save func(round int)
	if os.Getenv(victimGuest) == "kernel" {
		c := boot(t, path)
		c.expect("", `LOAD "A"`)
		save = func(round int) {
			c.restamp(round)
			c.expect("", `SAVE "`+victimFile(round)+`"`)
		}
	} else {
		c := open(t, card.Options{Path: path})
		save = func(round int) {
			guestWrite(t, c, victimFile(round), versionText(round))
			must(t, c.Idle())
		}
	}
	for round, start := 1, time.Now(); time.Since(start) < time.Minute; round++ {
		save(round)
		fmt.Println(round)
	}
}

// kill stops a victim at a random moment, and returns the last round that it reported.
func kill(t *testing.T, random *rand.Rand, guest, path string) (round int) {
	victim := exec.Command(os.Args[0], "-test.run=^TestVictim$")
	victim.Env = append(os.Environ(), victimCard+"="+path, victimGuest+"="+guest)
	out, err := victim.StdoutPipe()
	must(t, err)
	must(t, victim.Start())
	lines, start := bufio.NewScanner(out), time.Now()
	for lines.Scan() {
		if _, err := fmt.Sscan(lines.Text(), &round); err != nil {
			t.Errorf("the victim said %q", lines.Text())
		}
		switch round {
		case 1:
			start = time.Now()
		case 2:
			time.Sleep(time.Duration(3 * random.Float64() * float64(time.Since(start))))
			must(t, victim.Process.Kill())
		}
	}
	if victim.Wait() == nil || round < 2 {
		t.Fatal("the victim was not killed at work")
	}
	return round
}

func runKills(t *testing.T, guest string, kills int, makeCard func(tree) string) {
	random := rand.New(rand.NewPCG(9, 9))
	for range kills {
		path := makeCard(tree{"A": versionText(0), "B": versionText(0), "D/C": versionText(0)})
		last := kill(t, random, guest, path)
		files := stored(t, path)
		for _, round := range []int{last - 1, last} {
			// The round after these may have been saved without being reported, and no later one.
			if files[victimFile(round)] != versionText(round) {
				t.Fatalf("round %d was completed, and its file holds %q", round, files[victimFile(round)])
			}
		}
		if next := files[victimFile(last+1)]; !strings.HasSuffix(path, ".img") && next != versionText(last+1) && next != versionText(last-2) {
			t.Fatalf("the file being saved is neither old nor new: %q", next)
		}
	}
}

func TestKills(t *testing.T) {
	folder := func(files tree) string { return files.Folder(t) }
	image := func(files tree) string { return newImage(t, 4<<20, files) }
	t.Run("no firmware", func(t *testing.T) { runKills(t, "fat", 10, folder) })
	t.Run("kernel", func(t *testing.T) {
		sessiontest.Firmware(t)
		runKills(t, "kernel", 3, folder)
		runKills(t, "kernel", 2, image)
	})
	t.Run("200", func(t *testing.T) {
		suites.Long(t)
		sessiontest.Firmware(t)
		runKills(t, "kernel", 200, folder)
		runKills(t, "kernel", 20, image)
		runKills(t, "fat", 200, folder)
	})
}
