package snapshot

import (
	"bytes"
	"slices"
)

// An SCR file is a copy of display memory, so only its size tells its kind.
// A ULAplus palette may follow any kind but the first.
const (
	scrBitmap   = 6144
	scrStandard = scrBitmap + 768
	scrHiColour = 2 * scrBitmap
	scrHiRes    = 2*scrBitmap + 1 // the last byte is port FF, for the ink
	scrPalette  = 64
)

// Timex screen modes, in port FF.
const (
	modeMask     = 0x07
	modeSecond   = 0x01
	modeHiColour = 0x02
	modeHiRes    = 0x06
	hiResInkMask = 0x38

	secondScreen = 0x2000 // its offset in the bank
)

// LooksScreen tells whether data has the size of an SCR picture, which is all
// there is to go by.
func LooksScreen(data []byte) bool {
	switch len(withoutDOSHeader(data)) {
	case scrBitmap, scrStandard, scrHiColour, scrHiRes,
		scrStandard + scrPalette, scrHiColour + scrPalette, scrHiRes + scrPalette:
		return true
	}
	return false
}

// withoutDOSHeader drops what +3DOS and esxDOS put before a saved screen.
func withoutDOSHeader(data []byte) []byte {
	const signature, size = "PLUS3DOS\x1A", 128
	if len(data) > size && bytes.HasPrefix(data, []byte(signature)) {
		return data[size:]
	}
	return data
}

// readSCR makes a machine that is halted for good with the picture on its screen.
func (r *reader) readSCR() error {
	if !LooksScreen(r.data) {
		return r.fail(len(r.data), "an SCR picture has %d, %d or %d bytes, and %d more with a palette",
			scrStandard, scrHiColour, scrHiRes, scrPalette)
	}
	r.Model = Spectrum48
	r.CPU = Registers{PC: 0x8000, Halted: true}
	*r.ram(r.CPU.PC) = opcodeHalt

	picture, screen := withoutDOSHeader(r.data), r.RAM[5][:]
	if size := len(picture) - scrPalette; LooksScreen(picture[:size]) {
		r.ULAplus = &ULAplus{Enabled: true, Palette: [scrPalette]byte(picture[size:])}
		picture = picture[:size]
	}
	if len(picture) <= scrStandard {
		const blackOnWhite = 0x38
		copy(screen[scrBitmap:], slices.Repeat([]byte{blackOnWhite}, scrStandard-scrBitmap))
		copy(screen, picture)
		return nil
	}
	r.Model, r.PortFF = TC2048, modeHiColour
	copy(screen, picture[:scrBitmap])
	copy(screen[secondScreen:], picture[scrBitmap:scrHiColour])
	if len(picture) == scrHiRes {
		r.PortFF = picture[scrHiColour]&hiResInkMask | modeHiRes
	}
	return nil
}

func (s *Snapshot) encodeSCR() []byte {
	screen := s.RAM[5][:]
	if s.Port7FFD&shadowScreen != 0 {
		screen = s.RAM[7][:]
	}
	var data []byte
	switch mode := s.PortFF & modeMask; {
	case mode&modeHiColour != 0:
		data = slices.Concat(screen[:scrBitmap], screen[secondScreen:][:scrBitmap])
		if mode&modeHiRes == modeHiRes {
			data = append(data, s.PortFF&(hiResInkMask|modeMask))
		}
	case mode&modeSecond != 0:
		data = slices.Clone(screen[secondScreen:][:scrStandard])
	default:
		data = slices.Clone(screen[:scrStandard])
	}
	if s.ULAplus != nil && s.ULAplus.Enabled {
		data = append(data, s.ULAplus.Palette[:]...)
	}
	return data
}
