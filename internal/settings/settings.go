// Package settings keeps the window's preferences in one TOML file.
//
// The file is the person's as much as ours. It is read again before each
// change and only that value is replaced, so comments and edits by hand or by
// another window survive. A file that cannot be understood is never written.
package settings

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"

	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"

	"se280/internal/home"
	"se280/internal/hostfile"
	"se280/machine"
)

const (
	version  = 1
	maxBytes = 64 << 10
	minScale = 1
	maxScale = 8
)

// MaxVolume is the loudest setting.
const MaxVolume = 100

// Settings is what the window remembers.
type Settings struct {
	Machine  machine.Model `toml:"machine" comment:"The model to start, as for --machine."`
	Card     string        `toml:"card" comment:"The SD card: an image or a folder. Empty means your own card folder."`
	Fixes    bool          `toml:"fixes" comment:"Apply the firmware fixes in memory."`
	RealTape bool          `toml:"real_tape" comment:"Load tapes at their true speed."`

	Scale       float64 `toml:"scale" comment:"The window's size, in multiples of 640 x 480. 0 suits it to the display."`
	FullScreen  bool    `toml:"full_screen"`
	WholePixels bool    `toml:"whole_pixels" comment:"Enlarge the picture only by whole numbers."`
	Volume      int     `toml:"volume" comment:"0 to 100."`

	Joystick       Joystick `toml:"joystick" comment:"What a gamepad acts as: kempston, sinclair1, sinclair2, cursor or qaop."`
	CursorJoystick bool     `toml:"cursor_joystick" comment:"The cursor keys and Tab are the joystick while a program runs."`

	Folder   string `toml:"folder" comment:"Where the file browser opens."`
	Captures string `toml:"captures" comment:"The folder for screenshots and recordings. Empty means captures in se280's data folder."`
}

// A Joystick is the way in which a gamepad reaches a game.
type Joystick string

// All but the Kempston press keys.
const (
	Kempston  Joystick = "kempston"
	Sinclair1 Joystick = "sinclair1"
	Sinclair2 Joystick = "sinclair2"
	Cursor    Joystick = "cursor"
	QAOP      Joystick = "qaop"
)

// Joysticks lists them all.
var Joysticks = []Joystick{Kempston, Sinclair1, Sinclair2, Cursor, QAOP}

// Default is what holds where the file says nothing.
func Default() Settings {
	return Settings{Machine: machine.Chloe, Joystick: Kempston, Volume: 80}
}

type document struct {
	Version int `toml:"version"`
	Settings
}

// Path is where the user's settings are kept.
func Path() string { return filepath.Join(home.Config(), "settings.toml") }

// Load reads a settings file, which need not exist. With an error it returns the defaults.
func Load(path string) (Settings, error) {
	_, settings, err := readFile(path)
	return settings, err
}

// readFile is Load that also returns the file's text, as UTF-8.
func readFile(path string) (string, Settings, error) {
	data, err := hostfile.Read(path, maxBytes)
	if errors.Is(err, fs.ErrNotExist) {
		return "", Default(), nil
	}
	if err != nil {
		return "", Default(), err
	}
	// Editors on Windows add a byte-order mark, or save as UTF-16.
	text, _, err := transform.String(unicode.BOMOverride(transform.Nop), string(data))
	if err != nil {
		return "", Default(), fmt.Errorf("%s: %w", path, err)
	}
	settings, err := parse(text)
	if err != nil {
		return "", Default(), fmt.Errorf("%s: %w", path, err)
	}
	return text, settings, nil
}

// Update makes one change to the file, and leaves the file alone if Load fails on it.
func Update(path string, change func(*Settings)) error {
	text, before, err := readFile(path)
	if err != nil {
		return err
	}
	after := before
	if change(&after); after == before {
		return nil
	}
	if text, err = edit(text, before, after); err != nil {
		return fmt.Errorf("%s: %w", path, err)
	}
	if err := os.MkdirAll(filepath.Dir(path), 0o755); err != nil {
		return hostfile.Describe(path, err)
	}
	return hostfile.Write(path, []byte(text))
}
