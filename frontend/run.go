// Package frontend is se280's window, with its sound and its input devices.
//
// It is a thin shell around Ebiten and oto. All that the window does is in
// internal/app, which runs the machine on a goroutine of its own, so that a
// slow or stalled display disturbs neither the machine's time nor its sound.
package frontend

import (
	"context"
	"errors"
	"fmt"
	"os"

	"github.com/hajimehoshi/ebiten/v2"

	"se280/frontend/internal/app"
	"se280/frontend/internal/input"
	"se280/frontend/internal/x11"
)

type (
	// Options says what the window starts with.
	Options = app.Options
	// Remote is what a function sent on Options.Calls may use.
	Remote = app.Remote
)

// ErrNoDisplay says that no window could be opened. The machine has then not run.
var ErrNoDisplay = errors.New("there is no display")

const eventBacklog = 64

// Run shows the window until it is closed or ctx ends, and then writes out all
// that is pending. Call it once, on the main goroutine.
func Run(ctx context.Context, options Options) error {
	if x11.InUse && os.Getenv("DISPLAY") == "" {
		return ErrNoDisplay
	}
	speaker := openSpeaker()
	defer speaker.close()
	a, err := app.New(options, speaker, hostClipboard{})
	if err != nil {
		return err
	}
	return errors.Join(show(ctx, a), a.Close())
}

func show(ctx context.Context, a *app.App) error {
	ctx, stop := context.WithCancel(ctx)
	defer stop()
	events, ended := make(chan input.Event, eventBacklog), make(chan struct{})
	g := &game{app: a, events: events, ended: ended}
	g.start = func() {
		g.sensor.journal = x11.OpenJournal()
		go func() {
			defer close(ended)
			a.Run(ctx, events)
		}()
	}
	a.Look(&g.view)
	g.window = g.view.Window
	prepareWindow(g.window)

	// Only this goroutine calls Ebiten, so it need not pass every call between threads.
	err := ebiten.RunGameWithOptions(g, &ebiten.RunGameOptions{SingleThread: true, X11ClassName: "se280", X11InstanceName: "se280"})
	if !g.started {
		return fmt.Errorf("%w that works: %w", ErrNoDisplay, err)
	}
	stop()
	<-ended
	if g.sensor.journal != nil {
		g.sensor.journal.Close()
	}
	return err
}
