package settings

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/pelletier/go-toml/v2"

	"se280/machine"
)

func parse(text string) (Settings, error) {
	doc := document{version, Default()}
	err := toml.NewDecoder(strings.NewReader(text)).DisallowUnknownFields().Decode(&doc)
	if doc.Version > version {
		return Settings{}, fmt.Errorf("version %d is from a later se280; this one reads version %d", doc.Version, version)
	}
	if err != nil {
		return Settings{}, explain(err, text)
	}
	if doc.Machine, err = machine.ParseModel(string(doc.Machine)); err != nil {
		return Settings{}, err
	}
	return doc.Settings, doc.check()
}

// explain words an error of the TOML library for someone who edits the file.
func explain(err error, text string) error {
	if unknown, ok := errors.AsType[*toml.StrictMissingError](err); ok && len(unknown.Errors) > 0 {
		line, _ := unknown.Errors[0].Position()
		return fmt.Errorf("line %d: there is no setting called %q", line, strings.Join(unknown.Errors[0].Key(), "."))
	}
	bad, ok := errors.AsType[*toml.DecodeError](err)
	if !ok {
		return err
	}
	line, _ := bad.Position()
	cause := strings.TrimPrefix(bad.Error(), "toml: ")
	if strings.Contains(cause, "struct field") { // the library speaks of Go types
		cause = "the wrong kind of value"
	}
	if strings.Contains(cause, "invalid UTF-8") {
		cause = "the file must be saved as UTF-8"
	}
	if lines := strings.Split(text, "\n"); line >= 1 && line <= len(lines) {
		return fmt.Errorf("line %d, %.60q: %s", line, strings.TrimSpace(lines[line-1]), cause)
	}
	return errors.New(cause)
}

func (d document) check() error {
	switch {
	case d.Version < 1:
		return fmt.Errorf("version is %d; it must be %d", d.Version, version)
	case d.Volume < 0 || d.Volume > MaxVolume:
		return fmt.Errorf("volume is %d; it must be from 0 to %d", d.Volume, MaxVolume)
	case !slices.Contains(Joysticks, d.Joystick):
		return fmt.Errorf("joystick is %.20q; it must be one of %q", d.Joystick, Joysticks)
	case d.Scale == 0, d.Scale >= minScale && d.Scale <= maxScale:
		return nil
	}
	return fmt.Errorf("scale is %v; it must be 0, or from %d to %d", d.Scale, minScale, maxScale)
}
