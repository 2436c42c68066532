package card_test

import (
	"bytes"
	"fmt"
	"maps"
	"math/rand/v2"
	"os"
	"path"
	"path/filepath"
	"strings"
	"testing"

	"se280/internal/card"
	"se280/internal/card/cardtest"
	"se280/internal/card/fat"
	"se280/internal/media"
	"se280/internal/session"
	"se280/internal/session/sessiontest"
)

// The tests in this file run the real ROM and kernel.

type chloe struct {
	*session.Session
	t       testing.TB
	notices []string
}

func boot(t testing.TB, path string) *chloe {
	c := &chloe{t: t}
	c.Session = sessiontest.Chloe(t, session.Options{Card: path, Notify: func(s string) { c.notices = append(c.notices, s) }})
	return c
}

func (c *chloe) enter(lines ...string) string {
	c.t.Helper()
	out := sessiontest.Enter(c.t, c.Session, lines...)
	for c.Console.Pending() {
		c.RunFrame()
		out += sessiontest.Finish(c.t, c.Session)
	}
	c.RunFrame()
	return out
}

func (c *chloe) expect(want string, lines ...string) {
	c.t.Helper()
	if got := c.enter(lines...); got != want {
		c.t.Fatalf("%q printed %q, want %q", lines, got, want)
	}
}

func (c *chloe) poke(addr uint16, data []byte) {
	for i, b := range data {
		c.Machine.Poke(addr+uint16(i), b)
	}
}

// Where the tests put things, well above any of their programs.
const (
	codeAt   = 0x7000
	resultAt = 0x7080
	firstAt  = 0x7100
	secondAt = 0x7180
	dataAt   = 0x8000
)

// call runs machine code that ends with a kernel call, and returns its error number or 0.
func (c *chloe) call(first, second string, code ...byte) string {
	c.poke(firstAt, []byte(first+"\x00"))
	c.poke(secondAt, []byte(second+"\x00"))
	c.poke(codeAt, bytes.Join([][]byte{
		{0x3E, '*', 0xDD, 0x21, 0, firstAt >> 8, 0x11, secondAt & 0xFF, secondAt >> 8}, // ld a,'*'; ld ix,first; ld de,second
		code,
		{0x38, 1, 0xAF, 0x32, resultAt & 0xFF, resultAt >> 8, 0xC9}, // jr c,$+3; xor a; ld (result),a; ret
	}, nil))
	return c.enter(fmt.Sprint("CALL ", codeAt), fmt.Sprint("PRINT PEEK ", resultAt))
}

// rename calls the kernel itself, because the ROM's NAME does not work.
// The kernel would move a directory into itself, or give an empty file a name
// that is taken, and no folder can follow that.
func (c *chloe) rename(from, to string) string {
	if _, err := cardtest.Mount(c.t, c.Card()).Stat(to); err == nil || strings.HasPrefix(to, from+"/") {
		return "not tried"
	}
	return c.call(from, to, 0xCF, 0xB0)
}

// replace opens a file so as to truncate it, which the ROM never does, and writes to it.
func (c *chloe) replace(path string, size int) string {
	return c.call(path, "", 0x06, 0x0E, 0xCF, 0x9A, 0x38, 14, // ld b,create; f_open; jr c,end
		0xF5, 0xDD, 0x21, 0, dataAt>>8, 0x01, byte(size), byte(size>>8), 0xCF, 0x9E, // push af; ld ix,data; ld bc,size; f_write
		0xF1, 0xA7, 0xCF, 0x9B) // pop af; and a; f_close
}

func withoutSystem(files tree) tree {
	maps.DeleteFunc(files, func(name, _ string) bool {
		top, _, _ := strings.Cut(name, "/")
		return top == "SYSTEM" || top == "DOS" || top == "PROGRAMS"
	})
	return files
}

// randomOperation returns something to do that prints the same on any card.
func randomOperation(random *rand.Rand) (string, func(*chloe) string) {
	pick := func(from ...string) string { return from[random.IntN(len(from))] }
	dir := func() string { return pick("/", "/", "/D/", "/E/", "/D/E/") }
	file := func() string { return dir() + pick("A", "B.BAS", "C.DAT", "E") }
	folder, a, b := strings.TrimSuffix(dir()+pick("D/", "E/"), "/"), file(), file()
	size := []int{1, 100, 512, 513, 3000, 12000}[random.IntN(6)]
	from := 0x100 * random.IntN(16)
	var lines []string
	switch random.IntN(12) {
	case 0, 1:
		lines = []string{fmt.Sprintf(`BSAVE "%s",%d,%d`, a, dataAt+from, size)}
	case 2:
		lines = []string{fmt.Sprintf("10 REM %s", strings.Repeat("x", random.IntN(60))), fmt.Sprintf(`SAVE "%s"`, a)}
	case 3:
		lines = []string{fmt.Sprintf(`KILL "%s"`, a)}
	case 4, 5:
		lines = []string{fmt.Sprintf(`MKDIR "%s"`, folder)}
	case 6:
		lines = []string{fmt.Sprintf(`RMDIR "%s"`, folder)}
	case 7:
		lines = []string{fmt.Sprintf(`OPEN #4,"O","%s"`, a), fmt.Sprintf(`PRINT #4;%d`, random.Uint32()>>8), "CLOSE #4"}
	case 8:
		b = path.Join(path.Dir(a), path.Base(b))
		return "rename " + a + " " + b, func(c *chloe) string { return c.rename(a, b) }
	case 9:
		return "move " + a + " " + b, func(c *chloe) string { return c.rename(a, b) }
	default:
		size *= random.IntN(2)
		return fmt.Sprint("replace ", a, " ", size), func(c *chloe) string { return c.replace(a, size) }
	}
	return strings.Join(lines, ":"), func(c *chloe) string { return c.enter(lines...) }
}

func TestAFolderEndsUpEqualToAnImage(t *testing.T) {
	seeds := uint64(2)
	if os.Getenv("SE280_LONG") != "" {
		seeds = 40
	}
	for seed := range seeds {
		t.Run(fmt.Sprint(seed), func(t *testing.T) {
			random := rand.New(rand.NewPCG(seed, 3))
			start := tree{"A": strings.Repeat("start", 14000), "D/": "", "D/B.BAS": "10 REM\r"}
			folder, image := start.Folder(t), newImage(t, []int64{8 << 20, 3 << 30}[seed%2], start)
			onFolder, onImage := boot(t, folder), boot(t, image)
			data := make([]byte, 0x4000)
			for i := range data {
				data[i] = byte(random.Uint32())
			}
			for _, c := range []*chloe{onFolder, onImage} {
				c.poke(dataAt, data)
			}
			succeeded := 0
			for range 60 {
				title, operation := randomOperation(random)
				got, want := operation(onFolder), operation(onImage)
				if t.Logf("%s: %q", title, want); got != want {
					t.Fatalf("the folder gave %q", got)
				}
				if want == "" || want == "0\n" {
					succeeded++
				}
				withoutSystem(cardtest.ReadCard(t, onImage.Card())).Expect(t, stored(t, folder))
			}
			if succeeded < 15 {
				t.Errorf("only %d operations succeeded", succeeded)
			}
			withoutSystem(cardtest.ReadCard(t, onFolder.Card())).Expect(t, stored(t, folder))
			onImage.fsck()
		})
	}
}

func TestDeletingAnEmptyFileSparesAFAT32Root(t *testing.T) {
	files := tree{}
	for i := range 40 { // three clusters of the image's root
		files[fmt.Sprint(i)] = "x"
	}
	image := filepath.Join(t.TempDir(), "card.img")
	cardtest.Run(t, "mkfs.fat", "-C", "-F", "32", "-s", "1", image, "65536")
	seeded := open(t, card.Options{Path: image})
	for name, contents := range files {
		must(t, seeded.WriteFile(name, []byte(contents)))
	}
	must(t, seeded.Close())
	paths := []string{image, files.Folder(t)}
	files["A"] = "10 PRINT 1\r"
	for _, path := range paths {
		c := boot(t, path)
		c.enter("NEW", "NEW", `SAVE "E"`, "10 PRINT 1", `KILL "E":SAVE "A"`)
		files.Expect(t, withoutSystem(stored(t, path)))
	}
}

func TestTheKernelDoesNotWaitOutATimeoutAfterEachWrite(t *testing.T) {
	c := boot(t, "")
	c.expect("", "10 REM "+strings.Repeat("x", 200))
	start := c.Machine.TStates()
	c.expect("", `SAVE "A"`)
	_, writes := c.CardActivity()
	if each := (c.Machine.TStates() - start) / writes; each > 100_000 {
		t.Errorf("%d T-states for each of %d writes", each, writes)
	}
}

func TestTheNextLoadReadsTheHostsEdit(t *testing.T) {
	dir := tree{"a long name.bas": "10 PRINT 1\n", "sub/": ""}.Folder(t)
	c := boot(t, dir)
	load := []string{`LOAD "` + fat.ShortName("a long name.bas", func(fat.Name) bool { return false }).String() + `"`, "RUN"}
	c.expect("1\n", load...)
	for _, text := range []string{"2", "33", strings.Repeat("4", 8)} {
		tree{"a long name.bas": "10 PRINT " + text + "\n"}.Write(t, dir)
		c.expect(text+"\n", load...)
	}
	c.expect("", `CHDIR "sub"`)
	for _, name := range []string{"ONE", "TWO"} {
		tree{"sub/" + name: "10 PRINT 5\n"}.Write(t, dir)
		c.expect("5\n", `LOAD "`+name+`"`, "RUN")
	}
	c.expect("", `CHDIR "/"`)
	for _, name := range []string{"THREE", "FOUR"} {
		tree{name: ""}.Write(t, dir)
		if out := c.enter("FILES"); !strings.Contains(out, name) {
			t.Errorf("FILES printed %q", out)
		}
	}
}

func TestALongNameGetsAHint(t *testing.T) {
	c := boot(t, tree{"a long name.bas": "10 PRINT 1\n"}.Folder(t))
	c.expect("", "10 END", `MKDIR "DIRECTOR.IES"`, `SAVE "DIRECTOR.IES/ABCDEFGH.BAS"`)
	c.enter(`LOAD "a long name.bas"`, `LOAD "a long name.bas"`, `SAVE "a.basic"`)
	if len(c.notices) != 2 || !strings.Contains(c.notices[0], "se280 disk ls") || !strings.HasPrefix(c.notices[1], `"a.basic" is too long`) {
		t.Errorf("notices: %q", c.notices)
	}
}

func TestASaveReachesTheHostBeforeTheProgramIsSeenToGoOn(t *testing.T) {
	dir := t.TempDir()
	c := boot(t, dir)
	c.expect("", `10 FOR I=1 TO 20:BSAVE "F"+STR$(I),0,3000:POKE 32768,I:NEXT I`, "POKE 32768,0")
	c.Console.Enter([]byte("RUN"), nil)
	for frame, saved := 0, 0; saved < 20; frame++ {
		c.runFrames(1)
		saved = int(c.Machine.Peek(dataAt))
		if files := stored(t, dir); len(files) < saved || frame > 1000 {
			t.Fatalf("at frame %d the guest has saved %d files, and the host has %d", frame, saved, len(files))
		}
	}
}

func TestAutoexecAsTextGetsAHint(t *testing.T) {
	eachKind(t, tree{"AUTOEXEC.BAS": "10 PRINT 1\n"}, func(t *testing.T, path string) {
		if c := boot(t, path); len(c.notices) != 1 || !strings.Contains(c.notices[0], "/AUTOEXEC.BAS is text") {
			t.Errorf("notices: %q", c.notices)
		}
	})
	dir := t.TempDir()
	boot(t, dir).expect("", "10 END", `SAVE "AUTOEXEC.BAS","T"`)
	if c := boot(t, dir); c.notices != nil {
		t.Errorf("notices: %q", c.notices)
	}
}

func TestSavingOverAnEditKeepsBoth(t *testing.T) {
	dir := tree{"a.bas": "10 PRINT 1\r"}.Folder(t)
	c := boot(t, dir)
	c.expect("", `LOAD "a.bas"`, "20 PRINT 22")
	tree{"a.bas": "10 PRINT 333\r"}.Write(t, dir)
	c.expect("", `SAVE "a.bas"`)
	want := tree{"a.bas": "10 PRINT 1\r20 PRINT 22\r", "a (host copy 1).bas": "10 PRINT 333\r"}
	want.Expect(t, stored(t, dir))

	tree{"a.bas": "10 PRINT 4\r"}.Write(t, dir)
	c.expect("", `LOAD "a.bas"`, "20 PRINT 5", `SAVE "a.bas"`)
	want["a.bas"] = "10 PRINT 4\r20 PRINT 5\r"
	want.Expect(t, stored(t, dir))
}

func TestHelpRunsAndLeavesTheFolderEmpty(t *testing.T) {
	dir := t.TempDir()
	c := boot(t, dir)
	c.Console.Enter([]byte("!HELP"), nil)
	for range 600 {
		c.RunFrame()
	}
	if line, running := c.Console.Line(); !running || line != 150 {
		t.Errorf("the help viewer is not asking for a topic: line %d, %v", line, running)
	}
	must(t, c.Close())
	tree{}.Expect(t, stored(t, dir))
}

func TestAListingIsLoadedWithoutTouchingTheCard(t *testing.T) {
	files := tree{"A": "a", "FIRMWA~1.BIN": strings.Repeat("f", 40962)}
	eachKind(t, files, func(t *testing.T, path string) {
		c := boot(t, path)
		if len(c.notices) != 1 || !strings.Contains(c.notices[0], "FIRMWA~1.BIN") {
			t.Errorf("notices: %q", c.notices)
		}
		want := maps.Clone(files)
		for _, digit := range []string{"1", "2", "3"} {
			must(t, c.Open(&media.File{Name: "p.bas", Kind: media.Listing, Data: []byte("10 PRINT " + digit + "\n")}))
			c.expect(digit + "\n")
			c.expect("", `SAVE "`+digit+`"`)
			want[digit] = "10 PRINT " + digit + "\r"
		}
		must(t, c.Close())
		want.Expect(t, stored(t, path))
	})
}

func (c *chloe) saveState() string {
	path := filepath.Join(c.t.TempDir(), "state")
	must(c.t, c.SaveState(path))
	return path
}

// fsck checks a FAT16 card. On FAT32 the kernel miscounts the free clusters and
// gives ".." the root's cluster in place of 0, both of which fsck.fat reports.
func (c *chloe) fsck() {
	if !cardtest.Mount(c.t, c.Card()).FAT32 {
		cardtest.Fsck(c.t, c.Card())
	}
}

func TestAStateGoesOnWithACardThatHasChanged(t *testing.T) {
	eachKind(t, tree{"D/": ""}, func(t *testing.T, path string) {
		c := boot(t, path)
		c.enter("10 PRINT 1", `CHDIR "D"`, `SAVE "A"`, `LOAD "A"`, "FILES")
		state := c.saveState()
		c.expect("", "10 PRINT 2", `SAVE "B"`, `KILL "A"`, `MKDIR "E"`, `SAVE "A"`)
		must(t, c.LoadState(state))
		c.expect("1\n2\n", "RUN", `SAVE "C"`, `LOAD "A"`, "RUN")
		tree{"D/": "", "D/E/": "", "D/A": "10 PRINT 2\r", "D/B": "10 PRINT 2\r", "D/C": "10 PRINT 1\r"}.Expect(t, stored(t, path))
		c.fsck()
	})
}

func TestAStateGoesOnWithAnotherKindOfCard(t *testing.T) {
	files := tree{"D/": "", "D/A": "10 PRINT 7\r"}
	makers := []func() string{
		func() string { return files.Folder(t) },
		func() string { return newImage(t, 8<<20, files) },
		func() string { return newImage(t, 3<<30, files) },
		func() string { return cardtest.Dump(t, open(t, card.Options{Path: newImage(t, 64<<20, files)})) }, // no MBR
	}
	for i, from := range makers {
		c := boot(t, from())
		c.expect("", `CHDIR "D"`, "10 PRINT 1", `SAVE "B"`)
		state := c.saveState()
		for _, to := range []int{i + 1, i + 3} {
			path := makers[to%len(makers)]()
			c = boot(t, path)
			must(t, c.LoadState(state))
			c.expect("7\n", `SAVE "C"`, `SAVE "/R"`, `LOAD "A"`, "RUN")
			tree{"D/": "", "D/A": "10 PRINT 7\r", "D/C": "10 PRINT 1\r", "R": "10 PRINT 1\r"}.Expect(t, stored(t, path))
			c.fsck()
		}
	}
}

func TestAStateWhoseDirectoryIsGoneStartsAtTheRoot(t *testing.T) {
	eachKind(t, tree{"D/": ""}, func(t *testing.T, path string) {
		c := boot(t, path)
		c.expect("", "10 END", `CHDIR "D"`)
		state := c.saveState()
		c.expect("", `CHDIR "/"`, `RMDIR "D"`)
		must(t, c.LoadState(state))
		c.expect("", `SAVE "A"`)
		tree{"A": "10 END \r"}.Expect(t, stored(t, path))
	})
}

func TestStatesWithOpenFiles(t *testing.T) {
	eachKind(t, tree{"IN": "12"}, func(t *testing.T, path string) {
		c := boot(t, path)
		refuse := func(state, why string) {
			t.Helper()
			if err := c.LoadState(state); err == nil || !strings.Contains(err.Error(), why) {
				t.Fatalf("got %v, want %s", err, why)
			}
		}
		idle := c.saveState()
		c.expect("", `OPEN #4,"O","OUT"`, "PRINT #4;1")
		writing := c.saveState()
		refuse(idle, "let it finish")
		must(t, c.LoadState(writing)) // the card is as it was
		c.expect("", "CLOSE #4")
		refuse(writing, "open for writing")

		c.expect("", `OPEN #4,"I","IN"`)
		reading := c.saveState()
		c.expect("", "CLOSE #4", `KILL "OUT"`)
		must(t, c.LoadState(reading))
		c.expect("", "CLOSE #4", `KILL "IN"`)
		refuse(reading, "has changed or moved")
		c.fsck()
	})
}

// States are taken and loaded at random frames of a program that keeps writing.
func TestJumpingBetweenStatesNeverDamagesTheCard(t *testing.T) {
	eachKind(t, tree{}, func(t *testing.T, path string) {
		c := boot(t, path)
		c.expect("", "10 FOR I=1 TO 9", `20 POKE 32768,I:BSAVE "F"+STR$(I),32768,I*700`, `30 IF I>2 THEN BSAVE "T",0,9000:KILL "T"`, "40 WAIT 8:NEXT I:GOTO 10")
		c.Console.Enter([]byte("RUN"), nil)
		c.runFrames(10)
		random := rand.New(rand.NewPCG(4, 4))
		var states []string
		loaded, refused := 0, 0
		for range 30 {
			c.runFrames(1 + random.IntN(7))
			if states = append(states, c.saveState()); c.LoadState(states[random.IntN(len(states))]) == nil {
				loaded++
			} else {
				refused++
			}
		}
		for c.Card().CanLeave(card.Version{}) != nil {
			c.runFrames(1)
		}
		if loaded < 5 || refused == 0 {
			t.Errorf("%d loads and %d refusals", loaded, refused)
		}
		c.fsck()
		for name, contents := range stored(t, path) {
			if i := int(name[len(name)-1] - '0'); name != "T" && (len(contents) != i*700 || int(contents[0]) != i) {
				t.Errorf("%s has %d bytes", name, len(contents))
			}
		}
	})
}

func TestRewindingPastASaveKeepsTheFile(t *testing.T) {
	eachKind(t, tree{}, func(t *testing.T, path string) {
		c := &chloe{t: t, Session: sessiontest.Chloe(t, session.Options{Card: path, Rewind: true})}
		c.expect("", "10 PRINT 1")
		c.runFrames(60)
		before := c.Machine.Now()
		c.runFrames(30)
		c.expect("", "10 PRINT 2", `FOR I=1 TO 20:BSAVE "A",0,9000:NEXT I`, `SAVE "B"`)
		for c.Machine.Now() > before {
			must(t, c.Rewind())
		}
		c.expect("1\n2\n", "RUN", `SAVE "C"`, `LOAD "B"`, "RUN")
		if files := stored(t, path); len(files["A"]) != 9000 || files["C"] != "10 PRINT 1\r" {
			t.Errorf("A has %d bytes, and C is %q", len(files["A"]), files["C"])
		}
		c.fsck()
	})
}

func (c *chloe) runFrames(count int) {
	for range count {
		c.RunFrame()
	}
	must(c.t, c.Failure())
}

func TestFormatsMadeByOtherTools(t *testing.T) {
	// The odd size is one that the card's size register cannot say.
	for _, args := range [][]string{{"-F", "16", "-s", "1", "4300"}, {"-F", "32", "65536"}} {
		path := filepath.Join(t.TempDir(), "card.img")
		cardtest.Run(t, "mkfs.fat", append([]string{"-C", path}, args...)...)
		c := boot(t, path)
		must(t, c.Open(&media.File{Name: "p.bas", Kind: media.Listing, Data: []byte(`10 BSAVE "A",0,5000:PRINT 1`)}))
		c.expect("1\n")
		if out := cardtest.Run(t, "mtype", "-i", path, "::A"); len(out) != 5000 {
			t.Errorf("mtype gave %d bytes", len(out))
		}
		c.fsck()
	}
}

func BenchmarkScratchCard(b *testing.B) {
	system := sessiontest.Firmware(b).System
	b.ReportAllocs()
	for b.Loop() {
		_, err := card.Open(card.Options{System: system})
		must(b, err)
	}
}
