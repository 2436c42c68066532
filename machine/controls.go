package machine

// Controls is all that a person is holding down or has moved.
type Controls struct {
	Keys     Keys
	Joystick Joystick
	// The mouse counters wrap. X grows to the right and Y upwards.
	MouseX, MouseY uint8
	Buttons        MouseButtons
}

// Keys is a set of the 40 keys of the matrix.
type Keys uint64

// The keys in matrix order: five for each address line from A8 to A15.
const (
	KeyCapsShift Keys = 1 << iota
	KeyZ
	KeyX
	KeyC
	KeyV
	KeyA
	KeyS
	KeyD
	KeyF
	KeyG
	KeyQ
	KeyW
	KeyE
	KeyR
	KeyT
	Key1
	Key2
	Key3
	Key4
	Key5
	Key0
	Key9
	Key8
	Key7
	Key6
	KeyP
	KeyO
	KeyI
	KeyU
	KeyY
	KeyEnter
	KeyL
	KeyK
	KeyJ
	KeyH
	KeySpace
	KeySymbolShift
	KeyM
	KeyN
	KeyB
)

// Joystick is a set of directions and buttons, in the order of the Kempston port.
type Joystick uint8

const (
	JoyRight Joystick = 1 << iota
	JoyLeft
	JoyDown
	JoyUp
	JoyFire
	JoyFire2
)

// MouseButtons is a set of buttons, in the order of the ZX-Uno's mouse port.
type MouseButtons uint8

const (
	MouseRight MouseButtons = 1 << iota
	MouseLeft
	MouseMiddle
)

// A JoystickInterface is where the joystick is plugged in.
// The Chloe and the TC2048 have a Kempston port whatever is chosen.
type JoystickInterface string

const (
	NoJoystick JoystickInterface = ""
	Kempston   JoystickInterface = "kempston"
	Sinclair1  JoystickInterface = "sinclair1" // keys 6 to 0
	Sinclair2  JoystickInterface = "sinclair2" // keys 1 to 5
)

// joystickKeys gives the key for each bit of Joystick.
var joystickKeys = map[JoystickInterface][5]Keys{
	Sinclair1: {Key7, Key6, Key8, Key9, Key0},
	Sinclair2: {Key2, Key1, Key3, Key4, Key5},
}

// A Scancode is an event from the Chloe's PS/2 keyboard, in code set 2.
// The firmware reads its function keys this way.
type Scancode struct {
	Code               uint8
	Extended, Released bool
}

// keysDown returns a bit for each column with a key down in a row whose address line is low.
func (m *Machine) keysDown(rows uint8) (columns uint8) {
	const columnCount = 5
	keys := m.board.Controls.Keys
	if m.board.Controls.Joystick != 0 {
		for bit, key := range joystickKeys[m.config.Joystick] {
			keys |= key * Keys(m.board.Controls.Joystick>>bit&1)
		}
	}
	for rows = ^rows; keys != 0 && rows != 0; keys, rows = keys>>columnCount, rows>>1 {
		columns |= uint8(keys) * (rows & 1)
	}
	return columns & (1<<columnCount - 1)
}

func (m *Machine) readKempston(int64, uint16) uint8 {
	if m.config.Joystick == Sinclair1 || m.config.Joystick == Sinclair2 {
		return 0
	}
	return uint8(m.board.Controls.Joystick)
}
