// Command icons draws the window's logo for the desktop: it writes SIDE.png,
// for each usual size, in the present folder or the one it is given.
package main

import (
	"bytes"
	"flag"
	"fmt"
	"image/png"
	"os"
	"path/filepath"

	"se280/frontend/internal/paint"
)

func main() {
	flag.Parse()
	for _, side := range []int{16, 32, 48, 64, 128, 256} {
		if err := write(flag.Arg(0), side); err != nil {
			fmt.Fprintln(os.Stderr, "icons:", err)
			os.Exit(1)
		}
	}
}

func write(dir string, side int) error {
	var file bytes.Buffer
	if err := png.Encode(&file, paint.LogoImage(side)); err != nil {
		return err
	}
	return os.WriteFile(filepath.Join(dir, fmt.Sprintf("%d.png", side)), file.Bytes(), 0o644)
}
