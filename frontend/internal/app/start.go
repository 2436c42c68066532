package app

import (
	"cmp"
	"errors"
	"fmt"
	"os"

	"se280/frontend/internal/hud"
	"se280/internal/home"
	"se280/internal/hostfile"
	"se280/internal/media"
	"se280/internal/session"
	"se280/internal/settings"
	"se280/machine"
	"se280/roms"
)

func (a *App) loadSettings() {
	var err error
	a.settings, err = settings.Load(settings.Path())
	a.reportSettings(err)
	if a.flagGiven("joystick") { // it names an interface, which only the Kempston's signals reach
		a.settings.Joystick = settings.Kempston
	}
	a.view.Scale, a.view.FullScreen = a.settings.Scale, a.settings.FullScreen
}

// remember changes a setting, now and in the file.
func (a *App) remember(change func(*settings.Settings)) {
	change(&a.settings)
	a.reportSettings(settings.Update(settings.Path(), change))
}

// reportSettings tells of each trouble with the file once.
func (a *App) reportSettings(err error) {
	if err != nil && err.Error() != a.settingsProblem {
		a.settingsProblem = err.Error()
		a.say(hud.Problem, a.settingsProblem+"\nThe file is left as it is, and settings are not being kept.")
	}
}

func (a *App) flagGiven(name string) bool {
	return a.options.FlagGiven != nil && a.options.FlagGiven(name)
}

// flagOptions is what the flags and the window itself call for.
func (a *App) flagOptions() session.Options {
	o := a.options.Session
	o.Draw, o.Listen, o.Rewind, o.FallBack = true, true, true, false
	o.Notify = func(message string) { a.say(hud.Note, message) }
	o.AlsoOnMachine(a.explainRefusals)
	o.Card = cmp.Or(o.Card, home.Card())
	return o
}

// withSettings fills in for the flags that were not given.
func (a *App) withSettings(o session.Options, file *media.File) session.Options {
	if o.Model == "" && o.Firmware == "" && len(o.ROMs) == 0 && file == nil {
		o.Model = chosenModel(a.settings.Machine)
	}
	if !a.flagGiven("card") {
		o.Card = cmp.Or(a.settings.Card, o.Card)
	}
	if !a.flagGiven("fixes") {
		o.Fixes = a.settings.Fixes
	}
	if !a.flagGiven("real-tape") {
		o.Tape.Real = a.settings.RealTape
	}
	return o
}

// chosenModel leaves the Chloe unsaid, so that a tape can still pick a Spectrum.
func chosenModel(model machine.Model) machine.Model {
	if model == machine.Chloe {
		return ""
	}
	return model
}

func (a *App) startFirst() error {
	if err := os.MkdirAll(home.Card(), 0o755); err != nil && !a.flagGiven("card") {
		return hostfile.Describe(home.Card(), err)
	}
	err := a.start(a.options.File)
	if errors.Is(err, roms.ErrNotInstalled) {
		a.menu.Push(a.welcomePage)
		return nil
	}
	return err
}

// start begins the session. A setting that no longer works, such as a card
// that has gone, must not keep the window from opening, so it is tried without.
func (a *App) start(file *media.File) error {
	s, err := session.Start(a.withSettings(a.flagOptions(), file), file)
	if err != nil && !errors.Is(err, roms.ErrNotInstalled) {
		var plainErr error
		if s, plainErr = session.Start(a.flagOptions(), file); plainErr == nil {
			a.report(fmt.Errorf("started without your settings for the machine: %w", err))
		}
		err = plainErr
	}
	if err == nil {
		a.session = s
		a.machineChanged(file)
		a.introduceCard()
	}
	return err
}

// introduceCard says where files go, for as long as none has gone there.
func (a *App) introduceCard() {
	if a.session.Machine.Model() != machine.Chloe || a.session.Options().Card != home.Card() || a.opened != "" {
		return
	}
	if files, err := os.ReadDir(home.Card()); err == nil && len(files) == 0 {
		a.say(hud.Tip, "What you SAVE goes to "+home.Card())
	}
}

// machineChanged gets out of the way of a machine that has just been started or given a file.
func (a *App) machineChanged(file *media.File) {
	a.opened, a.paused = "", false
	if file != nil {
		a.opened = baseName(file.Name)
	}
	a.menu.Close()
	a.keyboard.Release()
	a.refreshPicture()
}

// reconfigure starts another machine, and then keeps a setting if that worked.
func (a *App) reconfigure(change func(*session.Options), keep func(*settings.Settings)) {
	if a.report(a.session.Reconfigure(change)) {
		a.machineChanged(nil)
		a.remember(keep)
	}
}

// restart answers Options.Restart.
func (a *App) restart() {
	file := a.options.File
	if file != nil && file.Path != "" {
		var err error
		if file, err = media.Open(file.Path); !a.report(err) {
			return
		}
	}
	if a.session == nil {
		a.report(a.start(file))
		return
	}
	err := a.session.Reconfigure(func(*session.Options) {})
	if err == nil && file != nil {
		err = a.session.Open(file)
	}
	if a.report(err) {
		a.machineChanged(file)
		a.say(hud.Done, "Restarted")
	}
}
