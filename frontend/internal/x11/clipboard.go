package x11

import (
	"errors"
	"fmt"
	"time"

	"github.com/jezek/xgb"
	"github.com/jezek/xgb/xproto"

	"se280/internal/hostfile"
)

const (
	maxClipboardBytes = 256 << 10
	ownerPatience     = 3 * time.Second
	wordBytes         = 4
)

var errTooLong = fmt.Errorf("the clipboard holds more than the limit of %s", hostfile.Size(maxClipboardBytes))

// A client is a connection with an unseen window, through which one clipboard transfer goes.
type client struct {
	conn   *xgb.Conn
	window xproto.Window

	clipboard, utf8, targets, incremental xproto.Atom
}

func newClient() (*client, error) {
	conn, err := connect()
	if err != nil {
		return nil, err
	}
	c := &client{conn: conn}
	c.clipboard, c.utf8 = atom(conn, "CLIPBOARD"), atom(conn, "UTF8_STRING")
	c.targets, c.incremental = atom(conn, "TARGETS"), atom(conn, "INCR")
	if c.window, err = xproto.NewWindowId(conn); err == nil {
		root := xproto.Setup(conn).DefaultScreen(conn).Root
		err = xproto.CreateWindowChecked(conn, 0, c.window, root, 0, 0, 1, 1, 0, xproto.WindowClassInputOnly, 0, 0, nil).Check()
	}
	if err != nil {
		conn.Close()
		return nil, err
	}
	return c, nil
}

// ReadClipboard returns the clipboard's text, which is empty if it holds none.
func ReadClipboard() (string, error) {
	c, err := newClient()
	if err != nil {
		return "", err
	}
	defer c.conn.Close()
	xproto.ConvertSelection(c.conn, c.window, c.clipboard, c.utf8, c.clipboard, xproto.TimeCurrentTime)
	if !c.awaitOwner() {
		return "", errors.New("the program that holds the clipboard does not answer")
	}
	text, err := xproto.GetProperty(c.conn, true, c.window, c.clipboard, xproto.AtomAny, 0, maxClipboardBytes/wordBytes).Reply()
	switch {
	case err != nil || text == nil:
		return "", err
	case text.Type == c.incremental || text.BytesAfter > 0:
		return "", errTooLong
	}
	return string(text.Value), nil
}

func (c *client) awaitOwner() bool {
	const pause = 5 * time.Millisecond
	for range ownerPatience / pause {
		event, _ := c.conn.PollForEvent()
		if _, answered := event.(xproto.SelectionNotifyEvent); answered {
			return true
		}
		time.Sleep(pause)
	}
	return false
}

// WriteClipboard offers text to other programs, until one of them takes the clipboard or this process ends.
func WriteClipboard(text string) error {
	c, err := newClient()
	if err != nil {
		return err
	}
	if err := xproto.SetSelectionOwnerChecked(c.conn, c.window, c.clipboard, xproto.TimeCurrentTime).Check(); err != nil {
		c.conn.Close()
		return err
	}
	go c.serve(text)
	return nil
}

func (c *client) serve(text string) {
	for {
		event, err := c.conn.WaitForEvent()
		switch event := event.(type) {
		case xproto.SelectionRequestEvent:
			c.answer(event, text)
		case xproto.SelectionClearEvent:
			c.conn.Close()
			return
		case nil:
			if err == nil { // the server has gone
				return
			}
		}
	}
}

func (c *client) answer(request xproto.SelectionRequestEvent, text string) {
	put := func(kind xproto.Atom, unitBytes int, data []byte) {
		xproto.ChangeProperty(c.conn, xproto.PropModeReplace, request.Requestor, request.Property, kind, byte(8*unitBytes), uint32(len(data)/unitBytes), data)
	}
	reply := xproto.SelectionNotifyEvent{
		Time: request.Time, Requestor: request.Requestor, Selection: request.Selection, Target: request.Target, Property: request.Property,
	}
	switch request.Target {
	case c.utf8:
		put(c.utf8, 1, []byte(text))
	case c.targets:
		offered := make([]byte, 2*wordBytes)
		xgb.Put32(offered, uint32(c.targets))
		xgb.Put32(offered[wordBytes:], uint32(c.utf8))
		put(xproto.AtomAtom, wordBytes, offered)
	default:
		reply.Property = xproto.AtomNone
	}
	xproto.SendEvent(c.conn, false, request.Requestor, xproto.EventMaskNoEvent, string(reply.Bytes()))
}
