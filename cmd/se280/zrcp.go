package main

import (
	"context"
	"errors"
	"fmt"
	"math"
	"strings"

	"github.com/spf13/cobra"

	"se280/frontend"
	"se280/internal/debugger"
	"se280/internal/headless"
	"se280/internal/session"
	"se280/internal/zrcp"
)

func init() {
	windowExtensions = append(windowExtensions, func(cmd *cobra.Command) windowExtension { return addZRCPFlags(cmd).serveWindow })
	runExtensions = append(runExtensions, func(cmd *cobra.Command) runExtension { return addZRCPFlags(cmd).serveJob })
}

type zrcpFlags struct{ address, root string }

func addZRCPFlags(cmd *cobra.Command) *zrcpFlags {
	f := &zrcpFlags{}
	cmd.Flags().StringVar(&f.address, "zrcp", "", "serve DeZog's debugger protocol at `ADDR`: a port on loopback, such as 10000, or HOST:PORT")
	cmd.Flags().StringVar(&f.root, "zrcp-root", "", "the `FOLDER` whose files a --zrcp client may load (default: on loopback, the working directory)")
	return f
}

// serve starts the server if it was asked for. Call finish, which closes d, once the machine has gone.
func (f *zrcpFlags) serve(d *debugger.Debugger, options zrcp.Options) (finish func() error, err error) {
	if f.address == "" {
		return func() error { d.Close(); return nil }, f.checkUnused()
	}
	options.Root = f.root
	server, err := zrcp.Listen(f.address, d, options)
	if err != nil {
		return nil, fmt.Errorf("--zrcp: %w", err)
	}
	notify("ZRCP is at " + server.Addr())
	if !server.Local() {
		notify("ZRCP has no password: whoever can reach that address controls the machine and its card")
	}
	return func() error { d.Close(); return server.Close() }, nil
}

func (f *zrcpFlags) checkUnused() error {
	if f.root != "" {
		return errors.New("--zrcp-root needs --zrcp")
	}
	return nil
}

func (f *zrcpFlags) serveWindow(options *frontend.Options) (finish func() error, err error) {
	if f.address == "" {
		return func() error { return nil }, f.checkUnused()
	}
	d := debugger.New(&options.Session, debugger.Options{})
	stopServing, err := f.serve(d, zrcp.Options{FreeRun: true})
	if err != nil {
		return nil, err
	}
	opened := false
	connectWindow(d, options, func() { opened = true })
	return func() error {
		if !opened {
			notify("ZRCP has stopped, as no window opened; se280 run --zrcp needs none")
		}
		return stopServing()
	}, nil
}

// serveJob keeps the machine up for clients once the job is done, unless a flag says when to stop.
func (f *zrcpFlags) serveJob(ctx context.Context, options *session.Options, job *headless.Job) (finish func() error, err error) {
	if f.address == "" {
		return func() error { return nil }, f.checkUnused()
	}
	d := debugger.New(options, debugger.Options{})
	if finish, err = f.serve(d, zrcp.Options{FreeRun: true}); err != nil {
		return nil, err
	}
	// Waiting for standard input would leave the client unanswered.
	job.Prompt, job.Stdin = false, strings.NewReader("")
	if job.Frames == nil && job.Until == "" {
		job.Frames = new(math.MaxInt)
	}
	serving, stop := context.WithCancel(ctx)
	interrupts, then := job.Interrupts, job.AfterFrame
	go func() {
		defer stop()
		select {
		case <-interrupts:
		case <-d.Closed():
		}
	}()
	job.Interrupts = nil
	job.AfterFrame = func() (done bool, err error) {
		if !d.BetweenFrames(serving) {
			return ctx.Err() == nil, nil // a time-out is for the job to report
		}
		if then == nil {
			return false, nil
		}
		return then()
	}
	return finish, nil
}
