package app

import (
	"time"

	"se280/frontend/internal/hud"
	"se280/frontend/internal/menu"
)

func (a *App) tapePage() menu.Page {
	return menu.Page{Title: "Tape", Note: "There is no tape in the deck."}
}

func (a *App) floppyRows() []menu.Row          { return nil }
func (a *App) mediaItems(time.Time) []hud.Item { return nil }
func (a *App) unlessUnsaved(then func())       { then() }
