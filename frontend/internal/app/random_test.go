package app

import (
	"image"
	"math/rand/v2"
	"testing"
	"time"

	"se280/frontend/internal/input"
	"se280/frontend/internal/paint"
)

func TestRandomInputLeavesAWorkingMachine(t *testing.T) {
	r := newSpectrum(t)
	r.drop(writeFile(t, t.TempDir()+"/game.tap", tapOf("first", 'x')))
	r.awaitText("xxx")
	random, commands := rand.New(rand.NewPCG(280, 1)), r.commands()
	for range 1000 {
		switch random.IntN(8) {
		case 0:
			if key := commands[random.IntN(len(commands))].key; key != pasteKey && key != copyKey {
				r.ctrl(key)
			}
		case 1, 2:
			r.state.Pointer = image.Pt(random.IntN(r.state.Size.X), random.IntN(r.state.Size.Y))
			r.send(input.Event{Clicked: input.LeftButton, Wheel: random.NormFloat64()})
		case 3:
			r.holdCtrl(rewindKey, 20*time.Millisecond)
		default:
			r.press([]input.Name{input.Enter, input.Tab, input.Down, input.Down, input.Left, input.Right, input.Escape}[random.IntN(7)])
		}
		if _, browsing := paint.Find(r.view.Shapes, "Up one folder"); browsing {
			r.menu.Back() // the host's files are none of this test's business
		}
		r.speed = 1
	}
	r.menu.OpenAt(machineSection)
	r.tick()
	r.click("Model", "Spectrum 128K")
	r.write("PRINT 6*7\n")
	r.awaitText("42")
}
