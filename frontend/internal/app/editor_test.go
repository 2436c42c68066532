package app

import (
	"testing"
	"time"

	"se280/frontend/internal/input"
	"se280/internal/session"
	"se280/internal/session/sessiontest"
)

func newChloe(t *testing.T) *rig {
	t.Helper()
	firmware := sessiontest.Firmware(t)
	newHome(t)
	return newRig(t, Options{Session: session.Options{LoadedFirmware: firmware}})
}

func TestARefusedLineIsExplainedAndCanBeCleared(t *testing.T) {
	r := newChloe(t)
	r.write("pront 1\n")
	r.awaitText("pront")
	r.pass(time.Second)
	r.find("clear it with Alt+Enter")
	r.send(input.Event{Strokes: []input.Stroke{{Key: input.Key{Name: input.Enter}, Modifiers: input.Alt}}})
	r.write("print 111*2\n")
	r.awaitText("222")
}

func TestEscapeBreaksIntoInput(t *testing.T) {
	r := newChloe(t)
	r.write("10 input a$:goto 10\nrun\nabc")
	r.awaitText(`"abc`)
	r.press(input.Escape)
	r.awaitText("Break in 10")
	r.write("print 111*2\n")
	r.awaitText("222")
}
