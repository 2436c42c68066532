package app

import (
	"cmp"
	"fmt"
	"strings"

	"se280/frontend/internal/hud"
	"se280/frontend/internal/menu"
	"se280/frontend/internal/paint"
	"se280/internal/settings"
	"se280/internal/tape"
	"se280/machine"
)

func (a *App) tapePage() menu.Page {
	m := a.session.Machine
	deck := m.TapeStatus()
	realSpeed := menu.Row{Icon: paint.ClockIcon, Label: "Load at the real speed", Mark: menu.Switch(a.session.Options().Tape.Real), Do: a.toggleRealTape,
		Help: "With all the stripes and the screeching"}
	if deck.Tape == nil {
		return menu.Page{Title: "Tape", Note: "There is no tape in the deck.", Roomy: true, Rows: []menu.Row{
			{Icon: paint.FolderIcon, Label: "Open a tape", Shortcut: shortcut(openKey), Do: a.browse, Help: "It loads by itself, on a Spectrum that suits it"},
			realSpeed,
		}}
	}
	motor := menu.Row{Icon: paint.PlayIcon, Label: "Play", Do: func() { m.PlayTape(); a.resume() }}
	if deck.Playing {
		motor = menu.Row{Icon: paint.PauseIcon, Label: "Stop", Do: m.StopTape}
	}
	motor.Help = "The tape also starts and stops by itself, as the program needs it."
	side := nextSide(a.session.TapeSides())
	return menu.Page{Title: "Tape", Art: func(c *paint.Canvas, area paint.Rect) { drawDeck(c, area, deck) }, ArtHeight: 70, Rows: []menu.Row{
		{Icon: paint.MenuIcon, Label: "Blocks", Value: blockPosition(deck), Mark: menu.More, Do: a.showBlocks, Help: "See what is on the tape, and wind to any part of it."},
		motor,
		{Icon: paint.RewindIcon, Label: "Rewind", Do: func() { m.SeekTape(0) }, Help: "Winds the tape back to its start."},
		{Icon: paint.TapeIcon, Label: "Change side", Value: side, Do: onlyIf(side != "", func() { a.report(a.session.ChangeTapeSide()) }),
			Help: "Other sides are found by name, in the same folder or zip."},
		{Icon: paint.FolderIcon, Label: "Put in another tape", Mark: menu.More, Do: func() { a.pickMedium("Put in another tape", a.session.InsertTape) },
			Help: "The program goes on running."},
		{Icon: paint.UpIcon, Label: "Eject", Do: a.session.RemoveTape, Help: "Takes the tape out."},
		realSpeed,
	}}
}

func (a *App) toggleRealTape() {
	on := !a.session.Options().Tape.Real
	a.session.SetRealTape(on)
	a.remember(func(s *settings.Settings) { s.RealTape = on })
}

func blockPosition(deck machine.TapeStatus) string {
	if deck.Block >= len(deck.Tape.Blocks) {
		return "At the end"
	}
	return fmt.Sprint(deck.Block+1, " of ", len(deck.Tape.Blocks))
}

func drawDeck(c *paint.Canvas, area paint.Rect, deck machine.TapeStatus) {
	length := deck.Tape.Duration()
	line := paint.Area(area.X, area.Y, area.W, 24)
	counter := c.TextRight(tape.Counter(deck.Elapsed)+" / "+tape.Counter(length), line.At(line.Right()), paint.Body.In(paint.Soft))
	c.Text(c.Fit(cmp.Or(deck.Tape.Title, baseName(deck.Tape.Name)), area.W-counter-16, paint.Body), line.At(line.X), paint.Body)
	track := paint.Area(area.X, line.Bottom()+10, area.W, 8)
	c.Box(track, 4, paint.Raised)
	track.W *= min(1, float64(deck.Elapsed)/float64(max(1, length)))
	c.Box(track, 4, paint.Cyan)
}

// showBlocks builds its page once, as a tape may have thousands of blocks.
func (a *App) showBlocks() {
	deck := a.session.Machine.TapeStatus()
	seek := func(block int) func() {
		return func() {
			a.session.Machine.SeekTape(block)
			a.menu.Back()
		}
	}
	page := menu.Page{Title: "Blocks"}
	for i, block := range deck.Tape.Blocks {
		row := menu.Row{
			Label: fmt.Sprintf("%d.  %s", i+1, cmp.Or(block.Description, block.Kind)), Value: tape.Counter(block.Duration()), Do: seek(i),
			Help: strings.Join(append([]string{block.Kind}, block.Details...), " · "),
		}
		if i == deck.Block {
			row.Icon, page.First = paint.PlayIcon, len(page.Rows)
		} else {
			row.Icon = paint.BlankIcon
		}
		page.Rows = append(page.Rows, row)
		for _, choice := range block.Choices {
			page.Rows = append(page.Rows, menu.Row{Icon: paint.RightIcon, Label: choice.Text, Do: seek(choice.Block), Help: "A choice that the tape offers."})
		}
	}
	a.menu.Push(func() menu.Page { return page })
}

func (a *App) tapeItem() (hud.Item, bool) {
	deck := a.session.Machine.TapeStatus()
	if deck.Tape == nil {
		return hud.Item{}, false
	}
	return hud.Item{Icon: paint.TapeIcon, Text: tape.Counter(deck.Elapsed), Lamp: lampColour(deck.Playing), Click: func() { a.menu.OpenAt(tapeSection) }}, true
}
