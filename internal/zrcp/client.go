package zrcp

import (
	"bufio"
	"context"
	"errors"
	"io"
	"net"
	"regexp"
	"strings"
	"time"

	"se280/internal/debugger"
	"se280/internal/plaintext"
)

const (
	// maxLine has room for all 64K of memory in hexadecimal.
	maxLine = 2*addressSpace + 256
	// writeTimeout drops a client that does not read.
	writeTimeout = 10 * time.Second

	greeting = "Welcome to se280. This is a subset of the ZEsarUX remote command protocol (ZRCP).\nWrite help for the commands"
)

// foreign matches what no ZRCP client sends: an HTTP request line or Host
// header, as any web page can make a browser send to loopback, or binary data.
var foreign = regexp.MustCompile(`^\S+ \S+ HTTP/\d|^(?i:host):|[\x00-\x08\x0e-\x1f]`)

// A client is one connection. Its goroutine and the machine's take turns with it, through Do.
type client struct {
	*Server
	conn  net.Conn
	lines <-chan string
	next  *string // a line that ended a run, and is yet to be carried out
	gone  bool

	stepping       bool
	skipInterrupts bool
	tstatesZero    int64
	points         points
	records        records

	running <-chan debugger.Stop // set by a command that has let the machine go
	// endedAlone says that the last run ended before the client asked it to.
	endedAlone bool
	release    <-chan time.Time // when to let go of a machine that has been reset
}

func (s *Server) serve(ctx context.Context, conn net.Conn) {
	ctx, hangUp := context.WithCancel(ctx)
	defer hangUp()
	context.AfterFunc(ctx, func() { _ = conn.Close() }) // all that was written has gone out
	lines := make(chan string)
	s.workers.Go(func() { readLines(ctx, conn, lines) })

	c := &client{Server: s, conn: conn, lines: lines}
	c.reply(greeting, nil)
	for !c.gone {
		if line, ok := c.nextLine(); ok {
			c.handle(strings.TrimSpace(line))
		}
	}
	if c.stepping || c.release != nil {
		_ = c.d.Do(func() error { c.leaveStepMode(); return nil }) // if the machine has gone, so be it
	}
}

// readLines ends at the first line that is too long or foreign.
func readLines(ctx context.Context, conn io.Reader, lines chan<- string) {
	defer close(lines)
	reader := bufio.NewReaderSize(conn, maxLine)
	for {
		line, err := reader.ReadSlice('\n')
		if err != nil || foreign.Match(line) {
			return
		}
		select {
		case lines <- string(line):
		case <-ctx.Done():
			return
		}
	}
}

func (c *client) nextLine() (line string, ok bool) {
	if c.next != nil {
		line, c.next = *c.next, nil
		return line, true
	}
	select {
	case line, ok = <-c.lines:
		c.gone = !ok
	case <-c.release:
		c.gone = c.d.Do(func() error { c.leaveStepMode(); return nil }) != nil
	}
	return line, ok
}

func (c *client) handle(line string) {
	// An empty line that crossed with the end of the run it was to stop has had its
	// answer. A second one would put DeZog out of step for good.
	crossed := c.endedAlone && line == ""
	if c.endedAlone = false; crossed {
		return
	}
	name, args := firstWord(line)
	switch name {
	case "":
		c.reply("", nil)
	case "quit", "exit", "logout":
		c.send("Goodbye\n")
		c.gone = true
	case "run", "r":
		c.reply(c.run(args))
	default:
		c.reply(c.execute(name, args))
	}
}

func (c *client) execute(name, args string) (text string, err error) {
	do, known := commands()[name]
	if !known {
		return "", errors.New("unknown command; help lists them")
	}
	var answer string
	c.running = nil
	if err := c.d.Do(func() (err error) { answer, err = do(c, args); return err }); err != nil {
		return "", err
	}
	if c.running != nil {
		return c.await()
	}
	return answer, nil
}

// reply goes out in one piece: DeZog looks for the reason of a stop in the same packet as the prompt.
func (c *client) reply(text string, err error) {
	if err != nil {
		text = "Error. " + plaintext.Line(err.Error())
		c.gone = c.gone || errors.Is(err, debugger.ErrClosed)
	}
	prompt := "\ncommand> "
	if c.stepping {
		prompt = "\ncommand@cpu-step> "
	}
	c.send(text + prompt)
}

func (c *client) send(text string) {
	deadlineErr := c.conn.SetWriteDeadline(time.Now().Add(writeTimeout))
	if _, err := io.WriteString(c.conn, text); err != nil || deadlineErr != nil {
		c.gone = true
	}
}
