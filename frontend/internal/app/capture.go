package app

import (
	"cmp"
	"errors"
	"path/filepath"

	"se280/frontend/internal/capture"
	"se280/frontend/internal/hud"
	"se280/frontend/internal/menu"
	"se280/frontend/internal/paint"
	"se280/internal/home"
	"se280/internal/plaintext"
	"se280/internal/screen"
	"se280/internal/wav"
)

const replayExtension = ".replay"

// films are the recordings under way.
type films struct {
	gif *capture.GIF
	wav *wav.Writer

	gifPath, wavPath, replayPath string
}

func (a *App) capturesFolder() string {
	return cmp.Or(a.settings.Captures, filepath.Join(home.Data(), "captures"))
}

func (a *App) capturePage() menu.Page {
	return menu.Page{Title: "Capture", Note: "Files go to " + plaintext.Line(a.capturesFolder()), Roomy: true, Rows: []menu.Row{
		{Icon: paint.CameraIcon, Label: "Take a screenshot", Shortcut: shortcut(screenshotKey), Do: a.screenshot, Help: "A PNG file, without this menu"},
		{Icon: paint.ScreenIcon, Label: "Record the picture", Mark: menu.Switch(a.films.gif != nil), Do: a.toggleGIF, Help: "An animated GIF"},
		{Icon: paint.SpeakerIcon, Label: "Record the sound", Mark: menu.Switch(a.films.wav != nil), Do: a.toggleWAV, Help: "A WAV file"},
		{Icon: paint.PlayIcon, Label: "Record a replay", Mark: menu.Switch(a.session.Recording()), Do: a.toggleReplay,
			Help: "Opening it repeats the run exactly; good for a bug report"},
		{Icon: paint.ClockIcon, Label: "Save the state to a new file", Do: a.exportState, Help: "To keep apart from the slots, or to pass on"},
	}}
}

// newCapture has write make a new file in the captures folder, and reports whether that worked.
func (a *App) newCapture(extension string, write func(path string) error) (string, bool) {
	path, err := capture.NewPath(a.capturesFolder(), a.now(), extension)
	return path, a.report(err) && a.report(write(path))
}

func (a *App) saved(path string) { a.say(hud.Note, "Saved "+path) }

func (a *App) screenshot() {
	if path, ok := a.newCapture(".png", func(path string) error { return screen.WritePNG(path, a.view.Picture) }); ok {
		a.saved(path)
	}
}

func (a *App) exportState() {
	if path, ok := a.newCapture(stateExtension, a.session.SaveState); ok {
		a.saved(path)
	}
}

// startFilm begins a recording, and returns its path.
func (a *App) startFilm(extension string, create func(path string) error) string {
	path, ok := a.newCapture(extension, create)
	if ok {
		a.resume()
	}
	return path
}

func (a *App) toggleGIF() {
	if a.films.gif != nil {
		a.stopGIF()
		return
	}
	a.films.gifPath = a.startFilm(".gif", func(path string) (err error) {
		a.films.gif, err = capture.NewGIF(path, a.view.Picture.Rect)
		return err
	})
}

func (a *App) stopGIF() {
	if a.films.gif != nil && a.report(a.films.gif.Close()) {
		a.saved(a.films.gifPath)
	}
	a.films.gif = nil
}

func (a *App) toggleWAV() {
	if a.films.wav != nil {
		a.stopWAV()
		return
	}
	a.films.wavPath = a.startFilm(".wav", func(path string) (err error) {
		a.films.wav, err = wav.Create(path)
		return err
	})
}

func (a *App) stopWAV() {
	if a.films.wav != nil && a.report(a.films.wav.Close()) {
		a.saved(a.films.wavPath)
	}
	a.films.wav = nil
}

func (a *App) toggleReplay() {
	if !a.session.Recording() {
		a.films.replayPath = a.startFilm(replayExtension, a.session.StartRecording)
	} else if a.report(a.session.StopRecording()) {
		a.saved(a.replayPath())
	}
}

func (a *App) replayPath() string { return cmp.Or(a.films.replayPath, a.options.Session.Record) }

// film adds the frame that has just run to the recordings.
func (a *App) film() {
	if a.films.gif != nil {
		a.films.gif.Add(a.session.Machine.Picture(), a.frameLength())
	}
	if a.films.wav == nil {
		return
	}
	if err := a.films.wav.Write(a.session.Machine.Sound()); err != nil {
		a.report(errors.Join(err, a.films.wav.Close()))
		a.films.wav = nil
	}
}
