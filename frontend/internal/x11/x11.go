// Package x11 gets from the X server two things that Ebiten does not give.
//
// One is the order of key presses. Ebiten reports which keys went down in a
// tick, but not when or how often, so when text arrives faster than the window
// is drawn, as it does over a remote display or from a script, Enter would land
// in the wrong place. The other is the clipboard, for which Go libraries need
// cgo or a program that most desktops do not have.
package x11

import (
	"errors"
	"fmt"
	"io"
	"runtime"

	"github.com/jezek/xgb"
	"github.com/jezek/xgb/xproto"
)

// ErrUnavailable says that there is no X server to talk to.
var ErrUnavailable = errors.New("no X server")

// InUse reports whether Ebiten opens its window through X11 on this system.
const InUse = runtime.GOOS != "windows" && runtime.GOOS != "darwin"

func connect() (*xgb.Conn, error) {
	if !InUse {
		return nil, ErrUnavailable
	}
	xgb.Logger.SetOutput(io.Discard)
	conn, err := xgb.NewConn()
	if err != nil {
		return nil, fmt.Errorf("%w: %w", ErrUnavailable, err)
	}
	return conn, nil
}

// atom is AtomNone if the connection has failed, which the request that uses it then reports.
func atom(conn *xgb.Conn, name string) xproto.Atom {
	reply, err := xproto.InternAtom(conn, false, uint16(len(name)), name).Reply()
	if err != nil || reply == nil {
		return xproto.AtomNone
	}
	return reply.Atom
}
