// Package app is all that the window does, with no window in it.
//
// An App owns the session and runs on one goroutine. It takes input events,
// runs frames when they fall due, and leaves a View for the window to draw.
// Anything slow, such as a download, runs elsewhere and reports back through later.
package app

import (
	"context"
	"time"

	"se280/frontend/internal/hud"
	"se280/frontend/internal/input"
	"se280/frontend/internal/keyboard"
	"se280/frontend/internal/menu"
	"se280/frontend/internal/pace"
	"se280/frontend/internal/paint"
	"se280/internal/media"
	"se280/internal/session"
	"se280/internal/settings"
)

// Options says what the window starts with.
type Options struct {
	// Session holds the flags. The settings file fills in for those that were not given.
	Session   session.Options
	FlagGiven func(name string) bool
	File      *media.File // may be nil

	// FirmwareURL is where the first screen downloads SE Basic IV from, if asked to.
	FirmwareURL string

	// Each function from Calls runs between frames, on the goroutine that owns the session.
	Calls <-chan func(Remote)
	// Each value from Restart reads the firmware and File again, and starts afresh.
	Restart <-chan struct{}
}

// Remote is the window as a debugger sees it. It may be kept and used from the machine's hooks too.
type Remote interface {
	// Session is nil while the first screen waits for firmware.
	Session() *session.Session
	// Hold stops the window from running the machine, or lets it go on. The window stays live.
	Hold(held bool)
}

// A Clipboard is the desktop's. Its methods may block.
type Clipboard interface {
	Read() (string, error)
	Write(text string) error
}

// An App is one window.
type App struct {
	options   Options
	clipboard Clipboard
	now       func() time.Time
	results   chan func()
	closed    chan struct{}

	settings        settings.Settings
	settingsProblem string

	session *session.Session // nil until there is firmware
	opened  string           // the name of the file last opened
	quit    bool

	pacer  pace.Pacer
	sound  *pace.Sound
	speed  float64
	paused bool
	held   bool

	backlogFrames int   // for which the line editor has had keys waiting
	floppyFrames  int64 // in which a drive was at work

	input    input.Event
	keyboard keyboard.Keyboard
	mouse    mouse

	download *download
	states   states
	films    films
	lamps    lamps

	menu   *menu.Menu
	bar    hud.Bar
	toasts hud.Toasts
	canvas paint.Canvas
	view   View
	shown  mailbox
}

// New starts the machine, or prepares the first screen if there is no firmware. Nothing runs until Run.
func New(options Options, speaker pace.Device, clipboard Clipboard) (*App, error) {
	a := &App{
		options: options, clipboard: clipboard, now: time.Now, results: make(chan func()), closed: make(chan struct{}),
		sound: pace.NewSound(speaker), speed: 1, states: states{slot: 1},
	}
	a.menu = menu.New(a.sections()...)
	a.loadSettings()
	if err := a.startFirst(); err != nil {
		return nil, err
	}
	a.draw()
	return a, nil
}

// Run works until the person quits or ctx ends.
func (a *App) Run(ctx context.Context, events <-chan input.Event) {
	if len(a.options.Calls) > 0 { // a debugger's first call must come before the first frame
		(<-a.options.Calls)(a)
	}
	timer := time.NewTimer(0)
	defer timer.Stop()
	for !a.quit {
		select {
		case <-ctx.Done():
			return
		case event := <-events:
			a.handle(event)
		case call := <-a.options.Calls:
			call(a)
			a.refreshPicture()
		case <-a.options.Restart:
			a.restart()
		case result := <-a.results:
			result()
		case <-timer.C:
		}
		timer.Reset(a.tick())
	}
}

// tick does what is due, and returns how long nothing more will be.
func (a *App) tick() time.Duration {
	timed := a.advance()
	if a.session != nil {
		a.report(a.session.Failure())
	}
	a.draw()
	if timed {
		return a.pacer.Wait(a.now())
	}
	return idleInterval
}

// later has the App's goroutine run f. It is for other goroutines.
func (a *App) later(f func()) {
	select {
	case a.results <- f:
	case <-a.closed:
	}
}

// Close finishes recordings and writes out the card. Call it after Run.
func (a *App) Close() error {
	close(a.closed)
	if a.download != nil {
		a.download.cancel()
	}
	a.stopGIF()
	a.stopWAV()
	replay, recording := a.replayPath(), a.session != nil && a.session.Recording()
	if !a.quit { // there was nobody to ask
		for _, f := range a.unsavedFloppies() {
			a.copyFloppy(f)
		}
	}
	if a.session == nil {
		return nil
	}
	err := a.session.Close()
	if recording && err == nil {
		a.saved(replay)
	}
	return err
}

// Session implements Remote.
func (a *App) Session() *session.Session { return a.session }

// Hold implements Remote.
func (a *App) Hold(held bool) { a.held = held }
