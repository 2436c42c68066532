package ula

import "image"

// Bits of the Timex mode register, port FF.
const (
	modeSecondScreen = 1 << 0
	modeLineColours  = 1 << 1
	modeHighRes      = 1 << 2
	modeInkShift     = 3
)

// plusModeGroup in the ULAplus select register picks the on/off switch
// instead of a palette entry.
const plusModeGroup = 0x40

// State is all that the chip remembers, apart from its Canvas.
type State struct {
	Border     uint8
	Mode       uint8 // the Timex mode register
	PlusSelect uint8
	PlusOn     bool
	Palette    [64]uint8 // GGGRRRBB
	FlashCount uint8
	Painted    uint16 // cells of this frame that the beam has passed
	// A fine border changed SplitT T-states into the next cell, from SplitBorder.
	SplitT, SplitBorder uint8
}

// A ULA shows one screen of 16K, given as two halves.
type ULA struct {
	state   State
	timing  Timing
	delays  []uint8
	screen  [2]*[8192]byte
	drawing bool

	normalLevel uint16
	colours     [256]Cell // for each attribute
	coloursOK   bool

	canvas  Canvas
	shown   *Canvas // what picture holds
	picture *image.RGBA
}

// New returns a chip that is not drawing. Colours that are not bright have
// normalLevel sevenths of full strength.
func New(timing Timing, normalLevel uint8) *ULA {
	blank := new([8192]byte)
	u := &ULA{normalLevel: uint16(normalLevel & 7), screen: [2]*[8192]byte{blank, blank}}
	u.SetTiming(timing)
	return u
}

// State returns the chip's registers and the place of its beam.
func (u *ULA) State() State { return u.state }

// SetState puts back what State returned.
func (u *ULA) SetState(s State) { u.state, u.coloursOK = s, false }

// SetDrawing turns painting on or off. The rest of the chip works either way.
func (u *ULA) SetDrawing(t int, on bool) {
	u.CatchUp(t)
	u.drawing = on
}

// Reset does what the reset line does: back to the Sinclair picture.
func (u *ULA) Reset(t int) {
	u.SetMode(t, 0)
	u.state.PlusOn, u.coloursOK = false, false
}

// SetScreen names the memory to show from t on.
func (u *ULA) SetScreen(t int, low, high *[8192]byte) {
	u.CatchUp(t)
	u.screen = [2]*[8192]byte{low, high}
}

// SetBorder changes the border colour, 0 to 7.
func (u *ULA) SetBorder(t int, colour uint8) {
	if colour &= 7; colour == u.state.Border {
		return
	}
	if u.timing.FineBorder {
		t += fineBorderLagT
	}
	u.CatchUp(t)
	if u.timing.FineBorder {
		_, into := u.beam(t)
		u.state.SplitT, u.state.SplitBorder = uint8(into), u.state.Border
	}
	u.state.Border = colour
}

// Mode reads the Timex mode register.
func (u *ULA) Mode() uint8 { return u.state.Mode }

// SetMode writes the Timex mode register.
func (u *ULA) SetMode(t int, mode uint8) {
	u.CatchUp(t)
	u.state.Mode = mode
}

// SelectPlus writes the ULAplus select register.
func (u *ULA) SelectPlus(register uint8) { u.state.PlusSelect = register & 0x7F }

// WritePlus writes the selected ULAplus register.
func (u *ULA) WritePlus(t int, value uint8) {
	u.CatchUp(t)
	if u.state.PlusSelect&plusModeGroup != 0 {
		u.state.PlusOn = value&1 != 0
	} else {
		u.state.Palette[u.state.PlusSelect%64] = value
	}
	u.coloursOK = false
}

// ReadPlus reads the selected ULAplus register.
func (u *ULA) ReadPlus() uint8 {
	switch {
	case u.state.PlusSelect&plusModeGroup == 0:
		return u.state.Palette[u.state.PlusSelect%64]
	case u.state.PlusOn:
		return 1
	}
	return 0
}

// EndFrame finishes the picture and sends the beam back to the top.
func (u *ULA) EndFrame() {
	u.CatchUp(u.timing.FrameT())
	u.state.Painted, u.state.SplitT = 0, 0
	if u.state.FlashCount++; u.state.FlashCount%flashFrames == 0 {
		u.coloursOK = false
	}
}
