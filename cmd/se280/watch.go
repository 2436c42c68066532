package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/signal"
	"slices"
	"syscall"
	"time"

	"github.com/spf13/cobra"

	"se280/frontend"
	"se280/internal/home"
	"se280/internal/session"
	"se280/internal/symbols"
	"se280/internal/watch"
)

func init() { windowExtensions = append(windowExtensions, addWindowWatch) }

func addWindowWatch(cmd *cobra.Command) windowExtension {
	wanted := cmd.Flags().Bool("watch", false, "start afresh whenever the firmware or FILE changes")
	return func(o *frontend.Options) (func() error, error) {
		ctx, stop := context.WithCancel(cmd.Context())
		if *wanted {
			sources := firmwareSources(o.Session)
			if o.File != nil && o.File.Data != nil { // the machine itself writes to a card image
				sources = append(sources, watch.Files(o.File.Path))
			}
			o.Restart = watch.Changes(ctx, watch.Interval, sources...)
		}
		return func() error { stop(); return nil }, nil
	}
}

func firmwareSources(o session.Options) []watch.Source {
	build := watch.Tree(home.Firmware())
	if o.Firmware != "" {
		build = watch.Firmware(o.Firmware)
	}
	return []watch.Source{build, watch.Files(o.ROMs...)}
}

// keepTesting tests after each change, until it is interrupted. A change ends the run that is under way.
func (f *testFlags) keepTesting(ctx context.Context, paths []string) error {
	if f.mode.Update {
		return errors.New("--update with --watch would accept whatever a broken build does; give one of them")
	}
	if _, err := f.find(paths); err != nil {
		return err
	}
	ctx, stop := signal.NotifyContext(ctx, os.Interrupt, syscall.SIGTERM)
	defer stop()
	changes := watch.Changes(ctx, watch.Interval, f.sources(paths)...)
	for ctx.Err() == nil {
		run, cancel := context.WithCancel(ctx)
		go func() {
			select {
			case <-changes:
			case <-run.Done():
			}
			cancel()
		}()
		err := f.test(run, paths)
		if _, explained := errors.AsType[exitStatus](err); run.Err() == nil && err != nil && !explained {
			notify(err.Error()) // the build may be half written
		}
		if run.Err() == nil {
			fmt.Printf("%s: waiting for a change; Ctrl-C ends\n\n", time.Now().Format(time.TimeOnly))
		}
		<-run.Done()
	}
	return nil
}

func (f *testFlags) sources(paths []string) []watch.Source {
	sources := firmwareSources(f.machine.options)
	for _, spec := range f.symbols.specs {
		_, path := symbols.Split(spec)
		sources = append(sources, watch.Files(path))
	}
	for _, path := range paths {
		ownOutputs := slices.Concat(f.tools.covers, []string{f.tools.profile, f.junit, f.mode.Screenshots})
		sources = append(sources, watch.Tree(path, ownOutputs...))
	}
	return sources
}
