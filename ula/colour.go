package ula

const (
	attributeBright = 0x40
	attributeFlash  = 0x80
	flashFrames     = 16
	fullLevel       = 7
)

// mixColours works out the ink and paper of every attribute.
func (u *ULA) mixColours() {
	swapped := u.state.FlashCount&flashFrames != 0
	for i := range u.colours {
		attribute := uint8(i)
		var ink, paper uint16
		if u.state.PlusOn {
			group := u.state.Palette[attribute>>6*16:]
			ink, paper = plusColour(group[attribute&7]), plusColour(group[8+attribute>>3&7])
		} else {
			level := u.normalLevel
			if attribute&attributeBright != 0 {
				level = fullLevel
			}
			ink, paper = sinclairColour(attribute, level), sinclairColour(attribute>>3, level)
			if swapped && attribute&attributeFlash != 0 {
				ink, paper = paper, ink
			}
		}
		u.colours[i] = Cell(ink)<<inkShift | Cell(paper)<<paperShift
	}
	u.coloursOK = true
}

// sinclairColour widens the low three bits of grb.
func sinclairColour(grb uint8, level uint16) uint16 {
	return uint16(grb>>2&1)*level<<6 | uint16(grb>>1&1)*level<<3 | uint16(grb&1)*level
}

// plusColour adds the third blue bit, which is the OR of the other two.
func plusColour(entry uint8) uint16 {
	return uint16(entry)<<1 | uint16(entry>>1|entry)&1
}
