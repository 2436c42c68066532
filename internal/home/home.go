// Package home names the folders where se280 keeps what it stores.
// SE280_HOME moves all of them.
package home

import (
	"os"
	"path/filepath"

	"github.com/adrg/xdg"
)

// Data is the folder for firmware, the user's card and save states.
func Data() string { return under(xdg.DataHome) }

// Config is the folder for the settings file.
func Config() string { return under(xdg.ConfigHome) }

// Firmware is the folder of the installed firmware.
func Firmware() string { return filepath.Join(Data(), "firmware") }

// Card is the folder that the window uses as its SD card by default.
func Card() string { return filepath.Join(Data(), "card") }

func under(base string) string {
	if dir := os.Getenv("SE280_HOME"); dir != "" {
		return dir
	}
	return filepath.Join(base, "se280")
}
