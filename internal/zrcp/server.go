// Package zrcp serves the ZEsarUX remote command protocol, as far as DeZog, the
// Z80 debugger for VS Code, uses it.
//
// A client sends lines of text, and each reply ends with a prompt. Each
// connection has a goroutine and its own breakpoints, and reaches the machine
// only through Debugger.Do. The protocol has no login, so the server listens on
// loopback unless told otherwise, and keeps file commands inside one folder.
package zrcp

import (
	"context"
	"errors"
	"fmt"
	"net"
	"strconv"
	"strings"
	"sync"
	"time"

	"se280/internal/debugger"
)

const (
	maxClients = 8
	// acceptPause lets a host that has run out of files recover.
	acceptPause = 100 * time.Millisecond
)

// Options says what clients may do.
type Options struct {
	// Root is the folder whose files they may load. If it is empty there is none,
	// unless the server listens on loopback: then it is the working directory.
	Root string
	// FreeRun lets the machine run whenever no client has it in step mode.
	FreeRun bool
}

// A Server takes connections until it is closed.
type Server struct {
	d        *debugger.Debugger
	listener net.Listener
	files    folder
	freeRun  bool
	steppers int // clients in step mode; it belongs to the machine's goroutine

	stop    context.CancelFunc
	workers sync.WaitGroup
}

// Listen starts a server at PORT, :PORT or HOST:PORT. With no host, it is on loopback.
func Listen(address string, d *debugger.Debugger, options Options) (*Server, error) {
	address, err := completeAddress(address)
	if err != nil {
		return nil, err
	}
	listener, err := net.Listen("tcp", address)
	if err != nil {
		return nil, err
	}
	s := &Server{d: d, listener: listener, freeRun: options.FreeRun}
	if options.Root == "" && s.Local() {
		options.Root = "."
	}
	if s.files, err = openFolder(options.Root); err != nil {
		return nil, errors.Join(err, listener.Close())
	}
	ctx, stop := context.WithCancel(context.Background())
	s.stop = stop
	s.workers.Go(func() { s.accept(ctx) })
	return s, nil
}

func completeAddress(address string) (string, error) {
	full := address
	if !strings.Contains(full, ":") {
		full = ":" + full
	}
	host, port, err := net.SplitHostPort(full)
	if _, portErr := strconv.ParseUint(port, 10, 16); err != nil || portErr != nil {
		return "", fmt.Errorf("%q is neither PORT nor HOST:PORT", address)
	}
	if host == "" {
		host = "127.0.0.1"
	}
	return net.JoinHostPort(host, port), nil
}

// Addr returns where the server listens.
func (s *Server) Addr() string { return s.listener.Addr().String() }

// Local reports whether only this computer can connect.
func (s *Server) Local() bool {
	addr, ok := s.listener.Addr().(*net.TCPAddr)
	return ok && addr.IP.IsLoopback()
}

// Close drops all clients. The debugger must either be closed or still be taking calls.
func (s *Server) Close() error {
	s.stop()
	err := s.listener.Close()
	s.workers.Wait()
	return err
}

func (s *Server) accept(ctx context.Context) {
	seats := make(chan struct{}, maxClients)
	for ctx.Err() == nil {
		conn, err := s.listener.Accept()
		if errors.Is(err, net.ErrClosed) {
			return
		} else if err != nil {
			time.Sleep(acceptPause)
			continue
		}
		// A client that has just left may not have given up its seat yet.
		select {
		case seats <- struct{}{}:
			s.workers.Go(func() {
				s.serve(ctx, conn)
				<-seats
			})
		case <-time.After(time.Second):
			_ = conn.Close() // nothing has been written
		}
	}
}
