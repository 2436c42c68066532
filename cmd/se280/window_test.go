package main

import (
	"encoding/binary"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"strings"
	"syscall"
	"testing"

	"se280/internal/home"
	"se280/internal/session/sessiontest"
	"se280/internal/suites"
	"se280/machine"
	"se280/roms"
)

func skipWithoutOpenSE(t *testing.T) {
	t.Helper()
	if _, err := (roms.Store{Dir: t.TempDir()}).ForMachine(string(machine.Spectrum48), nil); err != nil {
		t.Skip("OpenSE BASIC is not installed")
	}
}

func TestWindowWithNoDisplay(t *testing.T) {
	skipWithoutOpenSE(t)
	runScripts(t, "window")
}

func TestWindowTypesRunsAndSaves(t *testing.T) {
	sessiontest.Firmware(t)
	mtype, fsck := suites.Tool(t, "mtype"), suites.Tool(t, "fsck.fat")
	d := newDesktop(t)
	image := filepath.Join(d.home, "card.img")
	if err := os.CopyFS(filepath.Join(d.home, "firmware"), os.DirFS(home.Firmware())); err != nil {
		t.Fatal(err)
	}
	d.run("se280", "disk", "new", image, "--size", "16M", "--system")
	d.open("--card", image)
	d.await("bytes free", d.screen)

	d.write("10 for i=1 to 3\n20 print \"Hello, World! \";i*14\n30 next ixx")
	d.press("BackSpace", "BackSpace", "Return")
	d.write("run\n")
	d.await("Hello, World! 42", d.screen)
	d.write("save \"hello.bas\"\ncls:print 111*2:wait 0\n")
	d.await("222", d.screen)
	d.press("Escape")
	d.await("Break", d.screen)

	if err := d.process.Signal(syscall.SIGTERM); err != nil {
		t.Fatal(err)
	}
	d.awaitExit()
	volume := firstPartition(t, image)
	if got := d.run(mtype, "-i", volume, "::HELLO.BAS"); !strings.Contains(got, `20 PRINT "Hello, World! ";i*14`) || strings.Contains(got, "xx") {
		t.Errorf("the card holds %q", got)
	}
	d.run(fsck, "-n", volume)
}

// firstPartition copies the volume out of a card image, as fsck.fat reads no partition table.
func firstPartition(t *testing.T, image string) string {
	t.Helper()
	const startField, sectorSize = 0x1C6, 512
	data, err := os.ReadFile(image)
	if err == nil {
		err = os.WriteFile(image+".volume", data[binary.LittleEndian.Uint32(data[startField:])*sectorSize:], 0o644)
	}
	if err != nil {
		t.Fatal(err)
	}
	return image + ".volume"
}

func TestWindowFirstScreen(t *testing.T) {
	skipWithoutOpenSE(t)
	server := httptest.NewServer(http.NotFoundHandler())
	defer server.Close()
	d := newDesktop(t)
	d.open("--firmware-url", server.URL)
	d.press("d")
	d.await("404", d.stderr)
	d.press("o")
	d.await(machine.Spectrum48.Title(), d.title)

	program := filepath.Join(d.home, "my program é.bas")
	if err := os.WriteFile(program, []byte("10 PRINT 6*7\n"), 0o644); err != nil {
		t.Fatal(err)
	}
	desktop := d.client()
	desktop.drop(program)
	d.await("42", d.screen)
	desktop.closeWindow()
	d.awaitExit()
}

func TestWindowMenuStatesAndRewind(t *testing.T) {
	skipWithoutOpenSE(t)
	d := newDesktop(t)
	d.open("--machine", "48k")
	d.await("Nine Tiles", d.screen)
	d.write("CLS: PRINT 111*2\n")
	d.await("222", d.screen)

	// By mouse, in a window of 640 by 512: the Menu button, then States at the side, then its second row.
	d.click(50, 496)
	d.await("(paused)", d.title)
	d.await("SE280STA", func() string {
		d.click(80, 153)
		d.click(300, 295)
		return d.file("states/slot1.state")()
	})
	d.click(5, 5)
	d.await("se280$", d.title)

	d.write("CLS: PRINT 111*3\n")
	d.await("333", d.screen)
	d.press("ctrl+l")
	d.await("222", d.screen)

	d.write("PAUSE 25: CLS: PRINT 111*4\n")
	d.await("444", d.screen)
	d.run("xdotool", "keydown", "ctrl", "keydown", "z")
	d.await("222", func() string {
		d.press("c")
		return d.clipboard()
	})
	d.run("xdotool", "keyup", "z", "keyup", "ctrl")

	d.press("ctrl+m")
	d.await("(paused)", d.title)
	d.press("Down", "Down", "Down", "Right", "End", "Left", "Left")
	d.await("volume = 60", d.file("settings.toml"))
	d.press("ctrl+q")
	d.awaitExit()
}

func TestWindowKeyboard(t *testing.T) {
	skipWithoutOpenSE(t)
	d := newDesktop(t)
	d.run(suites.Tool(t, "setxkbmap"), "de")
	d.open("--machine", "48k")
	d.await("Nine Tiles", d.screen)

	// By position on a German keyboard: Shift-2 is ", the US Y is Z, Shift-] is *, and AltGr-Q is @.
	d.write("CLS: PRINT ")
	const two, usY, usBracket, q, altGr = "11", "29", "35", "24", "108"
	d.press("shift+"+two, usY, "shift+"+usY, "shift+"+usBracket, altGr+"+"+q, "shift+"+two, "Return")
	d.await("zZ*@", d.screen)

	// The program waits for Q and P together: each clears the lowest bit of its half-row.
	const program = `10 PRINT 111*2
20 LET q=IN 64510/2: LET p=IN 57342/2
30 IF q<>INT q OR p<>INT p THEN GOTO 20
40 PRINT 111*3
RUN
`
	d.press("ctrl+p") // copying must be over before xclip takes the clipboard
	d.await("(paused)", d.title)
	d.await("64510", func() string {
		copier := d.command("xclip", "-in", "-selection", "clipboard")
		copier.Stdin = strings.NewReader(program)
		if err := copier.Run(); err != nil {
			t.Fatal(err)
		}
		return d.clipboard()
	})
	d.press("ctrl+v")
	d.await("se280$", d.title)
	d.await("222", d.screen)
	d.await("333", func() string {
		d.run("xdotool", "keydown", "q", "keydown", "p", "sleep", "0.5", "keyup", "q", "keyup", "p")
		return d.screen()
	})
}
