// Package session is a machine as the user meets it: with its ROMs chosen, its
// card mounted, a file opened, and someone to type. The window, the run command,
// the test runner and the debugger all drive one, from a single goroutine.
package session

import (
	"errors"
	"fmt"

	"se280/internal/console"
	"se280/internal/keys"
	"se280/internal/media"
	"se280/machine"
	"se280/roms"
)

// SelfTest is the value of Options.Firmware that picks the built-in hardware test.
const SelfTest = "selftest"

// Options says what to start. The zero value, with a Store, is a Chloe with a scratch card.
type Options struct {
	Store    roms.Store
	Model    machine.Model // empty: the Chloe, or what the file needs
	Firmware string        // empty: the installed one
	// LoadedFirmware is used in place of Firmware, by those who start many sessions.
	LoadedFirmware *roms.Firmware
	ROMs           []string
	Hardware       machine.Options
	Fixes          bool
	// FallBack starts OpenSE BASIC if nothing was chosen and SE Basic IV is not installed.
	FallBack bool
	// Symbols name the console's routines in a build whose code has changed too much to find them.
	Symbols map[string]uint16

	Card     string // an image or a folder; empty: a scratch card
	ReadOnly bool
	Encoding string // of listings; empty: detect
	Tape     TapeOptions
	Floppy   FloppyOptions

	Draw, Listen bool
	Rewind       bool   // keep a history
	Record       string // a file to record the run in

	// Notify gets warnings and hints for the user.
	Notify func(message string)
	// OnMachine is called for each new machine before it runs. Opening a file may need another.
	OnMachine func(*Session)
}

// A Session owns a machine and all that is plugged into it.
type Session struct {
	Machine *machine.Machine
	// Console is nil if the ROM is no BASIC that it knows; ConsoleErr then says why.
	Console    *console.Console
	ConsoleErr error
	Typist     *keys.Typist

	options  Options
	rig      rig
	slot     slot
	held     machine.Controls
	midFrame bool // Stop cut the last frame short
	offBoot  bool // a debugger has sent the CPU elsewhere
	running  bool
	failure  error

	listing  listingLoad
	tapes    tapes
	floppies floppies
	rzx      *rzxPlayer
	history  history
	recorder *recorder
	replay   *replay
}

// Start turns on a machine and opens file on it, unless that is nil.
// With no firmware for the Chloe, the error wraps roms.ErrNotInstalled.
func Start(options Options, file *media.File) (*Session, error) {
	s := &Session{options: options}
	var err error
	if file != nil {
		err = s.Open(file)
	} else {
		err = s.bootDefault()
	}
	if err == nil && options.Record != "" {
		err = s.StartRecording(options.Record)
	}
	if err != nil {
		return nil, errors.Join(err, s.Close())
	}
	return s, nil
}

// Options returns the options in force.
func (s *Session) Options() Options { return s.options }

// Open does with a file what its kind calls for, on another machine if need be.
// If the file is bad, the session goes on as it was.
func (s *Session) Open(file *media.File) error {
	switch file.Kind {
	case media.Listing:
		return s.openListing(file)
	case media.Tape:
		return s.openTape(file)
	case media.TRDOSDisk, media.Plus3Disk:
		return s.openFloppy(file)
	case media.Snapshot:
		return s.openSnapshot(file)
	case media.Screen:
		return s.openScreen(file)
	case media.RZX:
		return s.openRZX(file)
	case media.State:
		return s.openState(file)
	case media.Recording:
		return s.openRecording(file)
	case media.CardImage:
		return s.ChangeCard(file.Path)
	case media.Firmware:
		return fmt.Errorf("%s: this is a %s; give it with --firmware or --rom, or keep it with: se280 firmware install --from FILE", file.Name, file.Kind)
	}
	return fmt.Errorf("%s: a %s runs without a window: se280 run FILE", file.Name, file.Kind)
}

// RunFrame runs to the end of the frame, and reports false if Machine.Stop ended it early.
func (s *Session) RunFrame() bool { return s.run((*machine.Machine).RunFrame) }

// Step runs one instruction, and reports whether that ended a frame.
func (s *Session) Step() bool { return s.run((*machine.Machine).Step) }

func (s *Session) run(advance func(*machine.Machine) bool) (frameEnded bool) {
	s.reclaimCard()
	if !s.midFrame {
		s.beginFrame()
	}
	s.recorder.catchUp()
	s.running = true
	if s.replay != nil {
		frameEnded = s.replayFrame()
	} else {
		frameEnded = advance(s.Machine)
	}
	s.running, s.midFrame = false, !frameEnded
	s.recorder.ran()
	if frameEnded {
		s.endFrame()
	}
	return frameEnded
}

func (s *Session) beginFrame() {
	if s.replay != nil {
		return
	}
	controls := s.held
	if !s.Booting() {
		controls.Keys |= s.Typist.Frame()
	}
	s.Machine.SetControls(controls)
}

func (s *Session) endFrame() {
	if s.replay == nil {
		s.tendCard()
		s.tendTape()
		s.tendFloppies()
		s.tendRZX()
		s.remember()
	}
	s.recorder.frameEnded()
}

// Hold sets what the user is holding down, from the next frame on. Typed keys are added to it.
func (s *Session) Hold(controls machine.Controls) { s.held = controls }

// Booting reports whether the machine is still on its way to its first prompt.
func (s *Session) Booting() bool {
	// A ROM that starts with a menu never shows a prompt, so there is a limit.
	const dosFrames = 900
	if s.offBoot || s.Console == nil || s.Console.Status() != console.Starting {
		return false
	}
	if s.rig.config.DivMMC != nil {
		return s.Console.FramesSinceStart() < dosFrames
	}
	return s.Console.FramesSinceStart() < s.Console.BootFrames()
}

// Loading reports whether the file that was opened is still being loaded or played back.
func (s *Session) Loading() bool {
	return s.listing.underWay || s.tapeLoading() || s.floppyLoading() || s.rzxPlaying() || s.Replaying()
}

// Hurrying reports whether the user is only waiting, so that the machine should run as fast as it can.
func (s *Session) Hurrying() bool {
	return !s.Replaying() && (s.Booting() || s.listing.underWay || s.tapeHurrying() || s.floppyHurrying())
}

// Reset presses the reset button.
func (s *Session) Reset() { s.restart(s.Machine.Reset) }

// PowerCycle turns the machine off and on.
func (s *Session) PowerCycle() { s.restart(s.Machine.PowerCycle) }

func (s *Session) restart(press func()) {
	s.abandonWork()
	press()
}

// abandonWork drops what was meant for the machine as it was.
func (s *Session) abandonWork() {
	s.offBoot = false
	s.abandonListing()
	s.abandonFloppyBoot()
	s.stopRZX()
	s.stopReplay()
	if s.Typist != nil {
		s.Typist.Cancel()
	}
}

// Failure returns, once, an error that came up while the machine ran: a file
// that turned out to be bad, or a write that the host refused.
func (s *Session) Failure() error {
	err := s.failure
	s.failure = nil
	return err
}

func (s *Session) fail(err error) {
	if s.failure == nil {
		s.failure = err
	}
}

func (s *Session) notify(messages ...string) {
	for _, message := range messages {
		if s.options.Notify != nil {
			s.options.Notify(message)
		}
	}
}

// warn passes on the blemishes that a parser found in a file.
func (s *Session) warn(warnings []string) {
	for _, warning := range warnings {
		s.notify("warning: " + warning)
	}
}

// Close writes out all that is pending, and says what is being dropped.
func (s *Session) Close() error {
	return errors.Join(s.Failure(), s.StopRecording(), s.closeTapes(), s.closeFloppies(), s.closeCard())
}

// AlsoOnMachine adds f to what OnMachine does.
func (o *Options) AlsoOnMachine(f func(*Session)) {
	before := o.OnMachine
	o.OnMachine = func(s *Session) {
		if before != nil {
			before(s)
		}
		f(s)
	}
}
