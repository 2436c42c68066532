package app

import (
	"fmt"

	"se280/frontend/internal/menu"
	"se280/frontend/internal/paint"
	"se280/internal/session"
	"se280/internal/settings"
	"se280/machine"
)

func speedName(speed float64) string {
	if speed == unlimited {
		return "Flat out"
	}
	return fmt.Sprintf("%.0f%%", 100*speed)
}

func (a *App) machinePage() menu.Page {
	model, fixes := a.session.Machine.Model(), a.session.Options().Fixes
	return menu.Page{Title: "Machine", Rows: []menu.Row{
		{Label: "Model", Value: model.Title(), Mark: menu.More, Do: func() { a.menu.Push(a.modelsPage) },
			Help: "The Chloe, or one of the Spectrums that it descends from."},
		{Label: "Firmware", Value: a.session.FirmwareName(), Mark: menu.More, Do: func() { a.menu.Push(a.firmwarePage) },
			Help: "Install SE Basic IV, or ROMs of your own for the other models."},
		{Label: "Firmware fixes", Mark: menu.Switch(fixes), Do: onlyIf(model == machine.Chloe || fixes, a.askAboutFixes),
			Help: "Mends faults of the SE Basic IV 4.2.0 ROM itself, such as in MOD, ^ and string assignment."},
		{Label: "Speed", Value: speedName(a.speed), Step: func(by int) { a.speed = stepped(speeds, a.speed, by) },
			Help: "To hurry for a moment, hold " + shortcut(forwardKey) + " while the machine runs."},
		{Label: "Pause", Mark: menu.Switch(a.paused), Shortcut: shortcut(pauseKey), Do: a.togglePause,
			Help: "The machine also waits while this menu is open."},
		{Label: "Reset", Shortcut: shortcut(resetKey), Do: a.reset, Help: "Presses the reset button."},
		{Label: "Turn off and on", Do: func() { a.session.PowerCycle(); a.resume() }, Help: "Starts from cold, with all memory cleared."},
		{Label: "NMI", Shortcut: shortcut(nmiKey), Do: a.nmi, Help: "Presses the NMI button. In SE Basic IV it breaks into a program that ignores Esc."},
	}}
}

func (a *App) modelsPage() menu.Page {
	page := menu.Page{Title: "Model", Note: "Another model starts afresh, without the program now in memory."}
	for i, model := range machine.Models() {
		row := menu.Row{Label: model.Title(), Do: func() { a.chooseModel(model) }, Help: "Tapes that you open will load on this model."}
		if model == machine.Chloe {
			row.Help = "Runs SE Basic IV. Tapes, disks and snapshots that you open will pick the model they need."
		}
		if model == a.session.Machine.Model() {
			row.Mark, page.First = menu.Ticked, i
		}
		page.Rows = append(page.Rows, row)
	}
	return page
}

func (a *App) chooseModel(model machine.Model) {
	if _, err := a.options.Session.Store.Installed(); model == machine.Chloe && a.options.Session.Firmware == "" && err != nil {
		a.menu.Push(a.firmwarePage)
		return
	}
	a.reconfigure(func(o *session.Options) {
		o.Model, o.ROMs, o.FallBack = chosenModel(model), nil, false
		if model == a.options.Session.Model { // --rom was meant for this one
			o.ROMs = a.options.Session.ROMs
		}
	}, func(s *settings.Settings) { s.Machine = model })
}

func (a *App) askAboutFixes() {
	on := !a.session.Options().Fixes
	label := "Restart with the original ROM"
	if on {
		label = "Restart with the fixes"
	}
	a.ask("Firmware fixes", "The fixes are small patches applied in memory; your firmware files stay as they are. "+
		"The machine has to restart, so SAVE your program first.",
		menu.Row{Icon: paint.ChipIcon, Label: label, Do: func() {
			a.reconfigure(func(o *session.Options) { o.Fixes = on }, func(s *settings.Settings) { s.Fixes = on })
		}})
}
