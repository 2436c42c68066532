package app

import (
	"bytes"
	"context"
	"image"
	"image/gif"
	"math"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"se280/frontend/internal/input"
	"se280/frontend/internal/pace"
	"se280/internal/media"
	"se280/internal/session"
	"se280/internal/settings"
	"se280/machine"
)

func TestABurstOfTypingDropsNothing(t *testing.T) {
	r := newSpectrum(t)
	r.write("10 FOR i=1 TO 3\n20 PRINT \"Hello, {you}!\";i*11\n30 NEXT i\nRUN\n")
	r.awaitText("Hello, {you}!33")
}

func TestARunningProgramGetsHeldKeysUntilFocusIsLost(t *testing.T) {
	r := newSpectrum(t)
	r.write("10 GOTO 10\nRUN\n")
	r.pass(2 * time.Second)
	q, p := keyFor('q'), keyFor('p')
	r.send(input.Event{Held: []input.Key{q, p}, Strokes: []input.Stroke{{Key: q, Char: 'q'}, {Key: p, Char: 'p'}}})
	r.pass(time.Second)
	if got := r.session.Machine.Controls().Keys; got != machine.KeyQ|machine.KeyP {
		t.Errorf("the matrix holds %#x, want Q and P", got)
	}
	r.state.Focused = false
	r.send(input.Event{Held: []input.Key{q, p}})
	r.pass(50 * time.Millisecond)
	if got := r.session.Machine.Controls().Keys; got != 0 {
		t.Errorf("the matrix still holds %#x", got)
	}
	r.press(input.Escape)
	r.awaitText("BREAK")
}

func TestGamepadAndMouse(t *testing.T) {
	r := newSpectrum(t)
	controls := func() machine.Controls {
		r.send(input.Event{})
		r.pass(50 * time.Millisecond)
		return r.session.Machine.Controls()
	}
	r.state.Pad = input.PadLeft | input.PadFire
	if got := controls(); got != (machine.Controls{Joystick: machine.JoyLeft | machine.JoyFire}) {
		t.Errorf("as a Kempston joystick: %+v", got)
	}
	r.click("Menu", "Controls", "Joystick type", "Give the mouse")
	if got := controls(); got != (machine.Controls{Keys: machine.Key6 | machine.Key0}) || r.view.Cursor != CursorCaptured {
		t.Errorf("as a Sinclair joystick: %+v, with cursor %d", got, r.view.Cursor)
	}
	r.state.Pad, r.state.Pointer = 0, image.Pt(480, 376) // capturing makes the pointer jump
	controls()
	r.state.Pointer, r.state.Buttons = image.Pt(510, 316), input.LeftButton
	if got := controls(); got != (machine.Controls{MouseX: 10, MouseY: 20, Buttons: machine.MouseLeft}) {
		t.Errorf("the mouse gives %+v", got)
	}
}

// speedOver is the machine's time as a multiple of the clock's, while do runs.
func (r *rig) speedOver(do func()) float64 {
	machineStart, clockStart := r.session.Machine.Elapsed(), r.clock
	do()
	return float64(r.session.Machine.Elapsed()-machineStart) / float64(r.clock.Sub(clockStart))
}

func TestSpeeds(t *testing.T) {
	r := newSpectrum(t)
	tenSeconds := func() { r.pass(10 * time.Second) }
	want := func(what string, got, want, slack float64) {
		t.Helper()
		if math.Abs(got-want) > slack {
			t.Errorf("%s: speed %.4f, want %v", what, got, want)
		}
	}
	want("fast forward", r.speedOver(func() { r.holdCtrl(forwardKey, time.Second) }), fastForwardSpeed, 0.2)
	r.speaker.bytes = 0
	want("afterwards", r.speedOver(tenSeconds), 1, 0.003)
	want("its sound", float64(r.speaker.bytes)/(10*pace.SampleRate*pace.PairBytes), 1, 0.005)
	want("rewinding", r.speedOver(func() { r.holdCtrl(rewindKey, 2*time.Second) }), -rewindSpeed, 0.3)
	r.ctrl(pauseKey)
	want("paused", r.speedOver(tenSeconds), 0, 0)
	r.click("Paused", "Menu", "Machine", "Speed")
	want("in the menu", r.speedOver(tenSeconds), 0, 0)
	r.press(input.Escape)
	want("at 200%", r.speedOver(tenSeconds), 2, 0.01)
}

func TestALoadedStateCanBeUndone(t *testing.T) {
	r := newSpectrum(t)
	r.ctrl(loadKey)
	r.find("Slot 1 is empty")
	r.write("CLS: PRINT 111*2\n")
	r.awaitText("222")
	r.ctrl(saveKey)
	r.write("CLS: PRINT 111*3\n")
	r.awaitText("333")
	r.click("Menu", "States", "Load this slot")
	r.awaitText("222")
	r.click("Menu", "Undo the last load")
	r.awaitText("333")
}

func TestOpeningAFileCanBeUndoneEvenAfterABadOne(t *testing.T) {
	r := newSpectrum(t)
	r.write("CLS: PRINT 111*2\n")
	r.awaitText("222")
	r.drop(writeFile(t, filepath.Join(t.TempDir(), "game.tap"), tapOf("game", 'x')))
	r.awaitText("xxx")
	r.drop(writeFile(t, filepath.Join(t.TempDir(), "bad.state"), []byte("SE280STA\x01")))
	r.find("damaged")
	r.click("Menu", "States", "Undo the last load")
	r.awaitText("222")
}

func TestTheBrowserTakesAPastedPathButNoDevice(t *testing.T) {
	r := newSpectrum(t)
	r.drop(os.DevNull)
	r.drop(os.DevNull)
	if strings.Count(r.terminal, "not an ordinary file") != 1 {
		t.Errorf("the terminal should be told once, and says %q", r.terminal)
	}
	r.clipboard.text = writeFile(t, filepath.Join(t.TempDir(), "p.bas"), []byte("10 PRINT 6*7\n")) + "\n"
	r.ctrl(openKey)
	r.ctrl(pasteKey)
	r.awaitResult()
	r.press(input.Enter)
	r.awaitText("42")
}

func TestPasteAndCopy(t *testing.T) {
	r := newSpectrum(t)
	r.clipboard.text = "10 PRINT 6*7\r\nRUN\r\n"
	r.ctrl(pasteKey)
	r.awaitResult()
	r.awaitText("42")
	r.ctrl(copyKey)
	if r.awaitResult(); !strings.HasPrefix(r.clipboard.text, "42\n") {
		t.Errorf("copied %q", r.clipboard.text)
	}
}

func TestRecordingsAreFinishedOnClosing(t *testing.T) {
	r := newSpectrum(t)
	r.click("Menu", "Capture", "Take a screenshot", "Record the picture", "Menu", "Record the sound", "Menu", "Record a replay")
	r.write("PRINT 6*7\n")
	r.pass(2 * time.Second)
	r.find("Recording")
	r.close()

	film, err := gif.DecodeAll(bytes.NewReader(readFile(t, r.captured(".gif"))))
	if err != nil || film.Config.Width != PictureWidth || film.Config.Height != PictureHeight {
		t.Errorf("the GIF gives %v", err)
	}
	if seconds := float64(len(readFile(t, r.captured(".wav")))) / (pace.SampleRate * pace.PairBytes); math.Abs(seconds-2) > 0.1 {
		t.Errorf("the WAV lasts %.2f s", seconds)
	}
	r.captured(".png")
	again := newRig(t, r.options)
	again.drop(r.captured(replayExtension))
	again.awaitText("42")
}

func TestABadFileIsReportedAndTheMachineGoesOn(t *testing.T) {
	r := newSpectrum(t)
	t.Chdir(t.TempDir())
	writeFile(t, "bad.tzx", []byte("ZXTape!\x1a\x09"))
	before := r.session.Machine
	r.ctrl(openKey)
	r.write("bad\n")
	r.find("bad.tzx: ")
	if r.session.Machine != before {
		t.Error("the machine was replaced")
	}
}

func TestRemoteHoldsAndRestarts(t *testing.T) {
	needOpenSE(t)
	newHome(t)
	path := writeFile(t, filepath.Join(t.TempDir(), "p.bas"), []byte("10 PRINT 111*2\n"))
	file, err := media.Open(path)
	if err != nil {
		t.Fatal(err)
	}
	calls, restart := make(chan func(Remote)), make(chan struct{})
	r := newRig(t, Options{Session: session.Options{Model: machine.Spectrum48}, File: file, Calls: calls, Restart: restart})
	running := func(do func()) {
		ctx, stop := context.WithCancel(t.Context())
		go func() {
			do()
			stop()
		}()
		r.Run(ctx, nil)
	}
	r.awaitText("222")

	running(func() { calls <- func(remote Remote) { remote.Hold(true) } })
	if speed := r.speedOver(func() { r.pass(time.Second) }); speed != 0 {
		t.Errorf("a held machine runs at %v", speed)
	}
	r.find("Stopped by the debugger")
	writeFile(t, path, []byte("10 PRINT 111*3\n"))
	running(func() {
		calls <- func(remote Remote) { remote.Hold(false) }
		restart <- struct{}{}
	})
	r.awaitText("333")
}

func TestEveryPageDrawsAtAnySize(t *testing.T) {
	r := newSpectrum(t)
	for _, size := range []image.Point{{1, 1}, {320, 272}, {333, 1111}, {3840, 2160}} {
		r.state.Size = size
		r.ctrl(menuKey)
		for _, section := range r.sections() {
			if r.press(input.Tab); size.X > 1 && !r.find(section.Name).In(image.Rectangle{Max: size}) {
				t.Errorf("%s lies outside a window of %v", section.Name, size)
			}
		}
		r.press(input.Escape)
	}
}

func TestThePictureKeepsItsShape(t *testing.T) {
	for _, c := range []struct {
		width, height int
		whole         bool
		want          image.Rectangle
	}{
		{960, 720, false, image.Rect(0, 0, 960, 720)},
		{1920, 1080, false, image.Rect(240, 0, 1680, 1080)},
		{1920, 1080, true, image.Rect(320, 60, 1600, 1020)},
		{400, 1000, true, image.Rect(0, 350, 400, 650)},
	} {
		if got := placePicture(image.Rect(0, 0, c.width, c.height), c.whole); got != c.want {
			t.Errorf("%+v: got %v", c, got)
		}
	}
}

func TestEveryJoystickTypeHasALayoutAndEveryCommandItsOwnKey(t *testing.T) {
	for _, joystick := range settings.Joysticks {
		if joystickLayouts[joystick].title == "" {
			t.Errorf("%s has no layout", joystick)
		}
	}
	titles := map[string]string{}
	for _, c := range new(App).commands() {
		if other, taken := titles[shortcut(c.key)]; taken {
			t.Errorf("%s has the key of %s", c.title, other)
		}
		titles[shortcut(c.key)] = c.title
	}
}

func TestAProgramInALoadedStateRunsAtItsOwnSpeedAndGetsKeys(t *testing.T) {
	r := newSpectrum(t)
	r.write("10 GOTO 10\nRUN\n")
	r.pass(time.Second)
	r.ctrl(saveKey)
	again := newRig(t, r.options)
	again.ctrl(loadKey)
	q := keyFor('q')
	again.send(input.Event{Held: []input.Key{q}, Strokes: []input.Stroke{{Key: q, Char: 'q'}}})
	speed := again.speedOver(func() { again.pass(time.Second) })
	if held := again.session.Machine.Controls().Keys; math.Abs(speed-1) > 0.05 || held != machine.KeyQ {
		t.Errorf("speed %.2f, and the matrix holds %#x", speed, held)
	}
}
