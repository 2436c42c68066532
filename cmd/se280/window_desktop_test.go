package main

import (
	"bufio"
	"fmt"
	"io"
	"net/url"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strconv"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/jezek/xgb"
	"github.com/jezek/xgb/xproto"

	"se280/internal/suites"
)

// desktopPatience is long because a test only waits that long when it fails.
const desktopPatience = 90 * time.Second

// A desktop is an X server of the test's own, with se280's window on it.
type desktop struct {
	t       *testing.T
	display string
	home    string
	window  string
	ended   chan error
	process *os.Process
}

func newDesktop(t *testing.T) *desktop {
	t.Helper()
	if runtime.GOOS != "linux" {
		t.Skip("the window is driven through X11 on Linux")
	}
	suites.Tool(t, "xdotool")
	suites.Tool(t, "xclip")
	server := exec.Command(suites.Tool(t, "Xvfb"), "-displayfd", "1", "-screen", "0", "800x600x24", "-nolisten", "tcp", "-noreset")
	output, err := server.StdoutPipe()
	if err != nil {
		t.Fatal(err)
	}
	if err := server.Start(); err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() {
		_ = server.Process.Signal(syscall.SIGTERM)
		_ = server.Wait()
	})
	number, err := bufio.NewReader(output).ReadString('\n')
	if err != nil {
		t.Fatalf("Xvfb did not start: %v", err)
	}
	return &desktop{t: t, display: ":" + strings.TrimSpace(number), home: t.TempDir()}
}

func (d *desktop) command(name string, args ...string) *exec.Cmd {
	cmd := exec.Command(name, args...)
	cmd.Env = append(os.Environ(), "DISPLAY="+d.display, "SE280_HOME="+d.home, "LC_ALL=C.UTF-8",
		// The test must not play on the speakers of whoever runs it.
		"PULSE_SERVER=unix:"+filepath.Join(d.home, "none"), "ALSA_CONFIG_PATH="+os.DevNull)
	return cmd
}

func (d *desktop) run(name string, args ...string) string {
	d.t.Helper()
	output, err := d.command(name, args...).CombinedOutput()
	if err != nil {
		d.t.Fatalf("%s %q: %v\n%s", name, args, err, output)
	}
	return string(output)
}

// try is run for a command that may fail for now.
func (d *desktop) try(name string, args ...string) string {
	output, _ := d.command(name, args...).Output()
	return strings.TrimSpace(string(output))
}

func (d *desktop) stderr() string {
	text, _ := os.ReadFile(filepath.Join(d.home, "stderr"))
	return string(text)
}

// await polls until look gives something that contains want.
func (d *desktop) await(want string, look func() string) {
	d.t.Helper()
	for deadline := time.Now().Add(desktopPatience); ; time.Sleep(100 * time.Millisecond) {
		got := look()
		if strings.Contains(got, want) {
			return
		}
		if time.Now().After(deadline) || len(d.ended) > 0 {
			d.t.Fatalf("waited in vain for %q, and last saw %q; se280 said %q", want, got, d.stderr())
		}
	}
}

// open starts se280, and waits until its window takes keys.
func (d *desktop) open(args ...string) {
	d.t.Helper()
	log, err := os.Create(filepath.Join(d.home, "stderr"))
	if err != nil {
		d.t.Fatal(err)
	}
	// Whatever a test presses, it cannot start the real download.
	cmd := d.command("se280", append([]string{"--firmware-url", "none:"}, args...)...)
	cmd.Stderr = log
	if err := cmd.Start(); err != nil {
		d.t.Fatal(err)
	}
	d.process, d.ended = cmd.Process, make(chan error, 1)
	go func() {
		err := cmd.Wait()
		_ = log.Close()
		d.ended <- err
	}()
	d.t.Cleanup(func() { _ = cmd.Process.Kill() })
	d.await("se280", func() string { return d.try("xdotool", "getwindowfocus", "getwindowname") })
	d.window = d.try("xdotool", "getwindowfocus")
}

func (d *desktop) awaitExit() {
	d.t.Helper()
	select {
	case err := <-d.ended:
		if err != nil {
			d.t.Fatalf("se280 ended with %v: %s", err, d.stderr())
		}
	case <-time.After(desktopPatience):
		d.t.Fatal("se280 did not end")
	}
}

// write types far faster than the window is drawn.
func (d *desktop) write(text string) { d.run("xdotool", "type", "--delay", "2", text) }

func (d *desktop) press(keys ...string) { d.run("xdotool", append([]string{"key"}, keys...)...) }

func (d *desktop) click(x, y int) {
	d.run("xdotool", "mousemove", "--window", d.window, strconv.Itoa(x), strconv.Itoa(y), "click", "1")
}

// title ends in $, so that a test can look for its end.
func (d *desktop) title() string { return d.try("xdotool", "getwindowname", d.window) + "$" }

func (d *desktop) screen() string {
	d.press("ctrl+c")
	return d.clipboard()
}

func (d *desktop) clipboard() string { return d.try("xclip", "-out", "-selection", "clipboard") }

func (d *desktop) file(name string) func() string {
	return func() string {
		data, _ := os.ReadFile(filepath.Join(d.home, name))
		return string(data)
	}
}

// An xClient stands in for a file manager and a window manager, which xdotool cannot.
type xClient struct {
	*desktop
	conn   *xgb.Conn
	target xproto.Window
}

func (d *desktop) client() xClient {
	d.t.Helper()
	xgb.Logger.SetOutput(io.Discard)
	conn, err := xgb.NewConnDisplay(d.display)
	if err != nil {
		d.t.Fatal(err)
	}
	d.t.Cleanup(conn.Close)
	id, _ := strconv.Atoi(d.window)
	return xClient{d, conn, xproto.Window(id)}
}

func (c xClient) atom(name string) xproto.Atom {
	reply, err := xproto.InternAtom(c.conn, false, uint16(len(name)), name).Reply()
	if err != nil {
		c.t.Fatal(err)
	}
	return reply.Atom
}

func (c xClient) tell(kind string, data ...uint32) {
	message := xproto.ClientMessageEvent{
		Format: 32, Window: c.target, Type: c.atom(kind), Data: xproto.ClientMessageDataUnionData32New(append(data, 0, 0, 0, 0)[:5]),
	}
	if err := xproto.SendEventChecked(c.conn, false, c.target, 0, string(message.Bytes())).Check(); err != nil {
		c.t.Fatal(err)
	}
}

// closeWindow clicks the close button that a window manager would draw.
func (c xClient) closeWindow() { c.tell("WM_PROTOCOLS", uint32(c.atom("WM_DELETE_WINDOW"))) }

// drop drags a file onto the window, by the XDND protocol.
func (c xClient) drop(path string) {
	const version = 5
	source, _ := xproto.NewWindowId(c.conn)
	xproto.CreateWindow(c.conn, 0, source, xproto.Setup(c.conn).DefaultScreen(c.conn).Root, 0, 0, 1, 1, 0, xproto.WindowClassInputOnly, 0, 0, nil)
	xproto.SetSelectionOwner(c.conn, source, c.atom("XdndSelection"), xproto.TimeCurrentTime)
	c.tell("XdndEnter", uint32(source), version<<24, uint32(c.atom("text/uri-list")))
	c.tell("XdndDrop", uint32(source))
	c.await("SelectionRequest", func() string {
		event, _ := c.conn.PollForEvent()
		if request, ok := event.(xproto.SelectionRequestEvent); ok {
			list := (&url.URL{Scheme: "file", Path: path}).String() + "\r\n"
			xproto.ChangeProperty(c.conn, xproto.PropModeReplace, request.Requestor, request.Property, request.Target, 8, uint32(len(list)), []byte(list))
			reply := xproto.SelectionNotifyEvent{Requestor: request.Requestor, Selection: request.Selection, Target: request.Target, Property: request.Property}
			xproto.SendEvent(c.conn, false, request.Requestor, 0, string(reply.Bytes()))
		}
		return fmt.Sprint(event)
	})
}
