package cpm

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"strings"
	"time"

	"golang.org/x/term"
)

const (
	maxTypeAhead = 1 << 16

	// doubleTap is how soon a second Ctrl-C must follow to end the run. A single
	// one belongs to the program.
	doubleTap = time.Second
)

// A console is the keyboard, and the place where the run hears from the host.
type console struct {
	*screen
	ctx        context.Context
	interrupts <-chan struct{}

	stdin    io.Reader
	terminal *os.File    // stdin, if it is one
	cooked   *term.State // while the terminal is raw
	chunks   chan chunk  // nil until the program first wants a key
	closed   chan struct{}

	keys      []byte
	offered   bool // polls may see keys[0]
	last      byte // as received
	lastAt    time.Time
	ended     bool
	endsGiven int
}

// A chunk is the result of one read of stdin.
type chunk struct {
	data []byte
	err  error
}

func newConsole(ctx context.Context, o Options) *console {
	if o.Stdin == nil {
		o.Stdin = strings.NewReader("")
	}
	return &console{
		screen: newScreen(o.Stdout), ctx: ctx, interrupts: o.Interrupts,
		stdin: o.Stdin, terminal: asTerminal(o.Stdin), closed: make(chan struct{}), last: '\n',
	}
}

func asTerminal(stream any) *os.File {
	if f, ok := stream.(*os.File); ok && term.IsTerminal(int(f.Fd())) {
		return f
	}
	return nil
}

// listen starts reading stdin. A program that never wants a key leaves it alone.
func (c *console) listen() (err error) {
	if c.chunks != nil {
		return nil
	}
	if c.terminal != nil {
		if c.cooked, err = term.MakeRaw(int(c.terminal.Fd())); err != nil {
			return fmt.Errorf("setting up the terminal: %w", err)
		}
	}
	c.chunks = make(chan chunk)
	go func() {
		for {
			data := make([]byte, 4096)
			n, err := c.stdin.Read(data)
			select {
			case c.chunks <- chunk{data[:n], err}:
			case <-c.closed:
				return
			}
			if err != nil {
				return
			}
		}
	}()
	return nil
}

func (c *console) close() error {
	close(c.closed)
	if c.cooked == nil {
		return c.finish()
	}
	return errors.Join(c.finish(), term.Restore(int(c.terminal.Fd()), c.cooked))
}

// aside lets say write to the terminal in the ordinary way.
func (c *console) aside(say func()) {
	_ = c.flush() // the error is kept for the next flush
	if c.cooked != nil && term.Restore(int(c.terminal.Fd()), c.cooked) == nil {
		defer func() { _, _ = term.MakeRaw(int(c.terminal.Fd())) }()
	}
	say()
}

// attend shows the output so far, and takes in whatever the host has to say.
func (c *console) attend() error {
	chunks := c.chunks
	if len(c.keys) >= maxTypeAhead && c.terminal == nil { // a terminal must still be heard for Ctrl-C
		chunks = nil
	}
	select {
	case <-c.ctx.Done():
		return c.ctx.Err()
	case <-c.interrupts:
		return ErrInterrupted
	case received := <-chunks:
		return errors.Join(c.receive(received), c.flush())
	default:
		return c.flush()
	}
}

// await returns when there is a key, the input has ended, or timeout fires.
func (c *console) await(timeout <-chan time.Time) error {
	for len(c.keys) == 0 && !c.ended {
		if err := c.flush(); err != nil {
			return err
		}
		select {
		case <-c.ctx.Done():
			return c.ctx.Err()
		case <-c.interrupts:
			return ErrInterrupted
		case <-timeout:
			return nil
		case received := <-c.chunks:
			if err := c.receive(received); err != nil {
				return err
			}
		}
	}
	return nil
}

func (c *console) receive(received chunk) error {
	for _, key := range received.data {
		switch {
		case c.terminal != nil && key == ctrlC && c.last == ctrlC && time.Since(c.lastAt) < doubleTap:
			return ErrInterrupted
		case key != '\n':
			c.keys = append(c.keys, key)
		case c.last != '\r':
			c.keys = append(c.keys, '\r')
		}
		c.last, c.lastAt = key, time.Now()
	}
	if c.terminal != nil && len(received.data) == 1 { // typed, not pasted
		c.offered = len(c.keys) > 0
	}
	if received.err == nil {
		return nil
	}
	if c.ended = true; c.last != '\n' && c.last != '\r' {
		c.keys = append(c.keys, '\r')
	}
	if errors.Is(received.err, io.EOF) {
		return nil
	}
	return fmt.Errorf("reading input: %w", received.err)
}

// readKey waits for a key. After the last comes one Ctrl-Z, and then the end of the run.
func (c *console) readKey() (byte, error) {
	if err := c.listen(); err != nil {
		return 0, err
	}
	if err := c.await(nil); err != nil {
		return 0, err
	}
	if c.drained() {
		if c.endsGiven++; c.endsGiven > 1 {
			return 0, errExit
		}
		return endOfText, nil
	}
	key := c.keys[0]
	c.keys, c.offered = c.keys[1:], false
	return key, nil
}

// drained reports that no key will ever come; exhausted, that readKey has said so.
func (c *console) drained() bool   { return c.ended && len(c.keys) == 0 }
func (c *console) exhausted() bool { return c.endsGiven > 0 }
