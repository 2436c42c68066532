package app

import (
	"errors"
	"math"
	"time"

	"se280/frontend/internal/hud"
	"se280/internal/session"
	"se280/internal/settings"
)

const (
	// idleInterval is how often a stopped window looks whether a message or a lamp has timed out.
	idleInterval = 200 * time.Millisecond
	// hurrySlice is how long an unthrottled machine runs before input and the picture get a turn.
	hurrySlice = 12 * time.Millisecond

	fastForwardSpeed = 8
	rewindSpeed      = 3
	maxAudibleSpeed  = 2

	// maxBacklogFrames is how long the line editor may lag behind the keys before it is hurried.
	maxBacklogFrames = 45
)

var (
	unlimited = math.Inf(1)
	speeds    = []float64{0.25, 0.5, 1, 2, 4, unlimited}
)

func (a *App) stopped() bool { return a.session == nil || a.paused || a.held || a.menu.IsOpen() }

func (a *App) rewinding() bool {
	return a.session != nil && !a.held && !a.menu.IsOpen() && a.commandHeld(rewindKey)
}

// waiting reports whether the person is only waiting: for the machine to start, to load, or to take in a paste.
func (a *App) waiting() bool { return a.session.Hurrying() || a.backlogFrames > maxBacklogFrames }

func (a *App) presentSpeed() float64 {
	switch {
	case a.waiting():
		return unlimited
	case a.commandHeld(forwardKey):
		return max(a.speed, fastForwardSpeed)
	}
	return a.speed
}

func (a *App) frameLength() time.Duration {
	m := a.session.Machine
	return time.Duration(m.FrameTicks()) * time.Second / time.Duration(m.TicksPerSecond())
}

// advance runs the frames that are due, and reports whether the pacer says when the next one is.
func (a *App) advance() bool {
	now := a.now()
	switch {
	case a.rewinding():
		a.sound.Interrupt()
		if a.pacer.Take(now, session.RewindFrames*a.frameLength()/rewindSpeed) {
			a.stepBack()
		}
		return true
	case a.stopped():
		a.sound.Interrupt()
		a.pacer.Restart()
		return false
	}
	ran := false
	for !a.held && a.frameDue(now) {
		a.runFrame()
		ran = true
	}
	if ran {
		a.refreshPicture()
	}
	return true
}

func (a *App) frameDue(start time.Time) bool {
	speed := a.presentSpeed()
	if speed == unlimited {
		a.pacer.Restart()
		return a.now().Sub(start) < hurrySlice
	}
	return a.pacer.Take(start, time.Duration(float64(a.frameLength())/speed))
}

func (a *App) runFrame() {
	speed, waiting := a.presentSpeed(), a.waiting()
	a.session.Hold(a.controls())
	if !a.session.RunFrame() {
		return
	}
	a.countFrame()
	if speed > maxAudibleSpeed {
		a.sound.Interrupt()
	} else {
		// The ear hears loudness by ratio, so the square makes the steps even.
		volume := float64(a.settings.Volume) / settings.MaxVolume
		a.sound.Play(a.session.Machine.Sound(), speed, volume*volume)
	}
	if !waiting {
		a.film()
	}
}

func (a *App) countFrame() {
	s := a.session
	if a.backlogFrames++; !s.Typist.Busy() || !s.Typist.Editing() {
		a.backlogFrames = 0
	}
	if s.Machine.DiskBusy() {
		a.floppyFrames++
	}
}

// stepBack goes to the point of the history before this one, and reports whether it could.
func (a *App) stepBack() bool {
	err := a.session.Rewind()
	if errors.Is(err, session.ErrNoHistory) {
		a.say(hud.Tip, "This is as far back as it goes")
		return false
	}
	a.refreshPicture()
	return a.report(err)
}

func (a *App) refreshPicture() {
	if a.session != nil {
		a.view.Picture = a.session.Machine.Picture()
	}
}
