package zrcp

import (
	"bufio"
	"flag"
	"fmt"
	"io"
	"net"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"

	"se280/internal/debugger"
	"se280/internal/debugger/debuggertest"
)

var update = flag.Bool("update", false, "rewrite the transcript")

// patience only keeps a broken server from hanging the tests.
const patience = time.Minute

func startServer(tb testing.TB, options Options) *Server {
	tb.Helper()
	sessionOptions := debuggertest.Options(tb)
	d := debugger.New(&sessionOptions, debugger.Options{Stopped: true})
	s, err := Listen("0", d, options)
	if err != nil {
		tb.Fatal(err)
	}
	debuggertest.Drive(tb, d, sessionOptions)
	tb.Cleanup(func() {
		if err := s.Close(); err != nil {
			tb.Error(err)
		}
	})
	return s
}

type peer struct {
	tb testing.TB
	net.Conn
	in *bufio.Reader
}

func dial(tb testing.TB, s *Server) *peer {
	conn, err := net.Dial("tcp", s.Addr())
	if err != nil {
		tb.Fatal(err)
	}
	tb.Cleanup(func() { _ = conn.Close() })
	_ = conn.SetDeadline(time.Now().Add(patience))
	p := &peer{tb, conn, bufio.NewReader(conn)}
	p.reply()
	return p
}

// reply reads up to a prompt, and returns what came before its line.
func (p *peer) reply() string {
	var text string
	for {
		more, err := p.in.ReadString(' ')
		text += more
		for _, prompt := range []string{"\ncommand> ", "\ncommand@cpu-step> "} {
			if before, ok := strings.CutSuffix(text, prompt); ok {
				return before
			}
		}
		if err != nil {
			p.tb.Errorf("no prompt after %.200q: %v", text, err)
			return text
		}
	}
}

func (p *peer) ask(command string) string {
	fmt.Fprintln(p, command)
	return p.reply()
}

func (p *peer) expect(command, want string) {
	p.tb.Helper()
	if got := p.ask(command); !strings.Contains(got, want) || want == "" && got != "" {
		p.tb.Errorf("%.100s gives %.200q, want %q", command, got, want)
	}
}

// The transcript has the commands that DeZog 3.7 sends, in its order, each after "> ". A bar marks the end of a reply.
func TestDeZogTranscript(t *testing.T) {
	const path = "testdata/dezog.txt"
	file, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	p, want, got := dial(t, startServer(t, Options{})), strings.ReplaceAll(string(file), "\r", ""), ""
	for line := range strings.Lines(want) {
		if command, ok := strings.CutPrefix(line, "> "); ok {
			got += line
			if reply := p.ask(strings.TrimSpace(command)); reply != "" {
				got += reply + "|\n"
			}
		}
	}
	if *update {
		want, err = got, os.WriteFile(path, []byte(got), 0o600)
	}
	if diff := cmp.Diff(want, got); diff != "" || err != nil {
		t.Errorf("%v\n%s", err, diff)
	}
}

func TestALineStopsARun(t *testing.T) {
	p := dial(t, startServer(t, Options{}))
	p.expect("run", "Error. you must first enter")
	p.ask("enter-cpu-step")
	p.expect("run\n", "TSTATES")
	p.expect("run\nevaluate 6*7", "TSTATES")
	if got := p.reply(); got != "42" {
		t.Errorf("the line that stopped the run gives %q", got)
	}
	// A pause that crosses with a breakpoint gets one answer, not two.
	p.ask("enable-breakpoints")
	p.ask("set-breakpoint 1 PC=38h")
	p.expect("run", "point hit at 0038H")
	p.expect("\nevaluate 5", "5")
	p.expect("", "")
}

func TestTheMachineRunsFreeOnceNoClientSteps(t *testing.T) {
	s := startServer(t, Options{FreeRun: true})
	first, second := dial(t, s), dial(t, s)
	first.ask("enter-cpu-step")
	second.ask("enter-cpu-step")
	first.ask("exit-cpu-step")
	if first.expect("evaluate tstates==0", "1"); t.Failed() {
		return
	}
	_ = second.Close()
	for first.ask("evaluate frames>2") == "0" {
		time.Sleep(time.Millisecond)
	}
	first.ask("hard-reset-cpu")
	for first.ask("evaluate pc") == "0" {
		time.Sleep(time.Millisecond)
	}
}

func TestForeignInputIsDropped(t *testing.T) {
	s := startServer(t, Options{})
	for _, opening := range []string{
		"POST / HTTP/1.1\r\n", "POST /" + strings.Repeat("a", 2*maxLine) + " HTTP/1.1\r\n", "host: localhost\r\n", "\x16\x03\x01\n", strings.Repeat(" ", maxLine),
	} {
		p := dial(t, s)
		fmt.Fprint(p, opening+"\r\nwrite-memory 40000 1\r\n")
		if rest, err := io.ReadAll(p.in); len(rest) > 0 || os.IsTimeout(err) {
			t.Errorf("%.20q is answered with %q, %v", opening, rest, err)
		}
	}
	p := dial(t, s)
	p.expect("read-memory 40000 1", "00")
	p.expect("write-memory-raw 0 "+strings.Repeat("5A", addressSpace), "")
	p.expect("read-memory 65535 2", "5AF3")
}

func TestRapidCommandsAndReconnection(t *testing.T) {
	s := startServer(t, Options{FreeRun: true})
	var clients sync.WaitGroup
	for range maxClients / 2 {
		clients.Go(func() {
			for round := range 15 {
				p := dial(t, s)
				burst := "enter-cpu-step\nextended-stack enabled yes\nenable-breakpoints\nset-membreakpoint 8ffeh 3 2\n"
				for i := range 10 {
					burst += fmt.Sprintf("cpu-step\nevaluate %d\n", i)
				}
				fmt.Fprint(p, burst+"reset-cpu\nrun\n")
				for i := range 4 + 20*(round%2) { // every other one leaves without listening
					if got := p.reply(); i > 4 && i%2 == 1 && got != strconv.Itoa((i-4)/2) {
						t.Errorf("reply %d is %q", i, got)
					}
				}
				_ = p.Close()
			}
		})
	}
	clients.Wait()
	dial(t, s).expect("get-version", protocolVersion)
}

func TestBreakpointsAreOnUntilDisabled(t *testing.T) {
	p := dial(t, startServer(t, Options{}))
	p.ask("enter-cpu-step")
	p.expect("set-breakpoint 100 PC=38h", "")
	p.expect("set-breakpoint 101 PC=38h", "Error. 101 must be from 1 to 100")
	p.expect("run", "point hit at 0038H")
	p.ask("disable-breakpoints")
	p.expect("get-breakpoints", "Breakpoints: Off")
}

func TestLimits(t *testing.T) {
	s := startServer(t, Options{})
	p := dial(t, s)
	for i := range maxWatchedRanges {
		p.expect(fmt.Sprintf("set-membreakpoint %d 1", 2*i), "")
	}
	p.expect("set-membreakpoint 9000 1", "Error. at most 1024")
	p.ask("cpu-history set-max-size 2000000000")
	p.expect("cpu-history get-max-size", strconv.Itoa(maxHistory))
	for range maxClients - 1 {
		dial(t, s)
	}
	extra, err := net.Dial("tcp", s.Addr())
	if err != nil {
		t.Fatal(err)
	}
	defer func() { _ = extra.Close() }()
	if n, err := extra.Read(make([]byte, 1)); n > 0 {
		t.Errorf("one client too many is greeted: %v", err)
	}
}

func TestAddresses(t *testing.T) {
	for address, want := range map[string]string{
		"10000": "127.0.0.1:10000", ":10000": "127.0.0.1:10000", "localhost:1": "localhost:1", "[::1]:2": "[::1]:2", "0.0.0.0:3": "0.0.0.0:3",
		"localhost": "", "70000": "", "a:b:1": "", ":": "",
	} {
		if got, err := completeAddress(address); got != want || (err != nil) != (want == "") {
			t.Errorf("%q becomes %q, %v", address, got, err)
		}
	}
}

func TestFilesStayInTheRoot(t *testing.T) {
	outside := t.TempDir()
	root := filepath.Join(outside, "project")
	for name, size := range map[string]int{"secret": 2, "project/a b.bin": 2, "project/.env": 2, "project/.tmp/key": 2, "project/big": addressSpace + 1} {
		path := filepath.Join(outside, name)
		_ = os.MkdirAll(filepath.Dir(path), 0o700) // writing the file says if it failed
		if err := os.WriteFile(path, []byte(strings.Repeat("A", size)), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	refused := []string{"../secret", "../absent", filepath.Join(outside, "secret"), ".env", ".tmp/key", ".", ""}
	for link, target := range map[string]string{"link": "../secret", "link.zsf": "../secret", "up": "..", "loose.zsf": "../made.zsf"} {
		if os.Symlink(target, filepath.Join(root, link)) == nil { // Windows may not allow it
			refused = append(refused, link, link+"/secret", link+"/new.zsf")
		}
	}
	p := dial(t, startServer(t, Options{Root: root}))
	for _, name := range refused {
		for _, command := range []string{`load-binary "%s" 40000 0`, `smartload "%s"`, "snapshot-load %s", "snapshot-save %s"} {
			p.expect(fmt.Sprintf(command, name), "not a plain file that se280 can find")
		}
	}
	p.expect("snapshot-save a b.bin", "must end in .zsf")
	p.expect("load-binary big 40000 0", "64")
	p.expect("read-memory 40000 2", "0000")
	p.expect(`load-binary "a b.bin" 0 0`, "fell on ROM")
	p.expect(`load-binary "`+filepath.Join(root, "a b.bin")+`" 40000 0`, "")
	p.expect("snapshot-save .tmp/one.zsf", "")
	p.ask("write-memory 40000 1 2")
	p.expect("snapshot-load .tmp/one.zsf", "")
	p.expect("read-memory 40000 3", "414100")
	if entries, err := os.ReadDir(outside); len(entries) != 2 {
		t.Errorf("beside the root are %v, %v", entries, err)
	}
	if _, err := folder("").resolve("a b.bin"); err == nil {
		t.Error("a server with no root gives out files")
	}
}
