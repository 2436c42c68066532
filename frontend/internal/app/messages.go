package app

import (
	"context"
	"errors"
	"strings"

	"se280/frontend/internal/hud"
	"se280/internal/console"
	"se280/internal/session"
)

// menuAdvice turns advice for the command line into advice for the window.
var menuAdvice = strings.NewReplacer(
	"--fixes mends", "“Firmware fixes” in the Machine menu mends",
	"get it with: se280 firmware install", "get it under “Firmware” in the Machine menu",
	"give it with --rom FILE, or keep it with: se280 firmware install --from FILE", "open the ROM's file to install it",
	"give that with --rom FILE, or keep it with: se280 firmware install --from FILE", "open the ROM's file to install it",
	"give them with --rom FILE, or keep them with: se280 firmware install --from FILE", "open their files to install them",
	"it is for --machine ", "in the Machine menu, choose the model ",
)

// say shows a message. All but routine ones also go to the terminal, where they stay.
func (a *App) say(tone hud.Tone, message string) {
	news := a.toasts.Add(tone, menuAdvice.Replace(message), a.now())
	if notify := a.options.Session.Notify; notify != nil && news && tone >= hud.Note {
		notify(message)
	}
}

// report shows err, if there is one, and reports whether all was well.
func (a *App) report(err error) bool {
	if err != nil && !errors.Is(err, context.Canceled) {
		a.say(hud.Problem, err.Error())
	}
	return err == nil
}

// explainRefusals speaks for SE Basic's editor, which keeps a bad line with no word of why.
func (a *App) explainRefusals(s *session.Session) {
	if !runsSEBasic(s) {
		return
	}
	before := s.Console.OnOutcome
	s.Console.OnOutcome = func(outcome console.Outcome) {
		if outcome.Kind == console.Refused {
			a.say(hud.Tip, "Syntax error. Mend the line, or clear it with "+clearKeys+".")
		}
		if before != nil {
			before(outcome)
		}
	}
}

func runsSEBasic(s *session.Session) bool {
	return s.Console != nil && s.Console.Dialect() == console.SEBasic
}
