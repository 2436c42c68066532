package frontend

import (
	"errors"

	"github.com/atotto/clipboard"

	"se280/frontend/internal/x11"
)

// hostClipboard is the desktop's clipboard.
type hostClipboard struct{}

func (hostClipboard) Read() (string, error) {
	if text, err := x11.ReadClipboard(); !errors.Is(err, x11.ErrUnavailable) {
		return text, err
	}
	return clipboard.ReadAll()
}

func (hostClipboard) Write(text string) error {
	if err := x11.WriteClipboard(text); !errors.Is(err, x11.ErrUnavailable) {
		return err
	}
	return clipboard.WriteAll(text)
}
